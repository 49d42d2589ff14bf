import { sign, signSoap, verify } from '@xml/signature';
import { describe, expect, test } from 'vitest';
import { authority, keyOf } from './support/authority.ts';
import { jsonLines, xml } from './support/command.ts';
import { hasCommand } from './support/keys.ts';
import { resigned } from './support/resign.ts';

describe.skipIf(!hasCommand('openssl'))('what a signature covers', () => {
  const ana = authority().issue('ana', { subject: '/C=DE/O=Bär, Inc./CN=Ana' });
  const key = keyOf(ana, ana);
  const ORDER = '<r Id="r"><pay Id="p">10</pay><note>hi</note></r>';
  const signed = async (options, source = ORDER) => (await sign(source, { ...key, ...options })).getXml();
  const verified = (source, options) => verify(source, { keys: [ana.certificate], ...options });
  const codeOf = async (source, options) => (await verified(source, options)).signatures[0].code;
  const command = async (source, flags = '') =>
    await xml(`verify --key k.pem ${flags}`.trim(), { 'k.pem': ana.certificate, '-': source });

  test.each([{}, { reference: '#r' }, { xades: true }, { enveloping: true, xades: true }, { cosign: true }])(
    'nothing is unsigned after %j',
    async (options) => {
      const source = await signed(options);
      const { valid, unsigned, signatures } = await verified(source);
      expect([valid, unsigned, signatures[0].unchecked]).toEqual([true, [], []]);
      expect(await command(source)).toMatchObject({ status: 0, err: '' });
    },
  );

  test('nor with #xpointer(/), or in a signed SOAP message', async () => {
    const pointer = resigned((await signed()).replace('URI=""', 'URI="#xpointer(/)"'), ana.privateKey);
    const soap = await signSoap(
      '<Envelope xmlns="http://schemas.xmlsoap.org/soap/envelope/"><Body/></Envelope>',
      key,
    );
    for (const source of [pointer, soap.getXml()])
      expect(await command(source)).toMatchObject({ status: 0, err: '' });
  });

  test.each([
    [{}, '</Signature>', '<Object><pay>5</pay></Object>$&', ['/r/Signature/Object/pay']],
    [{}, '</Signature>', '<Object>5</Object>$&', ['/r/Signature/Object/text()']],
    [{}, '</KeyInfo>', '<KeyName><pay xmlns="">5</pay></KeyName>$&', ['/r/Signature/KeyInfo/KeyName/pay']],
    [{}, '<KeyInfo', '$& pay="5"', ['/r/Signature/KeyInfo/@pay']],
    [
      { cosign: true },
      '</Signature>',
      '<Object><Signature><pay/></Signature></Object>$&',
      ['/r/Signature/Object/Signature'],
    ],
    [{ reference: '#p' }, '<note>', '<pay>5</pay>$&', ['/r/@Id', '/r/pay[2]', '/r/note']],
    [{ reference: '#r' }, /^/, '<?xml-stylesheet href="x"?>', ['/processing-instruction()']],
  ])('%j, then %s becomes %s', async (options, from, to, paths) => {
    const source = (await signed(options)).replace(from, to);
    const { signatures, unsigned } = await verified(source);
    expect([signatures[0].valid, unsigned]).toEqual([true, paths]);
    expect(jsonLines((await command(source, '--json')).out)[0].unsigned).toEqual(paths);
    if (signatures.length === 1) expect((await command(source)).err).toContain(paths.join(', '));
  });

  const filtered = async (test, content) => {
    const transform = `<Transform Algorithm="http://www.w3.org/TR/1999/REC-xpath-19991116"><XPath>${test}</XPath></Transform>`;
    return resigned((await signed()).replace('<Transforms>', `$&${transform}`), ana.privateKey, {
      '': content,
    });
  };

  test('what a transform leaves out is unsigned', async () => {
    const source = await filtered('not(ancestor-or-self::note)', ORDER.replace('<note>hi</note>', ''));
    expect(await verified(source.replace('hi<', '<pay>5</pay><'), { allowXPath: true })).toMatchObject({
      valid: true,
      unsigned: ['/r/note'],
    });
  });

  test('a signature over nothing is rejected', async () => {
    expect(await codeOf(await filtered('false()', ''), { allowXPath: true })).toBe('MALFORMED_SIGNATURE');
    const onlyProperties = (await signed({ xades: true })).replace(
      /<ds:Reference Id=.*?<\/ds:Reference>/,
      '',
    );
    expect(await codeOf(resigned(onlyProperties, ana.privateKey))).toBe('MALFORMED_SIGNATURE');
    for (const xades of [false, true])
      await expect(signed({ reference: [], xades })).rejects.toThrow('nothing would be signed');
  });

  test.each([
    [/<xades:SigningCertificate>.*<\/xades:SigningCertificate>/, '', 'INVALID_XADES'],
    [/Target="[^"]*"/, 'Target="#p"', 'INVALID_XADES'],
    [/Target="[^"]*"/, 'Target="#other"', 'INVALID_XADES'],
    ['<ds:X509SerialNumber>', '$&1', 'INVALID_XADES'],
    ['CN=Ana', 'CN=Eve', 'INVALID_XADES'],
    [/CN=Ana.*C=DE/, 'C = DE, OID.2.5.4.10="BÃ¤r, Inc.", 2.5.4.3=#0c03416e61', undefined],
  ])('XAdES with %s as %j', async (from, to, code) => {
    expect(await codeOf(resigned((await signed({ xades: true })).replace(from, to), ana.privateKey))).toBe(
      code,
    );
  });

  test('a signed KeyInfo stands in for a CertDigest, and the second form of IssuerSerial is checked', async () => {
    const bare = (await signed({ xades: true, signKeyInfo: true })).replace(
      /<xades:SigningCertificate>.*<\/xades:SigningCertificate>/,
      '',
    );
    expect(await codeOf(resigned(bare, ana.privateKey))).toBeUndefined();
    const other = (await signed({ xades: { signingCertificate: 'v2' } })).replace(
      /(?<=<xades:IssuerSerialV2>)[^<]*/,
      'MAUwAAIBAQ==',
    );
    expect(await codeOf(resigned(other, ana.privateKey))).toBe('INVALID_XADES');
  });

  test('timestamps and Manifests are listed as unchecked', async () => {
    const stamp =
      '<xades:UnsignedProperties><xades:UnsignedSignatureProperties><xades:SignatureTimeStamp/></xades:UnsignedSignatureProperties></xades:UnsignedProperties>';
    const source = (await signed({ xades: true }))
      .replace('</xades:QualifyingProperties>', `${stamp}$&`)
      .replace('</ds:Signature>', '<ds:Object><ds:Manifest/></ds:Object>$&');
    expect((await verified(source)).signatures[0].unchecked.toSorted()).toEqual(['manifests', 'timestamps']);
    expect((await command(source)).err).toContain('timestamps, which are not checked');
  });

  test('a reference to a signature gives a countersignature or an error', async () => {
    const part = await signed({ reference: '#p', position: { after: '//pay' }, id: 's', xades: true });
    const whole = await signed({ id: 's', xades: true });
    for (const reference of ['#s', '#s-SignatureValue']) {
      expect(await verified(await signed({ reference }, part))).toMatchObject({
        valid: true,
        signatures: [{}, {}],
      });
      await expect(signed({ reference }, whole)).rejects.toThrow('would break signature 1');
    }
    await expect(signed({ reference: '#p', position: { append: '//X509Data' } }, part)).rejects.toThrow(
      'would destroy',
    );
  });

  test('sign makes nothing that receivers reject', async () => {
    await expect(signed({}, '<a><b xmlns:p="orders/v1"/></a>')).rejects.toThrow(/relative URI.*\/a\/b/);
    for (const signingTime of ['2026-02-30T10:00:00Z', '2026-03-05T10:00:00+15:00'])
      await expect(signed({ xades: { signingTime } })).rejects.toThrow('signingTime');
    await expect(signed({ xades: { issuerName: 'CN=Eve' } })).rejects.toThrow('issuerName');
    const soap = 'http://www.w3.org/2003/05/soap-envelope';
    const security = `<Security xmlns="http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-secext-1.0.xsd" s:role="${soap}/role/ultimateReceiver"/>`;
    const message = await signSoap(
      `<s:Envelope xmlns:s="${soap}"><s:Header>${security}</s:Header><s:Body/></s:Envelope>`,
      key,
    );
    expect(message.query('count(//Security)')).toBe(1);
  });

  test.each([
    ['2026-02-30', 2],
    ['February 30, 2026', 2],
    ['2020-01-31T23:30:00-05:00', 1],
  ])('--at %s', async (at, status) => {
    expect(
      (await xml(['verify', '--trust', 'k.pem', '--at', at], { 'k.pem': ana.certificate, '-': '<a/>' }))
        .status,
    ).toBe(status);
  });
});
