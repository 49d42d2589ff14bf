// Runs the examples of the docs and the READMEs. The languages of a code block mean:
//   js, cjs   a program; the `txt` block after it is all that it prints
//   ts        a program for the type checker; it is also run if a `txt` block follows, or if it uses Node
//   console   commands after `$ `, with all that they print
//   x [name]  a file for the examples further down the page
//   text      a diagram
//   sh        installing and developing, which the packaging tests and CI cover, or files that we lack
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { format } from 'node:util';
import { buildSync } from 'esbuild';
import { expect, test, vi } from 'vitest';
import { packages } from '../build-tools/packages.js';
import { authority } from './support/authority.ts';
import { xml } from './support/command.ts';
import { expectLinksToWork, folderWith, repository, saveIn, typeErrors } from './support/index.ts';
import { hasCommand } from './support/keys.ts';
import { publicData } from './support/public-data.ts';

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

const data = publicData('');
const canSeed = !data.skip && hasCommand('openssl');
const { issue, openssl, folder: keys } = authority();

/** What the reader of a page about invoices is told to have. */
function addInvoiceFiles(folder, page) {
  symlinkSync(join(data.folder, 'documents/ubl/schema'), join(folder, 'ubl'));
  symlinkSync(join(data.folder, 'schematron/en16931/ubl'), join(folder, 'en16931'));
  copyFileSync(join(data.folder, 'schematron/invoices/made-lines-10.xml'), join(folder, 'draft.xml'));
  issue('sender');
  openssl(
    'pkcs12',
    '-export',
    '-inkey',
    'sender.key',
    '-in',
    'sender.pem',
    '-passout',
    'pass:secret',
    '-out',
    join(folder, 'key.p12'),
  );
  copyFileSync(join(keys, 'sender.pem'), join(folder, 'roots.pem'));
  if (read(page).includes('// xml types'))
    outputOf('xml types -s ubl/maindoc/UBL-Invoice-2.1.xsd -o ubl.ts', folder);
}

function outputOf(command, cwd) {
  const PATH = [join(cwd, 'node_modules/.bin'), dirname(process.execPath), process.env.PATH].join(delimiter);
  return spawnSync('bash', ['-c', `exec 2>&1; ${command}`], {
    cwd,
    env: { ...process.env, PATH, KEY_PASSWORD: 'secret' },
    encoding: 'utf8',
  }).stdout;
}

/** A process takes longer to start than most examples take to run, so only those that need one get one. */
async function commandOutput(command, folder) {
  const words = command.match(/'[^']*'|\S+/g);
  const isPlain = words[0] === 'xml' && words.every((word) => /^(?:'[^']*'|[\w./:@=,-]+)$/.test(word));
  if (!isPlain) return outputOf(command, folder);
  return (
    await xml(
      words.slice(1).map((word) => word.replaceAll("'", '')),
      {},
      folder,
    )
  ).screen;
}

let exampleCount = 0;

async function programOutput(code, folder) {
  const file = saveIn(folder, `example-${exampleCount++}.js`, code);
  if (/\bprocess\.|console\.(?!log)/.test(code)) return outputOf(`node ${file}`, folder);
  let printed = '';
  const log = vi.spyOn(console, 'log').mockImplementation((...values) => {
    printed += `${format(...values)}\n`;
  });
  process.chdir(folder);
  try {
    await import(file);
  } finally {
    process.chdir(repository);
    log.mockRestore();
  }
  return printed;
}

test.for(pages.filter((page) => blocksOf(page).length > 0))('the examples in %s', async (page, { skip }) => {
  vi.stubEnv('KEY_PASSWORD', 'secret');
  const folder = newProject();
  if (read(page).includes("readFileSync('key.p12')")) {
    skip(!canSeed);
    addInvoiceFiles(folder, page);
  }
  const blocks = blocksOf(page);
  for (let block = blocks.shift(); block; block = blocks.shift()) {
    const { language, file, code } = block;
    if (file) {
      saveIn(folder, file, code);
    } else if (language === 'js' || language === 'cjs') {
      saveIn(folder, `example.${language}`, code);
      const shown = blocks[0]?.language === 'txt' ? blocks.shift().code : '';
      const printed =
        language === 'js' ? await programOutput(code, folder) : outputOf('node example.cjs', folder);
      expect.soft(printed).toBe(shown);
    } else if (language === 'ts') {
      const usesNode = code.includes("'node:");
      const types = usesNode
        ? ['--types', 'node', '--skipLibCheck', '--typeRoots', join(repository, 'node_modules/@types')]
        : [];
      expect
        .soft(
          typeErrors(
            saveIn(folder, 'example.ts', code + (usesNode ? '' : CONSOLE)),
            '--module',
            'nodenext',
            ...types,
          ),
        )
        .toBe('');
      const shown = blocks[0]?.language === 'txt' ? blocks.shift().code : undefined;
      if (shown === undefined && !usesNode) continue;
      const entryPoints = [join(folder, 'example.ts')];
      const built = buildSync({
        entryPoints,
        bundle: true,
        packages: 'external',
        format: 'esm',
        write: false,
      });
      expect.soft(await programOutput(built.outputFiles[0].text, folder)).toBe(shown ?? '');
    } else if (language === 'console') {
      for (const [, command, shown] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm))
        expect.soft((await commandOutput(command, folder)).trimEnd()).toBe(shown.trimEnd());
    } else if (language !== 'text') {
      expect.soft(`${language}\n${code}`).toMatch(/^sh\n(?:(?:npm|npx|git|cd|bash|xml) .*\n)+$/);
    }
  }
});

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
