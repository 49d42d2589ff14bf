import { Schematron } from '@xml/schematron';
import { expect, test } from 'vitest';
import { faultOf } from '../../../tests/support/index.ts';

const XSL = 'xmlns:xsl="http://www.w3.org/1999/XSL/Transform"';
const rules = (body, binding = 'xslt2', uri = 'http://purl.oclc.org/dsdl/schematron') =>
  `<schema xmlns="${uri}" ${XSL} queryBinding="${binding}"><ns prefix="f" uri="urn:f"/>${body}</schema>`;
const load = (text, options, files) =>
  Schematron.load('r.sch', { ...options, files: { 'r.sch': text, ...files } });
const saying = (select) =>
  `<pattern><rule context="/*"><report test="true()"><value-of select="${select}"/></report></rule></pattern>`;
const messagesOf = (text, xml = '<r/>', files = {}) =>
  load(text, {}, files)
    .check(xml)
    .errors.map(({ message }) => message);

test('functions can use any instruction, and named templates', () => {
  const xslt = `<xsl:template name="t"><xsl:param name="n"/><xsl:number value="$n" format="I"/></xsl:template>
    <xsl:function name="f:f"><xsl:for-each-group select="3, 1, 3" group-by="."><xsl:sort select="."/>
    <xsl:call-template name="t"><xsl:with-param name="n" select="."/></xsl:call-template></xsl:for-each-group></xsl:function>`;
  expect(messagesOf(rules(xslt + saying('f:f()/string()'), 'xslt3'))).toEqual(['I III']);
});

test('use-when and xpath-default-namespace are honoured', () => {
  const xslt = `<xsl:function name="f:f" use-when="false()"><xsl:param name="r"/>no</xsl:function>
    <xsl:function name="f:f" xpath-default-namespace="urn:f"><xsl:param name="r"/><xsl:sequence select="count($r/a)"/></xsl:function>`;
  expect(messagesOf(rules(xslt + saying('f:f(.)')), '<r xmlns="urn:f"><a/></r>')).toEqual(['1']);
});

test("document() resolves a node's reference against that node", () => {
  const files = {
    'lists/index.xml': '<i href="codes.xml"/>',
    'lists/codes.xml': '<c>near</c>',
    'codes.xml': '<c>far</c>',
  };
  expect(messagesOf(rules(saying("document(document('lists/index.xml')/i/@href)")), '<r/>', files)).toEqual([
    'near',
  ]);
});

test('rules load as they are published', () => {
  const abstract = '<pattern><rule abstract="true" id="a"><assert test="false()">A</assert></rule></pattern>';
  expect(
    messagesOf(rules(`${abstract}<pattern><rule context="r"><extends rule="a"/></rule></pattern>`)),
  ).toEqual(['A']);
  expect(messagesOf(rules(saying('1'), 'xslt', 'http://www.ascc.net/xml/schematron'))).toEqual(['1']);
  expect(load(rules('<rule context="r"><assert test="false()"/></rule>')).check('<r/>')).toMatchObject({
    errors: [],
    warnings: [{ message: expect.stringContaining('is in no pattern') }],
  });
});

test('in a huge set, a rule that was dropped after loading still fires', () => {
  const many = `<rule context="none">${'<assert test="1"/>'.repeat(3001)}</rule>`;
  expect(messagesOf(rules(`<pattern>${many}</pattern>${saying('2')}`))).toEqual(['2']);
});

test('compiled rules give the same issues', () => {
  const compiled = `<xsl:stylesheet version="2.0" ${XSL} xmlns:s="http://purl.oclc.org/dsdl/svrl"><xsl:template match="/"><s:schematron-output>
    <s:active-pattern id="p"/><xsl:for-each select="//a"><s:fired-rule context="a"/><xsl:if test="xs:int(.) > 1" xmlns:xs="http://www.w3.org/2001/XMLSchema">
    <s:failed-assert test="t" id="BIG" flag="fatal" location="/*:r[1]/*:a[{position()}]"><s:text> Too  big. </s:text></s:failed-assert>
    </xsl:if></xsl:for-each></s:schematron-output></xsl:template></xsl:stylesheet>`;
  const xml = '<r><a>1</a>\n<a>2</a></r>';
  expect(load(compiled).check(xml)).toMatchObject({
    applies: true,
    errors: [{ code: 'RULE_FAILED', id: 'BIG', message: 'Too big.', path: '/r/a[2]', line: 2 }],
  });
  expect(load(compiled).toSvrl(xml)).toContain('<svrl:failed-assert test="t" id="BIG"');
  expect(load(compiled, { levels: { BIG: 'warning' } }).check(xml).valid).toBe(true);
  expect(load(compiled).check('<a>x</a>').errors).toMatchObject([{ code: 'RULE_ERROR' }]);
  expect(faultOf(() => load(`<xsl:stylesheet version="2.0" ${XSL}/>`)).code).toBe('SCHEMA_INVALID');
});
