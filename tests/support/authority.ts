import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { newKeys } from './keys.ts';

export const CA = ['basicConstraints=critical,CA:true', 'keyUsage=keyCertSign'];

/** Makes keys and certificates with `openssl`, in a folder that lasts for the test file. */
export function authority() {
  const folder = mkdtempSync(join(tmpdir(), 'xml-authority-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const openssl = (...args) => execFileSync('openssl', args, { cwd: folder, stdio: 'pipe' });
  const save = (name, content) => writeFileSync(join(folder, name), content);
  save('empty.cnf', '[req]\ndistinguished_name=dn\n[dn]\n');

  /** Saves `name.key` and `name.pem`. Without an issuer it signs itself. */
  function issue(
    name,
    { issuer, extensions = [], subject = `/CN=${name}`, keys = newKeys('P-256'), flags = [] } = {},
  ) {
    save(`${name}.key`, keys.privateKey);
    const signer = issuer ? ['-CA', `${issuer.name}.pem`, '-CAkey', `${issuer.name}.key`] : [];
    const added = extensions.flatMap((each) => ['-addext', each]);
    const request = [
      '-config',
      'empty.cnf',
      '-utf8',
      '-key',
      `${name}.key`,
      '-subj',
      subject,
      '-out',
      `${name}.pem`,
    ];
    openssl('req', '-x509', '-days', '30', ...request, ...signer, ...added, ...flags);
    return {
      name,
      privateKey: keys.privateKey,
      certificate: readFileSync(join(folder, `${name}.pem`), 'utf8'),
    };
  }
  return { folder, openssl, save, issue };
}

export const keyOf = ({ privateKey }, ...chain) => ({
  privateKey,
  certificate: chain.map(({ certificate }) => certificate).join(''),
});
