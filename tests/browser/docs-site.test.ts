import { execFileSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { preview } from 'vite';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { EXAMPLE_SCHEMA, EXAMPLE_XML } from '../../docs/.vitepress/playground/example.ts';
import { EXAMPLE_ROOT, EXAMPLE_SIGNED } from '../../docs/.vitepress/playground/signed-example.ts';
import { launchChromium } from '../support/browser.ts';
import { latin1, repository } from '../support/index.ts';
import { publicData } from '../support/public-data.ts';

const site = {};

beforeAll(async () => {
  const outDir = mkdtempSync(join(tmpdir(), 'xml-site-'));
  const docs = join(repository, 'docs');
  const env = { ...process.env, NODE_ENV: 'production' };
  execFileSync(process.execPath, ['node_modules/vitepress/bin/vitepress.js', 'build', '--outDir', outDir], {
    cwd: docs,
    env,
  });
  const server = await preview({
    root: docs,
    configFile: false,
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  site.requested = [];
  server.httpServer.prependListener('request', ({ url }) => site.requested.push(url));
  site.pages = readdirSync(outDir, { recursive: true }).filter((name) => name.endsWith('.html'));
  site.browser = await launchChromium();
  site.url = server.resolvedUrls.local[0];
  return async () => {
    await site.browser.close();
    await server.close();
    rmSync(outDir, { recursive: true });
  };
}, 600_000);

async function visit(path, options) {
  const page = await site.browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
  const surprises = [];
  page.on('pageerror', (error) => surprises.push(error.message));
  page.on('request', (request) => request.url().startsWith(site.url) || surprises.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(surprises).toEqual([]);
  });
  await page.goto(site.url + path);
  const eventually = (read) => expect.poll(read, { timeout: 20_000 });
  return {
    page,
    choose: (name) => page.getByRole('button', { name, exact: true }).click(),
    result: () => eventually(() => page.locator('.outcome').textContent()),
    marks: (id) =>
      eventually(async () =>
        (await page.locator(`#${id} .marked`).allTextContents()).map((line) => line.trim()),
      ),
    /** Replaces an editor's text, as a paste does. */
    async type(id, text) {
      await page.focus(`#${id}`);
      await page.keyboard.press('ControlOrMeta+A');
      await page.keyboard.insertText(text);
    },
    /** Screenshots go to the folder that XML_TEST_SCREENSHOTS names. */
    async shoot(name) {
      const folder = process.env.XML_TEST_SCREENSHOTS;
      if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
    },
  };
}

test('the playground opens with an example, and follows the options', async () => {
  const { page, result, shoot } = await visit('playground.html');
  await result().toContain('"zip": "00420"');
  await shoot('decode');
  await page.getByLabel("types: 'auto'").check();
  await result().toContain('"quantity": 2,');
  await page.getByLabel('arrays').fill('zip');
  await result().toMatch(/"zip": \[\s+"00420"/);
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.getByRole('button', { name: 'Copy' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    "decode(xml, { arrays: ['zip'], types: 'auto' })",
  );
  expect(await page.locator('#xml .tok-typeName').first().textContent()).toBe('order');
});

test('it encodes, queries and canonicalizes', async () => {
  const { page, type, choose, result, marks } = await visit('playground.html');
  await type('xml', `<a z='1' b="2"><!--c--><n>2</n><n>3</n></a>`);
  await choose('Encode');
  await type('json', '{ "a": { "@attributes": { "z": 1, "b": 2 }, "n": 2 } }');
  await result().toContain('<a z="1" b="2">\n  <n>2</n>');
  await choose('XPath');
  await page.getByLabel('Expression').fill('sum(//n)');
  await result().toBe('number: 5');
  await page.getByLabel('Expression').fill('//n[');
  await result().toContain('^');
  await marks('xml').toEqual([]);
  await choose('Canonical');
  await page.getByLabel('withComments').check();
  await result().toBe('<a b="2" z="1"><!--c--><n>2</n><n>3</n></a>');
});

test('it validates, and marks each error at its line', async () => {
  const { type, choose, result, marks, shoot } = await visit('playground.html');
  await choose('Validate');
  await result().toContain('/order/line[2]/quantity');
  await marks('xml').toEqual(['<quantity>one</quantity>']);
  await shoot('validate');
  await type('xml', EXAMPLE_XML.replace('one', '1'));
  await result().toBe('The document is valid.');
  await type('schema', EXAMPLE_SCHEMA.replace('"token"', '"nonsense"'));
  await choose('order.xsd, line 7');
  await marks('schema').toEqual(['<element name="zip" type="nonsense"/>']);
  await marks('xml').toEqual([]);
});

test('it shows warnings of rules, and the generated types', async () => {
  const { choose, result, shoot } = await visit('playground.html');
  await choose('Rules');
  await result().toMatch(/valid.*MIN-PRICE \(warning\).*B-2/);
  await shoot('rules');
  await choose('Types');
  await result().toContain('export interface');
  await shoot('types');
});

const data = publicData('');

test.skipIf(data.skip)('it checks a UBL invoice against a folder of schemas and one of rules', async () => {
  const { page, choose, result, shoot } = await visit('playground.html');
  const open = (label, path) => page.getByLabel(label).setInputFiles(join(data.folder, path));
  await open('Open a file', 'schematron/invoices/bad-ubl-wrong-total.xml');
  await choose('Validate');
  await open('Open a folder', 'documents/ubl/schema');
  await result().toBe('The document is valid.');
  await choose('Rules');
  await open('Open a folder', 'schematron/en16931/ubl');
  await result().toContain('BR-CO-1');
  await shoot('ubl');
});

test('an error far down can be jumped to', async () => {
  const { type, choose, marks } = await visit('playground.html');
  await type('xml', `<r>\n${'<i/>\n'.repeat(300)}<i></r>${'\n'.repeat(300)}`);
  await choose('Line 302');
  await marks('xml').toEqual(['<i></r>']);
});

test('it opens a file in its own charset, and shows text as text', async () => {
  const { page, type, result } = await visit('playground.html');
  const xml =
    '<?xml version="1.0" encoding="windows-1252"?>\r\n<n><![CDATA[<img src=x>{{ 1 + 1 }} añ\x80]]></n>';
  await page
    .getByLabel('Open a file')
    .setInputFiles({ name: 'a.xml', mimeType: 'text/xml', buffer: latin1(xml) });
  await result().toContain('"<img src=x>{{ 1 + 1 }} añ€"');
  await type('xml', '<img src=x>');
  await result().toContain('<img src=x>');
  expect(await page.locator('.playground img').count()).toBe(0);
});

test('it fits a phone, in dark mode', async () => {
  const { page, choose, result, shoot } = await visit('playground.html', {
    viewport: { width: 360, height: 740 },
    colorScheme: 'dark',
  });
  await choose('Validate');
  await result().toContain('quantity');
  await shoot('phone');
  const { width, background } = await page.evaluate(() => ({
    width: document.documentElement.scrollWidth,
    background: getComputedStyle(document.querySelector('.editor')).backgroundColor,
  }));
  expect(width).toBe(360);
  expect(Math.max(...background.match(/\d+/g))).toBeLessThan(60);
});

test('it says when no rule applies', async () => {
  const { type, choose, result } = await visit('playground.html');
  await type('xml', '<other xmlns="urn:other"/>');
  await choose('Rules');
  await result().toContain('not checked');
});

test('it runs XPath 2.0', async () => {
  const { page, choose, result, shoot } = await visit('playground.html');
  await choose('XPath');
  await page.getByLabel('Expression').fill('sum(//price/xs:decimal(.)), //zip');
  await result().toContain('^');
  await page.getByLabel('XPath 2.0').check();
  await result().toBe('2 items\n\n17.4\n\n<zip xmlns="urn:example:shop">00420</zip>');
  await shoot('xpath2');
});

test('it generates a client from a WSDL', async () => {
  const { page, type, choose, result, shoot } = await visit('playground.html');
  await choose('Types');
  await page.getByLabel('A SOAP client from a WSDL').check();
  await result().toMatch(/GetStock.*export function createClient/s);
  await shoot('wsdl');
  await type('wsdl', '<definitions>\n<a></definitions>');
  await choose('stock.wsdl, line 2');
});

test('it transforms, and shows the page in a frame that runs and loads nothing', async () => {
  const { page, type, choose, result, marks, shoot } = await visit('playground.html');
  await choose('Transform');
  const shown = page.frameLocator('.preview').frameLocator('iframe');
  await expect
    .poll(() => shown.locator('li').allTextContents(), { timeout: 20_000 })
    .toEqual(['A-1 at 12.50', 'B-2 at 4.90']);
  await shoot('transform');

  const sheet = (body) =>
    `<xsl:stylesheet version="2.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:template match="/">\n${body}</xsl:template></xsl:stylesheet>`;
  const probe = `${site.url}probe`;
  await type(
    'stylesheet',
    sheet(`<html><head><meta http-equiv="refresh" content="0;url=${probe}1"/><link rel="stylesheet" href="${probe}2"/>
    <style>@import "${probe}3";</style></head><body background="${probe}4"><a target="_self" href="${probe}5">link</a>
    <img src="${probe}6"/><iframe src="${probe}7"/><script>document.links[0].textContent = 'ran'</script></body></html>`),
  );
  await shown.getByText('link', { exact: true }).click();
  await type('stylesheet', sheet('<xsl:value-of select="1 idiv count(/none)"/>'));
  await result().toContain('FOAR0001');
  await marks('stylesheet').toHaveLength(1);
  expect(site.requested.filter((path) => path.includes('probe'))).toEqual([]);
});

test('it verifies a signature, until the content or the roots change', async () => {
  const { page, type, choose, result, shoot } = await visit('playground.html');
  await choose('Verify');
  await result().toMatch(/is valid.\nSigned by: CN=Example Shop\n.*<price>12.50/s);
  await shoot('verify');
  await type('roots', ' ');
  await result().toContain('UNTRUSTED_KEY');
  const buffer = new X509Certificate(EXAMPLE_ROOT).raw;
  await page
    .getByLabel('Open certificates')
    .setInputFiles({ name: 'root.cer', mimeType: 'application/pkix-cert', buffer });
  await result().toContain('is valid');
  await type('signed', EXAMPLE_SIGNED.replace('</Signature>', '<Object><price>1</price></Object>$&'));
  await result().toContain('/order/Signature/Object/priceThis is not signed');
  await type('signed', EXAMPLE_SIGNED.replace('12.50', '1.50'));
  await result().toContain('DIGEST_MISMATCH');
});

const PHONE = { viewport: { width: 360, height: 740 } };

test('each new tool fits a phone', async () => {
  const { page, choose, result, shoot } = await visit('playground.html', PHONE);
  for (const [tool, text] of [
    ['Transform', 'Order for'],
    ['Verify', 'is valid'],
    ['XPath', '1 node'],
    ['Types', 'export'],
  ]) {
    await choose(tool);
    await result().toContain(text);
    await page.locator('.outcome').scrollIntoViewIfNeeded();
    if (tool === 'Transform')
      await page.frameLocator('.preview').frameLocator('iframe').getByText('A-1').waitFor();
    await shoot(`phone-${tool}`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), tool).toBe(360);
  }
});

test('on a phone, a long path breaks only between its steps, and a rule id not at all', async () => {
  const { page, type, choose, result, shoot } = await visit('playground.html', PHONE);
  const names = ['AccountingSupplierParty', 'PartyLegalEntity', 'company-legal-form', 'RegistrationName'];
  const id = 'PEPPOL-EN16931-R001';
  await type(
    'xml',
    names.reduceRight((inner, name) => `<${name}>${inner}</${name}>`, ''),
  );
  await choose('Rules');
  await type(
    'rules',
    `<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern><rule context="RegistrationName">
    <report id="${id}" test="true()">This breaks the rule ${id} of the network.</report></rule></pattern></schema>`,
  );
  await result().toContain(names.join('/'));
  await shoot('phone-path');
  const linesOf = (words) => {
    const walker = document.createTreeWalker(document.querySelector('.issues'), NodeFilter.SHOW_TEXT);
    const counts = [];
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      for (const word of words.filter((each) => node.data.includes(each))) {
        const range = new Range();
        range.setStart(node, node.data.indexOf(word));
        range.setEnd(node, node.data.indexOf(word) + word.length);
        counts.push(range.getClientRects().length);
      }
    }
    const { scrollWidth, clientWidth } = document.querySelector('.issues li');
    return [counts, scrollWidth - clientWidth];
  };
  expect(await page.evaluate(linesOf, [...names, id])).toEqual([Array(6).fill(1), 0]);
});

test('the home page leads with the everyday job, and includes the figures', async () => {
  const { page, shoot } = await visit('index.html');
  await shoot('home');
  expect(await page.locator('pre').first().textContent()).toContain('new XmlService(');
  expect((await page.locator('table').allTextContents()).join()).toMatch(
    /@xml\/decoder.* KB.*Decoding a 5 MB invoice/s,
  );
});

test('the API reference has parameters, errors and examples', async () => {
  const { page, shoot } = await visit('reference/@xml.decoder.html');
  await shoot('reference');
  expect(await page.locator('main').textContent()).toMatch(
    /decode\(\).*Parameters.*Throws.*KEY_COLLISION.*Example/s,
  );
});

test('the code on every page fits at 1280 pixels', async () => {
  const { page } = await visit('index.html');
  const tooWide = () =>
    Array.from(document.querySelectorAll('.vp-doc pre'))
      .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)
      .map(({ textContent }) => textContent.split('\n').sort((a, b) => b.length - a.length)[0]);
  expect(site.pages.length).toBeGreaterThan(70);
  for (const path of site.pages) {
    await page.goto(site.url + path);
    expect.soft(await page.evaluate(tooWide), path).toEqual([]);
  }
});

test('search finds a page', async () => {
  const { page, shoot } = await visit('getting-started.html');
  await shoot('manual');
  expect(await page.locator('.file-name').textContent()).toBe('order.xsd');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('decodeStream');
  await expect
    .poll(() => page.locator('.results').textContent(), { timeout: 20_000 })
    .toContain('@xml/decoder');
});
