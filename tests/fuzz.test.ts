import { canonicalize } from '@xml/c14n';
import { XmlException } from '@xml/core';
import { decode, decodeStream } from '@xml/decoder';
import { XmlDocument } from '@xml/document';
import { XPathQuery } from '@xml/xpath';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { latin1, seeded } from './support/index.ts';
import { libxml2Canonical } from './support/libxml2.ts';

const DOCUMENTS = [
  `<?xml version="1.0" standalone="no"?><!DOCTYPE r PUBLIC "-//A//B" 'r.dtd' [
<!ELEMENT r (#PCDATA|a|b)*><!ELEMENT a ((b,c?)+|d)><!NOTATION n SYSTEM "n"><!ENTITY u SYSTEM "u" NDATA n>
<!ATTLIST a id IDREF #IMPLIED k (x|y) "x" t NMTOKENS #FIXED "p q" n NOTATION (n) #IMPLIED>
<!ATTLIST z id ID #IMPLIED><!ENTITY t "te&#120;t"><!ENTITY m "<b k='&t;'>&t;</b>"><?p d?><!-- c -->]><r><a id=" i " k="y"/>&m;&t;<z id="i"/></r>`,
  `<!DOCTYPE r [<!ENTITY % p "<!ENTITY e 'v'>">%p;<!ATTLIST r xmlns CDATA "urn:r">]><r a="&e;">&e;</r>`,
  `<r xmlns="urn:r" xmlns:p="urn:p" p:a='1&amp;&#10;'><p:b>é🙂&#x41;]]&gt;</p:b><![CDATA[<x>]]><!--c--><?p d?>\r\n<c/></r>`,
];

const XPATHS = [
  '//a[@id = $v and position() < last()]/following-sibling::*[1] | /r/@*',
  'concat(substring(name(..), 1.5, 2), "x", translate(:v, \'a\', "b")) != -1 div (2 mod 3)',
  'id("i")/ancestor-or-self::node()[lang("en")]/namespace::*/../processing-instruction("p")',
  'sum((//b | //text())[not(self::comment())][2]) >= round(count(preceding::xml:*))',
];

const withCharset = (label, body) => latin1(`<?xml version="1.0" encoding="${label}"?><r>${body}</r>`);
const ENCODED = [
  Buffer.from('\uFEFF<r>é🙂</r>'),
  Buffer.from('\uFEFF<r>é🙂</r>', 'utf16le'),
  Buffer.from('<?xml version="1.0" encoding="UTF-16"?><r>é</r>', 'utf16le').swap16(),
  latin1('\xFF\xFE\0\0<\0\0\0r\0\0\0/\0\0\0>\0\0\0'),
  withCharset('windows-1252', '\x80\xE9'),
  withCharset('Shift_JIS', '\x93\xFA\x96\x7B'),
  withCharset('EUC-KR', '\xC7\xD1\x8C\x63'),
  withCharset('GB18030', '\x81\x30\x81\x30\x94\x39\xFC\x36'),
  withCharset('cp850', '\x82'),
].map((bytes) => bytes.toString('latin1'));

/** Cuts, repeats and inserts pieces of a sample, a few times over. */
function mutationsOf(samples, stranger) {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(4),
    fc.oneof(fc.constant(''), stranger, fc.tuple(fc.nat(), fc.nat(12))),
  );
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(fc.noBias(edit), { minLength: 1, maxLength: 3 }))
    .map(([sample, edits]) =>
      edits.reduce((text, [place, cut, insert]) => {
        const at = place % (text.length + 1);
        const piece =
          typeof insert === 'string' ? insert : sample.slice(insert[0] % sample.length).slice(0, insert[1]);
        return text.slice(0, at) + piece + text.slice(at + cut);
      }, sample),
    );
}

/** The result, or the code of the XmlException. Any other error fails the test. */
async function outcomeOf(call) {
  try {
    return { result: await call() };
  } catch (error) {
    if (!(error instanceof XmlException)) throw error;
    return { code: error.code };
  }
}

async function expectSameInPieces(whole, pieces) {
  const decoded = await outcomeOf(() => decode(whole).r);
  const streamed = await outcomeOf(async () => {
    const records = [];
    for await (const record of decodeStream(pieces, { each: '/r' })) records.push(record);
    return records[0];
  });
  // With two faults, the cuts may decide which is met first.
  expect([streamed.result, 'code' in streamed]).toEqual([decoded.result, 'code' in decoded]);
  return decoded;
}

const RUNS = Number(process.env.XML_TEST_FUZZ_RUNS ?? 2000);

test('a mutated document gives a result or an XmlException, whole or in pieces, and libxml2 accepts what we do', async () => {
  const stranger = fc.constantFrom(...'<>&%;"\'[]!?-:#= \0\uD800');
  await fc.assert(
    fc.asyncProperty(mutationsOf(DOCUMENTS, stranger), async (xml) => {
      const { code } = await expectSameInPieces(xml, xml.match(/.{1,3}/gs));
      await outcomeOf(() => new XPathQuery(XmlDocument.parse(xml)).evaluate('id("i")'));
      // libxml2 refuses relative namespace names, a late declaration, a fragment in a system id, and repeated ids.
      if (code || /xmlns|^\s|SYSTEM "[^"]*#/.test(xml)) return;
      const withoutIds = xml.replaceAll(' ID ', ' IDREF ');
      expect(canonicalize(withoutIds, { withComments: true })).toBe(libxml2Canonical(withoutIds));
    }),
    seeded(RUNS),
  );
});

test('mutated bytes give a result or an XmlException, whole or one at a time', async () => {
  const stranger = fc.integer({ min: 0, max: 255 }).map((code) => String.fromCharCode(code));
  await fc.assert(
    fc.asyncProperty(mutationsOf(ENCODED, stranger), async (text) => {
      await expectSameInPieces(latin1(text), text.split('').map(latin1));
      await outcomeOf(() => XmlDocument.parse(latin1(text)).toBytes());
    }),
    seeded(RUNS),
  );
});

test('a mutated XPath gives a result or an XmlException', async () => {
  const query = new XPathQuery(DOCUMENTS[0]);
  await fc.assert(
    fc.asyncProperty(mutationsOf(XPATHS, fc.constantFrom(...'/[]()@$:.*|,"\'- 0')), async (xpath) => {
      const { code } = await outcomeOf(() => query.evaluate(xpath, { v: 'i' }));
      expect([undefined, 'INVALID_XPATH', 'UNBOUND_PREFIX']).toContain(code);
    }),
    seeded(RUNS),
  );
});
