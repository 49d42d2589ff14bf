import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Schematron } from '@xml/schematron';
import { XPathQuery } from '@xml/xpath';
import { describe, expect, test } from 'vitest';
import { faultOf, folderWith } from '../../../tests/support/index.ts';

const schema = (content, binding = 'xslt2') =>
  `<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" queryBinding="${binding}">\n<ns prefix="u" uri="urn:u"/>\n${content}</schema>`;
const rule = (context, content) => `<pattern><rule context="${context}">${content}</rule></pattern>`;
const load = (content, binding, options) =>
  Schematron.load('r.sch', { ...options, files: { 'r.sch': schema(content, binding), ...options?.files } });
const shown = (select) => `<report test="true()"><value-of select="${select}"/></report>`;
const messages = (rules, xml = '<r/>') => rules.check(xml).errors.map(String);

test.each([
  ['100.10 + 200.20 = 300.30', 'true'],
  ["xs:integer('370400440532013000131489') mod 97", '1'],
  ["'2017-02-30' castable as xsd:date", 'false'],
  ['1 (: a (: nested :) comment :) to 3', '1 2 3'],
  // The examples of XSLT 2.0 §16.4 and of Functions and Operators.
  [
    "format-number(12345.678, '#,##0.00'), format-number(-0.14, '01%'), format-number(0.125, '#.##')",
    '12,345.68 -14% .12',
  ],
  ["xs:base64Binary(xs:hexBinary('0fb7')), local-name-from-QName(QName('urn:e', 'e:person'))", 'D7c= person'],
  ["dateTime(xs:date('1999-12-31'), xs:time('12:00:00'))", '1999-12-31T12:00:00'],
])('%s', (select, expected) => expect(messages(load(rule('/', shown(select))))).toEqual([expected]));

test('the xslt binding has the values of XPath 1.0', () => {
  const xml = '<r><v>1</v><v>1e3</v></r>';
  const all = [
    '//v',
    '1 div 0',
    '0.1 + 0.2',
    '1000000 * 1000000',
    "'10' > '9'",
    'sum(//v)',
    'concat(//v, 1 = 1 = 1)',
    '//x = false()',
    'number(//x) + 1',
  ];
  const query = new XPathQuery(xml);
  expect(messages(load(rule('/', all.map(shown).join('')), 'xslt'), xml)).toEqual(
    all.map((select) => query.getValue(select)),
  );
});

test('an issue has its id, flag, message, path and line, and warnings leave it valid', () => {
  const rules =
    load(`${rule('line', '<assert id="A" flag="fatal" test="@n > 0" diagnostics="d"><name/> <emph>needs</emph>\n more</assert><report role="WARN" test="@n = 9">odd</report>')}
    <diagnostics><diagnostic id="d">Got <value-of select="@n"/></diagnostic></diagnostics>`);
  const xml = '<r>\n<line n="9"/>\n<line n="0"/></r>';
  expect(rules.check(xml)).toMatchObject({
    valid: false,
    errors: [
      {
        code: 'RULE_FAILED',
        id: 'A',
        flag: 'fatal',
        message: 'line needs more',
        path: '/r/line[2]',
        line: 3,
        diagnostics: [{ id: 'd', message: 'Got 0' }],
      },
    ],
    warnings: [{ role: 'WARN', line: 2 }],
  });
  expect(faultOf(() => rules.validate(xml)).getErrors()).toHaveLength(1);
  expect(rules.check('<line n="9"/>').valid).toBe(true);
  expect(rules.check('<r>').errors[0].code).toBe('UNEXPECTED_END');
});

test("SVRL keeps users' text as text, and its locations lead to the nodes", () => {
  const xml = '<r xmlns="urn:u" xmlns:p="urn:p"><a/><a p:k="&lt;/x>&amp;"/></r>';
  const report = new XPathQuery(load(rule('@*', shown('.'))).toSvrl(xml));
  expect(report.getValue('//successful-report/text')).toBe('</x>&');
  expect(new XPathQuery(xml, {}).getValue(report.getValue('//@location'))).toBe('</x>&');
});

test('a run-time error is an issue of its rule, and the others still run', () => {
  const rules = load(
    rule(
      'v',
      '<let name="n" value="xs:decimal(.)"/><assert id="A" flag="warning" test="$n > 0"/><assert id="B" test="false()"/>',
    ),
  );
  expect(rules.check('<v>13228,86</v>').errors).toMatchObject([
    { id: 'A', code: 'RULE_ERROR', message: expect.stringContaining('"13228,86"') },
    { id: 'B', code: 'RULE_FAILED' },
  ]);
});

describe('XSLT in the rules', () => {
  const functions = `<function xmlns="http://www.w3.org/1999/XSL/Transform" name="u:factorial" as="xs:integer">
      <param name="n" as="xs:integer"/>
      <variable name="less" as="xs:integer"><value-of select="$n - 1"/></variable>
      <choose><when test="$n = 0">1</when><otherwise><sequence select="$n * u:factorial($less)"/></otherwise></choose>
    </function>
    <xsl:function name="u:odd" as="xs:boolean"><xsl:param name="n"/>
      <xsl:variable name="word"><xsl:if test="$n mod 2 = 1">tr</xsl:if><xsl:text>ue</xsl:text></xsl:variable>
      <xsl:value-of select="$word = 'true'"/>
    </xsl:function>`;

  test('functions may come last, recur, and convert their results', () => {
    const rules = load(
      rule('r[not(u:odd(@n + 1))]', shown('u:factorial(@n), u:odd(2) instance of xs:boolean')) + functions,
    );
    expect(messages(rules, '<r n="25"/>')).toEqual(['15511210043330985984000000 true']);
    expect(rules.check('<r n="-3"/>').errors).toMatchObject([
      { code: 'RULE_ERROR', message: expect.stringContaining('too deep') },
    ]);
  });

  test('keys and current()', () => {
    const rules = load(
      `<xsl:key name="k" match="item" use="@id"/>${rule('ref', shown("key('k', @to), //item[@id != current()/@to]"))}`,
    );
    expect(messages(rules, '<r><item id="1">a</item><item id="2">b</item><ref to="2"/></r>')).toEqual([
      'b a',
    ]);
  });

  test.each([
    ['a[2]', '2'],
    ['r//a[@k]/text() | /r/@k', '0 3'],
    ['(b | c)/a', '3'],
    ['a[. = true()]', '1'],
  ])('the context %s', (context, expected) => {
    expect(
      messages(load(rule(context, shown('.'))), '<r k="0"><a>1</a><a>2</a><b><a k="">3</a></b></r>').join(
        ' ',
      ),
    ).toBe(expected);
  });
});

test('document() reads only the folder of the rules, and files', () => {
  const folder = folderWith({
    'rules/r.sch': schema(rule('r', shown('document(@href)'))),
    'rules/codes.xml': '<c>EUR</c>',
    'secret.xml': '<s>x</s>',
  });
  symlinkSync(join(folder, 'secret.xml'), join(folder, 'rules/link.xml'));
  const rules = Schematron.load(join(folder, 'rules/r.sch'), {
    files: { 'https://example.com/c.xml': '<c>USD</c>' },
  });
  const read = (href) => messages(rules, `<r href="${href}"/>`)[0];
  expect(['codes.xml', 'https://example.com/c.xml'].map(read)).toEqual(['EUR', 'USD']);
  for (const href of ['../secret.xml', 'link.xml', '%2e%2e/secret.xml'])
    expect(read(href)).toContain('outside the folder');
  expect(read('https://example.com/other.xml')).toContain('not fetched');
});

test.each([
  [rule('a', '<assert test="parse-json(.)"/>'), /parse-json\(\) is XPath 3.1/],
  [rule('a', '<assert test="x:b"/>'), /prefix "x"/],
  [rule('a', '<assert test="a b"/>'), /needs an operator/],
  [rule('a[', ''), /needs an expression/],
  ['<xsl:template match="/"/>', /<xsl:template> is not supported/],
  ['<xsl:function name="u:f"><xsl:analyze-string/></xsl:function>', /<xsl:analyze-string>/],
  ['<pattern is-a="none"/>', /no abstract pattern "none"/],
  ['<include href="r.sch"/>', /includes itself/],
])('%s is refused, by name and line', (content, message) => {
  expect(faultOf(() => load(content))).toMatchObject({
    code: 'SCHEMA_INVALID',
    line: 3,
    file: expect.stringMatching(/r\.sch$/),
    message: expect.stringMatching(message),
  });
});

test('an unknown binding, phase or file is refused', () => {
  expect(faultOf(() => load('', 'xquery')).message).toContain('"xquery"');
  expect(faultOf(() => load('<phase id="a"/>', 'xslt', { phase: 'b' })).message).toContain('#ALL, a');
  expect(faultOf(() => load('<include href="none.sch"/>'))).toMatchObject({
    code: 'SCHEMA_NOT_FOUND',
    line: 3,
  });
});

test('a global variable is worked out from the root, and may use a later one', () => {
  const variables = '<let name="twice" value="$count * 2"/><let name="count" value="count(r/a)"/>';
  const [error] = load(variables + rule('b', shown('$twice'))).check('<r><a/><a/><b/></r>').errors;
  expect(error.message).toBe('4');
});
