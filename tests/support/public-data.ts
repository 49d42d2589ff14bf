import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { available, repository } from './index.ts';

const root = resolve(repository, process.env.XML_TEST_DATA ?? '../shared/data');

/** One folder of the public test files. Without them, `cases` is empty and `skip` is true. */
export function publicData(name) {
  const folder = join(root, name);
  const skip = !available(existsSync(folder), `the public test data in ${folder} (see CONTRIBUTING.md)`);
  const read = (file) => readFileSync(join(folder, file));
  const lines = (file) =>
    skip
      ? []
      : read(file)
          .toString()
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line));
  return {
    folder,
    skip,
    read,
    lines,
    cases: skip || !existsSync(join(folder, 'cases.json')) ? [] : JSON.parse(read('cases.json')),
  };
}
