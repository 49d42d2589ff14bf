import { createPrivateKey, createPublicKey, sign as signBytes } from 'node:crypto';
import { XmlDocument } from '@xml/document';
import { describe, expect, test } from 'vitest';
import { latin1 } from '../../../tests/support/index.ts';
import { certificateFor, hasCommand, newKeys } from '../../../tests/support/keys.ts';
import { sign, verify } from './index.ts';

const rsa = newKeys();
const { privateKey } = rsa;
const keys = [rsa.publicKey];
const order =
  '<o:order xmlns:o="urn:o" xmlns:s="urn:s"><o:pay Id="p">10</o:pay><note Id="n">hi</note></o:order>';
const signed = async (xml, options) => (await sign(xml, { privateKey, ...options })).saveXml();
const withoutSignature = (xml) => xml.replace(/<(\w+:)?Signature .*<\/\1Signature>/s, '');
const firstOf = async (xml, options = { keys }) => (await verify(xml, options)).signatures[0];

describe('signing', () => {
  test('adds the Signature and changes nothing else', async () => {
    const xml = `<?xml version='1.0'?>\r\n<!-- c -->\r\n<a  k='1'>1\r\n2&#13;3<b></b>\r\n</a>`;
    const result = await signed(xml, { transforms: ['enveloped'] });
    expect(withoutSignature(result)).toBe(xml);
    expect(await verify(result, { keys })).toEqual({
      valid: true,
      signatures: [
        {
          valid: true,
          signer: { keyKind: 'RSA', keySize: 2048, publicKey: rsa.publicKey, isCertificateTrusted: false },
          references: [{ uri: '', signedXml: '<a k="1">1\n2&#xD;3<b></b>\n</a>' }],
        },
      ],
    });
  });

  test('hashes UTF-8 and keeps the file in ISO-8859-1', async () => {
    const document = await sign(latin1('<?xml version="1.0" encoding="ISO-8859-1"?><n>año</n>'), {
      privateKey,
      hash: 'SHA-1',
    });
    expect(document.query('//DigestValue')).toBe('AZohM+JNWIcl5xSEK3o0ASV24nw=');
    expect(Buffer.from(document.toBytes()).includes(latin1('<n>año<'))).toBe(true);
    expect((await firstOf(document.toBytes())).code).toBe('SHA1_NOT_ALLOWED');
    expect((await firstOf(document.toBytes(), { keys, allowSha1: true })).valid).toBe(true);
  });

  test('leaves its source alone, and signs an empty root', async () => {
    const source = XmlDocument.parse('<a/>');
    expect((await firstOf(await signed(source))).references[0].signedXml).toBe('<a></a>');
    expect(source.getXml()).toBe('<a/>');
  });

  test('an inner element, then the outer one', async () => {
    const { valid, signatures } = await verify(await signed(await signed(order, { reference: '#p' })), {
      keys,
    });
    expect(valid).toBe(true);
    expect(signatures.map(({ references: [{ signedXml }] }) => signedXml.includes('SignatureValue'))).toEqual(
      [false, true],
    );
  });

  test('several references, with a prefix list for SignedInfo as well', async () => {
    const result = await signed(order, { reference: ['#p', '#n'], inclusivePrefixes: ['s'] });
    expect((await firstOf(result)).references.map(({ signedXml }) => signedXml)).toEqual([
      '<o:pay xmlns:o="urn:o" xmlns:s="urn:s" Id="p">10</o:pay>',
      '<note xmlns:s="urn:s" Id="n">hi</note>',
    ]);
    expect((await firstOf(result.replace('urn:s', 'urn:t'))).code).toBe('BAD_SIGNATURE');
  });

  test.each([
    [{ before: '//note' }, '</o:pay><ds:Signature'],
    [{ after: '//note' }, '</note><ds:Signature'],
    [{ prepend: '//pay' }, 'Id="p"><ds:Signature'],
    [{ append: '//pay' }, '10<ds:Signature'],
  ])('at %j', async (position, neighbours) => {
    const result = await signed(order, { reference: '#p', position, prefix: 'ds' });
    expect(result).toContain(neighbours);
    expect((await firstOf(result)).valid).toBe(true);
  });

  test('enveloping keeps the content in its own namespace', async () => {
    const { references } = await firstOf(
      await signed('<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', { enveloping: true }),
    );
    expect(references[0].signedXml).toBe(
      '<ds:Object xmlns:ds="http://www.w3.org/2000/09/xmldsig#" Id="object"><a>x</a></ds:Object>',
    );
  });

  test('a document signed alone verifies in an envelope only when detached', async () => {
    const options = { reference: '#d', position: { after: '//D' }, canonicalization: 'inclusive' };
    const envelope = (inner) => `<E xmlns="urn:e" xmlns:x="urn:x">${inner}</E>`;
    const alone = envelope(await signed('<T xmlns="urn:e"><D ID="d"/></T>', options));
    const inPlace = await signed(envelope('<T><D ID="d"/></T>'), { ...options, detached: true });
    for (const xml of [alone, inPlace]) {
      expect((await firstOf(xml)).valid).toBe(false);
      expect((await firstOf(xml, { keys, detached: true })).valid).toBe(true);
    }
  });

  test.each([
    [{ reference: '#none' }, 'SIGNING_FAILED'],
    [{ reference: 'other.xml' }, 'INVALID_OPTION'],
    [{ position: { after: '/*' } }, 'INVALID_OPTION'],
    [{ position: { append: '//*' } }, 'INVALID_OPTION'],
    [{ transforms: ['exclusive'] }, 'INVALID_OPTION'],
    [{ privateKey: 'key.pem' }, 'INVALID_KEY'],
    [{ privateKey: '-----BEGIN PRIVATE KEY-----AAAA-----END PRIVATE KEY-----' }, 'INVALID_KEY'],
    [{ privateKey: async () => 'base64' }, 'INVALID_KEY'],
  ])('%j is refused', (options, code) =>
    expect(signed(order, options)).rejects.toMatchObject({ name: 'XmlException', code }),
  );
});

describe('keys', () => {
  const ec = newKeys('P-384');

  test('PKCS#1 and SEC 1', async () => {
    const pem = (key, type) => key.export({ type, format: 'pem' });
    const xml = await signed(order, { privateKey: pem(createPrivateKey(privateKey), 'pkcs1') });
    expect(
      (await firstOf(xml, { keys: [ec.publicKey, pem(createPublicKey(rsa.publicKey), 'pkcs1')] })).valid,
    ).toBe(true);
    const onCurve = await signed(order, { privateKey: pem(createPrivateKey(ec.privateKey), 'sec1') });
    expect((await firstOf(onCurve, { trustEmbeddedKey: true })).valid).toBe(true);
  });

  test('a non-extractable CryptoKey, with its own hash', async () => {
    const algorithm = {
      name: 'RSASSA-PKCS1-v1_5',
      modulusLength: 2048,
      publicExponent: Uint8Array.of(1, 0, 1),
      hash: 'SHA-512',
    };
    const pair = await crypto.subtle.generateKey(algorithm, false, ['sign', 'verify']);
    const xml = await signed(order, { privateKey: pair.privateKey });
    expect(xml).toContain('rsa-sha512');
    expect((await firstOf(xml, { keys: [pair.publicKey] })).valid).toBe(true);
  });

  test.each([
    ['RSA', rsa],
    ['ECDSA', ec],
  ])('an async callback for %s', async (keyKind, pair) => {
    const xml = await signed(order, {
      keyKind,
      privateKey: async (data) => signBytes('sha256', data, pair.privateKey),
    });
    expect((await firstOf(xml, { keys: [pair.publicKey] })).valid).toBe(true);
  });

  test.skipIf(!hasCommand('openssl'))('a certificate goes into KeyInfo, and must match the key', async () => {
    const certificate = certificateFor(rsa);
    const document = await sign(order, { privateKey, certificate });
    expect(Object.keys(document.query('//KeyInfo'))).toEqual(['KeyValue', 'X509Data']);
    expect((await firstOf(document, { keys: [certificate] })).valid).toBe(true);
    await expect(signed(order, { privateKey: newKeys().privateKey, certificate })).rejects.toThrow(
      /does not match/,
    );
  });
});

describe('verifying', async () => {
  const xml = await signed(order, { reference: '#p', position: { append: '/*' } });

  test('a document with no signature is not valid', async () => {
    expect(await verify(order, { keys })).toEqual({ valid: false, signatures: [] });
  });

  test('only the given keys are trusted', async () => {
    expect((await firstOf(xml, {})).code).toBe('UNTRUSTED_KEY');
    expect((await firstOf(xml, { keys: [newKeys().publicKey] })).code).toBe('UNTRUSTED_KEY');
    expect((await firstOf(xml, { trustEmbeddedKey: true })).valid).toBe(true);
  });

  test.each([
    ['>10<', '>99<', 'DIGEST_MISMATCH', /Digest/],
    [/<SignatureValue>..../, '<SignatureValue>AAAA', 'BAD_SIGNATURE', /Bad signature/],
    ['<note', '<o:pay ID="p">99</o:pay><note', 'DUPLICATE_ID', /Duplicate id "p"/],
    ['Id="p"', 'Id="q"', 'REFERENCE_NOT_FOUND', /"p"/],
    [/<SignedInfo>.*<\/SignedInfo>/, '$&$&', 'MALFORMED_SIGNATURE', /second SignedInfo/],
    ['<SignatureValue>', '<o:pay>99</o:pay><SignatureValue>', 'MALFORMED_SIGNATURE', /o:pay/],
    ['URI="#p"', 'URI="other.xml"', 'EXTERNAL_REFERENCE', /other\.xml/],
    [
      '<Transforms>',
      '<Transforms><Transform Algorithm="urn:xslt"/>',
      'UNSUPPORTED_ALGORITHM',
      /transform "urn:xslt"/,
    ],
    ['rsa-sha256', 'hmac-sha256', 'UNSUPPORTED_ALGORITHM', /hmac-sha256/],
    ['xmlenc#sha256', 'xmlenc#md5', 'UNSUPPORTED_ALGORITHM', /md5/],
  ])('changing %s to %s gives %s and no content', async (from, to, code, reason) => {
    const result = await firstOf(xml.replace(from, to));
    expect(result).toMatchObject({ valid: false, code, reason: expect.stringMatching(reason) });
    expect(result.references[0].signedXml).toBeUndefined();
  });

  test('signedXml is the signed element, wherever it was moved and whatever comments it got', async () => {
    const moved = xml.replace(/<o:pay.*<\/o:pay>/, '<o:pay>99</o:pay><x><o:pay Id="p">1<!---->0</o:pay></x>');
    expect((await firstOf(moved)).references[0].signedXml).toBe('<o:pay xmlns:o="urn:o" Id="p">10</o:pay>');
  });
});
