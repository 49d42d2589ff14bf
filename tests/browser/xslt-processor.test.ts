import { buildSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../support/browser.ts';

const tab = {};

beforeAll(async () => {
  const stdin = { contents: "export * from '@xml/xslt/browser';", resolveDir: import.meta.dirname };
  const [bundle] = buildSync({ stdin, bundle: true, globalName: 'xml', write: false }).outputFiles;
  const browser = await launchChromium();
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
