import { XPathQuery } from '@xml/xpath';
import { expect, test } from 'vitest';
import { jsonLines, xml } from '../../../tests/support/command.ts';

const rules = (assertion) =>
  `<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern><rule context="a">${assertion}</rule></pattern></schema>`;
const files = {
  'x.xsd': '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a" type="int"/></schema>',
  'a.sch': rules('<assert id="A" test=". = 1">Must be one.</assert>'),
  'b.sch': rules('<assert id="B" flag="warning" test="@k">Has no k.</assert>'),
};
const validate = (flags, input) =>
  xml(`validate --schema x.xsd --rules a.sch --rules b.sch ${flags}`.trim(), { ...files, '-': input });

test('a schema and several rule sets give one report', () => {
  expect(validate('', '<a>1</a>')).toMatchObject({
    status: 0,
    out: '<stdin>: valid\n',
    err: '<stdin>:1:1: warning: [B] Has no k. (at /a)\n',
  });
  expect(jsonLines(validate('--json', '<a>x</a>').out)).toMatchObject([
    { valid: false, errors: [{ code: 'INVALID_VALUE' }, { id: 'A' }], warnings: [{ id: 'B' }] },
  ]);
  const { status, out } = validate('--svrl', '<a>x</a>');
  expect([status, new XPathQuery(out).getValues('//failed-assert/@test')]).toEqual([
    1,
    ['INVALID_VALUE', '. = 1', '@k'],
  ]);
  expect(jsonLines(validate('--json', '<a>').out)[0].errors).toHaveLength(1);
});

test('rules need no schema', () => {
  expect(xml('validate --rules a.sch', { ...files, '-': '<a>1</a>' }).status).toBe(0);
});

test('a repair is told once, however many rule sets and reports there are', () => {
  const { err } = xml('validate --repair --svrl --rules a.sch --rules b.sch', { ...files, '-': '<a>&</a>' });
  expect(err.match(/A bare "&"/g)).toHaveLength(1);
});
