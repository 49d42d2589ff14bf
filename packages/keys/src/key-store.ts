import { XmlException } from '@xml/core';
import { quote } from '@xml/core/internal/errors';
import { aString, checkArgument, checkOptions, secret } from '@xml/core/internal/options';
import type { Certificate, KeyData, Pem } from '@xml/signature/internal';
import {
  aPem,
  type Block,
  blocksOf,
  certificatesBeside,
  equalBytes,
  invalidKey,
  isEncrypted,
  isPkcs12,
  OCTET_STRING,
  pairUp,
  readableName,
  readPrivateKeys,
  readSequence,
  requireWebCrypto,
  SEQUENCE,
  toPem,
} from '@xml/signature/internal';
import { WrongPassword } from './ciphers.js';
import { Password } from './password.js';
import { openPkcs12 } from './pkcs12.js';
import { decryptKey, decryptOldPem } from './schemes.js';

/** A private key with its certificates. Spread it into the options of `sign`. */
export interface KeyStore {
  /** The unencrypted key, as PEM. */
  readonly privateKey: string;
  /** The key's certificate and then its chain, as PEM. A file with only a key has none. */
  readonly certificate?: string;
}

/** One key of a store. */
export interface Entry {
  /** Its friendly name, or else its number from 1. */
  readonly alias: string;
  readonly key: KeyData;
  /** Empty if the store has no certificate for it. */
  readonly chain: readonly Certificate[];
}

/**
 * Opens a PKCS#12 file (`.p12`, `.pfx`), or a PEM or DER key that may be encrypted.
 *
 * @param file - The file's content.
 * @param options - The `password`, and the `alias` of one of several keys. Without an alias, it takes the
 * first key whose certificate allows signing.
 * @throws `XmlException` with `INVALID_KEY` for a wrong password, or a file that cannot be used.
 * @example
 * ```ts
 * const key = await readKeyStore(readFileSync('key.p12'), { password: process.env.KEY_PASSWORD });
 * const signed = await sign('<pay>10</pay>', { ...key, xades: true });
 * ```
 */
export async function readKeyStore(
  file: Uint8Array | ArrayBuffer | string,
  options?: { password?: string; alias?: string },
): Promise<KeyStore> {
  checkArgument('The key store', file, aPem);
  const { password, alias } = checkOptions(options, { password: secret(aString), alias: aString });
  return chooseEntry(await readEntries(file, password), alias);
}

export function describeEntries(entries: readonly Entry[]): string {
  const describe = ({ alias, chain: [leaf] }: Entry) =>
    quote(alias) + (leaf ? ` (${readableName(leaf.subject)})` : '');
  return entries.map(describe).join(', ');
}

export function chooseEntry(entries: readonly Entry[], alias: string | undefined): KeyStore {
  // Java writes aliases in lower case.
  const entry = entries.find(
    (each) => alias === undefined || each.alias.toLowerCase() === alias.toLowerCase(),
  );
  if (!entry)
    throw invalidKey('the key store', `it has no key with that alias, only ${describeEntries(entries)}`);
  const { key, chain } = entry;
  const privateKey = toPem('PRIVATE KEY', key.pss?.der ?? key.der);
  if (chain.length === 0) return { privateKey };
  return { privateKey, certificate: chain.map(({ der }) => toPem('CERTIFICATE', der)).join('') };
}

/** All keys, with the one to sign with first. */
export async function readEntries(file: Pem, password: string | undefined): Promise<Entry[]> {
  requireWebCrypto();
  const stored = blocksOf(file);
  let blocks: Block[];
  try {
    blocks = await opened(stored, password ?? '');
  } catch (cause) {
    if (!(cause instanceof WrongPassword)) throw invalidKey('the key store', cause);
    const fault = password ? 'The password of the key store is wrong.' : 'The key store needs a password.';
    throw new XmlException('INVALID_KEY', fault, { cause });
  }
  const pemOf = ({ label, der }: Block) => toPem(label as string, der);
  const pem = blocks.map(pemOf).join('');
  if (!pem.includes('PRIVATE KEY')) throw invalidKey('the key store', 'it holds no private key');

  const keys = readPrivateKeys(pem);
  const certificates = certificatesBeside(pem);
  const best = await pairUp(keys, certificates);
  if (certificates.length > 0 && !best.isMatched)
    throw invalidKey('the key store', 'none of its certificates belongs to a key in it');
  const entries: Entry[] = [];
  for (const [index, key] of keys.entries()) {
    const { chain, isMatched } = key === best.key ? best : await pairUp([key], certificates);
    const alias =
      blocks.find(({ der }) => equalBytes(der, key.pss?.der ?? key.der))?.alias ?? String(index + 1);
    entries[key === best.key ? 'unshift' : 'push']({ alias, key, chain: isMatched ? chain : [] });
  }
  return entries;
}

/** All that the blocks hold, decrypted. */
async function opened(blocks: readonly Block[], text: string): Promise<Block[]> {
  if (blocks.length === 0) throw new Error('it is neither PKCS#12, PEM nor DER');
  for (const password of Password.spellingsOf(text)) {
    try {
      const plain: Block[] = [];
      for (const block of blocks) plain.push(...(await openBlock(block, password)));
      return plain;
    } catch (error) {
      if (!(error instanceof WrongPassword)) throw error;
    }
  }
  throw new WrongPassword();
}

async function openBlock(block: Block, password: Password): Promise<Block[]> {
  const { label, der } = block;
  if (isPkcs12(block)) return openPkcs12(der, password);
  const [first, second] = label ? [] : readSequence(der, 2);
  if (label === 'ENCRYPTED PRIVATE KEY' || (first?.tag === SEQUENCE && second.tag === OCTET_STRING))
    return [{ label: 'PRIVATE KEY', der: await decryptKey(der, password) }];
  if (!label)
    return readPrivateKeys(der).map((key) => ({ label: 'PRIVATE KEY', der: key.pss?.der ?? key.der }));
  return [isEncrypted(block) ? { label, der: decryptOldPem(block, password) } : block];
}
