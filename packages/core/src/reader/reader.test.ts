import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { faultOf, seeded } from '../../../../tests/support/index.ts';
import { XmlException } from '../errors/exception.ts';
import { IGNORE_EVENTS } from '../handler.ts';
import { XmlWriter } from '../writer/writer.ts';
import { XmlReader } from './reader.ts';

function rewritten(chunks, options) {
  const writer = new XmlWriter({ fragment: true });
  writer.doctype = () => {};
  const reader = new XmlReader(writer, options);
  for (const chunk of [chunks].flat()) reader.write(chunk);
  reader.end();
  return writer.take();
}

describe('faults have a cause and a place', () => {
  test.each([
    ['<a/><b/>', 'MULTIPLE_ROOTS', 1, 5, /one root/],
    ['<a><b>1</b>', 'UNEXPECTED_END', 1, 12, /<a> is closed/],
    ['<a/></z>', 'MISMATCHED_TAG', 1, 5, /<\/z> closes no open/],
    ['', 'NO_ROOT', 1, 1, /empty/],
    ['<!-- only -->', 'NO_ROOT', 1, 14, /no root/],
    ['<!doctype html><p>502', 'MALFORMED_MARKUP', 1, 1, /HTML page/],
    ['<html>\r\n<body><hr>\r\n</body></html>', 'MISMATCHED_TAG', 3, 1, /<hr>.*HTML page/],
    ['{"a":1}', 'TEXT_OUTSIDE_ROOT', 1, 1, /JSON/],
    ['<a/>\n x', 'TEXT_OUTSIDE_ROOT', 2, 2, /after the root/],
    ['<a>R&D</a>', 'INVALID_REFERENCE', 1, 5, /&amp;/],
    ['<a>&AMP;</a>', 'UNKNOWN_ENTITY', 1, 4, /&AMP;/],
    ['<a>&#X41;</a>', 'INVALID_REFERENCE', 1, 4, /reference/],
    ['<a>x&#0;</a>', 'INVALID_CHARACTER', 1, 5, /&#0;/],
    ['<a>\u000B</a>', 'INVALID_CHARACTER', 1, 4, /U\+000B/],
    ['<a b="\uD800"/>', 'INVALID_CHARACTER', 1, 7, /U\+D800/],
    ['<a>]]></a>', 'MALFORMED_MARKUP', 1, 4, /]]>/],
    ['<a>1 < 2</a>', 'MALFORMED_MARKUP', 1, 6, /&lt;/],
    ['<a></ a>', 'MALFORMED_MARKUP', 1, 4, /space/],
    ['<a b="<"/>', 'MALFORMED_MARKUP', 1, 7, /attribute value/],
    ['<a b="1><c d="2"/></a>', 'MALFORMED_MARKUP', 1, 9, /missing quote/],
    ['<a b=1/>', 'MALFORMED_MARKUP', 1, 6, /quotes/],
    ['<a b="1" b="2"/>', 'DUPLICATE_ATTRIBUTE', 1, 14, /"b"/],
    ['<a xmlns:p="u" xmlns:q="u" p:b="" q:b=""/>', 'DUPLICATE_ATTRIBUTE', 1, 1, /p:b/],
    ['<a>\n  <p:b/></a>', 'UNBOUND_PREFIX', 2, 3, /xmlns:p/],
    ['<a xmlns:p=""/>', 'INVALID_NAMESPACE', 1, 1, /needs a namespace/],
    ['<a><![cdata[x]]></a>', 'MALFORMED_MARKUP', 1, 4, /capitals/],
    ['<a><!-- x', 'UNEXPECTED_END', 1, 8, /comment/],
    ['<a><b c="1', 'UNEXPECTED_END', 1, 4, /inside this tag/],
    ['<!--c--><?xml version="1.0"?><a/>', 'INVALID_DECLARATION', 1, 9, /must start/],
    ['<!DOCTYPE a [<!ENTITY e "<b>">]>\n<a>&e;</a>', 'UNEXPECTED_END', 2, 4, /In &e;/],
    ['<!DOCTYPE a [<!ENTITY e "</_><_>">]><a>&e;</a>', 'MISMATCHED_TAG', 1, 40, /In &e;/],
    ['<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>', 'INVALID_REFERENCE', 1, 36, /itself/],
  ])('%j', (xml, code, line, column, message) => {
    for (const chunks of [xml, xml.split('')]) {
      const fault = faultOf(() => rewritten(chunks));
      expect(fault).toMatchObject({ code, line, column });
      expect(fault.message).toMatch(message);
    }
  });

  test('with an excerpt that has a caret and no control characters', () => {
    const fault = faultOf(() => rewritten('<a>\n\t<b>\u001B[2J</b>\n</a>'));
    expect(fault.excerpt).toBe('   <b>\uFFFD[2J</b>\n      ^');
    expect(fault.getErrors().map(String)).toEqual(['The character U+001B is not allowed in XML.']);
  });
});

describe('entities', () => {
  const external = '<!DOCTYPE a SYSTEM "a.dtd"><a>1&nbsp;2</a>';

  test('may hold markup, other entities and carriage returns', () => {
    const dtd = `<!DOCTYPE a [<!ENTITY t "x&#13;"><!ENTITY e "<b c='&t;'>&t;</b>"><!ENTITY none "">]>`;
    expect(rewritten(`${dtd}<a d="&none;">&e;&none;</a>`)).toBe('<a d=""><b c="x ">x&#13;</b></a>');
  });

  test('come from the options as plain text', () => {
    expect(faultOf(() => rewritten(external)).message).toMatch(/&nbsp;.*"entities"/);
    expect(rewritten(external, { entities: { nbsp: '<\u00A0>' } })).toBe('<a>1&lt;\u00A0&gt;2</a>');
  });

  test('are skipped only where declarations may be unread', () => {
    const skip = { unknownEntities: 'skip' };
    expect(rewritten(external, skip)).toBe('<a>12</a>');
    for (const xml of [
      '<a>&nbsp;</a>',
      `<?xml version="1.0" standalone="yes"?>${external}`,
      '<!DOCTYPE a [<!ENTITY e SYSTEM "e.txt">]><a>&e;</a>',
    ]) {
      expect(faultOf(() => rewritten(xml, skip)).code).toBe('UNKNOWN_ENTITY');
    }
  });

  test('attribute defaults and types apply, namespace declarations too', () => {
    const dtd = '<!DOCTYPE p:a [<!ATTLIST p:a xmlns:p CDATA #FIXED "urn:p" t NMTOKENS #IMPLIED>]>';
    expect(rewritten(`${dtd}<p:a t=" x   y "/>`)).toBe('<p:a t="x y" xmlns:p="urn:p"/>');
  });
});

describe('limits', () => {
  const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth);
  const bomb = (leaf, use) => {
    const levels = Array.from({ length: 10 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
    return `<!DOCTYPE a [<!ENTITY e0 "${leaf}">${levels.join('')}]>${use}`;
  };

  test('depth is 1,000, and any depth can be read once it is raised', () => {
    expect(rewritten(nested(1000))).toHaveLength(6997);
    expect(faultOf(() => rewritten(nested(1001))).message).toMatch(/limits\.maxDepth/);
    expect(rewritten(nested(100_000), { limits: { maxDepth: Infinity } })).toHaveLength(699_997);
  });

  test.each([
    ['in text', bomb('lol', '<a>&e10;</a>')],
    ['in an attribute', bomb('lol', '<a b="&e10;"/>')],
    ['of markup', bomb('<b/>', '<a>&e10;</a>')],
    ['of nothing', bomb('', '<a>&e10;</a>')],
    [
      'of one long entity',
      `<!DOCTYPE a [<!ENTITY e "${'x'.repeat(50_000)}">]><a>${'&e;'.repeat(50_000)}</a>`,
    ],
    [
      'of defaults',
      `<!DOCTYPE a [<!ATTLIST b c CDATA "${'x'.repeat(50_000)}">]><a>${'<b/>'.repeat(50_000)}</a>`,
    ],
    [
      'of parameter entities',
      bomb(' ', '<a/>').replaceAll('ENTITY', 'ENTITY %').replaceAll('&e', '&#37;e').replace(']>', '%e10;]>'),
    ],
  ])('a bomb %s is refused', (_, xml) => {
    expect(faultOf(() => new XmlReader(IGNORE_EVENTS).end(xml)).message).toMatch(
      /limits\.maxEntityExpansion/,
    );
  });

  test('a long chain of entities is refused', () => {
    const chain = Array.from({ length: 20_000 }, (_, n) => `<!ENTITY e${n} "&e${n + 1};">`).join('');
    expect(faultOf(() => rewritten(`<!DOCTYPE a [${chain}]><a>&e0;</a>`)).message).toMatch(
      /limits\.maxEntityDepth/,
    );
  });

  test('predefined and character references do not count', () => {
    const xml = `<a b="&lt;]]>">${'&amp;&#65;'.repeat(100)}</a>`;
    expect(rewritten(xml, { limits: { maxEntityExpansion: 0 } })).toBe(
      `<a b="&lt;]]&gt;">${'&amp;A'.repeat(100)}</a>`,
    );
  });
});

test('names may hold any name character, past U+FFFF too', () => {
  const xml = '<𠮷 \u2FEF65\u2FEF="🙂" 𠮷="\u2FEF66\u2FEF"><b𠮷>\u2FEF🙂</b𠮷></𠮷>';
  expect(rewritten(xml)).toBe(xml);
});

test('blank space may stand before the declaration, and an empty comment is kept', () => {
  expect(rewritten('\n <?xml version="1.0"?><a><!----></a>')).toBe('<?xml version="1.0"?><a><!----></a>');
});

test('a mutated document gives a result or an XmlException, the same however it is cut', () => {
  const fixture = `<?xml version="1.0" encoding="ISO-8859-1"?>\r\n<!DOCTYPE r PUBLIC "p" "s" [
    <!ELEMENT r (a,(b|c)*)+><!ELEMENT a (#PCDATA|b)*><!NOTATION n PUBLIC "n"><!-- ] --><?p ]>?>
    <!ENTITY % p "<!ENTITY t '&#38;#38;#60;'>"> %p; <!ENTITY e "<b c='&t;'>&#233;</b>"><!ENTITY u SYSTEM "u" NDATA n>
    <!ATTLIST r i ID #IMPLIED k (x|y) "x" xmlns:p CDATA #FIXED "u">
  ]><r i=" a " p:q='&t;'>&e;<![CDATA[<]]><a>é&amp;</a><?t d?></r>`;
  const edit = fc.tuple(
    fc.nat(fixture.length),
    fc.nat(3),
    fc.constantFrom('', ...'<>&%;"\'[]()|,#!?-:\0\r\xFF', '&e;', '%p;', '</r>'),
  );
  const outcome = (chunks) => {
    try {
      return rewritten(chunks);
    } catch (error) {
      expect(error).toBeInstanceOf(XmlException);
      return 'refused';
    }
  };
  expect(outcome(Buffer.from(fixture, 'latin1'))).toContain('<b c="&lt;">é</b>');
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), fc.nat(fixture.length), (edits, cut) => {
      const text = edits.reduce(
        (xml, [at, length, insert]) => xml.slice(0, at) + insert + xml.slice(at + length),
        fixture,
      );
      const bytes = Buffer.from(text, 'latin1');
      expect(outcome([bytes.subarray(0, cut), bytes.subarray(cut)])).toBe(outcome(bytes));
    }),
    seeded(5000),
  );
});
