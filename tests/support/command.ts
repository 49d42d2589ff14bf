import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { Reporter } from '../../packages/cli/src/io/reporter.ts';
import { run } from '../../packages/cli/src/program.ts';
import { folderWith, repository } from './index.ts';

export const bin = join(repository, 'packages/cli/bin/xml.js');

const argsOf = (words) => (Array.isArray(words) ? words : words.split(' '));

/** Runs `xml` in this process, in a folder with these files. `-` among them is standard input. */
export async function xml(words, { '-': input = '', ...files } = {}, cwd = folderWith(files)) {
  const args = argsOf(words);
  const [output, errors, both] = [[], [], []];
  const writeTo = (list) => (data) => both.push(list[list.push(Buffer.from(data)) - 1]);
  const reporter = new Reporter(args.includes('--json'), {
    input: () => Readable.from([Buffer.from(input)]),
    write: async (data) => void writeTo(output)(data),
    errors: { write: writeTo(errors) },
  });
  const before = process.cwd();
  process.chdir(cwd);
  try {
    await run(args, reporter);
  } finally {
    process.chdir(before);
  }
  const [bytes, err, screen] = [output, errors, both].map((list) => Buffer.concat(list));
  return { status: reporter.status, out: `${bytes}`, bytes, err: `${err}`, screen: `${screen}`, cwd };
}

/** The same in a process of its own. */
export function spawnXml(words, { '-': input, ...files } = {}, cwd = folderWith(files)) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...argsOf(words)], { cwd, input });
  return { status, out: stdout.toString(), bytes: stdout, err: stderr.toString(), cwd };
}

export const jsonLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
