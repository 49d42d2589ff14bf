import { X509Certificate } from 'node:crypto';
import { join } from 'node:path';
import { XmlDocument } from '@xml/document';
import { trustStore } from '@xml/keys';
import { extend, sign, verify } from '@xml/signature';
import { parseCertificate } from '@xml/signature/internal';
import { XmlValidator } from '@xml/validator';
import { libxml2Engine } from '@xml/validator/libxml2';
import { describe, expect, test } from 'vitest';
import { Crl } from '../../packages/keys/src/revocation/crl.ts';
import { OcspResponse } from '../../packages/keys/src/revocation/ocsp.ts';
import { publicData } from '../support/public-data.ts';
import { ISSUING, STAMPING, services } from '../support/services.ts';

const { skip, cases, read } = publicData('long-term');

const optionsFor = ({ files = {} }, change = (bytes) => bytes) => ({
  trustEmbeddedKey: true,
  allowSha1: true,
  allowXPath: true,
  resolve: (uri) => files[uri] && change(read(files[uri])),
});
const valuesIn = (file, xpath) =>
  XmlDocument.parse(read(file))
    .getNodes(xpath)
    .map(({ textContent }) => Buffer.from(textContent, 'base64'));

/** Those in the file, also inside its tokens and responses: each starts with two long sequences and a version. */
function certificatesIn({ file, root }) {
  const holders = valuesIn(file, '//X509Certificate | //*[starts-with(local-name(), "Encapsulated")]');
  return [...holders, ...(root ? [read(root)] : [])].flatMap((bytes) =>
    [...bytes.toString('latin1').matchAll(/0\x82..0\x82..\xa0/gs)].flatMap(({ index }) => {
      try {
        return new X509Certificate(bytes.subarray(index, index + 4 + bytes.readUInt16BE(index + 2)));
      } catch {
        return [];
      }
    }),
  );
}

/** Where a signer is not good, though its revocation data says so: why, in our error. */
const NOT_GOOD = {
  // The root has certified the responder, and RFC 6960 §4.2.2.2 wants the signer's issuer to.
  'xades-lta-valid.xml': 'has not authorized its responder',
  // It was signed before its certificate began.
  'xades-ocsp-before-cert-validity.xml': 'is not valid before',
  // Its certificates are signed with SHA-3, which WebCrypto lacks.
  'xades-lta-detached.xml': '2.16.840.1.101.3.4.3.14',
  // Its CRL is that of the timestamp authority, and the signer's issuer is not in the file.
  'xades-t-with-tsvd.xml': 'not a trusted root',
};

describe.skipIf(skip)('long-term signatures by others', () => {
  test('are complete', () => expect(cases).toHaveLength(28));

  test.each(cases)('$file has the listed timestamps and Manifest entries', async (each) => {
    const [signature] = (await verify(read(each.file), optionsFor(each))).signatures;
    expect(signature.reason).toBeUndefined();
    expect(signature.timestamps.map(({ time, valid }) => ({ time, matches: valid }))).toEqual(
      (each.timestamps ?? []).map(({ time, matches }) => ({ time: new Date(time), matches })),
    );
    const { valid, signatures } = await verify(read(each.file), { ...optionsFor(each), manifests: true });
    const count = (wanted) => signatures[0].manifest.filter((entry) => entry.valid === wanted).length;
    const { hold = 0, fail = 0 } = each.manifest ?? {};
    expect([valid, count(true), count(false)]).toEqual([fail === 0, hold, fail]);
  });

  test.each(cases)('$file fails after a change', async (each) => {
    const document = XmlDocument.parse(read(each.file));
    const [signed] = document.getNodes(
      '//SigningTime | //Manifest//DigestValue | //SignedInfo//DigestValue[not(//SigningTime | //Manifest)]',
    );
    signed.textContent = signed.textContent.replace(/\w/, (first) => (first === '1' ? '2' : '1'));
    expect((await verify(document, optionsFor(each))).valid).toBe(false);
    if (!each.files) return;
    const change = (bytes) => Buffer.from(bytes.toString('latin1').replace(/[bH]|test/g, 'q'), 'latin1');
    const [{ code, reason }] = (
      await verify(read(each.file), { ...optionsFor(each, change), manifests: true })
    ).signatures;
    expect([code, reason]).toEqual([
      each.manifest?.fail ? 'DUPLICATE_ID' : 'DIGEST_MISMATCH',
      expect.any(String),
    ]);
  });

  const signerOf = async (each) =>
    new X509Certificate((await verify(read(each.file), optionsFor(each))).signatures[0].signer.certificate);
  const withStatus = cases.filter((each) => each.ocsp || 'signerIsOnCrl' in each);

  test.each(withStatus)('$file says of its signer what OpenSSL reads', async (each) => {
    const own = await signerOf(each);
    const signer = parseCertificate(own.raw);
    const crls = valuesIn(each.file, '//X509CRL | //EncapsulatedCRLValue').map((der) => new Crl(der));
    expect(crls.some((crl) => crl.revocationOf(signer))).toBe(each.signerIsOnCrl ?? false);
    const issuer = certificatesIn(each).find(({ subject }) => subject === own.issuer);
    const responses = valuesIn(each.file, '//EncapsulatedOCSPValue').map((der) => new OcspResponse(der));
    const said = await Promise.all(
      responses.map((response) => response.about(signer, parseCertificate(issuer.raw))),
    );
    expect([...new Set(said.flat().map(({ revocation }) => (revocation ? 'revoked' : 'good')))]).toEqual(
      each.ocsp ?? [],
    );
  });

  test.each(withStatus.filter(({ ocsp }) => ocsp?.length !== 0))(
    '$file has that status with its issuer as the root',
    async (each) => {
      const [all, signer] = [certificatesIn(each), await signerOf(each)];
      const issuers = all.filter(({ subject }) => subject === signer.issuer);
      const trust = trustStore(issuers.length > 0 ? issuers : all.at(-1), {
        timestampRoots: all,
        revocation: 'require',
      });
      const [result] = (
        await verify(read(each.file), { ...optionsFor(each), trustEmbeddedKey: false, trust })
      ).signatures;
      if (each.file in NOT_GOOD) expect(result.reason).toContain(NOT_GOOD[each.file]);
      else
        expect(result.code ?? result.signer.revocation).toBe(
          each.signerIsOnCrl ? 'CERTIFICATE_REVOKED' : 'good',
        );
    },
  );
});

const signatures = publicData('signatures');

describe.skipIf(skip || signatures.skip)('our long-term forms', () => {
  const { key, root, stamp, fetch, issue, crl } = services();

  test('fit the XAdES schemas', async () => {
    const other = issue('other', { extensions: ISSUING });
    const signer = issue('far', { issuer: other, extensions: STAMPING });
    const timestamp = (request) => stamp(request, { signer });
    const trust = trustStore(root.certificate, {
      fetch,
      timestampRoots: other.certificate,
      crls: crl(other),
    });
    const stamped = await sign('<a/>', { ...key, xades: { timestamp }, enveloping: true });
    const lasting = await extend(stamped, { trust });
    expect(lasting.getNodes('//UnsignedSignatureProperties/*').map(({ localName }) => localName)).toEqual([
      'SignatureTimeStamp',
      'TimeStampValidationData',
      'CertificateValues',
      'RevocationValues',
    ]);
    const schema = join(signatures.folder, 'schema/xades/schemas/XAdES01903v141-201601.xsd');
    for (const validator of [new XmlValidator(), new XmlValidator({ engine: libxml2Engine })]) {
      for (const document of [stamped, lasting])
        expect(validator.check(document.getXml(), schema).errors).toEqual([]);
      expect(validator.check(lasting.getXml().replaceAll('OCSPValues', 'Others'), schema).valid).toBe(false);
    }
  });

  test.each(cases.filter(({ file }) => /document\.|extended-t|UK_ELD|xades-detached/.test(file)))(
    '$file takes another timestamp',
    async (each) => {
      const [{ timestamps }] = (
        await verify(await extend(read(each.file), { timestamp: stamp }), optionsFor(each))
      ).signatures;
      expect(timestamps.map(({ valid }) => valid)).toEqual(
        Array((each.timestamps?.length ?? 0) + 1).fill(true),
      );
    },
  );
});
