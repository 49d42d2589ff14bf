import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { jsonLines, xml } from '../../../../tests/support/command.ts';
import { folderWith } from '../../../../tests/support/index.ts';
import { element, schema } from '../../../../tests/support/xsd.ts';

const sheet = (body) => `<xsl:stylesheet version="2.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="text"/><xsl:param name="p"/><xsl:template match="/" name="main">${body}</xsl:template></xsl:stylesheet>`;

test('transform takes parameters, and tells of messages', async () => {
  const files = {
    's.xsl': sheet('<xsl:message>Hi</xsl:message><xsl:value-of select="/a, $p"/>'),
    '-': '<a>1</a>',
  };
  expect(await xml('transform -s s.xsl --param p=x', files)).toMatchObject({
    out: '1 x',
    err: expect.stringMatching(/s\.xsl:2: warning: Hi/),
  });
  expect((await xml('transform -s s.xsl --max-steps 1', files)).err).toContain('Raise --max-steps');
});

test('result documents are written only under --output-dir', async () => {
  const folder = folderWith({
    's.xsl': sheet('<xsl:result-document href="{$p}">x</xsl:result-document>'),
    'out/keep': '',
  });
  symlinkSync(folder, join(folder, 'out/link'));
  const run = (href, flags = ' --output-dir out') =>
    xml(`transform -s s.xsl --initial-template main --param p=${href}${flags}`, {}, folder);
  expect((await run('a/b.txt')).status).toBe(0);
  expect(readFileSync(join(folder, 'out/a/b.txt'), 'utf8')).toBe('x');
  expect((await run('b.txt', '')).status).toBe(2);
  for (const href of ['../b.txt', `${folder}/b.txt`, 'link/b.txt', '..%2Fb.txt'])
    expect((await run(href)).err).toContain('outside --output-dir');
  expect(existsSync(join(folder, 'b.txt'))).toBe(false);
});

test('--scenarios picks the schema, rules and levels of each file', async () => {
  const resource = (step, location) =>
    `<${step}><resource><location>${location}</location></resource></${step}>`;
  const files = {
    'c/scenarios.xml': `<scenarios xmlns="http://www.xoev.de/de/validator/framework/1/scenarios"><scenario><name>N</name><match>exists(/n)</match>
      ${resource('validateWithXmlSchema', 'n.xsd')}${resource('validateWithSchematron', 'n.sch')}
      <createReport><customLevel level="warning">ODD</customLevel></createReport></scenario></scenarios>`,
    'c/n.xsd': schema(element('n', 'xs:int')),
    'c/n.sch': `<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern><rule context="n">
      <assert id="ODD" test=". mod 2 = 0"/><assert id="BIG" test=". &lt; 9"/></rule></pattern></schema>`,
    a: '<n>1</n>',
    b: '<n>10</n>',
    d: '<n>x</n>',
    e: '<m/>',
  };
  const verdicts = jsonLines((await xml('validate --scenarios c/scenarios.xml --json a b d e', files)).out);
  expect(verdicts).toMatchObject([
    { valid: true, scenario: 'N', warnings: [{ id: 'ODD' }] },
    { valid: false, errors: [{ id: 'BIG' }] },
    { valid: false, errors: [{ path: '/n' }] },
    { valid: false, checked: false },
  ]);
});

test('query runs as XPath 2.0 what is not 1.0', async () => {
  const source = { '-': '<r><a>100.10</a><a>200.20</a></r>' };
  expect((await xml('query sum(//a/xs:decimal(.))', source)).out).toBe('300.3\n');
  expect((await xml('query --xpath 2 0.1+0.2', source)).out).toBe('0.3\n');
});
