import { canonicalize, canonicalizeToBytes } from '@xml/c14n';
import { XmlDocument } from '@xml/document';
import { XPathQuery } from '@xml/xpath';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { faultOf, seeded } from './support/index.ts';
import { libxml2Canonical, withLibxml2 } from './support/libxml2.ts';

const elementOf = (xml, xpath) => new XPathQuery(xml).getNodes(xpath)[0];

test('an element inherits namespaces and xml: attributes, as each form says', () => {
  const b = elementOf(
    '<a xmlns="urn:a" xmlns:s="urn:s" xmlns:u="urn:u" xml:lang="es" xml:id="x" xml:base="http://h/p/"><b xml:base="q"><u:c/></b></a>',
    '//b',
  );
  expect(canonicalize(b)).toBe(
    '<b xmlns="urn:a" xmlns:s="urn:s" xmlns:u="urn:u" xml:base="q" xml:id="x" xml:lang="es"><u:c></u:c></b>',
  );
  expect(canonicalize(b, { version: '1.1' })).toBe(
    '<b xmlns="urn:a" xmlns:s="urn:s" xmlns:u="urn:u" xml:base="http://h/p/q" xml:lang="es"><u:c></u:c></b>',
  );
  expect(canonicalize(b, { exclusive: true })).toBe(
    '<b xmlns="urn:a" xml:base="q"><u:c xmlns:u="urn:u"></u:c></b>',
  );
  expect(canonicalize(b, { detached: true })).toBe('<b xmlns:u="urn:u" xml:base="q"><u:c></u:c></b>');
  expect(canonicalize(b, { detached: true, exclusive: true })).toBe(
    '<b xml:base="q"><u:c xmlns:u="urn:u"></u:c></b>',
  );
});

test('the prefix list of the exclusive form', () => {
  const b = elementOf('<a xmlns:s="urn:s" xmlns:u="urn:u"><b/></a>', '//b');
  expect(canonicalize(b, { exclusive: true, inclusivePrefixes: ['s'] })).toBe('<b xmlns:s="urn:s"></b>');
});

test('a cut at an ancestor keeps what is declared inside the cut', () => {
  const c = elementOf(
    '<a xmlns="urn:a" xmlns:x="urn:x"><b xmlns="urn:a" xmlns:y="urn:y"><c/></b></a>',
    '//c',
  );
  expect(canonicalize(c, { detached: c.parentNode })).toBe('<c xmlns="urn:a" xmlns:y="urn:y"></c>');
  expect(faultOf(() => canonicalize(c.parentNode, { detached: c })).code).toBe('INVALID_OPTION');
});

test("nodes must be the source's own", () => {
  const nodes = new XPathQuery('<a/>').getNodes('/a');
  expect(faultOf(() => canonicalize('<a/>', { nodes })).message).toMatch(/not text/);
  expect(faultOf(() => canonicalize(XmlDocument.parse('<a/>'), { nodes })).message).toMatch(
    /another document/,
  );
  expect(faultOf(() => canonicalizeToBytes('<a/>', { encoding: 'UTF-16' })).code).toBe('INVALID_OPTION');
});

test('generated documents and their elements agree with libxml2', () => {
  const declarations = fc.dictionary(
    fc.constantFrom('xmlns', 'xmlns:p', 'xmlns:q'),
    fc.constantFrom('urn:1', 'urn:2'),
  );
  const attributes = fc.dictionary(
    fc.constantFrom('a', 'B', 'p:x', 'q:y', 'xml:lang'),
    fc.constantFrom('', '&#10;\t&lt;>&quot;', 'é'),
  );
  const { element } = fc.letrec((tie) => ({
    content: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('t>', '&#13;\r\n', '<!--c-->', '<?p  d ?>', '<![CDATA[<&]]>', '<n xmlns=""/>'),
      tie('element'),
    ),
    element: fc
      .tuple(
        fc.constantFrom('e', 'p:e', 'q:e'),
        declarations,
        attributes,
        fc.array(tie('content'), { maxLength: 3 }),
      )
      .map(([name, own, others, content]) => {
        const spelt = Object.entries({ ...others, ...own }).map(([key, value]) => ` ${key}="${value}"`);
        return `<${name}${spelt.join('')}>${content.join('')}</${name}>`;
      }),
  }));
  const forms = fc.constantFrom(
    [{}, { mode: 0 }],
    [{ exclusive: true }, { mode: 1 }],
    [{ version: '1.1' }, { mode: 2 }],
    [
      { exclusive: true, inclusivePrefixes: ['q', '#default'] },
      { mode: 1, inclusiveNamespacePrefixes: ['q', '#default'] },
    ],
  );
  fc.assert(
    fc.property(element, forms, (inner, [form, theirs]) => {
      const xml = `<?a?><!--b--><r xmlns="urn:2" xmlns:p="urn:1" xmlns:q="urn:2" xml:space="default">${inner}</r><!--c-->`;
      const options = { ...form, withComments: true };
      const whole = libxml2Canonical(xml, theirs);
      const document = XmlDocument.parse(xml);
      const query = new XPathQuery(document);
      expect(canonicalize(xml, options)).toBe(whole);
      expect(canonicalize(document.getDomDocument(), options)).toBe(whole);
      expect(document.C14N({ ...options, nodes: query.getNodes('//. | //@* | //namespace::*') })).toBe(whole);

      const part = withLibxml2(xml, (parsed) =>
        parsed.get('/*/*').canonicalizeToString({ ...theirs, withComments: true }),
      );
      expect(canonicalize(query.getNodes('/*/*')[0], options)).toBe(part);
      expect(
        document.C14N({ ...options, nodes: query.getNodes('/*/*//. | /*/*//@* | /*/*//namespace::*') }),
      ).toBe(part);
    }),
    seeded(500),
  );
});
