import {
  aDate,
  checkArgument,
  checkOptions,
  either,
  invalidOption,
  listOf,
  messageOf,
  type Rules,
} from '@xml/core/internal';
import type { TrustStore } from '@xml/signature';
import {
  aPem,
  type Certificate,
  equalBytes,
  isSameName,
  keyOf,
  maySign,
  type Pem,
  parseCertificate,
  rawEcdsa,
  readableName,
  readCertificates,
  readObjectId,
  readSequence,
  readValues,
  type SignatureMethod,
  USAGE,
  verifyBytes,
} from '@xml/signature/internal';
import { hashNamed } from './hashes.js';
import { meetsNameConstraints } from './name-constraints.js';
import { numberOf } from './schemes.js';

export interface TrustOptions {
  /** The moment at which the certificates must be valid. Default: that of each check. */
  at?: Date;
  /** Certificates that may complete a chain, and are not trusted by themselves. */
  intermediates?: Pem | readonly Pem[];
}

const someCertificates = either(aPem, listOf(aPem));
const RULES: Rules<TrustOptions> = {
  at: aDate,
  intermediates: someCertificates,
};

const PSS = '1.2.840.113549.1.1.10';
/** The document supplies certificates, and must not make the search for a chain long. */
const MAX_LINKS_TRIED = 64;

/** Those that OpenSSL lets be critical. As there, policies and extended key usage restrict nothing unasked. */
const KNOWN_EXTENSIONS = new Set([
  ...[15, 17, 19, 30, 31, 32, 33, 36, 37, 54].map((arc) => `2.5.29.${arc}`),
  '2.16.840.1.113730.1.1',
  '1.3.6.1.5.5.7.48.1.5',
]);

/** For `verify(source, { trust })`: accepts a signer whose certificate has a chain to one of the roots. */
export function trustStore(rootCertificates: Pem | readonly Pem[], options?: TrustOptions): TrustStore {
  checkArgument('The root certificates', rootCertificates, someCertificates);
  const { at, intermediates = [] } = checkOptions(options, RULES);
  const read = (given: Pem | readonly Pem[], what: string) =>
    [given].flat().flatMap((pem) => readCertificates(pem as Pem, what));
  const roots = read(rootCertificates, 'a root certificate');
  const known = read(intermediates, 'an intermediate certificate');
  if (roots.length === 0) throw invalidOption('A trust store needs at least one root certificate.');
  return {
    async faultOf(certificate, others, { allowSha1 }) {
      try {
        const leaf = parseCertificate(certificate);
        if (!maySign(leaf)) return `the key usage of ${nameOf(leaf)} does not allow signing`;
        const issuers = [...roots, ...known, ...others.map(parseCertificate)];
        return await new ChainSearch(roots, issuers, at ?? new Date(), allowSha1).faultAbove([leaf]);
      } catch (error) {
        return `a certificate cannot be used: ${messageOf(error)}`;
      }
    },
  };
}

const nameOf = ({ subject }: Certificate) => `"${readableName(subject)}"`;
const isSelfIssued = ({ subject, issuer }: Certificate) => isSameName(subject, issuer);

/** RFC 5280 §6, from the signer up. Where several certificates have an issuer's name, each is tried. */
class ChainSearch {
  readonly #roots: readonly Certificate[];
  readonly #issuers: readonly Certificate[];
  readonly #at: Date;
  readonly #allowsSha1: boolean;
  #linksTried = 0;

  constructor(roots: readonly Certificate[], issuers: readonly Certificate[], at: Date, allowsSha1: boolean) {
    this.#roots = roots;
    this.#issuers = issuers;
    this.#at = at;
    this.#allowsSha1 = allowsSha1;
  }

  async faultAbove(chain: readonly Certificate[]): Promise<string | undefined> {
    const top = chain[chain.length - 1];
    const own = this.#ownFault(top);
    if (own || this.#isRoot(top)) return own;
    let first: string | undefined;
    for (const issuer of this.#issuers) {
      if (!isSameName(issuer.subject, top.issuer) || chain.some(({ der }) => equalBytes(der, issuer.der)))
        continue;
      if (++this.#linksTried > MAX_LINKS_TRIED) break;
      const fault =
        this.#issuerFault(issuer, chain) ??
        (await this.#signatureFault(top, issuer)) ??
        (await this.faultAbove([...chain, issuer]));
      if (!fault) return undefined;
      first ??= fault;
    }
    return first ?? `the chain ends at "${readableName(top.issuer)}", which is not a trusted root`;
  }

  #isRoot({ der }: Certificate): boolean {
    return this.#roots.some((root) => equalBytes(root.der, der));
  }

  #ownFault(certificate: Certificate): string | undefined {
    const { notBefore, notAfter, extensions } = certificate;
    if (this.#at < notBefore) return `${nameOf(certificate)} is not valid before ${notBefore.toISOString()}`;
    if (this.#at > notAfter) return `${nameOf(certificate)} expired at ${notAfter.toISOString()}`;
    const unknown = [...extensions].find(([id, { isCritical }]) => isCritical && !KNOWN_EXTENSIONS.has(id));
    return unknown && `${nameOf(certificate)} has the unknown critical extension ${unknown[0]}`;
  }

  #issuerFault(issuer: Certificate, below: readonly Certificate[]): string | undefined {
    const name = nameOf(issuer);
    // A root of version 1 has no way to say that it is an authority.
    if (!issuer.isAuthority && !(issuer.isVersion1 && isSelfIssued(issuer) && this.#isRoot(issuer)))
      return `${name} is not a certificate authority`;
    if (issuer.usage !== undefined && !(issuer.usage & USAGE.keyCertSign))
      return `the key usage of ${name} does not allow signing certificates`;
    const counted = below.filter((each, index) => index === 0 || !isSelfIssued(each));
    if (counted.length - 1 > issuer.pathLength)
      return `the chain is longer than the path length of ${name} allows`;
    const outside = counted.find((each) => !meetsNameConstraints(each, issuer));
    return outside && `${nameOf(outside)} is outside the name constraints of ${name}`;
  }

  async #signatureFault(certificate: Certificate, issuer: Certificate): Promise<string | undefined> {
    const [signed, algorithm, bits] = readSequence(certificate.der);
    const value = bits.content.subarray(1);
    try {
      const key = keyOf(issuer);
      const method = { kind: key.kind, ...parametersOf(algorithm.whole) };
      if (method.hash === 'SHA-1' && !this.#allowsSha1)
        return `${nameOf(certificate)} is signed with SHA-1, which needs "allowSha1"`;
      if (await verifyBytes(key, method, key.curve ? rawEcdsa(value, key.curve.size) : value, signed.whole))
        return undefined;
      return `the signature on ${nameOf(certificate)} is not from ${nameOf(issuer)}`;
    } catch (error) {
      return `the signature of ${nameOf(issuer)} on ${nameOf(certificate)} cannot be checked: ${messageOf(error)}`;
    }
  }
}

/** RFC 4055 §3.1 has those of PSS. */
function parametersOf(algorithm: Uint8Array): Omit<SignatureMethod, 'kind'> {
  const [id, parameters] = readSequence(algorithm, 1);
  if (readObjectId(id) !== PSS) return { hash: hashNamed(readValues(algorithm)[0]) };
  const field = (tag: number) =>
    readSequence(parameters?.whole)
      .flatMap((each) => (each.tag === tag ? readValues(each.content) : []))
      .at(0);
  const [hash, salt] = [field(0xa0), field(0xa2)];
  return { hash: hash ? hashNamed(hash) : 'SHA-1', saltLength: salt ? numberOf(salt) : 20 };
}
