import { withFile } from '@xml/core/internal/files';
import type { Entry } from '@xml/keys/internal';
import type { SignOptions } from '@xml/signature';
import type { PasswordFlags } from './io/password.js';
import { askPassword, givenPassword } from './io/password.js';
import type { Reporter } from './io/reporter.js';

export interface KeyFlags extends PasswordFlags {
  key: string;
  cert?: string;
  alias?: string;
}

export function readBytes(path: string): Uint8Array {
  return withFile(path, (bytes) => bytes);
}

/** A certificate beside a plain PEM key is embedded only if `needsCertificate`. */
export async function readKey(
  flags: KeyFlags,
  needsCertificate: boolean,
  reporter: Reporter,
): Promise<Pick<SignOptions, 'privateKey' | 'certificate'>> {
  const { blocksOf, isEncrypted, maySign, pairUp, readCertificates } = await import(
    '@xml/signature/internal'
  );
  const bytes = readBytes(flags.key);
  const given = flags.cert === undefined ? undefined : readBytes(flags.cert);
  const warn = (code: string, message: string) =>
    reporter.warn({ code, file: flags.cert ?? flags.key, message });
  const blocks = blocksOf(bytes);
  const isPlainPem = blocks.every((block) => block.label?.match(/KEY|CERT|PARAM/) && !isEncrypted(block));
  const keyCount = blocks.filter(({ label }) => label?.endsWith('PRIVATE KEY')).length;

  let privateKey: string | Uint8Array = bytes;
  let own: string | Uint8Array | undefined = blocks.some(({ label }) => label === 'CERTIFICATE')
    ? bytes
    : undefined;
  if (!isPlainPem || keyCount > 1 || flags.alias !== undefined) {
    const { chooseEntry, describeEntries } = await import('@xml/keys/internal');
    let entries = await openStore(bytes, flags);
    if (given && flags.alias === undefined) {
      const { key } = await pairUp(
        entries.map((entry) => entry.key),
        readCertificates(given),
      );
      entries = entries.filter((entry) => entry.key === key);
    }
    const signing = entries.filter(({ chain: [leaf] }) => !leaf || maySign(leaf));
    if (flags.alias === undefined && signing.length > 1)
      warn(
        'SEVERAL_KEYS',
        `There are several signing keys: ${describeEntries(signing)}. The first is used. Choose with --alias or --cert.`,
      );
    ({ privateKey, certificate: own } = chooseEntry(entries, flags.alias));
  }

  const certificate = given ?? (isPlainPem && !needsCertificate ? undefined : own);
  const [leaf] = certificate ? (await pairUp([], readCertificates(certificate))).chain : [];
  if (leaf && leaf.notAfter < new Date())
    warn(
      'CERTIFICATE_EXPIRED',
      `The certificate expired at ${leaf.notAfter.toISOString()}, so receivers will reject the signature.`,
    );
  if (leaf && leaf.notBefore > new Date())
    warn('CERTIFICATE_NOT_YET_VALID', `The certificate is not valid before ${leaf.notBefore.toISOString()}.`);
  return { privateKey, certificate };
}

async function openStore(bytes: Uint8Array, flags: KeyFlags): Promise<Entry[]> {
  const { readEntries, WrongPassword } = await import('@xml/keys/internal');
  const password = givenPassword(flags);
  try {
    return await readEntries(bytes, password);
  } catch (error) {
    if (password !== undefined || !((error as Error).cause instanceof WrongPassword)) throw error;
    return readEntries(bytes, await askPassword(flags.key));
  }
}
