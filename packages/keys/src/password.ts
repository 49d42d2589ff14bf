import { encodeLatin1 } from '@xml/core/internal/charsets';
import { concatBytes } from '@xml/core/internal/runtime';
import { digestLength, type Hash, utf8 } from '@xml/signature/internal';
import { repeatedHash } from './ciphers.js';

/** For one file, so that it cannot keep a server busy. OpenSSL uses 2,048 for each key, and Java 10,000. */
const MAX_ROUNDS = 10_000_000;
/** A round of PKCS#12's derivation runs in JavaScript, and costs about as much as this many of PBKDF2. */
const SLOW_ROUND = 5;

export const PURPOSE = { key: 1, iv: 2, mac: 3 } as const;

/** One spelling of a password, and the ways to derive keys from it. */
export class Password {
  readonly #bytes: Uint8Array;
  readonly #wide: Uint8Array;
  readonly #budget: { rounds: number };

  /** The spellings to try, the standard's first. */
  static spellingsOf(text: string): Password[] {
    const budget = { rounds: MAX_ROUNDS };
    const spellings = [...new Set([text, text.normalize('NFC'), text.normalize('NFD')])].map(
      (each) => new Password(utf8(each), [...each.split('').map((unit) => unit.charCodeAt(0)), 0], budget),
    );
    const bytes = utf8(text);
    // Some write no password as no bytes at all, and old OpenSSL widened each byte of UTF-8.
    if (text === '') spellings.push(new Password(bytes, [], budget));
    if (bytes.length > text.length) spellings.push(new Password(bytes, [...bytes, 0], budget));
    // Other programs take a byte for each character, as Latin-1 has it.
    if (bytes.length > text.length && !/[^\0-\xFF]/.test(text))
      spellings.push(new Password(encodeLatin1(text), [...encodeLatin1(text), 0], budget));
    return spellings;
  }

  private constructor(bytes: Uint8Array, units: readonly number[], budget: { rounds: number }) {
    this.#bytes = bytes;
    this.#wide = Uint8Array.from(units.flatMap((unit) => [unit >> 8, unit & 0xff]));
    this.#budget = budget;
  }

  /** RFC 8018 §5.2, on UTF-8. */
  async pbkdf2(hash: Hash, salt: Uint8Array, iterations: number, length: number): Promise<Uint8Array> {
    this.#spend(iterations, Math.ceil(length / digestLength(hash)));
    const key = await crypto.subtle.importKey('raw', this.#bytes, 'PBKDF2', false, ['deriveBits']);
    return new Uint8Array(
      await crypto.subtle.deriveBits({ name: 'PBKDF2', hash, salt, iterations }, key, length * 8),
    );
  }

  /** RFC 8018 §5.1, with OpenSSL's way to get more bytes than one hash has. */
  pbkdf1(hash: Hash | 'MD5', salt: Uint8Array, rounds: number, length: number): Uint8Array {
    const blocks: Uint8Array[] = [];
    while (concatBytes(blocks).length < length) {
      this.#spend(rounds, SLOW_ROUND);
      blocks.push(repeatedHash(hash, concatBytes([...blocks.slice(-1), this.#bytes, salt]), rounds));
    }
    return concatBytes(blocks).subarray(0, length);
  }

  /** RFC 7292 appendix B, on UTF-16BE. */
  pkcs12(hash: Hash, purpose: number, salt: Uint8Array, rounds: number, length: number): Uint8Array {
    const block = digestLength(hash) > 32 ? 128 : 64;
    const filled = (bytes: Uint8Array) =>
      Uint8Array.from(
        { length: block * Math.ceil(bytes.length / block) },
        (_, index) => bytes[index % bytes.length],
      );
    const input = concatBytes([new Uint8Array(block).fill(purpose), filled(salt), filled(this.#wide)]);
    const parts: Uint8Array[] = [];
    while (parts.length * digestLength(hash) < length) {
      this.#spend(rounds, SLOW_ROUND);
      const part = repeatedHash(hash, input, rounds);
      parts.push(part);
      for (let start = block; start < input.length; start += block) {
        for (let index = block - 1, carry = 1; index >= 0; index--) {
          const sum = input[start + index] + part[index % part.length] + carry;
          input[start + index] = sum;
          carry = sum >> 8;
        }
      }
    }
    return concatBytes(parts).subarray(0, length);
  }

  #spend(rounds: number, weight: number): void {
    this.#budget.rounds -= rounds * weight;
    if (rounds < 1 || this.#budget.rounds < 0)
      throw new Error(`it asks for ${rounds} rounds of hashing, which is past the limit`);
  }
}
