import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packages, repository } from '../../build-tools/packages.js';

const markdownIn = (folder) =>
  readdirSync(join(repository, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));

/** All the docs that we write, by their paths in the repository. */
export const pages = ['', 'docs', 'docs/guides', 'docs/packages', 'docs/migration']
  .flatMap(markdownIn)
  .concat(packages.map(({ name }) => `packages/${name}/README.md`));

export const read = (page) => readFileSync(join(repository, page), 'utf8');

export function blocksOf(page) {
  const blocks = read(page).matchAll(/^```(\w*)(?: \[([^\n]+)\])?\n(.*?)^```$/gms);
  return Array.from(blocks, ([, language, file, code]) => ({ language, file, code }));
}
