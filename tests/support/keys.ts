import { execFileSync, spawnSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { join } from 'node:path';
import { available, folderWith } from './index.ts';

export const hasCommand = (name) => available(!spawnSync(name, ['version']).error, `the command ${name}`);

/** A new key pair as PEM: RSA, or ECDSA on the named curve. */
export function newKeys(namedCurve) {
  return generateKeyPairSync(namedCurve ? 'ec' : 'rsa', {
    modulusLength: 2048,
    namedCurve,
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
    publicKeyEncoding: { type: 'spki', format: 'pem' },
  });
}

export function certificateFor({ privateKey }) {
  const key = join(folderWith({ key: privateKey }), 'key');
  return execFileSync('openssl', ['req', '-x509', '-key', key, '-subj', '/CN=test', '-days', '1'], {
    encoding: 'utf8',
  });
}
