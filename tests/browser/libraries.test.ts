import { once } from 'node:events';
import { createServer } from 'node:http';
import { buildSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { authority, CA } from '../support/authority.ts';
import { launchChromium } from '../support/browser.ts';
import { newKeys } from '../support/keys.ts';
import { publicData } from '../support/public-data.ts';

const { issue, openssl } = authority();
const tab = {};

beforeAll(async () => {
  const contents = ['keys', 'schematron', 'signature']
    .map((name) => `export * from '@xml/${name}';`)
    .join('');
  const [bundle] = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    globalName: 'xml',
    write: false,
  }).outputFiles;
  // WebCrypto needs a secure origin, which loopback is.
  const server = createServer((_, response) => response.end('')).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await launchChromium();
  tab.page = await browser.newPage();
  await tab.page.goto(`http://127.0.0.1:${server.address().port}/`);
  await tab.page.addScriptTag({ content: bundle.text });
  return async () => {
    await browser.close();
    server.close();
  };
});

test.each([[[]], [['-legacy']]])('a key store made with %j signs, and the chain holds', async (flags) => {
  const root = issue('root', { extensions: CA });
  issue('ana', { issuer: root, keys: newKeys() });
  const file = openssl(
    'pkcs12',
    '-export',
    '-inkey',
    'ana.key',
    '-in',
    'ana.pem',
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
  expect(subjects).toEqual(['CN=ana', 'CN=ana']);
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
