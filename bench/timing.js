/** A string that is built in pieces is not done until something reads it. @param {unknown} result */
export function finished(result) {
  if (typeof result === 'string') /^/.test(result);
  return result;
}

/** Milliseconds for one call, as the mean of enough calls to fill `budget`. @type {(run: () => unknown, budget: number) => number} */
function timeOnce(run, budget) {
  // Nobody pays for collecting another's garbage.
  globalThis.gc?.();
  const start = performance.now();
  let calls = 0;
  do {
    finished(run());
    calls++;
  } while (performance.now() - start < budget);
  return (performance.now() - start) / calls;
}

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const ROUNDS = 25;
const BUDGET = 120;

/**
 * The time of each in its median round. They take turns, so that a busy machine slows all alike.
 * @param {(() => unknown)[]} runs
 */
export function medianTimes(runs) {
  const rounds = Array.from({ length: ROUNDS }, () => runs.map((run) => timeOnce(run, BUDGET)));
  return runs.map((_, index) => median(rounds.map((round) => round[index])));
}
