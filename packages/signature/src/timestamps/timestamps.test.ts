import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { extend, sign, signFiles, verify } from '@xml/signature';
import { readSequence, readValues } from '@xml/signature/internal';
import { describe, expect, test } from 'vitest';
import { java } from '../../../../tests/support/java.ts';
import { hasCommand, newKeys } from '../../../../tests/support/keys.ts';
import { STAMPING, services } from '../../../../tests/support/services.ts';

const TOKEN = /(?<=EncapsulatedTimeStamp>)[^<]+/;
const UNSIGNED = /<xades:UnsignedProperties>.*<\/xades:UnsignedProperties>/;

describe.skipIf(!hasCommand('openssl'))('signature timestamps', () => {
  const { key, ana, root, stamp, server, openssl, save, issue, folder } = services();
  const stamped = async (timestamp = stamp, options = {}) =>
    (await sign('<a>1</a>', { ...key, xades: { timestamp }, ...options })).getXml();
  const timestampsOf = async (source) =>
    (await verify(source, { keys: [ana.certificate] })).signatures[0].timestamps;
  const tokenOf = (source) => Buffer.from(TOKEN.exec(source)[0], 'base64');

  test('openssl accepts the token over the SignatureValue, and xmlsec1 and the JDK the signature', async () => {
    const start = Date.now() - 1000;
    const signed = await stamped(`${server.url}/tsa`);
    const [, id, value] = /<ds:SignatureValue (Id="[^"]*")>([^<]*)/.exec(signed);
    save(
      'data',
      `<ds:SignatureValue xmlns:ds="http://www.w3.org/2000/09/xmldsig#" ${id}>${value}</ds:SignatureValue>`,
    );
    save('token', tokenOf(signed));
    expect(
      `${openssl('ts', '-verify', '-data', 'data', '-in', 'token', '-token_in', '-CAfile', 'root.pem')}`,
    ).toContain('Verification: OK');

    const { timestamps, unchecked } = (await verify(signed, { keys: [ana.certificate] })).signatures[0];
    expect([timestamps, unchecked]).toMatchObject([
      [{ valid: true, isTrusted: false, authority: 'CN=tsa' }],
      [],
    ]);
    expect(timestamps[0].time.getTime()).toBeGreaterThanOrEqual(start);
    expect(timestamps[0].time.getTime()).toBeLessThanOrEqual(Date.now());

    save('signed.xml', signed);
    const flags = ['--verify', '--trusted-pem', 'root.pem', '--id-attr:Id', 'SignedProperties', 'signed.xml'];
    if (hasCommand('xmlsec1')) expect(spawnSync('xmlsec1', flags, { cwd: folder }).status).toBe(0);

    if (hasCommand('java'))
      expect(java('Judge.java', ['ana.pem', 'signed.xml'], folder)).toBe('true CN=ca\n');
  });

  test('an RSA authority, the second form of its id, and fractions of a second', async () => {
    const signer = issue('rsa', { issuer: root, extensions: STAMPING, keys: newKeys() });
    const settings = 'ess_cert_id_alg=sha512\nclock_precision_digits=3';
    const signed = await stamped((request) => stamp(request, { signer, settings }), { hash: 'SHA-384' });
    save('token', tokenOf(signed));
    const [, theirs] = /Time stamp: (.*)/.exec(openssl('ts', '-reply', '-in', 'token', '-token_in', '-text'));
    expect(await timestampsOf(signed)).toMatchObject([{ valid: true, time: new Date(theirs) }]);
  });

  test('a token in BER is read', async () => {
    const indefinite = ({ tag, content, whole }, depth) => {
      const open = (own, parts) => Buffer.concat([Uint8Array.of(own, 0x80), ...parts, new Uint8Array(2)]);
      if (tag === 4 && depth === 5)
        return open(
          0x24,
          Array.from(content, (byte) => Uint8Array.of(4, 1, byte)),
        );
      const isCertificates = tag === 0xa0 && depth === 3;
      if ((tag !== 0x30 && tag !== 0xa0) || isCertificates) return whole;
      return open(
        tag,
        readValues(content).map((value) => indefinite(value, depth + 1)),
      );
    };
    const signed = await stamped();
    const token = indefinite(readValues(tokenOf(signed))[0], 0);
    save('token', token);
    expect(`${openssl('ts', '-reply', '-in', 'token', '-token_in', '-text')}`).toContain('Policy OID: 1.2.3');
    expect(await timestampsOf(signed.replace(TOKEN, token.toString('base64')))).toEqual(
      await timestampsOf(signed),
    );
  });

  test('a token of another signature, or a broken one, is reported', async () => {
    const [signed, other] = [await stamped(), await stamped()];
    const forged = tokenOf(signed);
    forged[forged.length - 1] ^= 1;
    for (const [token, reason] of [
      [TOKEN.exec(other)[0], 'over other data'],
      [forged.toString('base64'), 'not from "CN=tsa"'],
      ['not base64!', 'another structure'],
    ])
      expect(await timestampsOf(signed.replace(TOKEN, token))).toMatchObject([
        { valid: false, isTrusted: false, reason: expect.stringContaining(reason) },
      ]);
  });

  const changed = (index) => (request) => {
    const copy = Buffer.from(request);
    readSequence(copy)[index].content[index === 1 ? 30 : 4] ^= 1;
    return stamp(copy);
  };
  test.each([
    ['another imprint', changed(1), {}, 'other data than was sent'],
    ['another nonce', changed(2), {}, 'nonce'],
    ['a rejection', stamp, { hash: 'SHA-512' }, /status 2, ".*not supported.*", badAlg/],
    ['a web page', async () => Buffer.from('<html>'), {}, 'another structure'],
    ['no bytes', async () => 'text', {}, 'no bytes'],
    ['an error', () => Promise.reject(new Error('offline')), {}, 'offline'],
  ])('signing fails on %s', async (_, authority, options, message) => {
    await expect(stamped(authority, options)).rejects.toMatchObject({
      code: 'SIGNING_FAILED',
      message: expect.stringMatching(message),
    });
  });

  test('signing fails on an HTTP error or an endless response, and a URL must be http(s)', async () => {
    await expect(stamped(`${server.url}/none`)).rejects.toThrow('HTTP status 404');
    server.routes['/tsa'] = () => Buffer.alloc(1_100_000);
    await expect(stamped(`${server.url}/tsa`)).rejects.toThrow('over 1000000 bytes');
    for (const url of ['file:///tsa', server.url.replace('//', '//me:secret@')])
      await expect(stamped(url)).rejects.toMatchObject({
        code: 'INVALID_OPTION',
        message: expect.not.stringContaining('secret'),
      });
  });

  describe('extend', () => {
    const withTimestamp = (source, options) => extend(source, { timestamp: stamp, ...options });

    test('adds a timestamp and changes no other byte', async () => {
      const source = Buffer.from(
        "<?xml version='1.0' encoding='ISO-8859-1'?>\r\n<a  k='ñ'>\r\n</a>",
        'latin1',
      );
      const signed = (await sign(source, { ...key, xades: true, canonicalization: 'inclusive' })).toBytes();
      const twice = (await withTimestamp(await withTimestamp(signed))).toBytes();
      expect(Buffer.from(twice).toString('latin1').replace(UNSIGNED, '')).toBe(
        Buffer.from(signed).toString('latin1'),
      );
      expect(await timestampsOf(twice)).toMatchObject([{ valid: true }, { valid: true }]);
    });

    test('needs no signed file, and goes before the properties of data objects', async () => {
      const bytes = createHash('md5').digest();
      const others =
        '<x:UnsignedProperties xmlns:x="http://uri.etsi.org/01903/v1.3.2#"><x:UnsignedDataObjectProperties/></x:UnsignedProperties>';
      const signed = (await signFiles([{ uri: 'f', bytes }], { ...key, xades: true })).getXml();
      const extended = (
        await withTimestamp(signed.replace('</xades:QualifyingProperties>', `${others}$&`))
      ).getXml();
      expect(extended).toContain('</x:UnsignedSignatureProperties><x:UnsignedDataObjectProperties/>');
      const { signatures } = await verify(extended, { keys: [ana.certificate], resolve: () => bytes });
      expect(signatures[0].timestamps).toMatchObject([{ valid: true }]);
    });

    test('takes all signatures, or the one with the id', async () => {
      const options = { ...key, xades: true, cosign: true };
      const both = await sign(await sign('<a/>', { ...options, id: 'one' }), { ...options, id: 'two' });
      const counts = async (more) =>
        (await verify(await withTimestamp(both, more), { keys: [ana.certificate] })).signatures.map(
          ({ timestamps }) => timestamps.length,
        );
      expect([await counts(), await counts({ id: 'two' })]).toEqual([
        [1, 1],
        [0, 1],
      ]);
    });

    test('says why it cannot', async () => {
      const signed = await stamped();
      const part = await sign('<a><b Id="b"/></a>', { ...key, xades: true, reference: '#b', id: 'one' });
      const archived = signed.replace('</xades:SignatureTimeStamp>', '$&<xades:ArchiveTimeStamp/>');
      for (const [source, options, message] of [
        ['<a/>', {}, 'has no signature'],
        [signed, { id: 'x' }, 'with the Id "x"'],
        [signed, { timestamp: undefined }, 'nothing to add'],
        [signed, { trust: { faultOf() {} } }, 'trustStore()'],
        [signed.replace('>1<', '>2<'), {}, 'Digest mismatch'],
        [await sign('<a/>', key), {}, 'not XAdES'],
        [archived, {}, 'archive timestamp'],
        [await sign(part, key), { id: 'one' }, 'would break signature 2'],
      ])
        await expect(withTimestamp(source, options)).rejects.toThrow(message);
    });
  });
});
