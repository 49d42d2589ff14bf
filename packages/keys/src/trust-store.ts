import { messageOf } from '@xml/core/internal/errors';
import type { Rules } from '@xml/core/internal/options';
import {
  aDate,
  checkArgument,
  checkOptions,
  either,
  invalidOption,
  listOf,
} from '@xml/core/internal/options';
import type { TrustStore } from '@xml/signature';
import type { KeyData } from '@xml/signature/internal';
import {
  aPem,
  BIT_STRING,
  type Certificate,
  equalBytes,
  hashNamed,
  isSameName,
  keyOf,
  maySign,
  type Pem,
  parseCertificate,
  rawEcdsa,
  readableName,
  readCertificates,
  readObjectId,
  readPssParameters,
  readSequence,
  readValues,
  SEQUENCE,
  type SignatureMethod,
  USAGE,
  verifyBytes,
  weaknessOf,
  writeInteger,
  writeValue,
} from '@xml/signature/internal';
import { meetsNameConstraints } from './name-constraints.js';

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

const BASIC_CONSTRAINTS = '2.5.29.19';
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
    async faultOf(certificate, others, { allowSha1, minKeySize }) {
      try {
        const leaf = parseCertificate(certificate);
        if (!maySign(leaf)) return `the key usage of ${nameOf(leaf)} does not allow signing`;
        const issuers = [...roots, ...known, ...others.map(parseCertificate)];
        return await new ChainSearch(roots, issuers, {
          at: at ?? new Date(),
          allowSha1,
          minKeySize,
        }).faultAbove([leaf]);
      } catch (error) {
        return `a certificate cannot be used: ${messageOf(error)}`;
      }
    },
  };
}

const nameOf = ({ subject }: Certificate) => `"${readableName(subject)}"`;
const isSelfIssued = ({ subject, issuer }: Certificate) => isSameName(subject, issuer);

interface ChainRules {
  readonly at: Date;
  readonly allowSha1: boolean;
  readonly minKeySize: number | undefined;
}

/** RFC 5280 §6, from the signer up. Where several certificates have an issuer's name, each is tried. */
class ChainSearch {
  readonly #roots: readonly Certificate[];
  readonly #issuers: readonly Certificate[];
  readonly #rules: ChainRules;
  #linksTried = 0;

  constructor(roots: readonly Certificate[], issuers: readonly Certificate[], rules: ChainRules) {
    this.#roots = roots;
    this.#issuers = issuers;
    this.#rules = rules;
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
    const { notBefore, notAfter, extensions, key } = certificate;
    const { at, minKeySize } = this.#rules;
    const weakness = !(key instanceof Error) && weaknessOf(key, minKeySize);
    if (weakness) return `the key of ${nameOf(certificate)} ${weakness}`;
    if (at < notBefore) return `${nameOf(certificate)} is not valid before ${notBefore.toISOString()}`;
    if (at > notAfter) return `${nameOf(certificate)} expired at ${notAfter.toISOString()}`;
    const unknown = [...extensions].find(([id, { isCritical }]) => isCritical && !KNOWN_EXTENSIONS.has(id));
    return unknown && `${nameOf(certificate)} has the unknown critical extension ${unknown[0]}`;
  }

  #issuerFault(issuer: Certificate, below: readonly Certificate[]): string | undefined {
    const name = nameOf(issuer);
    // Old roots do not say that they are authorities. One that says that it is none is believed.
    const isSilentRoot =
      !issuer.extensions.has(BASIC_CONSTRAINTS) && isSelfIssued(issuer) && this.#isRoot(issuer);
    if (!issuer.isAuthority && !isSilentRoot) return `${name} is not a certificate authority`;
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
      if (!isEncodedAsIssued(certificate, key))
        return `${nameOf(certificate)} is not encoded as its issuer made it`;
      const method = { kind: key.kind, ...parametersOf(algorithm.whole) };
      if (method.hash === 'SHA-1' && !this.#rules.allowSha1)
        return `${nameOf(certificate)} is signed with SHA-1, which needs "allowSha1"`;
      if (await verifyBytes(key, method, key.curve ? rawEcdsa(value, key.curve.size) : value, signed.whole))
        return undefined;
      return `the signature on ${nameOf(certificate)} is not from ${nameOf(issuer)}`;
    } catch (error) {
      return `the signature of ${nameOf(issuer)} on ${nameOf(certificate)} cannot be checked: ${messageOf(error)}`;
    }
  }
}

/** The issuer's signature does not cover what is around the signed part, so a change there would give a new fingerprint. */
function isEncodedAsIssued({ der }: Certificate, issuerKey: KeyData): boolean {
  const [signed, , bits] = readSequence(der);
  const algorithm = readSequence(signed.whole).filter(({ tag }) => tag === SEQUENCE)[0];
  let value = bits.content.subarray(1);
  if (issuerKey.curve)
    value = writeValue(SEQUENCE, ...readSequence(value).map(({ content }) => writeInteger(content)));
  return equalBytes(
    der,
    writeValue(SEQUENCE, signed.whole, algorithm.whole, writeValue(BIT_STRING, Uint8Array.of(0), value)),
  );
}

function parametersOf(algorithm: Uint8Array): Omit<SignatureMethod, 'kind'> {
  const [id, parameters] = readSequence(algorithm, 1);
  if (readObjectId(id) !== PSS) return { hash: hashNamed(readValues(algorithm)[0]) };
  const { hash, saltLength } = readPssParameters(parameters?.whole);
  return { hash, saltLength };
}
