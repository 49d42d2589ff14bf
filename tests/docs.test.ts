// Runs the examples of the docs and the READMEs. The languages of a code block mean:
//   js, cjs   a program; the `txt` block after it is all that it prints
//   ts        a program for the type checker; it is also run if a `txt` block follows, or if it uses Node
//   console   commands after `$ `, with all that they print
//   x [name]  a file for the examples further down the page
//   text      a diagram
//   sh        installing and developing, which the packaging tests and CI cover, or files that we lack
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { format } from 'node:util';
import { buildSync } from 'esbuild';
import { expect, test, vi } from 'vitest';
import * as toolkit from '../dist/index.js';
import { xml } from './support/command.ts';
import { guideFiles } from './support/guide-files.ts';
import { folderWith, repository, saveIn, typeErrors } from './support/index.ts';
import { hasCommand } from './support/keys.ts';
import { blocksOf, pages, read } from './support/pages.ts';
import { publicData } from './support/public-data.ts';

const NODE_TYPES = [
  '--types',
  'node',
  '--skipLibCheck',
  '--typeRoots',
  join(repository, 'node_modules/@types'),
];
const CONSOLE = 'declare const console: { log(...values: unknown[]): void };';

function newProject() {
  const folder = folderWith({ 'package.json': '{ "type": "module" }' });
  const modules = join(folder, 'node_modules');
  mkdirSync(join(modules, '.bin'), { recursive: true });
  for (const name of ['@xml', '@cantoo', 'zod', 'fast-xml-parser', 'xml2js'])
    symlinkSync(join(repository, 'tests/node_modules', name), join(modules, name));
  symlinkSync(repository, join(modules, 'xml-toolkit'));
  symlinkSync(join(repository, 'packages/cli/bin/xml.js'), join(modules, '.bin/xml'));
  return folder;
}

const canSeed = hasCommand('openssl') && !publicData('').skip;
const seeds = guideFiles(canSeed);

function outputOf(command, cwd) {
  const PATH = [join(cwd, 'node_modules/.bin'), dirname(process.execPath), process.env.PATH].join(delimiter);
  return spawnSync('bash', ['-c', `exec 2>&1; ${command}`], {
    cwd,
    // An npx that started the tests would make the examples' npx look for its package.
    env: { ...process.env, PATH, KEY_PASSWORD: 'secret', npm_config_package: undefined },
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

// The home page has the README's examples, as the tests of the pages check.
const withExamples = pages.filter((page) => page !== 'docs/index.md' && blocksOf(page).length > 0);

test.for(withExamples)('the examples in %s', async (page, { skip }) => {
  vi.stubEnv('KEY_PASSWORD', 'secret');
  const folder = newProject();
  const needs = Object.keys(seeds).filter((words) => read(page).includes(words));
  skip(needs.length > 0 && !canSeed);
  for (const words of needs) await seeds[words](folder, read(page));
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
      const types = usesNode ? NODE_TYPES : [];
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

test('the examples in doc comments compile', () => {
  const sources = readdirSync(join(repository, 'packages'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) =>
      readdirSync(join(repository, 'packages', name, 'src'), { recursive: true }).map(
        (file) => `packages/${name}/src/${file}`,
      ),
    )
    .filter((file) => /(?<!\.test)\.ts$/.test(file));
  const examples = sources.flatMap(
    (file) => read(file).match(/(?<=@example\n *\* ```ts\n).*?(?= *\* ```)/gs) ?? [],
  );
  expect(examples.length).toBeGreaterThan(30);
  const context = `import { readFileSync, writeFileSync } from 'node:fs';
    import { ${Object.keys(toolkit).join(', ')} } from 'xml-toolkit';
    import { generateModule } from 'xml-toolkit/binding/generate';
    import { generateClient } from 'xml-toolkit/soap/generate';
    import { libxml2Engine } from 'xml-toolkit/validator/libxml2';
    import { libxmljs2Engine } from 'xml-toolkit/validator/libxmljs2';
    import { XSLTProcessor } from 'xml-toolkit/xslt/browser';
    declare const bytes: Uint8Array, stream: ReadableStream<Uint8Array>, rows: object[], error: unknown;
    declare const privateKey: string, certificate: string, roots: string, timestampRoots: string, tsaUrl: string;
    declare const stylesheetDom: Document, sourceDom: Document;`;
  const bodies = examples.map((example) => `{\n${example.replace(/^ *\* ?/gm, '')}}`);
  const file = saveIn(newProject(), 'examples.ts', [context, ...bodies].join('\n'));
  expect(typeErrors(file, '--module', 'nodenext', '--lib', 'es2022,dom', ...NODE_TYPES)).toBe('');
});
