import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { faultOf, latin1, seeded } from '../../../../tests/support/index.ts';
import { XmlException } from '../errors/exception.ts';
import { IGNORE_EVENTS } from '../handler.ts';
import { XmlReader } from '../reader/reader.ts';

function textIn(bytes, options, size = bytes.length) {
  let text = '';
  const reader = new XmlReader({ ...IGNORE_EVENTS, text: (part) => (text += part) }, options);
  for (let start = 0; start < bytes.length; start += size) reader.write(bytes.subarray(start, start + size));
  reader.end();
  return text;
}

const declared = (label, text) => `<?xml version="1.0" encoding="${label}"?><n>${text}</n>`;

test.each([
  ['UTF-8', 'utf8', 'año €🙂\uFFFD'],
  ['UTF-16', 'utf16le', 'año €🙂'],
  ['UTF-16', 'utf16be', 'año €🙂'],
  ['ISO-8859-1', 'latin1', 'año \u0080\u009F'],
  ['ISO8859_15', 'iso885915', 'año €'],
  ['windows-1252', 'cp1252', '“año” €'],
  ['Cp1250', 'cp1250', 'Łódź'],
  ['windows-1251', 'cp1251', 'Москва'],
  ['Shift_JIS', 'cp932', '請求書①\u007F'],
  ['EUC-JP', 'eucjp', '請求書'],
  ['GB2312', 'gbk', '发票'],
  ['GB18030', 'gb18030', '发票🙂'],
  ['Big5', 'cp950', '發票'],
  ['ks_c_5601-1987', 'cp949', '똠방각하 €'],
])('%s, as iconv-lite writes %s', (label, charset, text) => {
  const bytes = iconv.encode(declared(label, text), charset);
  expect(textIn(bytes)).toBe(text);
  expect(textIn(bytes, {}, 1)).toBe(text);
});

test('every Hangul syllable of code page 949', () => {
  const text = Array.from({ length: 11_172 }, (_, n) => String.fromCharCode(0xac00 + n)).join('');
  expect(textIn(iconv.encode(declared('EUC-KR', text), 'cp949'))).toBe(text);
});

test.each(['utf8', 'utf16le', 'utf16be'])('a %s mark wins over the declaration and the option', (charset) => {
  const bytes = iconv.encode(declared('ISO-8859-1', 'año'), charset, { addBOM: true });
  expect(textIn(bytes, {}, 1)).toBe('año');
  expect(textIn(bytes, { encoding: 'windows-1252' })).toBe('año');
});

test('UTF-16 declared on 8-bit bytes is UTF-8, and the option overrides a declaration', () => {
  expect(textIn(Buffer.from(declared('utf-16', 'año')))).toBe('año');
  expect(textIn(latin1(declared('UTF-8', 'año')), { encoding: 'latin1' })).toBe('año');
  expect(textIn(latin1(`\r\n ${declared('ISO-8859-1', 'año')}`))).toBe('año');
});

test.each([
  ['UTF-8', '\xEF\xBF\xBD\xF1o'],
  ['US-ASCII', 'a\xF1o'],
  ['windows-1252', 'a\x81'],
  ['Shift_JIS', 'a\x81 '],
  ['EUC-KR', 'a\xC9 '],
])('bytes that are wrong for %s are refused at their place', (label, text) => {
  for (const size of [1, 1000]) {
    const fault = faultOf(() => textIn(latin1(declared(label, `\n${text}`)), {}, size));
    expect(fault).toMatchObject({ code: 'INVALID_BYTES', line: 2, column: 2 });
    expect(fault.message).toContain('"encoding" option');
  }
});

test('an unknown charset and an archive are named', () => {
  expect(faultOf(() => textIn(latin1(declared('ANSI', '')))).message).toMatch(/"ANSI" is not supported/);
  expect(faultOf(() => textIn(latin1('\x1F\x8B\x08\0'))).message).toMatch(/gzip/);
});

test('mutated bytes give a result or an XmlException', () => {
  const samples = ['utf8', 'utf16le', 'utf16be', 'cp932', 'cp949', 'gb18030'].flatMap((charset) =>
    [true, false].map((addBOM) => iconv.encode(declared(charset, '日本'), charset, { addBOM })),
  );
  const edits = fc.array(
    fc.tuple(fc.nat(), fc.constantFrom(0, 0x3c, 0x3e, 0x22, 0x80, 0xd8, 0xef, 0xfe, 0xff)),
    { maxLength: 3 },
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...samples),
      edits,
      fc.integer({ min: 1, max: 200 }),
      (sample, changes, size) => {
        const bytes = Buffer.from(sample);
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        try {
          textIn(bytes, {}, size);
        } catch (error) {
          expect(error).toBeInstanceOf(XmlException);
        }
      },
    ),
    seeded(2000),
  );
});
