// One measurement in a process of its own, so that no job warms or spoils the compiler for another.
import { SAMPLES } from './documents.js';
import { finished, median, medianTimes } from './timing.js';

const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;

/** @type {(job: string, sample: string) => Promise<import('./jobs.js').Contest>} */
async function contestOf(job, sample) {
  const { JOBS } = await import('./jobs.js');
  // As if read from a file.
  return JOBS[job](Buffer.from(SAMPLES[sample].xml()).toString(), SAMPLES[sample]);
}

/** @param {import('./jobs.js').Contest} contest */
function race({ contestants, check }) {
  const runs = Object.values(contestants);
  check(runs.map((run) => run()));
  const times = medianTimes(runs);
  return Object.keys(contestants).map((name, index) => [name, times[index]]);
}

/** @type {Record<string, (...words: string[]) => Promise<unknown>>} */
const TASKS = {
  speed: async (job, sample) => race(await contestOf(job, sample)),

  async public(job) {
    const { PUBLIC_JOBS } = await import('./public-files.js');
    return race(PUBLIC_JOBS[job]());
  },

  async first(job, name) {
    const { PUBLIC_JOBS } = await import('./public-files.js');
    const run = PUBLIC_JOBS[job]().contestants[name];
    const start = performance.now();
    run();
    return performance.now() - start;
  },

  async memory(job, name) {
    const { contestants } = await contestOf(job, 'invoice');
    for (let turn = 0; turn < 3; turn++) finished(contestants[name]?.());
    return peakMegabytes();
  },

  async growth() {
    const { XmlValidator } = await import('@xml/validator');
    const validator = new XmlValidator({ files: { 's.xsd': SAMPLES.message.schema } });
    const good = SAMPLES.message.xml();
    const documents = [good, good.replace('<tax>', '<tax>x')];
    return [0, 1, 2].map(() => {
      for (let turn = 0; turn < 10_000; turn++) validator.check(documents[turn % 2], 's.xsd');
      globalThis.gc?.();
      return process.memoryUsage().rss / 2 ** 20;
    });
  },

  async stream(name) {
    const { STREAMS } = await import('./streams.js');
    const start = performance.now();
    const bytes = await STREAMS[name]();
    return { bytes, seconds: (performance.now() - start) / 1000, peak: peakMegabytes() };
  },

  async wide(shape) {
    const { WIDE_SCHEMAS } = await import('./wide-schemas.js');
    return medianTimes([300, 3000].map(WIDE_SCHEMAS[shape]));
  },

  async scaling(shape, job, factor) {
    const { prepare } = await import('./scaling.js');
    const run = prepare(shape, job, Number(factor));
    await run();
    const times = [];
    for (let turn = 0; turn < 3; turn++) {
      const start = performance.now();
      finished(await run());
      times.push(performance.now() - start);
    }
    return { time: median(times), peak: peakMegabytes() };
  },
};

const [task, ...words] = process.argv.slice(2);
console.log(JSON.stringify(await TASKS[task](...words)));
