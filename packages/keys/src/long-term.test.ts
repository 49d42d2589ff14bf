import { spawnSync } from 'node:child_process';
import { trustStore } from '@xml/keys';
import { extend, sign, verify } from '@xml/signature';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { seeded } from '../../../tests/support/index.ts';
import { java } from '../../../tests/support/java.ts';
import { hasCommand } from '../../../tests/support/keys.ts';
import { asn1Time, inHours, services } from '../../../tests/support/services.ts';

const TOKEN = /(?<=EncapsulatedTimeStamp>)[^<]+/;

describe.skipIf(!hasCommand('openssl'))('a signature with a timestamp', () => {
  const { root, ca, ana, tsa, key, crl, ocsp, stamp, issue, openssl, save, folder, server, fetch } =
    services();
  const stamped = async (timestamp = stamp) =>
    (await sign('<a/>', { ...key, xades: { timestamp } })).getXml();
  const storeWith = (options) =>
    trustStore(root.certificate, { timestampRoots: root.certificate, ...options });
  const resultOf = async (source, options) =>
    (await verify(source, { trust: storeWith(options) })).signatures[0];
  const rootCrl = crl(root);
  afterEach(() => vi.useRealTimers());

  test.each([
    ['CRL', (entries) => ({ crls: [rootCrl, crl(ca, entries)] })],
    ['OCSP', (entries) => ({ crls: rootCrl, ocsp: ocsp(entries) })],
  ])('holds if the %s says revoked after it, and not before', async (_, data) => {
    const signed = await stamped();
    const [{ time }] = (await resultOf(signed)).timestamps;
    const [before, same, after] = [-1000, 0, 1000].map((shift) =>
      data([[ana, new Date(time.getTime() + shift)]]),
    );
    expect((await resultOf(signed, { ...after, revocation: 'require' })).signer.revocation).toBe('good');
    for (const options of [
      before,
      same,
      { ...after, timestampRoots: [] },
      { ...after, timestampRoots: ca.certificate },
    ])
      expect((await resultOf(signed, options)).code).toBe('CERTIFICATE_REVOKED');
    const copied = signed.replace(TOKEN, TOKEN.exec(await stamped())[0]);
    expect((await resultOf(copied, after)).code).toBe('CERTIFICATE_REVOKED');
  });

  test('fails if the key was unsafe before it, though revoked after', async () => {
    const crls = crl(ca, [[ana, inHours(1), `keyTime,20${asn1Time(inHours(-1))}`]]);
    expect((await resultOf(await stamped(), { crls })).code).toBe('CERTIFICATE_REVOKED');
  });

  test('outlives its certificate', async () => {
    const [signed, at] = [await stamped(), inHours(24 * 365)];
    expect(await resultOf(signed, { at })).toMatchObject({ valid: true, timestamps: [{ isTrusted: true }] });
    expect((await resultOf(signed, { at, timestampRoots: [] })).reason).toContain('expired');
  });

  test("does not survive its authority's stolen key, but does its retirement", async () => {
    const signed = await stamped();
    const isTrusted = async (reason) =>
      (await resultOf(signed, { crls: crl(root, [[tsa, inHours(1), reason]]) })).timestamps[0].isTrusted;
    expect([
      await isTrusted('keyCompromise'),
      await isTrusted(''),
      await isTrusted('cessationOfOperation'),
    ]).toEqual([false, false, true]);
  });

  test.each([
    [[]],
    [['extendedKeyUsage=timeStamping']],
    [['extendedKeyUsage=critical,timeStamping,serverAuth']],
  ])('proves nothing from a certificate with %j', async (extensions) => {
    const signed = await stamped();
    issue('plain', { issuer: root, extensions });
    save('token', Buffer.from(TOKEN.exec(signed)[0], 'base64'));
    openssl('cms', '-verify', '-noverify', '-inform', 'DER', '-in', 'token', '-out', 'info');
    const content = ['-in', 'info', '-binary', '-nodetach', '-econtent_type', '1.2.840.113549.1.9.16.1.4'];
    const token = openssl(
      'cms',
      '-sign',
      '-cades',
      ...content,
      '-signer',
      'plain.pem',
      '-inkey',
      'plain.key',
      '-outform',
      'DER',
    );
    expect((await resultOf(signed.replace(TOKEN, token.toString('base64')))).timestamps).toMatchObject([
      { valid: true, isTrusted: false, reason: expect.stringContaining('timeStamping') },
    ]);
  });

  describe('and embedded validation data', () => {
    const lasting = async () => {
      const signed = (await sign('<a/>', { ...key, xades: true, chain: false })).getXml();
      const trust = storeWith({ fetch, intermediates: ca.certificate });
      return {
        signed,
        trust,
        extended: (await extend(signed, { timestamp: `${server.url}/tsa`, trust })).getXml(),
      };
    };

    test('is good years later, with nothing but the root', async () => {
      const { signed, extended, trust } = await lasting();
      expect(extended.replace(/<xades:UnsignedProperties>.*<\/xades:UnsignedProperties>/, '')).toBe(signed);
      expect((await extend(extended, { trust })).getXml()).toBe(extended);
      save('signed.xml', extended);
      const flags = [
        '--verify',
        '--trusted-pem',
        'root.pem',
        '--untrusted-pem',
        'ca.pem',
        '--id-attr:Id',
        'SignedProperties',
        'signed.xml',
      ];
      if (hasCommand('xmlsec1')) expect(spawnSync('xmlsec1', flags, { cwd: folder }).status).toBe(0);

      if (hasCommand('java'))
        expect(java('Judge.java', ['ana.pem', 'signed.xml'], folder)).toBe('true CN=ca\n');

      vi.useFakeTimers({ toFake: ['Date'], now: inHours(24 * 365 * 5) });
      const { signatures, unsigned } = await verify(extended, {
        trust: storeWith({ revocation: 'require' }),
      });
      expect([signatures[0], unsigned]).toMatchObject([
        { signer: { revocation: 'good' }, unchecked: [] },
        [],
      ]);
    });

    test('spares requests only if it is no older than the timestamp', async () => {
      const { extended } = await lasting();
      const old = [root, ca].map((issuer) => crl(issuer, [], { from: inHours(-2) }));
      const early = await extend(await stamped(), { trust: storeWith({ crls: old }) });
      server.routes['/ocsp'] = (request) => ocsp([[ana, inHours(-1)]], { request });
      server.requests = [];
      expect([(await resultOf(extended, { fetch })).valid, server.requests]).toEqual([true, []]);
      expect((await resultOf(early, { fetch })).code).toBe('CERTIFICATE_REVOKED');
    });

    test('is made only with a timestamp, a trusted signer and revocation data', async () => {
      const [signed, timestamp] = [await sign('<a/>', { ...key, xades: true }), stamp];
      const revoked = [rootCrl, crl(ca, [[ana, inHours(-1)]])];
      for (const [options, message] of [
        [{ trust: storeWith({ fetch }) }, 'It has no timestamp'],
        [
          { timestamp, trust: storeWith({ fetch, timestampRoots: ca.certificate }) },
          'timestamp is not trusted',
        ],
        [{ timestamp, trust: storeWith({ crls: revoked }) }, 'was revoked'],
        [{ timestamp, trust: storeWith({ crls: rootCrl }) }, 'no revocation data'],
      ])
        await expect(extend(signed, options)).rejects.toMatchObject({
          code: 'SIGNING_FAILED',
          message: expect.stringContaining(message),
        });
    });
  });

  describe('after seeded mutations', () => {
    const edits = fc.array(
      fc.tuple(fc.nat(5000), fc.constantFrom('flip', 'set', 'insert', 'drop', 'cut'), fc.nat(255)),
      { minLength: 1, maxLength: 2 },
    );
    const mutated = (original, changes) =>
      changes.reduce((bytes, [place, kind, value]) => {
        const at = place % (bytes.length || 1);
        const middle = {
          flip: [bytes[at] ^ (1 << (value % 8))],
          set: [value],
          insert: [value, bytes[at]],
          drop: [],
          cut: [],
        }[kind];
        return Buffer.concat([
          bytes.subarray(0, at),
          Buffer.from(middle),
          bytes.subarray(kind === 'cut' ? bytes.length : at + 1),
        ]);
      }, original);
    const derOf = (pem) => Buffer.from(`${pem}`.replace(/-.*-/g, ''), 'base64');
    /** As an option it may be rejected with our error. Embedded, it gives a verdict. */
    const statusesWith = async (signed, option, bytes) => {
      const name = option === 'crls' ? 'CRL' : 'OCSP';
      const values = `<xades:RevocationValues><xades:${name}Values><xades:Encapsulated${name}Value>${bytes.toString('base64')}</xades:Encapsulated${name}Value></xades:${name}Values></xades:RevocationValues>`;
      const results = [
        await resultOf(signed.replace('</xades:SignatureTimeStamp>', `$&${values}`), { crls: rootCrl }),
      ];
      try {
        results.push(
          await resultOf(signed, {
            crls: [rootCrl],
            ...(option === 'crls' ? { crls: [rootCrl, bytes] } : { ocsp: bytes }),
          }),
        );
      } catch (error) {
        expect(error).toMatchObject({ name: 'XmlException', code: 'INVALID_KEY' });
      }
      return results.map(({ code, signer }) => code ?? signer.revocation);
    };

    test.each([
      ['crls', () => derOf(crl(ca, [[ana, inHours(-1)]])), 'CERTIFICATE_REVOKED'],
      ['crls', () => derOf(crl(ca)), 'good'],
      ['ocsp', () => ocsp([[ana, inHours(-1)]]), 'CERTIFICATE_REVOKED'],
    ])('%s never turn into good (%#)', async (option, make, status) => {
      const [signed, original] = [await stamped(), make()];
      expect(await statusesWith(signed, option, original)).toEqual([status, status]);
      const property = fc.asyncProperty(edits, async (changes) => {
        const bytes = mutated(original, changes);
        fc.pre(!bytes.equals(original));
        expect(await statusesWith(signed, option, bytes)).not.toContain('good');
      });
      await fc.assert(property, seeded(80));
    });

    test('a token proves no other time, and no other signature', async () => {
      const [signed, other] = [await stamped(), await stamped()];
      const [original] = (await resultOf(signed)).timestamps;
      const token = Buffer.from(TOKEN.exec(signed)[0], 'base64');
      const property = fc.asyncProperty(edits, async (changes) => {
        const value = mutated(token, changes).toString('base64');
        const [own] = (await resultOf(signed.replace(TOKEN, value))).timestamps;
        if (own.valid || own.isTrusted) expect(own).toEqual(original);
        expect((await resultOf(other.replace(TOKEN, value))).timestamps).toMatchObject([
          { valid: false, isTrusted: false },
        ]);
      });
      await fc.assert(property, seeded(80));
    });
  });
});
