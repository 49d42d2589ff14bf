import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { build as viteBuild } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { manifestIn, repository } from '../../build-tools/packages.js';
import { folderWith, saveIn, typeErrorsOf } from '../support/index.ts';
import { attempt, packAll, pnpm, run, SCHEMA, sharedFolder } from './project.ts';

const QUIETLY = ['--no-audit', '--no-fund', '--prefer-offline'];

// They are large, and only this file needs them.
const tools = sharedFolder();
saveIn(tools, 'package.json', '{}');
run(tools, 'npm', 'install', ...QUIETLY, 'jest@30', 'yarn@1.22', 'bun@1', 'workerd@1');
const tool = (name) => join(tools, 'node_modules/.bin', name);

// Without its scripts: `dist` is built, and other tests are reading it.
run(repository, 'npm', 'pack', '--ignore-scripts', '--pack-destination', tools);
const toolkit = join(tools, `xml-toolkit-${manifestIn(repository).version}.tgz`);
const tarballsFor = packAll();

const NAMES = {
  decoder: 'decode',
  document: 'XmlDocument',
  validator: 'XmlValidator',
  schematron: 'Schematron',
  signature: 'sign, verify',
  keys: 'readKeyStore',
  fluent: 'XML',
};
const RULES =
  '<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern><rule context="a"><assert id="R" test=". = 1"/></rule></pattern></schema>';

/** A job for each part that has a dependency, a runtime's API or a form for each runtime. It is also strict TypeScript. */
const JOB = `async function job() {
  const algorithm = { name: 'ECDSA', namedCurve: 'P-256' };
  const pair = await crypto.subtle.generateKey(algorithm, false, ['sign', 'verify']);
  const signed = await sign('<a/>', { privateKey: pair.privateKey });
  const result = await verify(signed.toBytes(), { keys: [pair.publicKey] });
  return [
    decode(await new Response(XmlDocument.parse('<a>я</a>').setEncoding('koi8-r').toBytes()).arrayBuffer()).a,
    new XmlValidator({ files: { s: '${SCHEMA}' } }).check('<a>x</a>', 's').errors[0].code,
    Schematron.load('r', { files: { r: '${RULES}' } }).check('<a>2</a>').errors[0].id,
    result.valid ? result.signatures[0].references[0].signedXml.toUpperCase() : '',
    await readKeyStore('x').catch((error) => error.code),
    XML.export({ b: 1 }).toString().includes('<b>1</b>'),
  ].join();
}`;
const DONE = 'я,INVALID_VALUE,R,<A></A>,INVALID_KEY,true';
const VIEW = "(XML.views('.'), XML.exportView('view', { a: 'x' }).toFragment())";
const ON_NODE = `${JOB}\njob().then((result) => console.log(result, ${VIEW}));`;
const DONE_ON_NODE = `${DONE} <b>x</b>\n`;

describe.each([
  ['xml-toolkit', [toolkit], (name) => (name === 'keys' ? 'xml-toolkit/keys' : 'xml-toolkit')],
  ['the packages', [...new Set(Object.keys(NAMES).flatMap(tarballsFor))], (name) => `@xml/${name}`],
])('%s from tarballs', (_, tarballs, from) => {
  const imports = Object.entries(NAMES)
    .map(([name, names]) => `import { ${names} } from '${from(name)}';\n`)
    .join('');
  const requires = imports.replace(/import (.*) from (.*);/g, 'const $1 = require($2);');
  const FILES = {
    'package.json': '{ "private": true }',
    'view.edge': '<b>{{ a }}</b>',
    'main.mjs': imports + ON_NODE,
  };
  const project = sharedFolder();
  for (const [name, content] of Object.entries(FILES)) saveIn(project, name, content);
  const { stderr } = attempt(project, 'npm', 'install', '--ignore-scripts', ...QUIETLY, ...tarballs);
  const node = (file, cwd = project) => run(cwd, process.execPath, file);

  test('npm has no warning', () => {
    expect(stderr).not.toMatch(/EBADENGINE/);
    expect(node('main.mjs')).toBe(DONE_ON_NODE);
  });

  test.each([
    ['pnpm', pnpm],
    ['yarn', tool('yarn')],
    ['bun', tool('bun')],
  ])('%s installs them', (name, command) => {
    const folder = folderWith(FILES);
    // yarn keeps a tarball by its name and version, whatever it holds by now.
    const cache = name === 'yarn' ? ['--cache-folder', folderWith()] : [];
    const said = attempt(folder, command, 'add', '--ignore-scripts', ...cache, ...tarballs);
    expect(said.stdout + said.stderr).not.toMatch(/engine|unmet peer/i);
    expect(name === 'bun' ? run(folder, command, 'main.mjs') : node('main.mjs', folder)).toBe(DONE_ON_NODE);
  });

  test('import and require give one XmlException', () => {
    const code = `import('${from('decoder')}').then(({ XmlException }) => console.log(XmlException === require('${from('document')}').XmlException));`;
    expect(node(saveIn(project, 'same.cjs', code))).toBe('true\n');
  });

  test.each([
    ['commonjs', 'node10'],
    ['node16', 'node16'],
  ])('TypeScript compiles to %s with the resolution %s', (module, resolution) => {
    const file = saveIn(project, `${resolution}.ts`, imports + ON_NODE);
    const flags = [
      '--module',
      module,
      '--moduleResolution',
      resolution,
      '--lib',
      'es2022,dom',
      '--noEmit',
      'false',
    ];
    expect(typeErrorsOf(join(repository, 'tests/node_modules/typescript-5/bin/tsc'), file, flags)).toBe('');
    expect(node(`${resolution}.js`)).toBe(DONE_ON_NODE);
  });

  test('Jest runs with its default settings', () => {
    saveIn(
      project,
      'xml.test.js',
      `${requires}${JOB}\ntest('job', async () => expect([await job(), ${VIEW}]).toEqual(['${DONE}', '<b>x</b>']));`,
    );
    expect(attempt(project, tool('jest')).stderr).toMatch(/Tests: +1 passed/);
  });

  test.each(['cjs', 'esm'])('esbuild bundles for Node as %s', (format) => {
    const folder = folderWith(FILES);
    const outfile = join(folder, format === 'esm' ? 'lambda.mjs' : 'lambda.cjs');
    const { warnings } = buildSync({
      entryPoints: [join(project, 'main.mjs')],
      bundle: true,
      platform: 'node',
      format,
      outfile,
    });
    expect([warnings, node(outfile, folder)]).toEqual([[], DONE_ON_NODE]);
  });

  const forBrowsers = (contents, options) =>
    buildSync({
      stdin: { contents, resolveDir: project },
      bundle: true,
      format: 'esm',
      write: false,
      ...options,
    }).outputFiles[0];

  test('a bundle of decode holds nothing else', async () => {
    const contents = `import { decode } from '${from('decoder')}'; console.log(decode('<a>1</a>').a);`;
    const logged = [];
    const customLogger = {
      info() {},
      warn: (message) => logged.push(message),
      warnOnce: (message) => logged.push(message),
    };
    const build = { write: false, rollupOptions: { input: saveIn(project, 'page.mjs', contents) } };
    const { output } = await viteBuild({
      root: project,
      configFile: false,
      logLevel: 'warn',
      customLogger,
      build,
    });
    expect(logged).toEqual([]);
    for (const code of [
      output[0].code,
      ...['browser', 'node'].map((platform) => forBrowsers(contents, { platform, minify: true }).text),
    ]) {
      expect(gzipSync(code).length).toBeLessThan(30_000);
      expect(node(saveIn(project, 'bundle.mjs', code))).toBe('1\n');
    }
  });

  test('workerd runs it', async () => {
    const worker = `${imports}${JOB}\nexport default { fetch: async () => new Response(await job()) };`;
    const folder = folderWith({
      'worker.js': forBrowsers(worker, { conditions: ['workerd', 'worker'] }).text,
      'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
        const config :Workerd.Config = (
          services = [(name = "main", worker = (modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2026-01-01"))],
          sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]);`,
    });
    const server = spawn(tool('workerd'), ['serve', 'config.capnp', '--control-fd=1'], {
      cwd: folder,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    onTestFinished(() => void server.kill());
    const [listening] = await once(server.stdout, 'data');
    expect(await (await fetch(`http://127.0.0.1:${JSON.parse(listening).port}/`)).text()).toBe(DONE);
  });

  test.runIf(tarballs[0] === toolkit)('its command runs', () => {
    expect(run(project, 'node_modules/.bin/xml', '--version')).toBe(`${manifestIn(repository).version}\n`);
  });
});

// It needs `.yarnrc`, and a root `vite` whose range takes in the one that yarn gives vitest.
test('yarn installs the last commit from git', { timeout: 900_000 }, () => {
  const folder = folderWith({ 'package.json': '{ "private": true }' });
  run(folder, tool('yarn'), 'add', '--cache-folder', folderWith(), `git+${pathToFileURL(repository)}`);
  expect(run(folder, process.execPath, '-p', "require('xml-toolkit').decode('<a>1</a>').a")).toBe('1\n');
});
