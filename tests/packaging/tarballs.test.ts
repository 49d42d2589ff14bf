import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { publint } from 'publint';
import { describe, expect, test } from 'vitest';
import { packages } from '../../build-tools/packages.js';
import { expectLinksToWork } from '../support/index.ts';
import { packAll, projectWith, run, SCHEMA } from './project.ts';

/** For each library: what to import, an expression that is also strict TypeScript, and what it prints. */
const USES = {
  core: ['XmlException', "new XmlException('NO_ROOT', 'x').getErrors()[0].code", 'NO_ROOT'],
  tree: ['TreeBuilder', "new TreeBuilder({}).read('<a>x</a>').stringValue()", 'x'],
  datatypes: ['Decimal', "Decimal.parse('1.50').toString()", '1.5'],
  decoder: ['decode', "decode('<a>007</a>').a", '007'],
  encoder: ['XmlEncoder', "new XmlEncoder().encode({ a: 'ñ' }).getXml()", '<a>ñ</a>'],
  document: [
    'XmlDocument',
    `XmlDocument.parse('<a k="v"/>').setEncoding('koi8-r').getDocumentElement().getAttribute('k')`,
    'v',
  ],
  xpath: ['XPathQuery', "new XPathQuery('<a><b/></a>').getNodes('//b')[0].nodeName", 'b'],
  xslt: [
    'Stylesheet',
    `Stylesheet.load('s', { files: { s: '<b xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"/>' } }).transform('<a/>').toString({ omitXmlDeclaration: true })`,
    '<b/>',
  ],
  soap: ['isFault', 'isFault(new Error())', 'false'],
  c14n: ['canonicalize', "canonicalize('<a/>')", '<a></a>'],
  validator: [
    'XmlValidator',
    `new XmlValidator({ files: { s: '${SCHEMA}' } }).check('<a>x</a>', 's').errors[0].path`,
    '/a',
  ],
  binding: ['XmlBinding', `new XmlBinding('s', { files: { s: '${SCHEMA}' } }).decode('<a>7</a>').a + 1`, '8'],
  schema: ['XmlSchema', `XmlSchema.load('s', { files: { s: '${SCHEMA}' } }) instanceof XmlSchema`, 'true'],
  service: ['XmlService', 'new XmlService().decode(new XmlService().encode({ a: 1 })).a', '1'],
  signature: ['verify', "verify('<a/>').then((result) => result.valid)", 'false'],
  keys: ['readKeyStore', "readKeyStore('x').catch((error) => error.code)", 'INVALID_KEY'],
  schematron: [
    'Schematron',
    `Schematron.load('r', { files: { r: '<schema xmlns="http://purl.oclc.org/dsdl/schematron"/>' } }).check('<a/>').valid`,
    'true',
  ],
  fluent: [
    'XML',
    "XML.views('.') && XML.exportView('view', XML.parse('<r><a>x</a></r>').get()).toFragment()",
    '<b>x</b>',
  ],
  compat: ['ArrayToXml', 'new ArrayToXml({ a: 1 }).toDom().documentElement?.nodeName', 'root'],
};

const tarballsFor = packAll();

describe.each(packages)('@xml/$name', ({ name }) => {
  test('publint has nothing to say', async () => {
    const tarball = Uint8Array.from(readFileSync(tarballsFor(name)[0])).buffer;
    expect((await publint({ pack: { tarball } })).messages).toEqual([]);
  });

  test('its tarball installs and works', () => {
    const project = projectWith('--ignore-scripts', ...tarballsFor(name));
    expectLinksToWork(join(project.folder, 'node_modules/@xml', name, 'README.md'));
    expectLinksToWork(join(project.folder, 'node_modules/@xml', name, 'dist/manual.md'));
    if (name === 'cli') {
      project.save('s.xsd', SCHEMA);
      project.save('a.xml', '<a>1</a>');
      expect(run(project.folder, 'node_modules/.bin/xml', 'validate', '-s', 's.xsd', 'a.xml')).toBe(
        'a.xml: valid\n',
      );
      return;
    }
    const [names, expression, printed] = USES[name];
    const print = `Promise.resolve(${expression}).then(console.log);`;
    const imports = `import { ${names} } from '@xml/${name}';`;
    const required = `require('@xml/${name}')`;
    project.save('view.edge', '<b>{{ a }}</b>');
    expect(project.node('use.js', imports + print)).toBe(`${printed}\n`);
    expect(project.node('use.cjs', `(async () => { const { ${names} } = ${required}; ${print} })();`)).toBe(
      `${printed}\n`,
    );
    // As Jest does, this takes the CommonJS build.
    expect(run(project.folder, process.execPath, '--no-experimental-require-module', 'use.cjs')).toBe(
      `${printed}\n`,
    );
    project.expectTypesToHold(
      `${imports}\nexport const result = ${expression};\n// @ts-expect-error No DOM came along.\ndocument;`,
    );

    // Views need files.
    if (name !== 'fluent') {
      // This format cannot hold top-level await, and this platform has no modules of Node.
      const outfile = join(project.folder, 'bundle.js');
      buildSync({
        entryPoints: [join(project.folder, 'use.js')],
        bundle: true,
        platform: 'browser',
        format: 'iife',
        outfile,
      });
      expect(project.node('page.js', "delete globalThis.Buffer; await import('./bundle.js');")).toBe(
        `${printed}\n`,
      );
    }
    if (name === 'decoder') {
      const installed = (folder) =>
        readdirSync(join(project.folder, folder)).filter((entry) => !entry.startsWith('.'));
      expect([installed('node_modules'), installed('node_modules/@xml')]).toEqual([
        ['@xml'],
        ['core', 'decoder'],
      ]);
      const stdin = { contents: "export { decode } from '@xml/decoder';", resolveDir: project.folder };
      const [bundle] = buildSync({
        stdin,
        bundle: true,
        minify: true,
        format: 'esm',
        write: false,
      }).outputFiles;
      expect(gzipSync(bundle.contents).length).toBeLessThan(30_000);
    }
  });
});
