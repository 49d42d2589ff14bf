import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectLinksToWork, repository } from './support/index.ts';
import { blocksOf, pages, read } from './support/pages.ts';

test.each(pages)('the links in %s lead somewhere', (page) => {
  expectLinksToWork(join(repository, page));
});

test('the page of error codes has every code, and no other', () => {
  const codesIn = (file, pattern) => Array.from(read(file).matchAll(pattern), ([, code]) => code);
  const inSource = ['core/src/errors/error-codes.ts', 'signature/src/refusal.ts'].flatMap((file) =>
    codesIn(`packages/${file}`, /\| '(\w+)'/g),
  );
  expect(codesIn('docs/errors.md', /^\| `(\w+)`/gm).sort()).toEqual(inSource.sort());
});

test("the README has the figures' tables, and the home page its examples", () => {
  const tables = read('docs/figures.md').match(/(?<=<!-- #region \w+ -->\n).*?(?=<!-- #endregion)/gs);
  expect(tables).toHaveLength(2);
  for (const table of tables) expect(read('README.md')).toContain(table.trim().replaceAll('](', '](docs/'));
  expect(blocksOf('README.md')).toEqual(expect.arrayContaining(blocksOf('docs/index.md')));
});

test('the page of built-in libraries has the versions that are built in', () => {
  const built = read('dist/THIRD-PARTY-LICENSES.txt').match(/^\S+ \d+\.\d+\.\d+(?= \()/gm);
  const listed = read('docs/built-in-libraries.md').matchAll(/`([^`\s]+)`(?: \|)? (\d+\.\d+\.\d+)/g);
  expect(Array.from(listed, ([, name, version]) => `${name} ${version}`).sort()).toEqual(built.sort());
});

test('no page shows a command that would fetch our names from the registry', () => {
  const fetching =
    /\b(?:npm (?:i|install)|(?:pnpm|yarn|bun) add|npx|bunx|dlx) (?:-D |-g )?(?:xml-toolkit|@xml\/|xml )/;
  expect(pages.filter((page) => fetching.test(read(page)))).toEqual([]);
});
