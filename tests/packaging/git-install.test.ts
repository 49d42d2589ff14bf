import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { expect, test } from 'vitest';
import { manifestIn, packages, repository } from '../../build-tools/packages.js';
import { expectLinksToWork, folderWith } from '../support/index.ts';
import { projectWith, run } from './project.ts';

test('the root package depends on all that the packages do', () => {
  const wanted = packages
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies))
    .filter(([name]) => !name.startsWith('@xml/'));
  const spelt = (entries) => new Set(entries.map((entry) => entry.join('@')));
  expect(spelt(Object.entries(manifestIn(repository).dependencies))).toEqual(spelt(wanted));
});

// It installs the last commit, not the working tree.
test('an install from git gives the whole API and the command', { timeout: 900_000 }, async () => {
  const project = projectWith(`git+${pathToFileURL(repository)}`);
  const pkgDir = join(project.folder, 'node_modules/xml-toolkit');
  expect((await publint({ pkgDir, pack: false, level: 'warning' })).messages).toEqual([]);

  expectLinksToWork(join(pkgDir, 'README.md'));

  const libraries = packages.filter(({ name }) => !['cli', 'tree', 'datatypes'].includes(name));
  const exported = await Promise.all(
    libraries.map(async ({ manifest }) => Object.keys(await import(manifest.name))),
  );
  const names = [...new Set([...exported.flat(), 'XPath2Query'])].sort();
  const list = (module) => `console.log(Object.keys(${module}).join())`;
  expect(project.node('all.js', list("await import('xml-toolkit')"))).toBe(`${names}\n`);
  expect(project.node('all.cjs', list("require('xml-toolkit')"))).toBe(`${names}\n`);
  for (const [index, { name }] of libraries.entries())
    expect(project.node('one.js', list(`await import('xml-toolkit/${name}')`))).toBe(
      `${exported[index].sort()}\n`,
    );

  cpSync(join(repository, 'examples/invoice/schema'), project.folder, { recursive: true });
  cpSync(join(repository, 'examples/invoice/invoice.js'), join(project.folder, 'invoice.js'));
  const mainJob = `import { writeFileSync } from 'node:fs';
    import { XmlDecoder, XmlEncoder, XmlService } from 'xml-toolkit';
    import { invoice } from './invoice.js';
    const service = new XmlService(new XmlEncoder({ encoding: 'ISO-8859-1' }), new XmlDecoder());
    const bytes = service.encode(invoice).toBytes();
    service.validate(bytes, 'invoice.xsd');
    writeFileSync('invoice.xml', bytes);
    console.log(service.decode(bytes).Invoice.Customer.PostalCode);`;
  expect(project.node('main.js', mainJob)).toBe('08001\n');
  expect(run(project.folder, 'node_modules/.bin/xml', 'validate', '-s', 'invoice.xsd', 'invoice.xml')).toBe(
    'invoice.xml: valid\n',
  );
  project.expectTypesToHold(`import { XmlService, XmlValidator } from 'xml-toolkit';
    export const root: string = new XmlService(undefined, undefined, new XmlValidator()).encode({ a: 1 }).getDocumentElement().tagName;`);
});

test('an install that was not built says so on import', () => {
  const folder = folderWith({ 'main.mjs': "import { decode } from 'xml-toolkit';" });
  for (const name of ['package.json', 'entry.js'])
    cpSync(join(repository, name), join(folder, 'node_modules/xml-toolkit', name));
  const { stderr } = spawnSync(process.execPath, ['main.mjs'], { cwd: folder, encoding: 'utf8' });
  expect(stderr).toContain('NOT-BUILT--install-xml-toolkit-from-a-tarball');
});
