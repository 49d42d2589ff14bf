import { verify as verifyBytes } from 'node:crypto';
import { decode } from '@xml/decoder';
import { XmlDocument } from '@xml/document';
import { stringify } from '@xml/encoder';
import { verify } from '@xml/signature';
import { XPathQuery } from '@xml/xpath';
import { describe, expect, test } from 'vitest';
import { publicData } from '../support/public-data.ts';

const { skip, cases, read } = publicData('signed');

async function verdicts(source, certificate, options) {
  const trust = certificate ? { keys: [read(certificate)] } : { trustEmbeddedKey: true };
  const { signatures } = await verify(source, { allowSha1: true, ...trust, ...options });
  return signatures.map(({ valid }) => valid);
}

describe.skipIf(skip)('documents signed by others', () => {
  test('are complete', () => expect(cases).toHaveLength(14));

  test.each(cases)('$file gets its verdicts, also through JSON', async ({ file, certificate, verifies }) => {
    expect(await verdicts(read(file), certificate)).toEqual(verifies);
    const json = JSON.stringify(decode(read(file), { lossless: true }));
    expect(await verdicts(stringify(JSON.parse(json)), certificate)).toEqual(verifies);
  });

  test.each(cases)('$file fails once a signed character changes', async ({ file, certificate, verifies }) => {
    for (const index of verifies.keys()) {
      const document = XmlDocument.parse(read(file));
      const query = new XPathQuery(document);
      const uri = query.getValue('(//Signature)[$n]/SignedInfo/Reference/@URI', { n: index + 1 });
      const [target] = query.getNodes(uri ? '//*[concat("#", @Id | @ID) = $uri]' : '/*', { uri });
      const [text] = query.getNodes(
        './/text()[normalize-space()][not(ancestor::SignedInfo | ancestor::KeyInfo | ancestor::SignatureValue)]',
        null,
        target,
      );
      text.data = text.data.replace(/\S/, (character) => (character === '1' ? '2' : '1'));
      expect((await verdicts(document, certificate, { detached: true }))[index]).toBe(false);
    }
  });

  test("the SII envelope's inner signature holds when detached", async () => {
    expect(await verdicts(read('sii-envio-oficial.xml'), null, { detached: true })).toEqual([true, true]);
  });

  test.each(cases.filter(({ file }) => file.startsWith('sii-')))(
    'the stamp in $file signs the flattened DD',
    ({ file }) => {
      const document = XmlDocument.parse(read(file));
      const bytesAt = (xpath) => Buffer.from(document.query(xpath), 'base64');
      const key = {
        kty: 'RSA',
        n: bytesAt('//RSAPK/M').toString('base64url'),
        e: bytesAt('//RSAPK/E').toString('base64url'),
      };
      const stamped = document.C14NWithIso88591EncodingFlattened('//DD', { detached: true });
      expect(verifyBytes('sha1', stamped, { key, format: 'jwk' }, bytesAt('//FRMT'))).toBe(true);
    },
  );
});
