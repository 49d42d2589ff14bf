import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { XmlDocument } from '@xml/document';
import { sign, verify } from '@xml/signature';
import { XmlValidator } from '@xml/validator';
import { libxml2Engine } from '@xml/validator/libxml2';
import { describe, expect, test } from 'vitest';
import { authority, CA, keyOf } from '../support/authority.ts';
import { repository } from '../support/index.ts';
import { newKeys } from '../support/keys.ts';
import { publicData } from '../support/public-data.ts';

const { skip, cases, read, folder } = publicData('signatures');
const lenient = { trustEmbeddedKey: true, allowSha1: true, allowXPath: true };

describe.skipIf(skip)('more documents signed by others', () => {
  test('are complete', () => expect(cases).toHaveLength(54));

  test.each(cases)(
    '$file verifies, until a signed character changes',
    async ({ file, signatures: count }) => {
      const { signatures } = await verify(read(file), lenient);
      expect(signatures.map(({ reason }) => reason)).toEqual(Array(count).fill(undefined));
      const document = XmlDocument.parse(read(file));
      const digests = document
        .getNodes('//SignedInfo/Reference/DigestValue')
        .map(({ textContent }) => textContent.replace(/\s/g, ''));
      for (const { signedXml, signedBytes = signedXml } of signatures.flatMap(
        ({ references }) => references,
      )) {
        const hashes = ['sha1', 'sha256', 'sha384', 'sha512'].map((hash) =>
          createHash(hash).update(signedBytes).digest('base64'),
        );
        expect(hashes.filter((hash) => digests.includes(hash))).toHaveLength(1);
      }

      const contents = signatures[0].references.map(({ signedXml, signedBytes }) =>
        signedBytes ? Buffer.from(signedBytes).toString('base64') : signedXml,
      );
      const isSigned = ({ nodeValue }) =>
        contents.some((content) => content.includes(nodeValue.trim().slice(0, 30)));
      const [{ uri }] = signatures[0].references;
      const target = file.startsWith('saml') && uri ? `//*[@ID = '${uri.slice(1)}']` : '';
      const unsigned = 'ancestor::SignedInfo | ancestor::KeyInfo | ancestor::SignatureValue';
      const node =
        document
          .getNodes(
            `(${target}//text() | //ToBeSigned/*/@*)[string-length(normalize-space()) > 3][not(${unsigned})]`,
          )
          .find(isSigned) ?? document.getNodes('//ToBeSigned/text()')[0];
      node.nodeValue = node.nodeValue.replace(/\S|$/, (character) => (character === 'A' ? 'B' : 'A'));
      expect((await verify(document, lenient)).valid).toBe(false);
    },
  );

  test('transforms that only leave out signatures need no option', async () => {
    for (const file of ['ubl-xpath-1.xml', 'xades-xpath-1.xml', 'trusted-list-3.xml'])
      expect((await verify(read(file), { ...lenient, allowXPath: false })).valid, file).toBe(true);
  });
});

describe.skipIf(skip)("the manual's settings for tax offices", () => {
  const manual = readFileSync(join(repository, 'docs/guides/tax-offices.md'), 'utf8');
  const settingsOf = (office, variables) => {
    const [, code] = new RegExp(`^\\| ${office} .*?\`(\\{.*\\})\` \\|$`, 'm').exec(manual);
    return new Function(...Object.keys(variables), `return ${code};`)(...Object.values(variables));
  };
  const { issue } = authority();
  const root = issue('root', { extensions: CA });
  const middle = issue('middle', { issuer: root, extensions: CA });
  const ana = issue('ana', { issuer: middle, keys: newKeys() });

  /** What a receiver's rules speak of, without ids, values and the order of references. */
  function profileOf(document) {
    const [signature] = document.getNodes('//*[local-name() = "Signature"][SignedInfo]');
    const all = (xpath, node = signature) => document.getNodes(`$node/${xpath}`, { node });
    const algorithms = (xpath, node) => all(`${xpath}/@Algorithm`, node).map(({ value }) => value);
    const references = all('SignedInfo/Reference').map((reference) => {
      const uri = reference.getAttribute('URI');
      const target =
        uri && document.getNodes('//*[concat("#", @Id | @ID | @id) = $uri]', { uri })[0].localName;
      return [target, reference.getAttribute('Type'), ...algorithms('/*', reference)].join(' ');
    });
    return {
      parent: signature.parentNode.localName,
      methods: algorithms('SignedInfo/*'),
      references: references.sort(),
      keyInfo: all('KeyInfo//*').map(({ localName }) => localName),
      properties: all('/SignedProperties//*').map(({ localName }) => localName),
      policy: all('/SigPolicyHash/DigestValue').map(({ textContent }) => textContent),
    };
  }

  test.each([
    ['SII', '../signed/sii-envio-oficial.xml'],
    ['NF-e', 'nfe-1.xml'],
    ['Facturae', 'facturae-1.xml'],
    ['SRI', 'sri-1.xml'],
    ['DIAN', 'dian-1.xml'],
  ])('%s gives the form of %s', async (office, file) => {
    const sample = XmlDocument.parse(read(file));
    const id = sample.query('string((//Documento/@ID | //infNFe/@Id)[1])');
    const unsigned = XmlDocument.parse(sample).remove('//*[local-name() = "Signature"][SignedInfo]');
    const policy = {
      id: sample.query('string(//SigPolicyId/Identifier)'),
      digest: sample.query('string(//SigPolicyHash/DigestValue)'),
    };
    const signed = await sign(unsigned, {
      ...keyOf(ana, ana, middle, root),
      ...settingsOf(office, { id, policy }),
    });
    expect(profileOf(signed)).toEqual(profileOf(sample));
    expect((await verify(signed.toBytes(), lenient)).valid).toBe(true);
  });

  test.each(['v1', 'v2'])('our XAdES with %s is valid against the schemas', async (signingCertificate) => {
    const policy = { id: 'urn:oid:1.2.3', digest: new Uint8Array(32), description: 'd', url: 'urn:p' };
    const xades = {
      signingCertificate,
      policy,
      role: ['a', 'b'],
      listChain: true,
      dataFormat: { mimeType: 'text/xml', description: 'd', encoding: 'UTF-8' },
    };
    const signed = await sign('<a/>', { ...keyOf(ana, ana, root), xades, signKeyInfo: true });
    const signature = signed.saveXml(signed.getNodes('//Signature')[0]);
    const schema = join(folder, 'schema/xades/schemas/XAdES01903v132-201601.xsd');
    for (const validator of [new XmlValidator(), new XmlValidator({ engine: libxml2Engine })]) {
      expect(validator.check(signature, schema).errors).toEqual([]);
      expect(validator.check(signature.replaceAll('SigningTime', 'Time'), schema).valid).toBe(false);
    }
  });
});
