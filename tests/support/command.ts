import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { folderWith, repository } from './index.ts';

export const bin = join(repository, 'packages/cli/bin/xml.js');

/** Runs `xml` in a folder with these files. `-` among them is standard input. */
export function xml(words, { '-': input, ...files } = {}, cwd = folderWith(files)) {
  const args = Array.isArray(words) ? words : words.split(' ');
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], { cwd, input });
  return { status, out: stdout.toString(), bytes: stdout, err: stderr.toString(), cwd };
}

export const jsonLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
