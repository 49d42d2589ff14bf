import { expect, test } from 'vitest';
import { layOut } from './layout.ts';

test.each([
  ['<a><b>1</b><c><d/></c></a>', '<a>\n  <b>1</b>\n  <c>\n    <d/>\n  </c>\n</a>\n'],
  ['<a> <b/> <b></b>\n\n<b> </b></a>', '<a>\n  <b/>\n  <b></b>\n  <b> </b>\n</a>\n'],
  ['<a><p>un<i><b/></i>ly</p></a>', '<a>\n  <p>un<i><b/></i>ly</p>\n</a>\n'],
  ['<a><p><b>x</b> <i>y</i></p></a>', '<a>\n  <p><b>x</b> <i>y</i></p>\n</a>\n'],
  ['<a><p k=">" xml:space="preserve"><b/></p></a>', '<a>\n  <p k=">" xml:space="preserve"><b/></p>\n</a>\n'],
  ['<a><!-- <b> --><c><![CDATA[<]]><d/></c></a>', '<a>\n  <!-- <b> -->\n  <c><![CDATA[<]]><d/></c>\n</a>\n'],
  [
    `<!DOCTYPE a [<!ENTITY e "]>">]><a k='&#233;'><b>&e;</b></a>`,
    `<!DOCTYPE a [<!ENTITY e "]>">]>\n<a k='&#233;'>\n  <b>&e;</b>\n</a>\n`,
  ],
  ['<?xml version="1.0"?>\r\n<a><b/></a>', '<?xml version="1.0"?>\r\n<a>\r\n  <b/>\r\n</a>\r\n'],
])('%j', (xml, expected) => {
  expect(layOut(xml, '  ')).toBe(expected);
  expect(layOut(expected, '  ')).toBe(expected);
});

test('without a unit, only the top level has lines', () => {
  expect(layOut('<?p?><a>\n  <b> x </b>\n</a>', '')).toBe('<?p?>\n<a><b> x </b></a>\n');
});
