import { deepStrictEqual } from 'node:assert';
import { decode } from '@xml/decoder';
import { stringify, XmlEncoder } from '@xml/encoder';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from './support/index.ts';
import { libxml2Canonical } from './support/libxml2.ts';

const name = fc.constantFrom('a', 'b', 'año', 'x-1.y', '_', 'constructor', '__proto__');
const piece = fc.constantFrom(
  ...'a <>&"\'\n\r\té€🙂]-?\u0085\u2028\uFFFD\uFEFF',
  ']]>',
  '&amp;',
  '&#65;',
  '00',
  '<!--',
);
const text = fc.string({ unit: piece, maxLength: 8 });
const fields = (values) =>
  fc.uniqueArray(fc.tuple(name, values), { minLength: 1, selector: ([key]) => key }).map(Object.fromEntries);

const { element } = fc.letrec((tie) => ({
  element: fc.oneof(
    { maxDepth: 3 },
    text,
    fc.record({ '@attributes': fields(text), '@value': text.filter(Boolean) }, { noNullPrototype: true }),
    fields(fc.oneof(tie('element'), fc.array(tie('element'), { minLength: 2, maxLength: 3 }))),
  ),
}));

test('decode undoes encode, in any encoding and layout, and libxml2 reads the same', () => {
  const options = fc.record({
    encoding: fc.constantFrom('UTF-8', 'ISO-8859-1', 'UTF-16', 'windows-1252'),
    indent: fc.constantFrom(false, 2, '\t'),
  });
  fc.assert(
    fc.property(element, options, (root, chosen) => {
      const document = new XmlEncoder(chosen).encode({ root });
      deepStrictEqual(decode(document.toBytes()), { root });
      deepStrictEqual(decode(Buffer.from(document.saveXml())), { root });
      // This build of libxml2 has no windows-1252.
      const saved = chosen.encoding === 'windows-1252' ? document.getXml() : document.toBytes();
      deepStrictEqual(decode(libxml2Canonical(saved)), { root });
    }),
    seeded(),
  );
});

test('whatever the data, the output parses in libxml2 or there is none', () => {
  const key = fc.oneof(
    { weight: 6, arbitrary: name },
    {
      weight: 6,
      arbitrary: fc.constantFrom('@attributes', '@value', '@cdata', '@comment', '@pi', '@children', '@xml'),
    },
    fc.constantFrom('p:a', 'xmlns', 'xmlns:p', 'xml:lang', '1', 'a b', '', 'a>'),
  );
  const leaf = fc.oneof(
    text,
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.constantFrom('urn:x', '<a/>', '\uD800', null, 1e21, true),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(key, tie('value'), { maxKeys: 3 }),
    ),
  }));
  let written = 0;
  fc.assert(
    fc.property(value, fc.constantFrom('error', 'strip', 'replace'), (root, invalidCharacters) => {
      let xml: string;
      try {
        xml = stringify({ root }, { invalidCharacters });
      } catch (error) {
        expect(error.name).toBe('XmlException');
        return;
      }
      written++;
      // libxml2 wants namespace names to be absolute URIs before it canonicalizes; XML does not.
      expect(libxml2Canonical(xml.replace(/(xmlns(?::p)?)="(?!")[^"]*"/g, '$1="urn:x"'))).toContain('<root');
    }),
    seeded(2000),
  );
  expect(written).toBeGreaterThan(500);
});
