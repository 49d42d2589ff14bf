// `npm run bench -- speed decode` runs one part, and in it only the rows that hold a word.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { COMMANDS, timeCommands } from './commands.js';
import { SAMPLES } from './documents.js';
import { JOBS } from './jobs.js';
import { hasPublicFiles, PUBLIC_JOBS } from './public-files.js';
import { timeLargeCrl } from './revocation.js';
import { SCALED_JOBS, SHAPES } from './scaling.js';
import { timeSignatures } from './signatures.js';
import { OTHER_IMPORTS, PACKAGE_IMPORTS, sizesOf } from './sizes.js';
import { timeSoap } from './soap.js';
import { STREAMS } from './streams.js';
import { median } from './timing.js';
import { SHEETS, timeTransform } from './transforms.js';
import { WIDE_SCHEMAS } from './wide-schemas.js';

const folder = fileURLToPath(new URL('.', import.meta.url));
const [part, word = ''] = process.argv.slice(2);

/** @param {string[]} words */
const measure = (...words) =>
  JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', 'worker.js', ...words], { cwd: folder, encoding: 'utf8' }),
  );
/** @param {unknown[]} cells */
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
/** @param {string[]} cells */
const heading = (...cells) => console.log(`\n| ${cells.join(' | ')} |\n|${'---|'.repeat(cells.length)}`);
/** @param {number} time */
const duration = (time) =>
  time < 1 ? `${(time * 1000).toFixed(0)} µs` : `${time.toFixed(time < 10 ? 1 : 0)} ms`;
/** @param {object} table */
const chosen = (table) => Object.keys(table).filter((name) => name.includes(word));

/** @type {Record<string, () => unknown>} */
const PARTS = {
  speed() {
    heading('Job', 'Sample', '@xml', 'Peer', "Peer's time", "Peer's time ÷ ours");
    for (const job of Object.keys(JOBS)) {
      for (const sample of Object.keys(SAMPLES).filter((name) => `${job} ${name}`.includes(word))) {
        const [[, ours], ...peers] = measure('speed', job, sample);
        for (const [name, time] of peers)
          row(job, sample, duration(ours), name, duration(time), (time / ours).toFixed(2));
      }
    }
  },

  commands() {
    heading('Whole process', '@xml', 'Beside', 'Its time', 'Ours ÷ its');
    for (const [job, ours, peer, theirs] of timeCommands(chosen(COMMANDS)))
      row(job, duration(ours), peer, duration(theirs), (ours / theirs).toFixed(2));
  },

  async soap() {
    heading('SOAP', '@xml', 'node-soap', "Peer's time ÷ ours");
    for await (const [job, ours, theirs] of timeSoap())
      row(job, duration(ours), duration(theirs), (theirs / ours).toFixed(2));
  },

  async signatures() {
    heading('A 10 KB invoice', '@xml', 'xml-crypto', "Peer's time ÷ ours");
    for await (const [job, ours, theirs] of timeSignatures())
      row(job, duration(ours), duration(theirs), (theirs / ours).toFixed(2));
  },

  async revocation() {
    heading('A CRL of 500,000 entries: first check', 'Next check', '`openssl verify`');
    row(...(await timeLargeCrl()).map(duration));
  },

  xslt() {
    heading('Stylesheet', '1 MB', '10 MB', 'xsltproc on 1 MB', 'Ours ÷ its', 'SaxonJS on 1 MB');
    for (const name of chosen(SHEETS)) {
      const [small, large, theirs, saxon] = timeTransform(name);
      row(
        name,
        duration(small),
        duration(large),
        theirs ? duration(theirs) : '',
        theirs ? (small / theirs).toFixed(2) : '',
        saxon ? duration(saxon) : '',
      );
    }
  },

  public() {
    if (!hasPublicFiles) return console.log('\nThe public test files are not here; see CONTRIBUTING.md.');
    heading('Job', 'Library', 'Warm', 'First call in a new process');
    for (const job of chosen(PUBLIC_JOBS)) {
      for (const [name, time] of measure('public', job)) {
        const first = median(Array.from({ length: 7 }, () => measure('first', job, name)));
        row(job, name, duration(time), duration(first));
      }
    }
  },

  memory() {
    heading('Job on the invoice', 'Library', 'Peak resident memory', 'The same process, idle');
    for (const job of chosen(JOBS).filter((name) => !/^(?:query|reject)/.test(name))) {
      const idle = measure('memory', job, 'nobody');
      for (const name of Object.keys(JOBS[job](SAMPLES.message.xml(), SAMPLES.message).contestants))
        row(job, name, `${measure('memory', job, name).toFixed(0)} MB`, `${idle.toFixed(0)} MB`);
    }
  },

  growth() {
    heading('Validations, every other one failing', 'Resident memory');
    for (const [index, megabytes] of measure('growth').entries())
      row(`${index + 1}0,000`, `${megabytes.toFixed(0)} MB`);
  },

  streams() {
    heading('1 GB through', 'Speed', 'Peak resident memory');
    for (const name of chosen(STREAMS)) {
      const { bytes, seconds, peak } = measure('stream', name);
      row(name, `${(bytes / 1e6 / seconds).toFixed(0)} MB/s`, `${peak.toFixed(0)} MB`);
    }
  },

  size() {
    heading('Package', 'For', 'Main import', 'Browser', 'Node');
    for (const [name, purpose, names] of PACKAGE_IMPORTS)
      row(
        `[\`@xml/${name}\`](packages/${name}.md)`,
        purpose,
        `\`${names}\``,
        ...sizesOf(names, `@xml/${name}`),
      );
    row('[`@xml/cli`](packages/cli.md)', 'The `xml` command', '', '', '');
    heading('Import', 'Browser', 'Node');
    for (const [names, from] of OTHER_IMPORTS) row(`\`${names}\` from ${from}`, ...sizesOf(names, from));
  },

  wide() {
    heading('Load and check', '300 names', '3,000 names', 'Time ×');
    for (const shape of chosen(WIDE_SCHEMAS)) {
      const [small, large] = measure('wide', shape);
      row(shape, duration(small), duration(large), (large / small).toFixed(0));
    }
  },

  scaling() {
    heading('Ten times the input: time ×, peak memory ×', ...Object.keys(SHAPES));
    for (const job of chosen(SCALED_JOBS)) {
      const cells = Object.keys(SHAPES).map((shape) => {
        const [small, large] = ['1', '10'].map((factor) => measure('scaling', shape, job, factor));
        return `${(large.time / small.time).toFixed(0)}, ${(large.peak / small.peak).toFixed(1)}`;
      });
      row(job, ...cells);
    }
  },
};

if (part !== undefined && !Object.hasOwn(PARTS, part)) {
  console.error(`The parts are: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const [name, run] of Object.entries(PARTS)) if (name === (part ?? name)) await run();
