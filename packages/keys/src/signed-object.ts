import type { DerValue, KeyData } from '@xml/signature/internal';
import {
  BIT_STRING,
  equalBytes,
  isSignedBy,
  oddStructure,
  readObjectId,
  readSequence,
  SEQUENCE,
  signatureMethodIn,
  writeInteger,
  writeValue,
} from '@xml/signature/internal';
import { isSignedWithMd5 } from './md5-signature.js';

const MD5_WITH_RSA = '1.2.840.113549.1.1.4';

/** The shape that certificates, CRLs and OCSP responses share: content, an algorithm and a signature. */
export class SignedObject {
  /** The fields of the signed content. */
  readonly fields: readonly DerValue[];
  /** What follows the signature. */
  readonly rest: readonly DerValue[];
  readonly #der: Uint8Array;
  readonly #content: Uint8Array;
  readonly #algorithm: DerValue;
  readonly #value: Uint8Array;
  readonly #verdicts = new WeakMap<KeyData, Promise<boolean>>();

  constructor(der: Uint8Array) {
    const [content, algorithm, bits, ...rest] = readSequence(der, 3);
    this.fields = readSequence(content.whole, 3);
    this.rest = rest;
    this.#der = der;
    this.#content = content.whole;
    this.#algorithm = algorithm;
    // The first byte counts unused bits, of which a signature has none.
    this.#value =
      bits.tag === BIT_STRING && bits.content[0] === 0 ? bits.content.subarray(1) : new Uint8Array();
  }

  /** Why its hash is too weak to trust, if it is. Throws if the algorithm is not supported. */
  weakness(allowSha1: boolean): string | undefined {
    if (this.#isMd5) return 'is signed with MD5, which is never trusted';
    const isWeak = signatureMethodIn(this.#algorithm).hash === 'SHA-1' && !allowSha1;
    return isWeak ? 'is signed with SHA-1, which needs "allowSha1"' : undefined;
  }

  /** Remembered for each key, since a large CRL takes long to hash. */
  isSignedBy(key: KeyData): Promise<boolean> {
    const verdict = this.#verdicts.get(key) ?? this.#verify(key);
    this.#verdicts.set(key, verdict);
    return verdict;
  }

  async #verify(key: KeyData): Promise<boolean> {
    if (this.#isMd5) return isSignedWithMd5(key, this.#value, this.#content);
    return isSignedBy(key, signatureMethodIn(this.#algorithm), this.#value, this.#content);
  }

  get #isMd5(): boolean {
    return readObjectId(readSequence(this.#algorithm.whole)[0]) === MD5_WITH_RSA;
  }

  /**
   * For a certificate or a CRL. Its signature does not cover what is around the content, so a change there would give
   * it a new fingerprint.
   */
  isEncodedAsIssued(): boolean {
    const algorithm = this.fields.find(({ tag }) => tag === SEQUENCE);
    if (!algorithm) throw oddStructure();
    let value = this.#value;
    if (value.length === 0) return false;
    if (!this.#isMd5 && signatureMethodIn(algorithm).kind !== 'RSA')
      value = writeValue(SEQUENCE, ...readSequence(value).map(({ content }) => writeInteger(content)));
    const bits = writeValue(BIT_STRING, Uint8Array.of(0), value);
    return equalBytes(this.#der, writeValue(SEQUENCE, this.#content, algorithm.whole, bits));
  }
}
