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

/**
 * The median time of each. They take turns, so that a noisy moment hits all alike.
 * @type {(runs: (() => unknown)[], rounds?: number, budget?: number) => number[]}
 */
export function medianTimes(runs, rounds = 21, budget = 150) {
  const [, ...samples] = Array.from({ length: rounds + 1 }, () => runs.map((run) => timeOnce(run, budget)));
  return runs.map((_, index) => samples.map((round) => round[index]).sort((a, b) => a - b)[rounds >> 1]);
}
