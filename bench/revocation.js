import assert from 'node:assert';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { trustStore } from '@xml/keys';
import { sign, verify } from '@xml/signature';

const ENTRIES = 500_000;

/** @param {() => unknown} run */
async function timeOf(run) {
  const start = performance.now();
  await run();
  return performance.now() - start;
}

/** A signer who is last on a long CRL: our first check, our next one, and `openssl verify`. */
export async function timeLargeCrl() {
  const cwd = mkdtempSync(join(tmpdir(), 'xml-bench-'));
  /** @param {string} words */
  const openssl = (words) => execFileSync('openssl', words.split(' '), { cwd, stdio: 'pipe' });
  /** @param {string} name */
  const read = (name) => readFileSync(join(cwd, name));
  try {
    const request = 'req -x509 -newkey rsa:2048 -noenc';
    openssl(`${request} -subj /CN=ca -keyout ca.key -out ca.pem`);
    openssl(
      `${request} -subj /CN=a -keyout a.key -out a.pem -CA ca.pem -CAkey ca.key -set_serial ${2 ** 40 + ENTRIES}`,
    );
    const lines = Array.from({ length: ENTRIES }, (_, index) => {
      const serial = (2 ** 40 + index + 1).toString(16).toUpperCase();
      return `R\t491231000000Z\t200101000000Z,keyCompromise\t0${serial}\tunknown\t/CN=${index}\n`;
    });
    writeFileSync(join(cwd, 'index.txt'), lines.join(''));
    writeFileSync(join(cwd, 'ca.cnf'), '[ca]\ndefault_ca=own\n[own]\ndatabase=index.txt\n');
    openssl('ca -gencrl -config ca.cnf -cert ca.pem -keyfile ca.key -md sha256 -crldays 1 -out ca.crl');
    const signed = await sign('<a/>', { privateKey: read('a.key'), certificate: read('a.pem') });

    /** @type {import('@xml/signature').TrustStore | undefined} */
    let trust;
    const ours = async () => {
      trust ??= trustStore(read('ca.pem'), { crls: read('ca.crl') });
      assert.equal((await verify(signed, { trust })).signatures[0].code, 'CERTIFICATE_REVOKED');
    };
    const flags = 'verify -crl_check -CRLfile ca.crl -CAfile ca.pem a.pem'.split(' ');
    const theirs = () => assert.match(`${spawnSync('openssl', flags, { cwd }).stderr}`, /revoked/);
    return [await timeOf(ours), await timeOf(ours), await timeOf(theirs)];
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
