import { spawnSync } from 'node:child_process';
import { readKeyStore, trustStore } from '@xml/keys';
import { sign, verify } from '@xml/signature';
import { readValues, writeValue } from '@xml/signature/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { authority, CA, keyOf } from '../../../tests/support/authority.ts';
import { seeded } from '../../../tests/support/index.ts';
import { hasCommand, newKeys } from '../../../tests/support/keys.ts';

describe.runIf(hasCommand('openssl'))('with keys and chains from openssl', () => {
  const { folder, openssl, save, issue } = authority();
  const root = issue('root', { extensions: CA, keys: newKeys() });
  const middle = issue('middle', { issuer: root, extensions: CA });
  const ana = issue('ana', { issuer: middle, keys: newKeys(), extensions: ['keyUsage=digitalSignature'] });
  const expected = keyOf(ana, ana, middle, root);
  const password = 'contraseña';
  save('chain.pem', root.certificate + middle.certificate);
  const exported = (flags, secret = password, { name } = ana) =>
    openssl(
      'pkcs12',
      '-export',
      '-inkey',
      `${name}.key`,
      '-in',
      `${name}.pem`,
      '-certfile',
      'chain.pem',
      '-passout',
      `pass:${secret}`,
      ...flags.split(' ').filter(Boolean),
    );

  describe('readKeyStore', () => {
    test.each([
      '',
      '-legacy',
      '-keypbe PBE-SHA1-3DES -certpbe PBE-SHA1-3DES -macalg sha1',
      '-legacy -keypbe PBE-SHA1-2DES -certpbe PBE-SHA1-RC2-128',
      '-keypbe AES-128-CBC -certpbe DES-EDE3-CBC -macalg sha512',
      '-keypbe NONE -certpbe NONE -nomaciter',
      '-nomac',
      '-legacy -nomac',
    ])('opens PKCS#12 made with "%s"', async (flags) => {
      expect(await readKeyStore(exported(flags), { password })).toEqual(expected);
      expect(await readKeyStore(exported(flags, ''))).toEqual(expected);
      await expect(readKeyStore(exported(flags), { password: 'x' })).rejects.toThrow(
        'The password of the key store is wrong.',
      );
    });

    test.each([
      'pkcs8 -topk8',
      'pkcs8 -topk8 -v2 des3 -v2prf hmacWithSHA1 -outform DER',
      'pkcs8 -topk8 -v1 PBE-MD5-DES -provider legacy -provider default',
      'rsa -traditional -des3',
      'rsa -traditional -aes256',
    ])('opens a key made with %s', async (command) => {
      const file = openssl(...command.split(' '), '-in', 'ana.key', '-passout', `pass:${password}`);
      expect(await readKeyStore(file, { password })).toEqual({ privateKey: ana.privateKey });
      await expect(readKeyStore(file)).rejects.toThrow('needs a password');
    });

    test('reads BER, and takes the signing key of two', async () => {
      const cipher = issue('cipher', { issuer: middle, extensions: ['keyUsage=keyAgreement'] });
      const inside = (bytes) => readValues(readValues(bytes)[0].content);
      const safesOf = (file) =>
        readValues(readValues(readValues(inside(inside(file)[1].whole)[1].content)[0].content)[0].content);
      const files = [cipher, ana].map((each) => exported('-nomac', password, each));
      const safes = writeValue(0x30, ...files.flatMap(safesOf).map(({ whole }) => whole));
      const open = (tag, ...parts) => Buffer.concat([Uint8Array.of(tag, 0x80), ...parts, new Uint8Array(2)]);
      const pieces = open(0x24, writeValue(4, safes.subarray(0, 100)), writeValue(4, safes.subarray(100)));
      const [version, content] = inside(files[0]);
      const file = open(0x30, version.whole, open(0x30, inside(content.whole)[0].whole, open(0xa0, pieces)));
      save('two.p12', file);
      expect(
        openssl('pkcs12', '-in', 'two.p12', '-nomacver', '-nodes', '-passin', `pass:${password}`)
          .toString()
          .match(/BEGIN PRIVATE/g),
      ).toHaveLength(2);
      expect(await readKeyStore(file, { password })).toEqual(expected);
    });

    test('limits the rounds', async () => {
      const slow = exported('-iter 65536 -legacy');
      slow.set([0x7f], slow.lastIndexOf(Uint8Array.of(2, 3, 1, 0, 0)) + 2);
      await expect(readKeyStore(slow, { password })).rejects.toThrow(/8323072 rounds/);
    });

    test('a damaged file gives a result or an XmlException', () => {
      const file = exported('-nomac -keypbe NONE -certpbe NONE');
      const damage = fc.asyncProperty(fc.nat(file.length - 1), fc.nat(255), async (index, byte) => {
        await readKeyStore(Uint8Array.from(file).fill(byte, index, index + 1)).catch((error) =>
          expect(error.code).toBe('INVALID_KEY'),
        );
      });
      return fc.assert(damage, seeded());
    });
  });

  describe('trustStore agrees with openssl verify', () => {
    const under = (extensions, options) => [issue('between', { issuer: root, extensions, ...options })];
    const short = () => issue('short', { issuer: root, extensions: ['basicConstraints=CA:true,pathlen:0'] });
    const day = 86_400_000;
    test.each([
      ['a good chain', () => [middle], undefined],
      ['one signed with RSA-PSS', () => under(CA, { flags: ['-sigopt', 'rsa_padding_mode:pss'] }), undefined],
      ['a path of the allowed length', () => [short()], undefined],
      [
        'a longer path',
        (top = short()) => [issue('below', { issuer: top, extensions: CA }), top],
        /path length/,
      ],
      ['no CA flag', () => under(['basicConstraints=CA:false']), /not a certificate authority/],
      ['a wrong key usage', () => under([CA[0], 'keyUsage=digitalSignature']), /key usage/],
      [
        'an unknown critical extension',
        () => under([...CA, '1.2.3.4=critical,ASN1:NULL']),
        /critical extension 1\.2\.3\.4/,
      ],
      [
        'a name inside the constraints',
        () => under([...CA, 'nameConstraints=critical,permitted;email:example.com']),
        undefined,
      ],
      [
        'a name outside them',
        () => under([...CA, 'nameConstraints=critical,excluded;email:example.com']),
        /name constraints/,
      ],
      ['another root', () => [issue('other', { extensions: CA })], /not a trusted root/],
      [
        "a forger with the root's name",
        () => [issue('forger', { subject: '/CN=root', extensions: CA })],
        /is not from/,
      ],
      ['an expired issuer', () => under(CA, { flags: ['-days', '1'] }), /expired/, 2 * day],
      ['a date before the start', () => [middle], /not valid before/, -2 * day],
    ])('on %s', async (_, issuersOf, fault, shift = 5000) => {
      const issuers = issuersOf();
      const leaf = issue('leaf', {
        issuer: issuers[0],
        extensions: ['subjectAltName=email:ana@example.com'],
      });
      const at = new Date(Date.now() + shift);
      save('untrusted.pem', keyOf(leaf, ...issuers).certificate);
      const flags = [
        '-CAfile',
        'root.pem',
        '-untrusted',
        'untrusted.pem',
        '-attime',
        String(Math.floor(at / 1000)),
      ];
      const { status } = spawnSync('openssl', ['verify', ...flags, 'leaf.pem'], { cwd: folder });
      const signed = await sign('<a/>', keyOf(leaf, leaf, ...issuers));
      const [result] = (await verify(signed, { trust: trustStore(root.certificate, { at }) })).signatures;
      expect([result.valid, status === 0]).toEqual([!fault, !fault]);
      expect(result.reason ?? result.signer.subject).toMatch(fault ?? 'CN=leaf');
    });
  });
});
