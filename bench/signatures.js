import assert from 'node:assert';
import { sign, verify } from '@xml/signature';
import { SignedXml } from 'xml-crypto';
import { rsaKeys } from './commands.js';
import { invoice } from './documents.js';
import { median } from './timing.js';

const EXCLUSIVE = 'http://www.w3.org/2001/10/xml-exc-c14n#';

/** @param {() => unknown} run */
async function timeOnce(run) {
  const start = performance.now();
  for (let call = 0; call < 20; call++) await run();
  return (performance.now() - start) / 20;
}

/** Yields each job on a 10 KB invoice with our median time and xml-crypto's. Both get the key as PEM on each call. */
export async function* timeSignatures() {
  const { privateKey, publicKey } = rsaKeys();
  const xml = invoice(40);
  const signed = String(await sign(xml, { privateKey }));
  const [signature] = /<Signature .*<\/Signature>/s.exec(signed) ?? [''];
  const jobs = {
    sign: [
      async () => String(await sign(xml, { privateKey })),
      () => {
        const signatureAlgorithm = 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256';
        const signer = new SignedXml({
          privateKey,
          signatureAlgorithm,
          canonicalizationAlgorithm: EXCLUSIVE,
        });
        signer.addReference({
          xpath: '/*',
          isEmptyUri: true,
          digestAlgorithm: 'http://www.w3.org/2001/04/xmlenc#sha256',
          transforms: ['http://www.w3.org/2000/09/xmldsig#enveloped-signature', EXCLUSIVE],
        });
        signer.computeSignature(xml);
        return signer.getSignedXml();
      },
    ],
    verify: [
      async () => assert((await verify(signed, { keys: [publicKey] })).valid),
      () => {
        const verifier = new SignedXml({ publicCert: publicKey });
        verifier.loadSignature(signature);
        assert(verifier.checkSignature(signed));
      },
    ],
  };
  for (const [job, [ours, theirs]] of Object.entries(jobs)) {
    /** @type {number[][]} */
    const times = [[], []];
    for (let round = 0; round < 11; round++) {
      times[0].push(await timeOnce(ours));
      times[1].push(await timeOnce(theirs));
    }
    yield/** @type {const} */ ([job, median(times[0]), median(times[1])]);
  }
}
