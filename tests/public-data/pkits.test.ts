// NIST's Public Key Interoperability Test Suite, from Debian's python3-cryptography-vectors.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { trustStore } from '@xml/keys';
import { describe, expect, test } from 'vitest';
import { available } from '../support/index.ts';

const folder =
  process.env.XML_TEST_PKITS ?? '/usr/lib/python3/dist-packages/cryptography_vectors/x509/PKITS_data';
const skip = !available(existsSync(folder), 'PKITS (see CONTRIBUTING.md)');
const namesIn = (part) => (skip ? [] : readdirSync(join(folder, part)));
const read = (part) => (name) => readFileSync(join(folder, part, name));

/** The valid cases that we reject, with what our error says. */
const REJECTED = {
  // WebCrypto has no DSA, and our own takes only keys that hold their parameters.
  ValidDSAParameterInheritanceTest5: "inherits its issuer's parameters",
  // Only a CRL that the CRL's issuer signs itself says that it is not revoked.
  ValidcRLIssuerTest30: 'cRLIssuer,O=Test Certificates 2011,C=US" is unknown',
};

/** The invalid cases in which the suite revokes a certificate of the chain. */
const REVOKED =
  /Revoked|SerialNumber|OldWithNewTest2|NewWithOldTest5|SigningKeyTest7|KeysTest20|PointTest[26]$|ReasonsTest(15|16|20|21)|indirectCRLTest23|IssuerTest3[124]|deltaCRLTest[3469]$/;

// Sections 4.8 to 4.12 are about certificate policies, which we do not check.
const cases = namesIn('certs')
  .filter((name) => /^(?:In)?valid.*EE\.crt$/i.test(name) && !/policy/i.test(name))
  .map((name) => name.replace('EE.crt', ''));

describe.skipIf(skip)('PKITS with revocation required', () => {
  const store =
    skip ||
    trustStore(read('certs')('TrustAnchorRootCertificate.crt'), {
      intermediates: namesIn('certs')
        .filter((name) => !name.endsWith('EE.crt'))
        .map(read('certs')),
      crls: namesIn('crls').map(read('crls')),
      revocation: 'require',
      at: new Date('2020-01-01'),
    });
  const errorOf = (name) => store.faultOf(read('certs')(`${name}EE.crt`), [], { allowSha1: true });

  test('is complete', () => expect(cases).toHaveLength(161));

  test.each(cases.filter((name) => name.startsWith('Invalid')))('%s is rejected', async (name) => {
    expect(await errorOf(name)).toMatch(
      REVOKED.test(name) ? /^"[^"]*" was revoked at / : /^(?!"[^"]*" was revoked)/,
    );
  });

  test.each(cases.filter((name) => name.startsWith('Valid')))('%s is accepted, or listed', async (name) => {
    expect(await errorOf(name)).toEqual(
      name in REJECTED ? expect.stringContaining(REJECTED[name]) : undefined,
    );
  });
});
