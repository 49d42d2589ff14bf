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
const validate = async (flags, input) =>
  await xml(`validate --schema x.xsd --rules a.sch --rules b.sch ${flags}`.trim(), { ...files, '-': input });

test('a schema and several rule sets give one report', async () => {
  expect(await validate('', '<a>1</a>')).toMatchObject({
    status: 0,
    out: '<stdin>: valid\n',
    err: '<stdin>:1:1: warning: [B] Has no k. (at /a)\n',
  });
  expect(jsonLines((await validate('--json', '<a>x</a>')).out)).toMatchObject([
    { valid: false, errors: [{ code: 'INVALID_VALUE' }, { id: 'A' }], warnings: [{ id: 'B' }] },
  ]);
  const { status, out } = await validate('--svrl', '<a>x</a>');
  expect([status, new XPathQuery(out).getValues('//failed-assert/@test')]).toEqual([
    1,
    ['INVALID_VALUE', '. = 1', '@k'],
  ]);
  expect(jsonLines((await validate('--json', '<a>')).out)[0].errors).toHaveLength(1);
});

test('rules need no schema', async () => {
  expect((await xml('validate --rules a.sch', { ...files, '-': '<a>1</a>' })).status).toBe(0);
});

test('a repair is told once, however many rule sets and reports there are', async () => {
  const { err } = await xml('validate --repair --svrl --rules a.sch --rules b.sch', {
    ...files,
    '-': '<a>&</a>',
  });
  expect(err.match(/A bare "&"/g)).toHaveLength(1);
});

test('a file that no rule set applies to is not checked', async () => {
  const other = { ...files, 'c.sch': files['a.sch'].replace('"a"', '"c"'), '-': '<c>1</c>' };
  expect(await xml('validate --rules a.sch --rules b.sch', other)).toMatchObject({
    status: 1,
    out: '<stdin>: not checked\n',
  });
  expect(jsonLines((await xml('validate --json --rules a.sch', other)).out)).toMatchObject([
    { valid: false, checked: false },
  ]);
  expect((await xml('validate --svrl --rules a.sch', other)).status).toBe(1);
  expect((await xml('validate --schema x.xsd --rules a.sch', other)).out).toBe('<stdin>: not valid\n');
  expect((await xml('validate --rules a.sch --rules c.sch', other)).status).toBe(0);
});

test('--level changes a verdict, and warns of an id that no rule has', async () => {
  expect(await validate('--level A=warning --level B=off --level Z=off', '<a>2</a>')).toMatchObject({
    status: 0,
    err: 'xml: warning: No rule has the id in --level Z.\n<stdin>:1:1: warning: [A] Must be one. (at /a)\n',
  });
  expect((await validate('--level A=mild', '<a/>')).status).toBe(2);
});
