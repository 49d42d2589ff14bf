import { XmlBinding } from '@xml/binding';
import { generateModule } from '@xml/binding/generate';
import { XmlValidator } from '@xml/validator';
import { libxml2Engine } from '@xml/validator/libxml2';
import { describe, expect, test } from 'vitest';
import { importModule, projectWithPackages, typeErrorsIn5And7 } from '../support/generated.ts';
import { saveIn } from '../support/index.ts';
import { publicData } from '../support/public-data.ts';
import { contentDifference } from '../support/same-content.ts';

const documents = publicData('documents');
const suite = publicData('xsd');

/** What goes wrong in decode, JSON, encode, if anything does. */
function roundTripFault(binding, xml, libxml2, schema, ignoresOrder) {
  try {
    const written = binding.encode(JSON.parse(JSON.stringify(binding.decode(xml)))).toBytes();
    libxml2.validate(written, schema);
    return contentDifference(xml, written, { ignoresOrder });
  } catch (error) {
    return error.code ? error.message : error.stack;
  }
}

describe.skipIf(documents.skip)('real documents', () => {
  const { cases, read, folder } = documents;
  const valid = cases.filter((each) => each.schema && each.valid);
  const options = () => ({ schemaDir: folder, catalog: JSON.parse(read('catalog.json')) });

  test('go round through generated modules, and fit their types', async () => {
    const project = projectWithPackages();
    const imports = [];
    for (const [number, schema] of [...new Set(valid.map(({ schema }) => schema))].entries()) {
      const { binding } = await importModule(project, `schema${number}`, generateModule(schema, options()));
      const libxml2 = new XmlValidator({ ...options(), engine: libxml2Engine });
      const uses = [`import { binding, type Output } from './schema${number}.js'; // ${schema}`];
      for (const [index, { file }] of valid.filter((each) => each.schema === schema).entries()) {
        expect
          .soft(roundTripFault(binding, read(file), libxml2, schema, file.startsWith('maven')), file)
          .toBeUndefined();
        uses.push(
          `const data${index}: Output = ${JSON.stringify(binding.decode(read(file)), null, 1)};`,
          `binding.encode(data${index});`,
        );
      }
      saveIn(project, `use${number}.ts`, [...uses, "binding.encode(binding.decode(''));"].join('\n'));
      imports.push(`import './use${number}.js';`);
    }
    expect(imports.length).toBeGreaterThan(0);
    expect(typeErrorsIn5And7(saveIn(project, 'all.ts', imports.join('\n')))).toBe('');
  });
});

/** The instances that do not come back the same. One that starts to breaks the test too. */
const CHANGED = {
  'In a union, the double 4.0 is written as 4, which an earlier member takes': ['stE093 stE093.v'],
  'xsi:nil="false" on a bare value is dropped': ['elemO008 elemO008.v'],
  'xsi:type that names the declared type of a bare value is dropped': [
    'elemT030',
    'elemT044',
    'memberType006',
    'memberType007',
    'memberType008',
  ].map((name) => `${name} ${name}.v`),
  'The libxml2 engine, which judges, needs an import that the suite leaves out': ['schG8 schG8.v'],
};

describe.skipIf(suite.skip)('the W3C XML Schema test suite', () => {
  const groups = ['sun', 'boeing', 'microsoft', 'nist'].flatMap((name) => suite.lines(`${name}.jsonl`));

  test('valid instances go round', () => {
    const outcomes = groups.flatMap(({ id, files, main, instances }) => {
      const chosen = instances.filter(({ valid, libxml2 }) => valid && libxml2);
      if (chosen.length === 0) return [];
      const binding = new XmlBinding(main, { files });
      const libxml2 = new XmlValidator({ files, engine: libxml2Engine });
      const hasAll = /<(?:\w+:)?all\b/.test(Object.values(files).join());
      return chosen.map(({ name, xml }) => [
        `${id.split('/').at(-1)} ${name}`,
        roundTripFault(binding, xml, libxml2, main, hasAll),
      ]);
    });
    expect(outcomes).toHaveLength(2709);
    const changed = outcomes.filter(([, fault]) => fault);
    expect(changed.map(([name]) => name).sort(), changed.join('\n')).toEqual(
      Object.values(CHANGED).flat().sort(),
    );
  });

  test('their generated modules compile, and their output is a valid input', () => {
    const project = projectWithPackages();
    const imports = groups.flatMap(({ id, files, main, instances }, index) => {
      const [instance] = instances.filter(({ valid, libxml2 }) => valid && libxml2);
      if (!instance || id.startsWith('nist')) return [];
      const data = new XmlBinding(main, { files }).decode(instance.xml);
      if ('@xml' in data) return [];
      saveIn(
        project,
        `m${index}.ts`,
        `// ${id}\n${generateModule(main, { files, roots: Object.keys(data) })}\nbinding.encode(binding.decode(''));`,
      );
      return `import './m${index}.js';`;
    });
    expect(typeErrorsIn5And7(saveIn(project, 'all.ts', imports.join('\n')))).toBe('');
  });
});
