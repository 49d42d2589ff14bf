import { spawnSync } from 'node:child_process';
import { XmlDocument } from '@xml/document';
import { sign, verify } from '@xml/signature';
import { describe, expect, test } from 'vitest';
import { SignedXml } from 'xml-crypto';
import { folderWith } from '../../../tests/support/index.ts';
import { certificateFor, hasCommand, newKeys } from '../../../tests/support/keys.ts';

const DSIG = 'http://www.w3.org/2000/09/xmldsig#';
const EXCLUSIVE = 'http://www.w3.org/2001/10/xml-exc-c14n#';
const INCLUSIVE = 'http://www.w3.org/TR/2001/REC-xml-c14n-20010315';
const RSA_SHA256 = 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256';
const SHA256 = 'http://www.w3.org/2001/04/xmlenc#sha256';

const rsa = newKeys();
const skipXmlsec = !hasCommand('xmlsec1') || !hasCommand('openssl');

function xmlsec(action, files, keyOption) {
  const args = [action, ...keyOption, '--id-attr:Id', 'urn:f:pago', 'file.xml'];
  return spawnSync('xmlsec1', args, { cwd: folderWith(files) });
}

describe.each([
  ['UTF-8', 'utf8'],
  ['ISO-8859-1', 'latin1'],
])('%s with accents and carriage returns', (label, charset) => {
  const textWith = (signature = '') =>
    `<?xml version="1.0" encoding="${label}"?>\r\n<factura xmlns="urn:f" xmlns:u="urn:u">\r\n <!-- é -->\r\n <pago Id="p" nota="ñ&#13;&#10;'">Año\r\n1&#13;2 &#8364; "x"</pago>\r\n${signature}</factura>`;
  const bytes = Buffer.from(textWith(), charset);

  describe.skipIf(skipXmlsec)('xmlsec1', () => {
    test.each([
      [undefined, {}],
      [undefined, { hash: 'SHA-1', canonicalization: 'inclusive', transforms: ['enveloped'] }],
      [
        undefined,
        { hash: 'SHA-384', canonicalization: 'inclusive-1.1-with-comments', reference: '#p', prefix: 'ds' },
      ],
      [
        undefined,
        { hash: 'SHA-512', inclusivePrefixes: ['u', '#default'], reference: ['', '#p'], prefix: 'ds' },
      ],
      [undefined, { enveloping: true }],
      ['P-256', {}],
      ['P-384', { hash: 'SHA-384', reference: '#p', position: { after: '//pago' } }],
      ['P-521', { hash: 'SHA-512', canonicalization: 'exclusive-with-comments' }],
    ])('verifies ours: %s %j', async (curve, options) => {
      const pair = curve ? newKeys(curve) : rsa;
      const cert = certificateFor(pair);
      const signed = Buffer.from(
        (await sign(bytes, { privateKey: pair.privateKey, certificate: cert, ...options })).toBytes(),
      );
      const check = (file) =>
        xmlsec('--verify', { 'file.xml': file, cert }, [
          '--trusted-pem',
          'cert',
          '--enabled-key-data',
          'x509',
        ]);
      expect(check(signed).stderr.toString()).toMatch(/^OK/m);
      expect(check(Buffer.from(signed.toString(charset).replace('Año', 'Ano'), charset)).status).toBe(1);
    });

    test.each([
      [undefined, '', INCLUSIVE],
      [undefined, '#p', `${EXCLUSIVE}WithComments`],
      [undefined, '#xpointer(/)', `${INCLUSIVE}#WithComments`],
      ['P-256', '', EXCLUSIVE],
    ])('signs what we verify: %s %j %s', async (curve, uri, form) => {
      const pair = curve ? newKeys(curve) : rsa;
      const template = `<Signature xmlns="${DSIG}"><SignedInfo>
        <CanonicalizationMethod Algorithm="${form}"/><SignatureMethod Algorithm="${curve ? RSA_SHA256.replace('rsa', 'ecdsa') : RSA_SHA256}"/>
        <Reference URI="${uri}"><Transforms><Transform Algorithm="${DSIG}enveloped-signature"/><Transform Algorithm="${form}"/></Transforms>
        <DigestMethod Algorithm="${SHA256}"/><DigestValue/></Reference></SignedInfo><SignatureValue/></Signature>`;
      const files = { 'file.xml': Buffer.from(textWith(template), charset), key: pair.privateKey };
      const { stdout } = xmlsec('--sign', files, ['--privkey-pem', 'key']);
      expect(await verify(stdout, { keys: [pair.publicKey] })).toMatchObject({ valid: true });
    });
  });

  describe('xml-crypto', () => {
    test.each([{}, { canonicalization: 'inclusive' }, { reference: '#p', prefix: 'ds', hash: 'SHA-512' }])(
      'verifies ours: %j',
      async (options) => {
        const signed = await sign(bytes, { privateKey: rsa.privateKey, ...options });
        const theirs = new SignedXml({ publicCert: rsa.publicKey });
        theirs.loadSignature(signed.getDomDocument().getElementsByTagNameNS(DSIG, 'Signature')[0]);
        expect(theirs.checkSignature(Buffer.from(signed.toBytes()).toString(charset))).toBe(true);
      },
    );

    test.each([EXCLUSIVE, INCLUSIVE])('signs what we verify: %s', async (form) => {
      const theirs = new SignedXml({
        privateKey: rsa.privateKey,
        signatureAlgorithm: RSA_SHA256,
        canonicalizationAlgorithm: form,
      });
      theirs.addReference({
        xpath: '/*',
        transforms: [`${DSIG}enveloped-signature`, form],
        digestAlgorithm: SHA256,
        isEmptyUri: true,
      });
      theirs.computeSignature(textWith());
      const saved = XmlDocument.parse(theirs.getSignedXml()).toBytes();
      expect(await verify(saved, { keys: [rsa.publicKey] })).toMatchObject({ valid: true });
    });
  });
});
