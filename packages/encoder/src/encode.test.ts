import { XmlDocument } from '@xml/document';
import { describe, expect, test } from 'vitest';
import { create, fragment } from 'xmlbuilder2';
import { faultOf, latin1 } from '../../../tests/support/index.ts';
import { stringify, XmlEncoder } from './index.ts';

const compact = (data, options) =>
  stringify(data, { indent: false, declaration: false, ...options }).trimEnd();

describe('values', () => {
  class Money {
    toJSON() {
      return '9.50';
    }
  }

  test.each([
    [
      { r: { '@attributes': { on: true, no: null }, off: false, n: [0, 5] } },
      '<r on="true"><off>false</off><n>0</n><n>5</n></r>',
    ],
    [{ t: 'R&D; write &lt; here' }, '<t>R&amp;D; write &amp;lt; here</t>'],
    [{ r: { a: null, b: undefined, c: [], d: '', e: {} } }, '<r><d/><e/></r>'],
    [
      { r: { n: [1e21, -1.5e-7, -0, 2n ** 64n] } },
      '<r><n>1000000000000000000000</n><n>-0.00000015</n><n>0</n><n>18446744073709551616</n></r>',
    ],
    [
      { r: { d: new Date(0), m: new Money(), b: Buffer.from('PDF') } },
      '<r><d>1970-01-01T00:00:00.000Z</d><m>9.50</m><b>UERG</b></r>',
    ],
    [new Map([['r', new Map([['s', new Set([1, 2])]])]]), '<r><s>1</s><s>2</s></r>'],
    [
      { a: { '@attributes': { k: 'x\ny\t"\r' }, '@value': ']]>\r' } },
      '<a k="x&#10;y&#9;&quot;&#13;">]]&gt;&#13;</a>',
    ],
    [{ a: { '@cdata': 'x]]>y\r' } }, '<a><![CDATA[x]]]]><![CDATA[>y]]>&#13;<![CDATA[]]></a>'],
    [
      { a: { '@comment': ['<1>', '&'], '@pi': ['t d', { target: 'u' }] } },
      '<a><!--<1>--><!--&--><?t d?><?u?></a>',
    ],
    [{ a: { '@attributes': { xmlns: 'urn:x' }, b: '1' } }, '<a xmlns="urn:x"><b>1</b></a>'],
    [
      { a: { '@attributes': { 'xmlns:p': 'urn:p' }, '@xml': 'x <p:b>&#233;</p:b>' } },
      '<a xmlns:p="urn:p">x <p:b>é</p:b></a>',
    ],
    [{ r: { nodeType: 1, nodeName: 'x' } }, '<r><nodeType>1</nodeType><nodeName>x</nodeName></r>'],
  ])('case %#', (data, xml) => expect(compact(data)).toBe(xml));

  test('DOM nodes, documents and builders keep their namespaces', () => {
    const inner = XmlDocument.parse('<a xmlns:p="urn:p"><p:b/></a>').getDocumentElement().firstChild;
    const data = {
      '@attributes': { xmlns: 'urn:r' },
      node: inner,
      document: XmlDocument.parse('<?xml version="1.0"?><d><e/></d>'),
      '@children': [
        create().ele('urn:x', 'x').txt('1 < 2'),
        fragment().ele('urn:r', 'f').up().ele('urn:r', 'g').up(),
      ],
    };
    expect(compact({ r: data })).toBe(
      '<r xmlns="urn:r"><node><p:b xmlns:p="urn:p" xmlns=""/></node><document><d xmlns=""><e/></d></document><x xmlns="urn:x">1 &lt; 2</x><f/><g/></r>',
    );
    expect(compact(create().ele('only').doc())).toBe('<only/>');
  });

  test('any depth can be written once the limit is raised', () => {
    let data = 'x';
    for (let depth = 0; depth < 50_000; depth++) data = { a: data };
    expect(faultOf(() => compact(data)).message).toMatch(/limits\.maxDepth/);
    expect(compact(data, { limits: { maxDepth: 50_000 } })).toHaveLength(350_001);
  });
});

describe('faults have a path', () => {
  const cycle = { b: {} };
  cycle.b.c = cycle;
  const loop = [];
  loop.push(loop);

  test.each([
    [{ t: 'a\u000Bb' }, 'INVALID_CHARACTER', '/t', /U\+000B.*invalidCharacters/],
    [{ r: { sales: { 2030: '9' } } }, 'INVALID_NAME', '/r/sales/2030', /cannot start with a digit/],
    [{ r: { '@attributes': { 'a="1" b': '' } } }, 'INVALID_NAME', '/r', /cannot hold "="/],
    [{ r: { n: [1, Number.NaN] } }, 'INVALID_VALUE', '/r/n[2]', /NaN/],
    [{ r: { '@attributes': { a: {} } } }, 'INVALID_VALUE', '/r', /attribute "a"/],
    [{ r: { d: new Date('x') } }, 'INVALID_VALUE', '/r/d', /Date/],
    [{ r: { p: Promise.resolve() } }, 'INVALID_VALUE', '/r/p', /Promise/],
    [{ r: { f() {} } }, 'INVALID_VALUE', '/r/f', /function/],
    [{ r: { n: [[1]] } }, 'INVALID_VALUE', '/r/n[1]', /itemName/],
    [{ r: { '@id': 1 } }, 'INVALID_VALUE', '/r/@id', /@attributes/],
    [{ r: { '@comment': '--><x/><!--' } }, 'INVALID_VALUE', '/r/@comment', /"--"/],
    [{ r: { '@pi': 't ?><x/>' } }, 'INVALID_VALUE', '/r/@pi', /"\?>"/],
    [{ r: { '@xml': '</r><r>' } }, 'MISMATCHED_TAG', '/r/@xml', /In "@xml"/],
    [{ r: { 'p:a': 1 } }, 'UNBOUND_PREFIX', '/r/p:a', /xmlns:p/],
    [{ a: cycle }, 'CIRCULAR_DATA', '/a/b/c', /itself/],
    [{ a: { '@children': loop } }, 'CIRCULAR_DATA', '/a/@children[1]', /itself/],
    [{ a: 1, b: 2 }, 'MULTIPLE_ROOTS', '/b', /"root" option/],
    [{ a: [1, 2] }, 'MULTIPLE_ROOTS', '/a[2]', /second root/],
    [{ '@xml': '<a/><b/>' }, 'MULTIPLE_ROOTS', '/@xml', /second root/],
    [{ a: null }, 'NO_ROOT', '/', /no root/],
  ])('case %#', (data, code, path, message) => {
    expect(faultOf(() => stringify(data))).toMatchObject({
      code,
      path,
      message: expect.stringMatching(message),
    });
  });
});

describe('options', () => {
  test('indentation never enters text', () => {
    const data = {
      '@comment': 'top',
      doc: {
        p: { '@children': ['un', { i: { b: 'real' } }, 'ly'] },
        pre: { '@attributes': { 'xml:space': 'preserve' }, b: 1 },
        list: { '@comment': 'c', i: [{}, { j: null }] },
      },
    };
    expect(stringify(data, { indent: '\t' })).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<!--top-->
<doc>
\t<p>un<i><b>real</b></i>ly</p>
\t<pre xml:space="preserve"><b>1</b></pre>
\t<list>
\t\t<!--c-->
\t\t<i/>
\t\t<i/>
\t</list>
</doc>
`);
  });

  test('encoding writes what it can, and references for the rest', () => {
    const options = { encoding: 'ISO-8859-1' };
    const document = new XmlEncoder(options).encode({ t: 'ñ€🙂' });
    expect(Buffer.from(document.toBytes())).toEqual(
      latin1('<?xml version="1.0" encoding="ISO-8859-1"?>\n<t>\xF1&#8364;&#128578;</t>\n'),
    );
    expect(stringify({ t: 'ñ€🙂' }, options)).toBe(document.saveXml());
    const undeclared = new XmlEncoder({ ...options, declaration: false }).encode({ t: 'ñ' });
    expect(Buffer.from(undeclared.toBytes()).toString()).toBe('<t>&#241;</t>\n');
  });

  test('the declaration has the parts asked for', () => {
    expect(stringify({ a: '\u0085' }, { version: '1.1', standalone: true, encoding: null })).toBe(
      '<?xml version="1.1" standalone="yes"?>\n<a>&#133;</a>\n',
    );
  });

  test.each([
    [[1, [2]], { root: 'r', itemName: 'i' }, '<r><i>1</i><i><i>2</i></i></r>'],
    [{ a: 'x\0y' }, { invalidCharacters: 'strip' }, '<a>xy</a>'],
    [{ a: 'x\uD800y' }, { invalidCharacters: 'replace' }, '<a>x\uFFFDy</a>'],
    [{ 'm:a': 1 }, { namespaces: { m: 'urn:m' } }, '<m:a xmlns:m="urn:m">1</m:a>'],
    [{ a: { b: null, c: undefined } }, { nulls: 'empty' }, '<a><b/></a>'],
    [
      { a: null },
      { nulls: 'nil' },
      '<a xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>',
    ],
    [
      { a: { id: 1, b: 2 } },
      { replacer: (key, id) => (key === 'id' ? [['@attributes', { id }]] : undefined) },
      '<a id="1"><b>2</b></a>',
    ],
  ])('case %#', (data, options, xml) => expect(compact(data, options)).toBe(xml));

  test('unknown and mistyped ones are errors', () => {
    for (const options of [{ pretty: true }, { indent: 'x' }, { version: '2' }]) {
      expect(faultOf(() => new XmlEncoder(options)).code).toBe('INVALID_OPTION');
    }
    expect(faultOf(() => new XmlEncoder({ encoding: 'nope' })).code).toBe('UNSUPPORTED_ENCODING');
    expect(faultOf(() => new XmlEncoder().encode({ a: 1 }, 'urn:x')).code).toBe('INVALID_OPTION');
  });
});
