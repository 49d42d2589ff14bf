import type { Certificate } from '@xml/signature/internal';
import { isSameName, readableName, USAGE } from '@xml/signature/internal';
import type { Strength } from './certificates.js';
import {
  errorInCertificate,
  errorInSignature,
  isSameCertificate,
  isSelfIssued,
  nameOf,
} from './certificates.js';
import { meetsNameConstraints } from './name-constraints.js';

const BASIC_CONSTRAINTS = '2.5.29.19';
/** The document supplies certificates, and must not make the search for a chain long. */
const MAX_LINKS_TRIED = 64;

/** From a certificate up to a root. */
export type Chain = readonly Certificate[];

export interface ChainRules extends Strength {
  readonly roots: readonly Certificate[];
  /** All that may be a link, the roots first. */
  readonly certificates: readonly Certificate[];
  readonly at: Date;
}

/** RFC 5280 §6.1, from the signer up. Where several certificates have an issuer's name, each is tried. */
export class ChainSearch {
  /** Why the first attempt that failed did so. */
  error: string | undefined;
  readonly #rules: ChainRules;
  #linksTried = 0;

  constructor(rules: ChainRules) {
    this.#rules = rules;
  }

  /** Each chain that holds, and starts with these certificates. */
  async *above(chain: Chain): AsyncGenerator<Chain, void> {
    const top = chain[chain.length - 1];
    const own = errorInCertificate(top, this.#rules.at, this.#rules);
    this.error ??= own;
    if (own) return;
    if (this.#isRoot(top)) return yield chain;
    const tried = [...chain];
    for (const issuer of this.#rules.certificates) {
      if (!isSameName(issuer.subject, top.issuer) || tried.some((each) => isSameCertificate(each, issuer)))
        continue;
      if (++this.#linksTried > MAX_LINKS_TRIED) break;
      tried.push(issuer);
      const error = this.#errorInIssuer(issuer, chain) ?? (await errorInSignature(top, issuer, this.#rules));
      this.error ??= error;
      if (!error) yield* this.above([...chain, issuer]);
    }
    this.error ??= `the chain ends at "${readableName(top.issuer)}", which is not a trusted root`;
  }

  #isRoot(certificate: Certificate): boolean {
    return this.#rules.roots.some((root) => isSameCertificate(root, certificate));
  }

  #errorInIssuer(issuer: Certificate, below: Chain): string | undefined {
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
}
