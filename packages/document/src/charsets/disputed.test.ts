import { spawnSync } from 'node:child_process';
import { XmlDocument } from '@xml/document';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { available, faultOf } from '../../../../tests/support/index.ts';

const hasIconv = available(
  spawnSync('iconv', ['--version']).stdout?.includes('GLIBC'),
  "the GNU C library's iconv",
);

/** Every character that the widest table under the label has in one or two bytes. */
function repertoireOf(table) {
  const codes = Array.from({ length: 0x7e00 }, (_, index) => [0x81 + (index >> 8), index & 0xff, 10]);
  const singles = Array.from({ length: 224 }, (_, index) => [32 + index, 10]);
  const all = new Set(iconv.decode(Buffer.from([...singles, ...codes].flat()), table));
  return `${[...all].filter((each) => each > ' ' && !'<&>\uFFFD'.includes(each)).join('')}%\\~$`;
}

test
  .runIf(hasIconv)
  .each([
    'Shift_JIS',
    'EUC-JP',
    'Big5',
    'Big5-HKSCS',
    'GB2312',
    'GBK',
    'EUC-KR',
    'cp864',
    'ISO646-JP',
    'KOI8-RU',
    'macintosh',
  ])('what is written as %s reads the same in the converter that xmllint uses', (label) => {
  const text = repertoireOf(label);
  const input = XmlDocument.parse(`<a>${text}</a>`).setEncoding(label).toBytes();
  const read = spawnSync('iconv', ['-f', label, '-t', 'UTF-8'], { input }).stdout.toString();
  expect(XmlDocument.parse(read).getDocumentElement().textContent).toBe(text);
});

test("a vendor's character stays under the vendor's label, and in a file that had it", () => {
  const file = (label, content) =>
    iconv.encode(`<?xml version="1.0" encoding="${label}"?>\n<a>${content}</a>`, 'cp932');
  const saved = (document) => Buffer.from(document.toBytes());
  expect(saved(XmlDocument.parse('<a>①</a>').setEncoding('Shift_JIS'))).toEqual(file('Shift_JIS', '&#9312;'));
  expect(saved(XmlDocument.parse('<a>①</a>').setEncoding('Windows-31J'))).toEqual(file('Windows-31J', '①'));
  expect(saved(XmlDocument.parse(file('Shift_JIS', '①<b>x</b>')).set('//b', '髙'))).toEqual(
    file('Shift_JIS', '①<b>&#39641;</b>'),
  );
  expect(faultOf(() => XmlDocument.parse('<a><!--①--></a>').setEncoding('Shift_JIS').toBytes()).code).toBe(
    'UNENCODABLE_CHARACTER',
  );
});
