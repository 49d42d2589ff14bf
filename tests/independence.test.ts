import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { XmlBinding } from '@xml/binding';
import { XmlException } from '@xml/core';
import { decode } from '@xml/decoder';
import { XmlValidator } from '@xml/validator';
import { XPathQuery } from '@xml/xpath';
import { XPath2Query } from '@xml/xpath/v2';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { packages, repository } from '../build-tools/packages.js';
import { folderWith, saveIn } from './support/index.ts';
import { element, schema } from './support/xsd.ts';

/** The packages that a file imports, itself or through the tests' helpers. */
function importsOf(file) {
  const specifiers = readFileSync(file, 'utf8').match(/(?<=^(?:import .*|export .*|\}) from ')[^']+/gm) ?? [];
  return specifiers.flatMap((specifier) => {
    if (specifier.endsWith('.ts') && specifier.startsWith('.'))
      return importsOf(join(dirname(file), specifier));
    if (specifier.includes('/dist/')) return specifier;
    return /^(?:[.#]|node:)/.test(specifier) ? [] : /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0];
  });
}

test.each(packages)('$name and its tests import only what it declares', ({ folder, manifest }) => {
  const { name, dependencies, devDependencies, peerDependencies } = manifest;
  const declared = [name, ...Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies })];
  const files = readdirSync(join(folder, 'src'), { recursive: true }).filter((file) => file.endsWith('.ts'));
  const imported = new Set(files.flatMap((file) => importsOf(join(folder, 'src', file))));
  expect([...imported].filter((each) => !declared.includes(each))).toEqual([]);
});

function bundleOf(contents, platform) {
  const stdin = { contents, resolveDir: join(repository, 'tests') };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', platform, write: false })
    .outputFiles[0];
}

test.each([
  ['stringify', 'encoder', 'browser', 33],
  ['stringify', 'encoder', 'node', 40],
  ['XPathQuery', 'xpath', 'browser', 48],
  ['XmlDocument', 'document', 'browser', 60],
  ['XmlBinding', 'binding', 'browser', 107],
  ['sign', 'signature', 'browser', 83],
  ['verify', 'signature', 'browser', 82],
  ['XSLTProcessor', 'xslt/browser', 'browser', 100],
  ['decode', 'decoder', 'browser', 30],
])('%s from @xml/%s for %s is at most %d KB, minified and gzipped', (name, from, platform, limit) => {
  const { contents } = bundleOf(`export { ${name} } from '@xml/${from}';`, platform);
  expect(gzipSync(contents, { level: 9 }).length).toBeLessThanOrEqual(limit * 1000);
});

test('a bundle for Node still writes a DOS code page', async () => {
  const { text } = bundleOf(`export { XmlEncoder } from '@xml/encoder';`, 'node');
  const banner =
    "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
  const { XmlEncoder } = await import(saveIn(folderWith(), 'example-0.js', banner + text));
  expect([...new XmlEncoder({ encoding: 'IBM850' }).encode({ a: 'ñ' }).toBytes()]).toContain(0xa4);
});

test('our objects cross between two copies of the packages', () => {
  const project = folderWith();
  const modules = join(project, 'node_modules');
  for (const { name, folder } of packages)
    for (const part of ['package.json', 'dist'])
      cpSync(join(folder, part), join(modules, '@xml', name, part), {
        recursive: true,
        filter: (path) => !path.endsWith('.ts'),
      });
  mkdirSync(join(modules, '@xmldom'));
  symlinkSync(join(repository, 'packages/tree/node_modules/@xmldom/xmldom'), join(modules, '@xmldom/xmldom'));
  const other = createRequire(join(project, 'main.js'));

  const loaded = other('@xml/schema').XmlSchema.load('s.xsd', {
    files: { 's.xsd': schema(element('n', 'xs:int')) },
  });
  const document = other('@xml/document').XmlDocument.parse('<n>7</n>');
  expect(new XmlValidator().check('<n>x</n>', loaded).valid).toBe(false);
  expect(new XmlBinding(loaded).decode(document)).toEqual({ n: 7 });
  expect(decode(document)).toEqual({ n: '7' });
  expect(new XPathQuery(document).evaluate('/n + 1')).toBe(8);
  expect(new XPath2Query(document).getValue('/n + 1')).toBe('8');
  expect(() => other('@xml/decoder').decode('<a>')).toThrow(XmlException);
});
