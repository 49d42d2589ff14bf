import { XmlBinding } from '@xml/binding';
import { generateModule } from '@xml/binding/generate';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { projectWithPackages } from '../../../../tests/support/generated.ts';
import { saveIn, seeded, typeErrors } from '../../../../tests/support/index.ts';
import { load, XSI } from '../../../../tests/support/xsd.ts';

const enumeration = (name, base, ...values) =>
  `<xs:simpleType name="${name}"><xs:restriction base="xs:${base}">${values.map((value) => `<xs:enumeration value="${value}"/>`).join('')}</xs:restriction></xs:simpleType>`;
const TYPES = `${enumeration('Rate', 'decimal', '23', '8.5')}${enumeration('Day', 'date', '2026-03-05Z')}${enumeration('Code', 'token', ' a  b ')}
  <xs:complexType name="Box"><xs:attribute name="k" type="Rate"/></xs:complexType>`;

/** Each name's declaration, and the forms that it may have in a document. */
const LEAVES = {
  a: ['type="xs:boolean"', '<a>0</a>', '<a xsi:type="xs:boolean">false</a>'],
  b: ['type="Rate"', '<b>23.00</b>', '<b>+08.50</b>', '<b xsi:type="Rate">23</b>'],
  c: ['type="Box" nillable="true"', '<c k="23.0"/>', '<c xsi:type="Box"/>', '<c xsi:nil="true"/>'],
  d: ['type="Day"', '<d>2026-03-05+00:00</d>'],
  h: ['type="Code"', '<h> a b</h>'],
};

const occurs = fc.constantFrom([1, 1], [1, 1], [0, 1], [0, Infinity], [1, Infinity], [2, 2]);
const { group } = fc.letrec((tie) => ({
  particle: fc.oneof(
    { maxDepth: 3 },
    fc.record({ name: fc.constantFrom(...Object.keys(LEAVES)), occurs }),
    tie('group'),
  ),
  group: fc.record({
    kind: fc.constantFrom('sequence', 'choice'),
    parts: fc.array(tie('particle'), { minLength: 1, maxLength: 3 }),
    occurs: fc.oneof({ weight: 3, arbitrary: fc.constant([1, 1]) }, occurs),
  }),
}));

function xsdOf({ name, kind, parts, occurs: [min, max] }) {
  const counts = `minOccurs="${min}" maxOccurs="${max === Infinity ? 'unbounded' : max}"`;
  if (name) return `<xs:element name="${name}" ${LEAVES[name][0]} ${counts}/>`;
  return `<xs:${kind} ${counts}>${parts.map(xsdOf).join('')}</xs:${kind}>`;
}

function roundOf({ name, kind, parts }) {
  if (name) return fc.constantFrom(...LEAVES[name].slice(1));
  if (kind === 'choice') return fc.oneof(...parts.map(contentOf));
  return fc.tuple(...parts.map(contentOf)).map((each) => each.join(''));
}

function contentOf(particle) {
  const [min, max] = particle.occurs;
  return fc
    .array(roundOf(particle), { minLength: min, maxLength: Math.min(max, 2) })
    .map((each) => each.join(''));
}

const leaf = (name, min, max) => ({ name, occurs: [min, max] });
const once = (kind, ...parts) => ({ kind, parts, occurs: [1, 1] });
const SHARED_KEY = once(
  'sequence',
  leaf('a', 1, 1),
  once('choice', once('sequence', leaf('a', 1, Infinity), leaf('h', 0, Infinity)), leaf('h', 1, Infinity)),
);

test('decoded data fits the generated type, for seeded schemas', () => {
  const project = projectWithPackages();
  const models = [SHARED_KEY, ...fc.sample(group, seeded(Number(process.env.XML_TEST_FUZZ_RUNS ?? 200)))];
  const roots = models.map(
    (model, index) =>
      `<xs:element name="r${index}"><xs:complexType>${xsdOf(model)}</xs:complexType></xs:element>`,
  );
  const schema = load(TYPES + roots.join(''));
  const binding = new XmlBinding(schema);
  const checks = models.flatMap((model, index) =>
    [...new Set(fc.sample(contentOf(model), seeded(12)))].map((content) => {
      const name = `r${index}`;
      const data = binding.decode(
        `<${name} ${XSI} xmlns:xs="http://www.w3.org/2001/XMLSchema">${content}</${name}>`,
      );
      return `(${JSON.stringify(data[name])}) satisfies types.R${index};`;
    }),
  );
  saveIn(project, 'types.ts', generateModule(schema));
  const program = saveIn(
    project,
    'data.ts',
    `import type * as types from './types.js';\n${checks.join('\n')}`,
  );
  expect(checks.length).toBeGreaterThan(1000);
  expect(typeErrors(program, '--module', 'nodenext')).toBe('');
});
