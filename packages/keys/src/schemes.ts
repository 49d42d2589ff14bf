import { fromHex } from '@xml/core/internal/runtime';
import {
  type Block,
  type DerValue,
  type Hash,
  hashNamed,
  INTEGER,
  OCTET_STRING,
  octetsOf,
  readObjectId,
  readSequence,
  readValues,
  SEQUENCE,
  toBigInt,
} from '@xml/signature/internal';
import { type Cipher, decrypt, WrongPassword } from './ciphers.js';
import { type Password, PURPOSE } from './password.js';

const PBES2 = '1.2.840.113549.1.5.13';
const PBKDF2 = '1.2.840.113549.1.5.12';

const MIN_MAC_KEY_LENGTH = 20;

const DES: Cipher = { name: 'DES', keyLength: 8 };
const TRIPLE_DES: Cipher = { name: '3DES', keyLength: 24 };
const aes = (bits: number): Cipher => ({ name: 'AES', keyLength: bits / 8 });

const PKCS12_CIPHERS: Readonly<Record<string, Cipher>> = {
  '1.2.840.113549.1.12.1.3': TRIPLE_DES,
  '1.2.840.113549.1.12.1.4': { name: '3DES', keyLength: 16 },
  '1.2.840.113549.1.12.1.5': { name: 'RC2', keyLength: 16 },
  '1.2.840.113549.1.12.1.6': { name: 'RC2', keyLength: 5 },
};

const PBES1_HASHES: Readonly<Record<string, Hash | 'MD5'>> = {
  '1.2.840.113549.1.5.3': 'MD5',
  '1.2.840.113549.1.5.10': 'SHA-1',
};

const PBES2_CIPHERS: Readonly<Record<string, Cipher>> = {
  '1.3.14.3.2.7': DES,
  '1.2.840.113549.3.7': TRIPLE_DES,
  '2.16.840.1.101.3.4.1.2': aes(128),
  '2.16.840.1.101.3.4.1.22': aes(192),
  '2.16.840.1.101.3.4.1.42': aes(256),
};

const PEM_CIPHERS: Readonly<Record<string, Cipher>> = {
  'DES-CBC': DES,
  'DES-EDE3-CBC': TRIPLE_DES,
  'AES-128-CBC': aes(128),
  'AES-192-CBC': aes(192),
  'AES-256-CBC': aes(256),
};

export const numberOf = ({ content }: DerValue): number => Number(toBigInt(content.subarray(0, 9)));

/** Those that we lack, so that an error can name them. */
const OTHER_CIPHERS: readonly [RegExp, string][] = [
  [/^1\.2\.840\.113549\.(?:1\.12\.1\.[12]|3\.4)$/, 'RC4'],
  [/^1\.2\.840\.113549\.(?:1\.5\.(?:4|6|11)|3\.2)$/, 'RC2 in PKCS#5'],
  [/^1\.3\.6\.1\.4\.1\.11591\.4\.11$/, 'scrypt'],
  [/^1\.2\.392\.200011\.61\.1\.1\.1\./, 'Camellia'],
  [/^1\.2\.410\.200046\.1\.1\./, 'ARIA'],
  [/^1\.2\.410\.200004\.1\./, 'SEED'],
  [/^2\.16\.840\.1\.101\.3\.4\.1\./, 'AES in another mode than CBC'],
];

function unsupported(id: string): never {
  const name = OTHER_CIPHERS.find(([pattern]) => pattern.test(id))?.[1];
  throw new Error(
    `it is encrypted with ${name ? `${name} (${id})` : `the cipher ${id}`}, which is not supported`,
  );
}

/** All that we decrypt is one ASN.1 sequence, which tells a wrong key whose padding happens to fit. */
function checked(plain: Uint8Array): Uint8Array {
  try {
    const [value, rest] = readValues(plain);
    if (value.tag === SEQUENCE && !rest) return plain;
  } catch {}
  throw new WrongPassword();
}

export function deriveByPbkdf2(
  derivation: DerValue,
  password: Password,
  length?: number,
): Promise<Uint8Array> {
  const [id, parameters] = readSequence(derivation.whole, 2);
  if (readObjectId(id) !== PBKDF2) unsupported(readObjectId(id));
  const [salt, rounds, ...rest] = readSequence(parameters.whole, 2);
  const stated = rest.find(({ tag }) => tag === INTEGER);
  const mac = rest.find(({ tag }) => tag === SEQUENCE);
  const keyLength = length ?? (stated ? numberOf(stated) : 0);
  // RFC 9579 §5 and §9: a MAC must state the length of its key, and a short one could be guessed.
  if (length === undefined && keyLength < MIN_MAC_KEY_LENGTH)
    throw new Error(`its PBMAC1 has no key length of ${MIN_MAC_KEY_LENGTH} bytes or more`);
  return password.pbkdf2(mac ? hashNamed(mac) : 'SHA-1', salt.content, numberOf(rounds), keyLength);
}

/** By any password-based scheme of PKCS#5 and PKCS#12. */
export async function decryptWith(
  algorithm: DerValue,
  data: Uint8Array,
  password: Password,
): Promise<Uint8Array> {
  const [identifier, parameters] = readSequence(algorithm.whole, 2);
  const id = readObjectId(identifier);
  const [first, second] = readSequence(parameters.whole, 2);
  if (id === PBES2) {
    const [name, iv] = readSequence(second.whole, 1);
    const cipher =
      (iv?.tag === OCTET_STRING && PBES2_CIPHERS[readObjectId(name)]) || unsupported(readObjectId(name));
    return checked(
      decrypt(cipher, await deriveByPbkdf2(first, password, cipher.keyLength), iv.content, data),
    );
  }
  if (id in PBES1_HASHES) {
    const derived = password.pbkdf1(PBES1_HASHES[id], first.content, numberOf(second), 16);
    return checked(decrypt(DES, derived.subarray(0, 8), derived.subarray(8), data));
  }
  const cipher = PKCS12_CIPHERS[id] ?? unsupported(id);
  const derive = (purpose: number, length: number) =>
    password.pkcs12('SHA-1', purpose, first.content, numberOf(second), length);
  return checked(decrypt(cipher, derive(PURPOSE.key, cipher.keyLength), derive(PURPOSE.iv, 8), data));
}

/** PKCS#8's EncryptedPrivateKeyInfo. */
export function decryptKey(der: Uint8Array, password: Password): Promise<Uint8Array> {
  const [algorithm, data] = readSequence(der, 2);
  return decryptWith(algorithm, octetsOf(data), password);
}

/** OpenSSL's own form, with a `DEK-Info` line. */
export function decryptOldPem({ headers = '', der }: Block, password: Password): Uint8Array {
  const [, name = 'an unnamed cipher', hex = ''] =
    /DEK-Info:\s*([A-Z0-9-]+),([0-9A-Fa-f]+)/.exec(headers) ?? [];
  const cipher = PEM_CIPHERS[name] ?? unsupported(name);
  const iv = fromHex(hex);
  return checked(decrypt(cipher, password.pbkdf1('MD5', iv.subarray(0, 8), 1, cipher.keyLength), iv, der));
}
