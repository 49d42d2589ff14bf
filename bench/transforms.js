import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Stylesheet } from '@xml/xslt';
import { invoice } from './documents.js';
import { finished, median } from './timing.js';

/** @type {(version: string, body: string) => string} */
const sheet = (version, body) =>
  `<xsl:stylesheet version="${version}" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">${body}</xsl:stylesheet>`;

/** @type {Record<string, string>} */
export const SHEETS = {
  'a table in HTML': sheet(
    '1.0',
    `<xsl:template match="invoice"><html><body><h1><xsl:value-of select="number"/></h1><table><xsl:apply-templates select="line"/></table></body></html></xsl:template>
    <xsl:template match="line"><tr id="{@id}"><xsl:if test="quantity > 10"><xsl:attribute name="class">many</xsl:attribute></xsl:if>
      <xsl:apply-templates select="*"/><td><xsl:value-of select="format-number(quantity * price, '#,##0.00')"/></td></tr></xsl:template>
    <xsl:template match="line/*"><td><xsl:value-of select="."/></td></xsl:template>`,
  ),
  keys: sheet(
    '1.0',
    `<xsl:key name="sku" match="line" use="sku"/><xsl:template match="/"><r><xsl:for-each select="//line">
      <n><xsl:value-of select="key('sku', sku)/price"/></n></xsl:for-each></r></xsl:template>`,
  ),
  grouping: sheet(
    '2.0',
    `<xsl:template match="/"><r><xsl:for-each-group select="//line" group-by="price">
      <g><xsl:value-of select="sum(current-group()/quantity)"/></g></xsl:for-each-group></r></xsl:template>`,
  ),
};

/** @type {(run: () => unknown, rounds: number) => number} */
function medianTime(run, rounds) {
  const times = Array.from({ length: rounds }, () => {
    const start = performance.now();
    finished(run());
    return performance.now() - start;
  });
  return median(times);
}

const require = createRequire(import.meta.url);

/** SaxonJS's warm time, with the stylesheet compiled beforehand. @type {(cwd: string, sourceText: string) => number} */
function timeSaxon(cwd, sourceText) {
  const flags = ['-xsl:s.xsl', '-export:s.json', '-nogo'];
  execFileSync(process.execPath, [require.resolve('xslt3'), ...flags], { cwd });
  const options = { stylesheetInternal: require(join(cwd, 's.json')), sourceText, destination: 'serialized' };
  return medianTime(() => require('saxon-js').transform({ ...options }).principalResult, 5);
}

/** Our warm times on 1 MB and 10 MB, from text to text. Then on 1 MB: xsltproc's without its start-up, and SaxonJS's. @param {string} name */
export function timeTransform(name) {
  const loaded = Stylesheet.load('s.xsl', { files: { 's.xsl': SHEETS[name] } });
  const [small, large] = [4000, 40_000].map((lines) => Buffer.from(invoice(lines)).toString());
  const ours = [
    medianTime(() => loaded.transform(small).toString(), 21),
    medianTime(() => loaded.transform(large).toString(), 3),
  ];
  if (!SHEETS[name].includes('version="1.0"') || spawnSync('xsltproc', ['--version']).error) return ours;
  const cwd = mkdtempSync(join(tmpdir(), 'xml-bench-'));
  for (const [file, content] of Object.entries({ 's.xsl': SHEETS[name], 'a.xml': small, 'b.xml': '<a/>' }))
    writeFileSync(join(cwd, file), content);
  const [whole, idle] = ['a.xml', 'b.xml'].map((file) =>
    medianTime(() => execFileSync('xsltproc', ['-o', 'out', 's.xsl', file], { cwd }), 9),
  );
  const saxon = timeSaxon(cwd, small);
  rmSync(cwd, { recursive: true });
  return [...ours, whole - idle, saxon];
}
