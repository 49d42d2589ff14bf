import { execFileSync, spawnSync } from 'node:child_process';
import { createHash, createPrivateKey, createPublicKey, X509Certificate } from 'node:crypto';
import { XmlDocument } from '@xml/document';
import { sign, signSoap, verify } from '@xml/signature';
import { describe, expect, test } from 'vitest';
import { authority, CA, keyOf } from '../../../tests/support/authority.ts';
import { java } from '../../../tests/support/java.ts';
import { hasCommand, newKeys } from '../../../tests/support/keys.ts';

const DSIG = 'http://www.w3.org/2000/09/xmldsig#';
const order = '<o xmlns="urn:o" xmlns:u="urn:u">\n<pay Id="p">Año 10</pay><note>hi</note></o>';
const envelope = (uri, header = '') =>
  `<s:Envelope xmlns:s="${uri}">${header}<s:Body><pay>Año 10</pay></s:Body></s:Envelope>`;
const SOAP_11 = 'http://schemas.xmlsoap.org/soap/envelope/';
const SOAP_12 = 'http://www.w3.org/2003/05/soap-envelope';
const policy = {
  id: 'urn:oid:1.2.3',
  digest: createHash('sha1').digest('base64'),
  url: 'https://example.com/p',
};

describe.runIf(hasCommand('openssl'))('signatures with certificates', () => {
  const { folder, issue, save } = authority();
  const root = issue('root', {
    subject:
      '/C=ES/O=Año\\, "Uno" \\+ <2>=#;/organizationIdentifier=VATES-1/serialNumber=7/emailAddress=ca@example.com/CN=Raíz',
    extensions: CA,
  });
  const ana = issue('ana', {
    issuer: root,
    keys: newKeys(),
    extensions: ['keyUsage=nonRepudiation'],
    flags: ['-set_serial', '0xFEDCBA9876543210FEDCBA98'],
  });
  const bo = issue('bo', { issuer: root, extensions: ['keyUsage=digitalSignature'] });
  const key = keyOf(ana, ana, root);
  const keys = [ana.certificate];
  const firstOf = async (xml, options = { keys }) => (await verify(xml, options)).signatures[0];
  const signed = async (xml, options) => (await sign(xml, { ...key, ...options })).saveXml();

  const KINDS = {
    plain: () => signed(order),
    bes: () => signed(order, { xades: true }),
    epes: () =>
      signed(order, {
        xades: { policy, role: 'a&b', listChain: true },
        signKeyInfo: true,
        canonicalization: 'inclusive',
        hash: 'SHA-1',
      }),
    v2: () =>
      signed(order, {
        xades: { signingCertificate: 'v2', dataFormat: { mimeType: 'text/xml' } },
        enveloping: true,
      }),
    ecdsa: () => signed(order, { ...keyOf(bo, bo), xades: true, reference: '#p' }),
    pss: () => signed(order, { pss: true, hash: 'SHA-384' }),
    cosigned: async () => signed(await signed(order, { cosign: true }), { cosign: true, xades: true }),
    soap11: async () => (await signSoap(envelope(SOAP_11), key)).saveXml(),
    soap12: async () =>
      (
        await signSoap(envelope(SOAP_12, '<s:Header><To>x</To></s:Header>'), { ...key, alsoSign: ['//To'] })
      ).saveXml(),
  };
  const certificateOf = (kind) => (kind === 'ecdsa' ? 'bo.pem' : 'ana.pem');
  const saveBoth = async (kind) => {
    const xml = await KINDS[kind]();
    save(`${kind}.xml`, xml);
    save(`${kind}-changed.xml`, xml.replace('Año 10', 'Año 11'));
    return xml;
  };

  test.runIf(hasCommand('xmlsec1')).each(Object.keys(KINDS).filter((kind) => kind !== 'pss'))(
    'xmlsec1 accepts %s',
    async (kind) => {
      await saveBoth(kind);
      const ids = ['pay', 'Body', 'Timestamp', 'To', 'SignedProperties'].flatMap((name) => [
        '--id-attr:Id',
        name,
      ]);
      const flags = [
        '--verify',
        '--pubkey-cert-pem',
        certificateOf(kind),
        '--trusted-pem',
        'root.pem',
        ...ids,
      ];
      const statusOf = (file) => spawnSync('xmlsec1', [...flags, file], { cwd: folder }).status;
      expect([statusOf(`${kind}.xml`), statusOf(`${kind}-changed.xml`)]).toEqual([0, 1]);
    },
  );

  test.runIf(hasCommand('java'))('the JDK accepts each kind, and writes the issuer as we do', async () => {
    const pairs = [];
    for (const kind of Object.keys(KINDS)) {
      expect((await verify(await saveBoth(kind), { trustEmbeddedKey: true, allowSha1: true })).valid).toBe(
        true,
      );
      pairs.push(certificateOf(kind), `${kind}.xml`, certificateOf(kind), `${kind}-changed.xml`);
    }
    const lines = java('Judge.java', pairs, folder);
    const issuer = XmlDocument.parse(await KINDS.bes()).query('//X509IssuerName');
    expect(lines).toBe(`true ${issuer}\nfalse ${issuer}\n`.repeat(Object.keys(KINDS).length));
  });

  describe('the signer', () => {
    test('is the key that verified, and its certificate', async () => {
      const theirs = new X509Certificate(ana.certificate);
      expect((await firstOf(await signed(order))).signer).toMatchObject({
        keySize: 2048,
        subject: 'CN=ana',
        issuer: expect.stringMatching(/^CN=Raíz,emailAddress=ca@example.com,/),
        serialNumber: String(0xfedcba9876543210fedcba98n),
        notAfter: new Date(theirs.validTo),
        certificate: ana.certificate,
        isCertificateTrusted: true,
      });
    });

    test('is never a certificate for another key', async () => {
      const base64 = ({ certificate }) => new X509Certificate(certificate).raw.toString('base64');
      const swapped = (await signed(order)).replace(base64(ana), base64(bo));
      const { valid, signer } = await firstOf(swapped, { trustEmbeddedKey: true });
      expect([valid, signer.subject]).toEqual([true, undefined]);
    });

    test('is chosen by key usage, from any order', async () => {
      const cipher = issue('cipher', {
        issuer: root,
        keys: newKeys(),
        extensions: ['keyUsage=keyEncipherment'],
      });
      const both = keyOf({ privateKey: cipher.privateKey + ana.privateKey }, root, cipher, ana);
      const xml = await signed(order, both);
      expect(xml.match(/<X509Certificate>/g)).toHaveLength(2);
      expect((await firstOf(xml)).valid).toBe(true);
      expect(
        (await firstOf(await sign(order, { privateKey: both.privateKey + both.certificate }))).valid,
      ).toBe(true);
    });

    test('may come as DER, Base64 or a KeyObject', async () => {
      const { raw } = new X509Certificate(ana.certificate);
      for (const certificate of [raw, raw.toString('base64')]) {
        const xml = await signed(order, { privateKey: createPrivateKey(ana.privateKey), certificate });
        for (const trusted of [certificate, createPublicKey(ana.certificate)])
          expect((await firstOf(xml, { keys: [trusted] })).valid).toBe(true);
      }
    });

    test.each(['brainpoolP256r1', 'secp256k1'])(
      'on %s is refused by name, and spoils no other key',
      async (curve) => {
        const odd = issue(curve, { keys: newKeys(curve) });
        const xml = await signed(order, { keyInfo: ['X509Certificate'], chain: false });
        expect((await firstOf(xml, { keys: [odd.certificate, ana.certificate] })).valid).toBe(true);
        const embedding = xml.replace(
          /(?<=<X509Certificate>)[^<]+/,
          new X509Certificate(odd.certificate).raw.toString('base64'),
        );
        expect((await firstOf(embedding, { trustEmbeddedKey: true })).reason).toContain(curve);
        await expect(signed(order, keyOf(odd, odd))).rejects.toThrow(curve);
      },
    );
  });

  test('sign refuses to break a signature, or to repeat an id', async () => {
    for (const options of [{}, { reference: '#p' }, { enveloping: true }])
      await expect(signed(await signed(order), options)).rejects.toThrow(/would break signature 1.*cosign/);
    await expect(signed(order, { id: 'p' })).rejects.toThrow(/Duplicate id "p"/);
  });

  test('SignatureValue must follow SignedInfo', async () => {
    const swapped = (await signed(order)).replace(
      /(<SignedInfo>.*<\/SignedInfo>)(.*<\/SignatureValue>)/,
      '$2$1',
    );
    expect((await firstOf(swapped)).code).toBe('MALFORMED_SIGNATURE');
  });

  describe('XAdES', () => {
    test('is reported', async () => {
      const xades = {
        signingTime: '2026-03-05T10:00:00-05:00',
        role: 'a&b',
        policy,
        dataFormat: { mimeType: 'text/xml' },
      };
      expect((await firstOf(await signed(order, { xades }))).xades).toEqual({
        signingTime: xades.signingTime,
        roles: ['a&b'],
        policy: { id: policy.id, hash: 'SHA-1', digest: policy.digest },
        dataFormats: [{ mimeType: 'text/xml' }],
      });
    });

    test('must be signed, and name the certificate', async () => {
      const properties = /<ds:Object>.*<\/ds:Object>/.exec(await KINDS.bes())[0];
      const added = (await signed(order, { prefix: 'ds' })).replace('</ds:KeyInfo>', `$&${properties}`);
      expect(await firstOf(added)).toMatchObject({
        code: 'INVALID_XADES',
        reason: expect.stringContaining('not signed'),
      });
      const twin = issue('twin', { issuer: root, keys: ana });
      const base64 = ({ certificate }) => new X509Certificate(certificate).raw.toString('base64');
      const swapped = (await KINDS.bes()).replace(base64(ana), base64(twin));
      expect((await firstOf(swapped, { trustEmbeddedKey: true })).reason).toContain('CertDigest');
    });
  });

  test('signSoap keeps a header that is there, and its token is found', async () => {
    const wsse = 'http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-secext-1.0.xsd';
    const header = `<s:Header><Security xmlns="${wsse}" xmlns:wsu="urn:other"><UsernameToken/></Security></s:Header>`;
    const message = await signSoap(envelope(SOAP_11, header), {
      ...key,
      created: new Date(0),
      expiresIn: 60,
    });
    expect(message.getNodes('//Security/*').map(({ localName }) => localName)).toEqual([
      'Timestamp',
      'UsernameToken',
      'BinarySecurityToken',
      'Signature',
    ]);
    const { signer, references } = await firstOf(message.toBytes(), { trustEmbeddedKey: true });
    expect(signer.subject).toBe('CN=ana');
    expect(references.map(({ signedXml }) => XmlDocument.parse(signedXml).query('/*'))).toEqual([
      { 'wsu_:Created': '1970-01-01T00:00:00.000Z', 'wsu_:Expires': '1970-01-01T00:01:00.000Z' },
      { pay: 'Año 10' },
    ]);
    await expect(signSoap(order, key)).rejects.toThrow(/not a SOAP/);
  });

  const xpath = (text) =>
    `<Transform Algorithm="http://www.w3.org/TR/1999/REC-xpath-19991116"><XPath>${text}</XPath></Transform>`;
  const filter = (text, operation = 'subtract') =>
    `<Transform Algorithm="http://www.w3.org/2002/06/xmldsig-filter2"><XPath xmlns="http://www.w3.org/2002/06/xmldsig-filter2" Filter="${operation}">${text}</XPath></Transform>`;
  const canonical = '<Transform Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/>';

  test.runIf(hasCommand('xmlsec1')).each([
    [xpath('not(ancestor-or-self::d:Signature)'), true],
    [
      xpath(
        'count(ancestor-or-self::d:Signature | here()/ancestor::d:Signature[1]) > count(ancestor-or-self::d:Signature)',
      ),
      true,
    ],
    [filter('//d:Signature') + canonical + canonical, true],
    [filter('here()/ancestor::d:Signature[1]'), true],
    [xpath('ancestor-or-self::o:pay and not(name() = "u")'), false],
    [filter('//o:pay', 'intersect') + filter('//@Id') + canonical, false],
  ])('the transforms %s', async (transforms, isHarmless) => {
    const template = `<Signature xmlns="${DSIG}" xmlns:d="${DSIG}" xmlns:o="urn:o"><SignedInfo>
      <CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/>
      <SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"/>
      <Reference URI=""><Transforms>${transforms}</Transforms>
      <DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><DigestValue/></Reference></SignedInfo><SignatureValue/></Signature>`;
    save('template.xml', order.replace('</o>', `${template}</o>`));
    const xml = execFileSync('xmlsec1', ['--sign', '--privkey-pem', 'ana.key', 'template.xml'], {
      cwd: folder,
    });
    expect((await firstOf(xml)).code).toBe(isHarmless ? undefined : 'XPATH_NOT_ALLOWED');
    expect((await firstOf(xml, { keys: [bo.certificate] })).code).toBe('BAD_SIGNATURE');
    const { signedXml } = (await firstOf(xml, { keys, allowXPath: true })).references[0];
    expect(createHash('sha256').update(signedXml).digest('base64')).toBe(
      XmlDocument.parse(xml).query('//DigestValue'),
    );
  });
});
