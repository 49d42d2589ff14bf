import { DOMParser } from '@xmldom/xmldom';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { faultOf, latin1 } from '../../../tests/support/index.ts';
import { legacyEncoding } from './charsets/legacy-web.ts';
import { XmlDocument } from './index.ts';

const declaration = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>`;

describe('loading and saving', () => {
  test('untouched text is saved as it came', () => {
    const xml = `<?xml version='1.0'?>\r\n<a  b='1'\r\n><c></c>&#65;</a>`;
    expect(XmlDocument.parse(`\uFEFF\n${xml}`).saveXml()).toBe(xml);
    expect(XmlDocument.parse(xml).getXml()).toBe(`<a  b='1'\r\n><c></c>&#65;</a>`);
  });

  test('after an edit, comments, CDATA, the DOCTYPE and the layout stay', () => {
    const xml = `${declaration('UTF-8')}\n<!DOCTYPE c SYSTEM "c.dtd">\n<!-- top -->\n<c>\n\t<!-- why -->\n\t<port n="1">80</port>\n\t<s><![CDATA[a < b]]></s>\n</c>\n`;
    const document = XmlDocument.parse(xml);
    const [port] = document.getDomDocument().getElementsByTagName('port');
    port.firstChild.data = '443';
    port.getAttributeNode('n').value = '2';
    expect(document.saveXml()).toBe(xml.replace('"1">80', '"2">443'));
  });

  test('a failed load leaves the content, and an empty document says so', () => {
    const document = XmlDocument.parse('<a/>');
    expect(faultOf(() => document.loadXml('<b>')).code).toBe('UNEXPECTED_END');
    expect(document.getXml()).toBe('<a/>');
    expect(faultOf(() => new XmlDocument().saveXml()).code).toBe('NO_ROOT');
  });

  test('entities from the options are saved as text', () => {
    expect(XmlDocument.parse('<a>&nbsp;</a>', { entities: { nbsp: '\u00A0' } }).getXml()).toBe(
      '<a>\u00A0</a>',
    );
  });

  test('a deep document goes into a DOM and out again', () => {
    const xml = `${'<a>'.repeat(20_000)}x${'</a>'.repeat(20_000)}`;
    const document = XmlDocument.parse(xml, { limits: { maxDepth: 20_000 } });
    document.getDomDocument();
    expect(document.getXml()).toBe(xml);
  });
});

describe('DOMs made elsewhere', () => {
  test('get the namespace declarations that they lack', () => {
    const document = new XmlDocument();
    const dom = document.getDomDocument();
    const root = dom.appendChild(dom.createElementNS('urn:a', 'a'));
    root.appendChild(dom.createElementNS('urn:b', 'p:b')).setAttributeNS('urn:c', 'p:k', '1');
    root.appendChild(dom.createElement('c'));
    expect(document.getXml()).toBe(
      '<a xmlns="urn:a"><p:b xmlns:p="urn:b" xmlns:ns1="urn:c" ns1:k="1"/><c xmlns=""/></a>',
    );
  });

  test('an inner element takes its namespaces along', () => {
    const dom = new DOMParser().parseFromString(
      '<?xml version="1.0"?>\n<a xmlns="urn:a" xmlns:t="urn:t"><b type="t:x"/></a>',
      'text/xml',
    );
    expect(XmlDocument.parse(dom.documentElement.firstChild).getXml()).toBe(
      '<b xmlns="urn:a" xmlns:t="urn:t" type="t:x"/>',
    );
    expect(XmlDocument.parse(dom).getDocumentElement().namespaceURI).toBe('urn:a');
  });

  test('an edit that XML cannot hold is an error with its path', () => {
    const document = XmlDocument.parse('<a><b/><b/></a>');
    document.getDocumentElement().lastChild.textContent = '\0';
    expect(faultOf(() => document.saveXml())).toMatchObject({ code: 'INVALID_CHARACTER', path: '/a/b[2]' });
  });
});

describe('encodings', () => {
  test('bytes keep their charset, and the string is right however it is stored', () => {
    const bytes = latin1(`${declaration('ISO-8859-1')}<n a="ñ">año<![CDATA[é]]></n>`);
    const document = XmlDocument.parse(bytes);
    expect(document.getEncoding()).toBe('ISO-8859-1');
    expect(Buffer.from(document.toBytes())).toEqual(bytes);
    expect(document.saveXml()).toBe(
      `${declaration('ISO-8859-1')}<n a="&#241;">a&#241;o<![CDATA[]]>&#233;<![CDATA[]]></n>`,
    );
  });

  test('the declaration follows the charset that was really read', () => {
    const document = XmlDocument.parse(latin1('<n>año</n>'), { encoding: 'ISO-8859-1' });
    expect(Buffer.from(document.toBytes())).toEqual(latin1(`${declaration('ISO-8859-1')}\n<n>año</n>`));
    expect(XmlDocument.parse(Buffer.from(`\uFEFF${declaration('ISO-8859-1')}<n>ñ</n>`)).saveXml()).toBe(
      `${declaration('UTF-8')}<n>ñ</n>`,
    );
  });

  test('where no reference can stand, the string declares UTF-8 and the bytes are refused', () => {
    const document = XmlDocument.parse('<año><!--€--></año>').setEncoding('ISO-8859-1');
    expect(document.saveXml()).toBe(`${declaration('UTF-8')}\n<año><!--€--></año>`);
    expect(faultOf(() => document.toBytes()).message).toMatch(/U\+20AC.*a comment/);
    expect(
      faultOf(() => XmlDocument.parse('<a b="€" π=""/>').setEncoding('latin1').toBytes()).message,
    ).toMatch(/U\+03C0.*a name/);
  });

  test.each([
    ['windows-1252', 'cp1252', '€ñЖ', '€ñ&#1046;'],
    ['Shift_JIS', 'cp932', '請¥ñ', '請&#165;&#241;'],
    ['EUC-KR', 'cp949', '한똠', '한&#46624;'],
    ['cp850', 'cp850', 'ñ€', 'ñ&#8364;'],
    ['Big5-HKSCS', 'big5hkscs', '嘅', '嘅'],
    ['UTF-16', 'utf16', '🙂', '🙂'],
    ['UTF-32', 'utf32', '🙂', '🙂'],
  ])('%s is written and read', (label, charset, text, written) => {
    const bytes = XmlDocument.parse(`<n>${text}</n>`).setEncoding(label).toBytes();
    expect(iconv.decode(Buffer.from(bytes), charset)).toBe(`${declaration(label)}\n<n>${written}</n>`);
    expect(XmlDocument.parse(bytes).getDocumentElement().textContent).toBe(text);
  });

  test('browsers write legacy charsets as iconv-lite does', () => {
    expect(Buffer.from(legacyEncoding('windows-1251')('<Москва>'))).toEqual(
      iconv.encode('<Москва>', 'cp1251'),
    );
    expect(Buffer.from(legacyEncoding('shift_jis')('<請求書>'))).toEqual(iconv.encode('<請求書>', 'cp932'));
  });

  test.each(['klingon', 'base64', 'UTF-8"?><x'])('%s is refused', (label) => {
    expect(faultOf(() => new XmlDocument().setEncoding(label)).code).toBe('UNSUPPORTED_ENCODING');
  });
});
