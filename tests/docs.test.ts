// Runs the examples of the docs and the READMEs. The languages of a code block mean:
//   js, cjs   a program; the `txt` block after it is all that it prints
//   ts        a program for the type checker; it is also run if a `txt` block follows
//   console   commands after `$ `, with all that they print
//   x [name]  a file for the examples further down the page
//   sh        installing and developing, which the packaging tests and CI cover
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { packages } from '../build-tools/packages.js';
import { folderWith, repository, saveIn, typeErrors } from './support/index.ts';

const markdownIn = (folder) =>
  readdirSync(join(repository, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));
const pages = ['', 'docs', 'docs/guides', 'docs/packages', 'docs/migration']
  .flatMap(markdownIn)
  .concat(packages.map(({ name }) => `packages/${name}/README.md`));
const read = (page) => readFileSync(join(repository, page), 'utf8');

function blocksOf(page) {
  const blocks = read(page).matchAll(/^```(\w*)(?: \[([^\n]+)\])?\n(.*?)^```$/gms);
  return Array.from(blocks, ([, language, file, code]) => ({ language, file, code }));
}

const CONSOLE = 'declare const console: { log(...values: unknown[]): void };';

function newProject() {
  const folder = folderWith({ 'package.json': '{ "type": "module" }' });
  const modules = join(folder, 'node_modules');
  mkdirSync(join(modules, '.bin'), { recursive: true });
  for (const name of ['@xml', 'zod', 'fast-xml-parser', 'xml2js'])
    symlinkSync(join(repository, 'tests/node_modules', name), join(modules, name));
  symlinkSync(repository, join(modules, 'xml-toolkit'));
  symlinkSync(join(repository, 'packages/cli/bin/xml.js'), join(modules, '.bin/xml'));
  return folder;
}

function outputOf(command, cwd) {
  const PATH = [join(cwd, 'node_modules/.bin'), dirname(process.execPath), process.env.PATH].join(delimiter);
  return spawnSync('bash', ['-c', `exec 2>&1; ${command}`], {
    cwd,
    env: { ...process.env, PATH },
    encoding: 'utf8',
  }).stdout;
}

test.each(pages.filter((page) => blocksOf(page).length > 0))('the examples in %s', (page) => {
  const folder = newProject();
  const blocks = blocksOf(page);
  for (let block = blocks.shift(); block; block = blocks.shift()) {
    const { language, file, code } = block;
    if (file) {
      saveIn(folder, file, code);
    } else if (language === 'js' || language === 'cjs') {
      saveIn(folder, `example.${language}`, code);
      const shown = blocks[0]?.language === 'txt' ? blocks.shift().code : '';
      expect.soft(outputOf(`node example.${language}`, folder)).toBe(shown);
    } else if (language === 'ts') {
      expect.soft(typeErrors(saveIn(folder, 'example.ts', code + CONSOLE), '--module', 'nodenext')).toBe('');
      if (blocks[0]?.language !== 'txt') continue;
      const outfile = join(folder, 'example.js');
      buildSync({
        entryPoints: [join(folder, 'example.ts')],
        bundle: true,
        packages: 'external',
        format: 'esm',
        outfile,
      });
      expect.soft(outputOf('node example.js', folder)).toBe(blocks.shift().code);
    } else if (language === 'console') {
      for (const [, command, shown] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm))
        expect.soft(outputOf(command, folder).trimEnd()).toBe(shown.trimEnd());
    } else {
      expect.soft(`${language}\n${code}`).toMatch(/^sh\n(?:(?:npm|npx|git|cd|bash) .*\n)+$/);
    }
  }
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const targets = Array.from(read(page).matchAll(/\]\((?!https?:|#)([^)#\s]+)/g), ([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(repository, dirname(page), target)))).toEqual([]);
});

test('the page of error codes has every code, and no other', () => {
  const codesIn = (file, pattern) => Array.from(read(file).matchAll(pattern), ([, code]) => code);
  const inSource = ['core/src/errors/error-codes.ts', 'signature/src/refusal.ts'].flatMap((file) =>
    codesIn(`packages/${file}`, /\| '(\w+)'/g),
  );
  expect(codesIn('docs/errors.md', /^\| `(\w+)`/gm).sort()).toEqual(inSource.sort());
});
