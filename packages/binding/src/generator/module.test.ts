import { generateModule } from '@xml/binding/generate';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { importModule, projectWithPackages, typeErrorsIn5And7 } from '../../../../tests/support/generated.ts';
import { folderWith, saveIn } from '../../../../tests/support/index.ts';
import { choice, element, MANY, OPTIONAL, parent, schema, sequence } from '../../../../tests/support/xsd.ts';

// biome-ignore lint/suspicious/noTemplateCurlyInString: it must stay text
const ODD = "*/ `${process.exit(1)}` \\ ' @ts-ignore";
const text = schema(
  `<xs:simpleType name="Date"><xs:annotation><xs:documentation>${ODD}</xs:documentation></xs:annotation>
    <xs:restriction base="xs:string"><xs:enumeration value="open"/><xs:enumeration value="${ODD}"/><xs:maxLength value="99"/></xs:restriction></xs:simpleType>
  <xs:complexType name="class" abstract="true">${sequence(element('constructor', 'xs:int', OPTIONAL))}</xs:complexType>
  <xs:complexType name="Car"><xs:complexContent><xs:extension base="class">${sequence(element('doors', 'xs:int'))}</xs:extension></xs:complexContent></xs:complexType>
  <xs:complexType name="Bike"><xs:complexContent><xs:extension base="class"/></xs:complexContent></xs:complexType>
  ${parent('order', sequence(element('state', 'Date') + choice(element('iban') + element('card', 'xs:int')) + element('ride', 'class', MANY) + element('due-day', 'xs:date', OPTIONAL)))}
  ${parent('other', sequence(element('unreached')))}`,
);
const generate = () =>
  generateModule('main.xsd', { schemaDir: folderWith({ 'main.xsd': text }), roots: ['order'] });

test('the module is the same wherever the schema is, and has only what the roots reach', () => {
  const source = generate();
  expect(generate()).toBe(source);
  expect(source).toContain('@maxLength 99');
  expect(source).not.toMatch(/interface Other|<xs:annotation/);
});

test('it runs with no files, in a browser bundle too, and text from the schema stays text', async () => {
  const project = projectWithPackages();
  const { binding } = await importModule(project, 'order', generate());
  const data = { order: { state: ODD, card: 1, ride: [] } };
  expect(binding.decode(binding.encode(data))).toEqual(data);
  expect(binding.check('<other><unreached/></other>').valid).toBe(false);
  const { outputFiles } = buildSync({
    entryPoints: [`${project}/order.ts`],
    bundle: true,
    write: false,
    globalName: 'made',
  });
  expect(
    new Function(`${outputFiles[0].text}; return made.binding;`)().decode(binding.encode(data).getXml()),
  ).toEqual(data);
});

test('wrong data does not compile', () => {
  const project = projectWithPackages();
  saveIn(project, 'order.ts', generate());
  const uses = `import { XmlService } from '@xml/service';
import { binding } from './order.js';
const { order } = binding.decode('');
binding.encode({ order: { ...order, 'due-day': new Date() } });
binding.encode({ order: { state: 'open', iban: '', ride: [{ '@type': 'Bike' }] } });
export const doors: number[] = order.ride.map((ride) => (ride['@type'] === 'Car' ? ride.doors : 0));
new XmlService(binding, binding, binding);
// @ts-expect-error A required key is missing.
binding.encode({ order: { iban: '' } });
// @ts-expect-error No such value.
binding.encode({ order: { state: 'shut', iban: '' } });
// @ts-expect-error Two branches.
binding.encode({ order: { state: 'open', iban: '', card: 1 } });
// @ts-expect-error No branch.
binding.encode({ order: { state: 'open' } });
// @ts-expect-error The type is abstract.
binding.encode({ order: { state: 'open', iban: '', ride: [{}] } });`;
  expect(typeErrorsIn5And7(saveIn(project, 'use.ts', uses))).toBe('');
});
