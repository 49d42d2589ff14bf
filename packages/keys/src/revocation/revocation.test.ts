import { X509Certificate } from 'node:crypto';
import { trustStore } from '@xml/keys';
import { sign, verify } from '@xml/signature';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { hasCommand, newKeys } from '../../../../tests/support/keys.ts';
import { HOUR, ISSUING, inHours, RESPONDING, services } from '../../../../tests/support/services.ts';

describe.skipIf(!hasCommand('openssl'))('revocation', () => {
  const { root, ca, ana, responder, key, crl, ocsp, issue, server, fetch } = services();
  const signed = sign('<a/>', key);
  const rootCrl = crl(root);
  const earlier = inHours(-1);
  const storeWith = ({ crls = [], ...options }) =>
    trustStore(root.certificate, { crls: [rootCrl, crls].flat(), ...options });
  const resultOf = async (trust, options, source = signed) =>
    (await verify(await source, { trust, ...options })).signatures[0];
  const statusIn = async (...args) => {
    const { signer, code } = await resultOf(...args);
    return code ?? signer.revocation;
  };
  const statusWith = (options, ...more) => statusIn(storeWith(options), ...more);
  const expectUnknown = async (options, cause) => {
    expect(await statusWith(options)).toBe('unknown');
    expect(await resultOf(storeWith({ ...options, revocation: 'require' }))).toMatchObject({
      code: 'UNTRUSTED_KEY',
      reason: expect.stringContaining(cause),
    });
  };
  afterEach(() => vi.useRealTimers());

  test('every certificate of the chain needs a status', async () => {
    await expectUnknown({}, '"CN=ana" is unknown: there is no CRL or OCSP response');
    expect(await statusWith({ crls: crl(ca), revocation: 'require' })).toBe('good');
    expect(await statusIn(trustStore(root.certificate, { crls: crl(ca) }))).toBe('unknown');
    expect(await statusWith({ crls: [crl(ca), crl(root, [[ca, earlier]])] })).toBe('CERTIFICATE_REVOKED');
    expect(await statusIn(trustStore(ana.certificate))).toBe('unknown');
  });

  test('a revoked signer fails with its date and reason, also if its key is listed', async () => {
    const trust = storeWith({ crls: crl(ca, [[ana, new Date('2020-03-05T10:00:00Z')]]) });
    for (const options of [{}, { keys: [ana.certificate] }, { trustEmbeddedKey: true }])
      expect(await resultOf(trust, options)).toMatchObject({
        code: 'CERTIFICATE_REVOKED',
        reason: expect.stringContaining('"CN=ana" was revoked at 2020-03-05T10:00:00.000Z (keyCompromise)'),
      });
  });

  test("a program's own rules around the store are still asked", async () => {
    const store = storeWith({ crls: crl(ca, [[ana, earlier]]) });
    expect((await resultOf({ faultOf: (...args) => store.faultOf(...args) })).reason).toContain(
      'was revoked',
    );
    expect((await resultOf({ ...storeWith({}), faultOf: async () => 'not pinned' })).reason).toContain(
      'not pinned',
    );
  });

  describe('a CRL', () => {
    const old = { from: inHours(-48), until: inHours(-24) };
    const point = (settings) => ({
      extensions: `issuingDistributionPoint=critical,@point\n[point]\n${settings}`,
    });
    const twin = issue('twin', { subject: '/CN=ca', extensions: ISSUING });

    test.each([
      ['stale', () => crl(ca, [], old), 'out of date'],
      ['from the future', () => crl(ca, [], { from: inHours(5) }), 'not valid before'],
      ['from another key', () => crl(twin), 'a CRL cannot be used'],
      ['with SHA-1', () => crl(ca, [], { hash: 'sha1' }), 'allowSha1'],
      [
        'with an unknown critical extension',
        () => crl(ca, [], { extensions: '1.2.3=critical,DER:0500' }),
        'extension 1.2.3',
      ],
      ['that is a delta', () => crl(ca, [], { extensions: '2.5.29.27=critical,DER:020101' }), 'deltas'],
      ['for some reasons', () => crl(ca, [], point('onlysomereasons=keyCompromise')), 'some reasons'],
      ['for authorities', () => crl(ca, [], point('onlyCA=TRUE')), 'no CRL'],
      ['for another address', () => crl(ca, [], point('fullname=URI:http://ca.invalid/other')), 'no CRL'],
    ])('%s leaves the status unknown', (_, make, cause) => expectUnknown({ crls: make() }, cause));

    test('for its address clears the certificate, as PEM, DER or in a bundle', async () => {
      const pem = crl(ca, [], point('fullname=URI:http://ca.invalid/crl/ca\nonlyuser=TRUE'));
      const der = Buffer.from(`${pem}`.replace(/-.*-/g, ''), 'base64');
      for (const crls of [pem, der, der.toString('base64'), `${crl(twin)}${pem}`])
        expect(await statusWith({ crls })).toBe('good');
    });

    test('revokes even if it is stale, a delta, or has a weak hash', async () => {
      for (const options of [old, { extensions: '2.5.29.27=critical,DER:020101' }, { hash: 'sha1' }])
        expect(await statusWith({ crls: [crl(ca), crl(ca, [[ana, inHours(-50)]], options)] })).toBe(
          'CERTIFICATE_REVOKED',
        );
    });

    test('with MD5 revokes, and neither it nor a certificate with MD5 is trusted', async () => {
      const oldRoot = issue('old', { extensions: ISSUING, keys: newKeys() });
      const [bea, weak] = [[], ['-md5']].map((flags, index) =>
        issue(`bea${index}`, { issuer: oldRoot, flags }),
      );
      const statusOf = ({ privateKey, certificate }, crls) =>
        statusIn(
          trustStore(oldRoot.certificate, { crls }),
          { allowSha1: true },
          sign('<a/>', { privateKey, certificate }),
        );
      const [empty, full] = [
        [],
        [
          [bea, earlier],
          [weak, earlier],
        ],
      ].map((entries) => crl(oldRoot, entries, { hash: 'md5' }));
      const forged = crl(issue('forger', { subject: '/CN=old', keys: newKeys() }), [[bea, earlier]], {
        hash: 'md5',
      });
      expect([await statusOf(bea, empty), await statusOf(bea, forged), await statusOf(weak, empty)]).toEqual([
        'unknown',
        'unknown',
        'UNTRUSTED_KEY',
      ]);
      for (const signer of [bea, weak]) expect(await statusOf(signer, full)).toBe('CERTIFICATE_REVOKED');
    });

    test('lifts a hold only if it is later', async () => {
      const hold = crl(ca, [[ana, inHours(-3), 'certificateHold']], { from: inHours(-2) });
      expect(await statusWith({ crls: [hold, crl(ca)] })).toBe('good');
      expect(await statusWith({ crls: [hold, crl(ca, [], { from: inHours(-4) })] })).toBe(
        'CERTIFICATE_REVOKED',
      );
    });

    test('that was made after the certificate expired says nothing of it', async () => {
      const [at, from, until] = [inHours(1), inHours(24 * 40), inHours(24 * 41)];
      const longRoot = issue('long', { extensions: ISSUING, flags: ['-days', '90'] });
      const { privateKey, certificate } = issue('brief', { issuer: longRoot });
      const source = await sign('<a/>', { privateKey, certificate });
      const [dropping, keeping] = ['', `2.5.29.60=ASN1:GENERALIZEDTIME:20000101000000Z`].map((extensions) =>
        crl(longRoot, [], { from, until, extensions }),
      );
      vi.useFakeTimers({ toFake: ['Date'], now: from });
      const statusOf = (crls) => statusIn(trustStore(longRoot.certificate, { crls, at }), {}, source);
      expect([await statusOf(dropping), await statusOf(keeping)]).toEqual(['unknown', 'good']);
    });

    test('may come from another key of the issuer, unless that is revoked', async () => {
      const second = issue('second', { issuer: root, subject: '/CN=ca', extensions: ['keyUsage=cRLSign'] });
      const intermediates = second.certificate;
      expect(await statusWith({ crls: crl(second), intermediates })).toBe('good');
      expect(await statusWith({ crls: [crl(second), crl(root, [[second, earlier]])], intermediates })).toBe(
        'unknown',
      );
      expect(await statusWith({ crls: crl(twin), intermediates: twin.certificate })).toBe('unknown');
    });

    test('in KeyInfo is used', async () => {
      const value = `${crl(ca, [[ana, earlier]])}`.replace(/-.*-/g, '');
      const source = (await signed)
        .getXml()
        .replace('</X509Data>', `<X509CRL>AAAA</X509CRL><X509CRL>${value}</X509CRL>$&`);
      expect(await statusWith({}, {}, source)).toBe('CERTIFICATE_REVOKED');
      expect((await resultOf(undefined, { trustEmbeddedKey: true }, source)).unchecked).toEqual([
        'revocation',
      ]);
    });

    test('that cannot be read is an error at once', () => {
      for (const given of [
        'text',
        root.certificate,
        new X509Certificate(root.certificate).raw,
        rootCrl.subarray(0, 200),
      ])
        for (const option of ['crls', 'ocsp'])
          expect(() => trustStore(root.certificate, { [option]: given })).toThrow(
            /Cannot use (a CRL|an OCSP response)/,
          );
    });
  });

  describe('an OCSP response', () => {
    test.each([
      ['a responder', {}],
      ['the issuer', { signer: ca }],
      ['a responder that it names by its key', { flags: ['-resp_key_id'] }],
    ])('from %s says good or revoked', async (_, options) => {
      expect(await statusWith({ ocsp: ocsp([[ana]], options), revocation: 'require' })).toBe('good');
      expect(await statusWith({ ocsp: ocsp([[ana, earlier]], options) })).toBe('CERTIFICATE_REVOKED');
    });

    const from = (name, options) => ({ ocsp: ocsp([[ana]], { signer: issue(name, options) }) });
    test.each([
      ['that is stale', () => ({ ocsp: ocsp(), at: inHours(2) }), 'out of date'],
      [
        'with no next update, two hours on',
        () => ({ ocsp: ocsp([[ana]], { flags: [] }), at: inHours(2) }),
        'out of date',
      ],
      ['that does not know the certificate', () => ({ ocsp: ocsp([]) }), 'does not know'],
      ['that says to try later', () => ({ ocsp: Buffer.from('30030a0103', 'hex') }), 'tryLater'],
      [
        'without its certificate',
        () => ({ ocsp: ocsp([[ana]], { flags: ['-resp_no_certs'] }) }),
        'certificate is missing',
      ],
      [
        'with a bad signature',
        () => ({ ocsp: ocsp([[ana]], { flags: ['-badsig'] }) }),
        'not from "CN=responder"',
      ],
      ['from the signer', () => ({ ocsp: ocsp([[ana]], { signer: ana }) }), 'its own status'],
      ['from another signer', () => from('eve', { issuer: ca }), 'not authorized'],
      [
        "from the root's responder",
        () => from('high', { issuer: root, extensions: RESPONDING }),
        'not authorized',
      ],
      [
        'from a forged responder',
        () => from('forged', { issuer: issue('fake', { subject: '/CN=ca' }), extensions: RESPONDING }),
        'is not from "CN=ca"',
      ],
    ])('%s leaves the status unknown', (_, make, cause) => expectUnknown(make(), cause));

    test('may come from a responder among the roots or the intermediates', async () => {
      const signer = issue('own', { extensions: [...RESPONDING, 'basicConstraints=CA:false'] });
      const roots = [root.certificate, signer.certificate];
      expect(await statusIn(trustStore(roots, { crls: rootCrl, ocsp: ocsp([[ana]], { signer }) }))).toBe(
        'good',
      );
      const bare = ocsp([[ana]], { flags: ['-resp_no_certs'] });
      expect(await statusWith({ ocsp: bare, intermediates: responder.certificate })).toBe('good');
    });

    test('from a revoked responder does not count', async () => {
      const signer = issue('checked', { issuer: ca, extensions: ['extendedKeyUsage=OCSPSigning'] });
      const response = ocsp([[ana]], { signer });
      expect(await statusWith({ ocsp: response })).toBe('good');
      const stale = crl(ca, [[signer, inHours(-50)]], { from: inHours(-48), until: inHours(-24) });
      await expectUnknown({ ocsp: response, crls: stale }, '"CN=checked" is revoked');
    });
  });

  describe('fetching', () => {
    const fetching = (options) => trustStore(root.certificate, { fetch, ...options });

    test('asks once until the next update, also for checks at the same time', async () => {
      const trust = fetching({ revocation: 'require' });
      expect([...(await Promise.all([statusIn(trust), statusIn(trust)])), await statusIn(trust)]).toEqual([
        'good',
        'good',
        'good',
      ]);
      expect(server.requests).toEqual(['/crl/root', '/ocsp']);
      server.routes['/ocsp'] = (request) => ocsp([[ana, earlier]], { request });
      vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 2 * HOUR });
      expect(await statusIn(trust)).toBe('CERTIFICATE_REVOKED');
      expect(server.requests.slice(2)).toEqual(['/ocsp']);
    });

    test('falls back to the CRL, and keeps no failure', async () => {
      const trust = fetching({ revocation: 'require' });
      server.routes['/ocsp'] = (request) => ocsp([[ana]], { request, signer: ana });
      server.routes['/crl/ca'] = () => 503;
      expect((await resultOf(trust)).reason).toMatch(/its own status.*HTTP status 503/);
      server.routes['/crl/ca'] = () => crl(ca, [[ana, earlier]]);
      expect(await statusIn(trust)).toBe('CERTIFICATE_REVOKED');
    });

    test('gives up on a server that does not answer, or answers without end', async () => {
      const trust = fetching({ crls: rootCrl, revocation: 'require' });
      server.routes['/crl/ca'] = () => 404;
      server.routes['/ocsp'] = () => Buffer.alloc(1_100_000);
      expect((await resultOf(trust)).reason).toContain('over 1000000 bytes');
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      server.routes['/ocsp'] = () => new Promise(() => vi.advanceTimersByTime(10_000));
      expect((await resultOf(trust)).reason).toContain('no response within 10 seconds');
    });

    test("is not spared by what the signer embedded, when it is today's status that counts", async () => {
      const value = `${crl(ca)}`.replace(/-.*-/g, '');
      const source = (await signed).getXml().replace('</X509Data>', `<X509CRL>${value}</X509CRL>$&`);
      server.routes['/ocsp'] = (request) => ocsp([[ana, earlier]], { request });
      expect([await statusWith({}, {}, source), await statusWith({ fetch }, {}, source)]).toEqual([
        'good',
        'CERTIFICATE_REVOKED',
      ]);
    });

    test('takes no address from a certificate without a chain or below a revoked one, and none but http(s)', async () => {
      const spy = vi.fn(fetch);
      const stranger = issue('stranger', { subject: '/CN=root', extensions: ISSUING });
      expect(await statusIn(trustStore(stranger.certificate, { fetch: spy }))).toBe('UNTRUSTED_KEY');
      expect(await statusIn(fetching({ fetch: spy, crls: crl(root, [[ca, earlier]]) }))).toBe(
        'CERTIFICATE_REVOKED',
      );
      const extensions = [
        'crlDistributionPoints=URI:file:///crl,URI:ldap://ca.invalid/',
        'authorityInfoAccess=OCSP;URI:ftp://ca.invalid/',
      ];
      const { privateKey, certificate } = issue('odd', { issuer: root, extensions });
      expect(await statusIn(fetching({ fetch: spy }), {}, sign('<a/>', { privateKey, certificate }))).toBe(
        'unknown',
      );
      expect(spy).not.toHaveBeenCalled();
    });
  });
});
