import { buildSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { CA } from '../support/authority.ts';
import { launchChromium } from '../support/browser.ts';
import { newKeys } from '../support/keys.ts';
import { blocksOf } from '../support/pages.ts';
import { publicData } from '../support/public-data.ts';
import { inHours, services } from '../support/services.ts';

const { issue, openssl, server, key, ...pki } = services();
const tab = {};

beforeAll(async () => {
  const contents = ['keys', 'schematron', 'signature', 'soap']
    .map((name) => `export * from '@xml/${name}';`)
    .join('');
  const [bundle] = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    globalName: 'xml',
    write: false,
  }).outputFiles;

  const browser = await launchChromium();
  tab.page = await browser.newPage();
  // WebCrypto needs a secure origin, which loopback is.
  server.routes['/'] = () => '';
  await tab.page.goto(server.url);
  await tab.page.addScriptTag({ content: bundle.text });
  return () => browser.close();
});

test.each([[[]], [['-legacy']]])('a key store made with %j signs, and the chain holds', async (flags) => {
  const root = issue('top', { extensions: CA });
  issue('bea', { issuer: root, keys: newKeys() });
  const file = openssl(
    'pkcs12',
    '-export',
    '-inkey',
    'bea.key',
    '-in',
    'bea.pem',
    '-passout',
    'pass:contraseña',
    ...flags,
  );
  const subjects = await tab.page.evaluate(
    async ([store, roots]) => {
      const key = await xml.readKeyStore(store, { password: 'contraseña' });
      const message = '<Envelope xmlns="http://www.w3.org/2003/05/soap-envelope"><Body/></Envelope>';
      const signed = [
        await xml.sign('<a/>', { ...key, xades: true, pss: true, cosign: true }),
        await xml.signSoap(message, key),
      ];
      const results = await Promise.all(
        signed.map((each) => xml.verify(each.toBytes(), { trust: xml.trustStore(roots) })),
      );
      return results.map(({ signatures: [{ reason, signer }] }) => reason ?? signer.subject);
    },
    [file.toString('base64'), root.certificate],
  );
  expect(subjects).toEqual(['CN=bea', 'CN=bea']);
});

test('a file is signed, stamped and extended, and a revocation is seen', async () => {
  const crls = `${pki.crl(pki.ca, [[pki.ana, inHours(-1)]])}`;
  const run = async (given) => {
    const bytes = Uint8Array.of(1, 2);
    const xades = { timestamp: `${location.origin}/tsa` };
    const signed = await xml.signFiles([{ uri: 'f', bytes }], { ...given.key, xades });
    const storeWith = (options) => xml.trustStore(given.roots, { timestampRoots: given.roots, ...options });
    const toServer = (url, init) => fetch(new URL(url).pathname, init);
    const lasting = await xml.extend(signed, { trust: storeWith({ fetch: toServer }) });
    const check = async (options) =>
      (await xml.verify(lasting, { trust: storeWith(options), resolve: () => bytes })).signatures[0];
    const [good, revoked] = [await check({ revocation: 'require' }), await check({ crls: given.crls })];
    return [good.signer.revocation, good.timestamps[0].isTrusted, revoked.code];
  };
  expect(await tab.page.evaluate(run, { key, crls, roots: pki.root.certificate })).toEqual([
    'good',
    true,
    'CERTIFICATE_REVOKED',
  ]);
});

test('a SOAP service is called', async () => {
  const [{ code: wsdl }] = blocksOf('docs/guides/soap.md');
  server.routes['/rates'] = (request) => {
    const rate = request.includes('<currency>USD</currency>') ? '1.0850' : '0';
    const answer = `<r:GetRateResponse xmlns:r="urn:rates"><rate>${rate}</rate></r:GetRateResponse>`;
    return `<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/"><e:Body>${answer}</e:Body></e:Envelope>`;
  };
  const call = (text) =>
    xml.loadClient('w', { files: { w: text }, url: `${location.origin}/rates` }).GetRate({ currency: 'USD' });
  expect(await tab.page.evaluate(call, wsdl)).toEqual({ rate: '1.0850' });
});

const longTerm = publicData('long-term');

test.skipIf(longTerm.skip)("other makers' timestamps are checked", async () => {
  for (const { file, timestamps } of longTerm.cases.filter((each) => each.timestamps && !each.files)) {
    const validity = async (bytes) => {
      const { signatures } = await xml.verify(Uint8Array.from(bytes), {
        trustEmbeddedKey: true,
        allowSha1: true,
        allowXPath: true,
      });
      return signatures[0].timestamps.map(({ valid }) => valid);
    };
    expect(await tab.page.evaluate(validity, [...longTerm.read(file)]), file).toEqual(
      timestamps.map(({ matches }) => matches),
    );
  }
});

const signatures = publicData('signatures');

test.skipIf(signatures.skip)('the public signatures verify', async () => {
  for (const { file } of signatures.cases) {
    const verdict = (bytes) =>
      xml
        .verify(Uint8Array.from(bytes), { trustEmbeddedKey: true, allowSha1: true, allowXPath: true })
        .then(({ valid }) => valid);
    expect(await tab.page.evaluate(verdict, [...signatures.read(file)]), file).toBe(true);
  }
});

const schematron = publicData('schematron');

test.skipIf(schematron.skip)('the rules of XRechnung give the result of Saxon', async () => {
  const { file, rules, failed } = schematron.cases.find((each) => each.failed?.length > 1);
  const files = Object.fromEntries(
    [rules, 'xrechnung/common.sch', file].map((name) => [name, schematron.read(name).toString()]),
  );
  const idsOf = (given) => {
    const { errors, warnings } = xml.Schematron.load(given.rules, { files: given.files }).check(
      given.files[given.file],
    );
    return [...errors, ...warnings].map(({ id }) => id).sort();
  };
  expect(await tab.page.evaluate(idsOf, { rules, files, file })).toEqual(failed);
});
