import { Schematron } from '@xml/schematron';
import { XPathQuery } from '@xml/xpath';
import { expect, test } from 'vitest';
import { faultOf } from '../../../tests/support/index.ts';

const load = (rules, options, top = '<ns prefix="u" uri="urn:ubl"/>') =>
  Schematron.load('r.sch', {
    files: {
      'r.sch': `<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">${top}<pattern>${rules}</pattern></schema>`,
    },
    ...options,
  });
const INVOICE =
  '<rule context="u:Invoice"><assert test="true()"/></rule><rule context="*:Amount"><assert test=". > 0"/></rule>';

test.each([
  ['<Invoice xmlns="urn:ubl"/>', true],
  ['<nothing/>', false],
  ['<Order xmlns="urn:ubl"/>', false],
  ['<Invoice xmlns="urn:cii"><Amount>1</Amount></Invoice>', false],
  ['<Invoice><Amount>1</Amount></Invoice>', true],
])('%s: applies is %s', (xml, applies) => {
  expect(load(INVOICE).check(xml)).toEqual({ valid: true, errors: [], warnings: [], applies });
  const strict = load(INVOICE, { strict: true });
  expect(strict.check(xml).errors.map(({ code }) => code)).toEqual(applies ? [] : ['RULES_NOT_APPLICABLE']);
  expect(strict.toSvrl(xml).includes('failed-assert')).toBe(!applies);
  if (!applies) expect(faultOf(() => strict.validate(xml)).message).toContain('do not apply');
});

test.each(["namespace-uri() = 'urn:a:1'", "starts-with(namespace-uri(), 'urn:a:')"])(
  '%s names the namespace',
  (test) => {
    const rules = load(`<rule context="/*"><assert test="${test}"/></rule>`, {}, '');
    expect(['urn:a:1', 'urn:b:1'].map((uri) => rules.check(`<a xmlns="${uri}"/>`).applies)).toEqual([
      true,
      false,
    ]);
  },
);

const idsIn = ({ errors, warnings }) =>
  [errors, warnings].map((issues) => issues.map(({ id }) => id).join(''));

test('where flag and role disagree, it is an error', () => {
  const labels = [
    'flag="fatal" role="information"',
    'flag="warning" role="error"',
    'flag="BT-1" role="info"',
  ];
  const asserts = labels.map((each, index) => `<assert id="${'ABC'[index]}" ${each} test="false()"/>`);
  expect(idsIn(load(`<rule context="a">${asserts.join('')}</rule>`).check('<a/>'))).toEqual(['AB', 'C']);
});

test('levels overrule the rules, also in the report', () => {
  const rules = `<rule context="a"><assert id="A" flag="fatal" test="0"/><assert id="B" flag="warning" test="0"/>
    <assert id="C" test="0"/><assert id="D" test="error()"/></rule><rule id="R" context="b"><assert id="E" test="0"/></rule>`;
  const loaded = load(rules, {
    levels: { A: 'warning', B: 'error', C: 'off', D: 'warning', R: 'warning', Z: 'off' },
  });
  expect(idsIn(loaded.check('<a><b/></a>'))).toEqual(['BD', 'AE']);
  expect(new XPathQuery(loaded.toSvrl('<a/>')).getValues('//failed-assert/@flag')).toEqual([
    'warning',
    'fatal',
    'fatal',
  ]);
  expect(faultOf(() => load(rules, { levels: { A: 'fatal' } })).code).toBe('INVALID_OPTION');
});

test('matches() takes an attachment of 5 MB', () => {
  const rules = load(`<rule context="a"><assert test="matches(., '^([A-Za-z0-9+/]{4})*$')"/></rule>`);
  expect(rules.check(`<a>${'QUJD'.repeat(1_250_000)}</a>`).errors).toEqual([]);
});
