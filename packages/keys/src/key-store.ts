import { XmlException } from '@xml/core';
import { aString, checkArgument, checkOptions } from '@xml/core/internal';
import {
  aPem,
  type Block,
  blocksOf,
  certificatesBeside,
  invalidKey,
  isEncrypted,
  isPkcs12,
  OCTET_STRING,
  pairUp,
  readPrivateKeys,
  readSequence,
  SEQUENCE,
  toPem,
} from '@xml/signature/internal';
import { WrongPassword } from './ciphers.js';
import { Password } from './password.js';
import { openPkcs12 } from './pkcs12.js';
import { decryptKey, decryptOldPem } from './schemes.js';

/** To spread into the options of `sign`. Both are PEM. */
export interface KeyStore {
  readonly privateKey: string;
  /** The key's certificate, then its chain. A file with only a key has none. */
  readonly certificate?: string;
}

/** Opens a PKCS#12 file (`.p12`, `.pfx`), or a key that may be encrypted. Of several keys, it gives the one for signing. */
export async function readKeyStore(
  file: Uint8Array | ArrayBuffer | string,
  options?: { password?: string },
): Promise<KeyStore> {
  checkArgument('The key store', file, aPem);
  const { password } = checkOptions(options, { password: aString });
  let pem: string;
  try {
    pem = await opened(blocksOf(file), password ?? '');
  } catch (cause) {
    if (!(cause instanceof WrongPassword)) throw invalidKey('the key store', cause);
    const fault = password ? 'The password of the key store is wrong.' : 'The key store needs a password.';
    throw new XmlException('INVALID_KEY', fault, { cause });
  }
  if (!pem.includes('PRIVATE KEY')) throw invalidKey('the key store', 'it holds no private key');
  const keys = readPrivateKeys(pem);
  const { key = keys[0], chain, isMatched } = await pairUp(keys, certificatesBeside(pem));
  if (chain.length > 0 && !isMatched)
    throw invalidKey('the key store', 'none of its certificates belongs to a key in it');
  const privateKey = toPem('PRIVATE KEY', key.der);
  return chain.length === 0
    ? { privateKey }
    : { privateKey, certificate: chain.map(({ der }) => toPem('CERTIFICATE', der)).join('') };
}

/** All that the blocks hold, as plain PEM. */
async function opened(blocks: readonly Block[], text: string): Promise<string> {
  if (blocks.length === 0) throw new Error('it is neither PKCS#12, PEM nor DER');
  for (const password of Password.spellingsOf(text)) {
    try {
      const plain: Block[] = [];
      for (const block of blocks) plain.push(...(await openBlock(block, password)));
      return plain.map(({ label, der }) => toPem(label as string, der)).join('');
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
  if (!label) return [{ label: 'PRIVATE KEY', der: readPrivateKeys(der)[0].der }];
  return [isEncrypted(block) ? { label, der: decryptOldPem(block, password) } : block];
}
