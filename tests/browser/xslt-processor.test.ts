import { once } from 'node:events';
import { createServer } from 'node:http';
import { buildSync } from 'esbuild';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../support/browser.ts';
import { repository } from '../support/index.ts';
import { blocksOf } from '../support/pages.ts';

const tab = {};

beforeAll(async () => {
  const stdin = { contents: "export * from '@xml/xslt/browser';", resolveDir: import.meta.dirname };
  const [bundle] = buildSync({ stdin, bundle: true, globalName: 'xml', write: false }).outputFiles;
  const browser = await launchChromium();
  tab.browser = browser;
  tab.page = await browser.newPage();
  await tab.page.addScriptTag({ content: bundle.text });
  return () => browser.close();
});

const sheet = (
  output,
  body,
) => `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">${output}
  <xsl:param name="p" select="'none'"/><xsl:template match="/">${body}</xsl:template></xsl:stylesheet>`;

/** Runs in the page. Each element is shown with its class, so that HTML and XML differ. */
function transformInPage([text, how]) {
  const parse = (source) => new DOMParser().parseFromString(source, 'application/xml');
  const show = (node) => {
    const inside = Array.from(node.childNodes, show).join('');
    return node.nodeType === 1
      ? `${node.constructor.name}:${node.localName}(${inside})`
      : (node.data ?? inside);
  };
  const processor = new xml.XSLTProcessor();
  processor.importStylesheet(parse(text));
  processor.setParameter(null, 'p', 7);
  const source = parse('<r><i>a &lt; b</i></r>');
  const result =
    how === 'document'
      ? processor.transformToDocument(source)
      : processor.transformToFragment(source, document);
  const given = processor.getParameter(null, 'p');
  processor.clearParameters();
  return [result && show(result), given, processor.getParameter(null, 'p')];
}

test.each([
  [
    'fragment',
    '',
    '<tr><td><xsl:value-of select="//i"/><br/></td></tr>',
    'HTMLTableRowElement:tr(HTMLTableCellElement:td(a < bHTMLBRElement:br()))',
  ],
  [
    'fragment',
    '<xsl:output method="xml"/>',
    '<a/><b><xsl:value-of select="$p"/></b>',
    'Element:a()Element:b(7)',
  ],
  ['fragment', '<xsl:output method="text"/>', '<xsl:value-of select="//i"/>', 'a < b'],
  ['document', '', '<out><xsl:copy-of select="//i"/></out>', 'Element:out(Element:i(a < b))'],
  [
    'document',
    '',
    '<html><body>x</body></html>',
    'HTMLHtmlElement:html(HTMLHeadElement:head()HTMLBodyElement:body(x))',
  ],
  ['document', '', '<xsl:nothing/>', null],
])('to a %s: %s%s', async (how, output, body, expected) => {
  expect(await tab.page.evaluate(transformInPage, [sheet(output, body), how])).toEqual([expected, '7', null]);
});

test("the guide's page shows its list, and its polyfill fills the gap", async () => {
  const files = Object.fromEntries(
    blocksOf('docs/guides/xslt-processor.md').map(({ file, code }) => [`/${file}`, code]),
  );
  const server = createServer(({ url }, response) => response.end(files[url] ?? '')).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const page = await tab.browser.newPage();
  onTestFinished(() => page.close().then(() => server.close()));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const run = (name, format) => {
    const stdin = { contents: files[name], resolveDir: repository };
    const [{ text }] = buildSync({ stdin, bundle: true, format, write: false }).outputFiles;
    return page.addScriptTag({ content: text, type: format === 'esm' ? 'module' : undefined });
  };
  await run('/page.js', 'esm');
  await expect
    .poll(() => page.locator('li').allTextContents(), { timeout: 20_000 })
    .toEqual(['Ink: 4.90 EUR', 'Pen: 12.50 EUR']);
  await page.evaluate(() => delete globalThis.XSLTProcessor);
  await run('/polyfill.js', 'iife');
  expect(await page.evaluate(() => typeof new XSLTProcessor().transformToFragment)).toBe('function');
});
