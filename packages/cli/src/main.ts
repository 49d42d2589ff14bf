#!/usr/bin/env node
import { Reporter } from './io/reporter.js';
import { onOutputError, writeStandardOutput } from './io/standard-output.js';
import { run } from './program.js';

const reporter = new Reporter(process.argv.includes('--json'), {
  input: () => process.stdin,
  write: writeStandardOutput,
  get errors() {
    return process.stderr;
  },
});

onOutputError((error) => {
  // A reader such as `head` has all that it wants. But a verdict on all files is still owed, as the exit status.
  if (error.code !== 'EPIPE') reporter.fail(error);
  else if (reporter.owesVerdict) return;
  process.exit(reporter.status);
});
process.stderr.on('error', () => {});

run(process.argv.slice(2), reporter).then(() => {
  process.exitCode = reporter.status;
});
