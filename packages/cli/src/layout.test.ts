import { expect, test } from 'vitest';
import { layOut } from './layout.ts';

test.each([
  ['<a><b>1</b><c><d/></c></a>', '<a>\n  <b>1</b>\n  <c>\n    <d/>\n  </c>\n</a>\n'],
  ['<a> <b/> <b></b>\n\n<b> </b></a>', '<a>\n  <b/>\n  <b></b>\n\n  <b> </b>\n</a>\n'],
  [
    '<a>\n<b/> <!-- b -->\n\n\n<!-- c -->\n<c/></a>',
    '<a>\n  <b/> <!-- b -->\n\n  <!-- c -->\n  <c/>\n</a>\n',
  ],
  ['<a><x>text</x><x><k>a</k><k>b</k></x></a>', '<a>\n  <x>text</x>\n  <x><k>a</k><k>b</k></x>\n</a>\n'],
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

test.each([
  ['<text><tspan>un</tspan><tspan>done</tspan></text>', '<r>', '</r>'],
  ['<x><b>red</b>\n<i>wine</i></x>', '<r>', '</r>'],
  ['<td><a>un</a><a>done</a></td>', '<html>', '</html>'],
  ['<h:dd><h:q>a</h:q>\n<h:br/></h:dd>', '<r xmlns:h="http://www.w3.org/1999/xhtml">', '</r>'],
  ['<source><g>a</g><x/></source>', '<xliff>', '</xliff>'],
  ['<entry><link>a</link><link>b</link></entry>', '<row xmlns="http://docbook.org/ns/docbook">', '</row>'],
  ['<item><u>a</u><u>b</u></item>', '<resources>', '</resources>'],
])('running text stays: %j', (text, start, end) => {
  expect(layOut(start + text + end, ' ')).toBe(`${start}\n ${text}\n${end}\n`);
  expect(layOut(start + text + end, '')).toBe(`${start}${text}${end}\n`);
});

test.each(['w', 'line'])('the inline name %s keeps the words together', (name) => {
  const line = '<line><w>un</w><w>done</w></line>';
  expect(layOut(`<r>${line}</r>`, ' ', [name])).toBe(`<r>\n ${line}\n</r>\n`);
});

test('text-level elements that stand on lines of their own stay there', () => {
  const formatted =
    '<svg>\n  <text>\n    <tspan>a</tspan>\n    <!-- b -->\n    <tspan>b</tspan>\n  </text>\n</svg>\n';
  expect(layOut(formatted, '  ')).toBe(formatted);
});
