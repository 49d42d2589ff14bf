import { messageOf } from '@xml/core/internal/errors';
import type { Certificate, ChainVerdict, Evidence } from '@xml/signature/internal';
import { isSameName, keyOf, maySign, USAGE } from '@xml/signature/internal';
import {
  errorInCertificate,
  errorInSignature,
  isSameCertificate,
  nameOf,
  OCSP_NO_CHECK,
  purposesOf,
} from '../certificates.js';
import type { Chain, ChainRules } from '../chain-search.js';
import { ChainSearch } from '../chain-search.js';
import { Crl } from './crl.js';
import { reasonsCovered } from './distribution-points.js';
import type { Fetcher, Source } from './fetcher.js';
import type { OcspResponse } from './ocsp.js';
import type { Revocation, Statement, Status, StatusRules } from './statements.js';
import { ALL_REASONS, statusOf } from './statements.js';

const OCSP_SIGNING = '1.3.6.1.5.5.7.3.9';
/** The signers of CRLs and responses have statuses too, and a document must not make that go on for long. */
const MAX_SIGNERS_TRIED = 64;

export interface RevocationRules extends ChainRules, StatusRules {
  readonly isRequired: boolean;
  /** The caller's, and the signature's. An error stands for one that cannot be read. */
  readonly given: readonly (Source | Error)[];
  readonly embedded: readonly (Source | Error)[];
  /** The signer chose the signature's own data, so it spares a request only if it is no older than a trusted timestamp. */
  readonly provenAt: Date | undefined;
  readonly fetcher: Fetcher | undefined;
}

interface Signer {
  readonly notAfter: Date;
  readonly support: Evidence;
}

const NO_EVIDENCE: Evidence = { certificates: [], crls: [], ocsp: [] };

/** Finds the revocation status of the certificates of a chain, from data whose signers may speak for them. */
export class RevocationChecker {
  readonly #rules: RevocationRules;
  /** Those whose status is being looked for. They cannot vouch for it themselves. */
  readonly #pending: Certificate[] = [];
  #signersTried = 0;

  constructor(rules: RevocationRules) {
    this.#rules = rules;
  }

  /** From the root down, so that no address is taken from a certificate whose issuer is revoked. */
  async check(chain: Chain): Promise<ChainVerdict> {
    const used: Evidence[] = [{ ...NO_EVIDENCE, certificates: chain.map(({ der }) => der) }];
    let doubt =
      chain.length === 1 ? `${nameOf(chain[0])} is itself a root, so nobody reports its status` : undefined;
    for (let index = chain.length - 2; index >= 0; index--) {
      const name = nameOf(chain[index]);
      const status = await this.#statusOf(chain.slice(index));
      if (status.is === 'revoked') return { error: wordRevocation(name, status.revocation), isRevoked: true };
      if (status.is === 'good') used.push(...evidenceOf(status.statements));
      else doubt ??= wordDoubts(name, status.doubts);
    }
    if (doubt && this.#rules.isRequired) return { error: doubt };
    return { revocation: doubt ? 'unknown' : 'good', doubt, used: joined(used) };
  }

  /** Of the first certificate of the chain. */
  async #statusOf(chain: Chain): Promise<Status> {
    const doubts: string[] = [];
    this.#pending.push(chain[0]);
    try {
      const status = statusOf(chain[0], await this.#gather(chain, doubts), this.#rules);
      return status.is === 'unknown' ? { is: 'unknown', doubts: [...status.doubts, ...doubts] } : status;
    } finally {
      this.#pending.pop();
    }
  }

  /** What is at hand, and what has to be fetched to settle the status. Why a source cannot be used goes into `doubts`. */
  async #gather(chain: Chain, doubts: string[]): Promise<Statement[]> {
    const [certificate, issuer] = chain;
    const { given, embedded, provenAt, fetcher } = this.#rules;
    const read = (source: Source | Error) => this.#statementsIn(source, chain);
    const doubt = (what: string) => (error: unknown) => {
      if (error instanceof TooMuchWork) throw error;
      doubts.push(`${what} cannot be used, as ${messageOf(error)}`);
      return [];
    };
    const [inSignature, own]: Statement[][] = [[], []];
    for (const source of embedded) inSignature.push(...(await read(source).catch(doubt(describe(source)))));
    for (const source of given) own.push(...(await read(source).catch(doubt(describe(source)))));

    // Revocation data counts in whole seconds.
    const since = provenAt ? provenAt.getTime() - provenAt.getUTCMilliseconds() : Infinity;
    const sufficient = inSignature.filter(
      ({ thisUpdate, revocation }) => revocation || thisUpdate.getTime() >= since,
    );
    const isSettled = () => statusOf(certificate, [...sufficient, ...own], this.#rules).is !== 'unknown';
    if (fetcher && !isSettled()) {
      for (const lookup of await fetcher.lookupsFor(certificate, issuer)) {
        own.push(...(await fetcher.use(lookup, read).catch(doubt('fetched data'))));
        if (isSettled()) break;
      }
    }
    return [...inSignature, ...own];
  }

  /** None if it is about other certificates. Throws if it is about this one, and cannot be used. */
  async #statementsIn(source: Source | Error, chain: Chain): Promise<Statement[]> {
    if (source instanceof Error) throw source;
    const [certificate, issuer] = chain;
    const { der } = source;
    if (source instanceof Crl) {
      const reasons = reasonsCovered(source.scope, certificate);
      if (reasons === 0) return [];
      const signer = await this.#crlSigner(source, chain);
      const { thisUpdate, nextUpdate, keptSince, isDelta } = source;
      const revocation = source.revocationOf(certificate);
      const said = { thisUpdate, nextUpdate, keptSince, revocation, reasons: isDelta ? 0 : reasons };
      return [signedBy(signer, source, { kind: 'crls', der, ...said })];
    }
    const responses = await source.about(certificate, issuer);
    if (responses.length === 0) return [];
    const signer = await this.#responder(source, chain);
    return responses.map((said) =>
      signedBy(signer, source, { kind: 'ocsp', der, reasons: ALL_REASONS, ...said }),
    );
  }

  /** RFC 5280 §6.3.3 (f): the issuer, or a certificate with the CRL's name that has a chain to the same root. */
  async #crlSigner(crl: Crl, [, ...above]: Chain): Promise<Signer> {
    let error = 'its signature is not from its issuer';
    for (const signer of [...above, ...this.#rules.certificates]) {
      if (!isSameName(signer.subject, crl.scope.issuer) || signer.key instanceof Error) continue;
      if (!above.includes(signer) && !this.#mayTry(signer)) continue;
      if (!(await crl.signed.isSignedBy(signer.key))) continue;
      error = `the key usage of ${nameOf(signer)} does not allow signing CRLs`;
      if (signer.usage !== undefined && !(signer.usage & USAGE.cRLSign)) continue;
      if (above.includes(signer)) return { notAfter: signer.notAfter, support: NO_EVIDENCE };
      const search = new ChainSearch({ ...this.#rules, roots: above.slice(-1), at: crl.thisUpdate });
      for await (const chain of search.above([signer])) {
        const verdict = await this.check(chain);
        if (verdict.error === undefined) return { notAfter: signer.notAfter, support: verdict.used };
        search.error = verdict.error;
      }
      error = search.error ?? error;
    }
    throw new Error(error);
  }

  /** RFC 6960 §4.2.2.2: the issuer, a responder whom that same issuer has certified, or one among the caller's roots. */
  async #responder(response: OcspResponse, [, ...above]: Chain): Promise<Signer> {
    const [issuer] = above;
    let error = "its responder's certificate is missing";
    for (const signer of [issuer, ...this.#rules.certificates, ...response.certificates]) {
      if (!(await response.namesAsResponder(signer))) continue;
      error = `${nameOf(signer)} cannot report its own status`;
      if (signer !== issuer && !this.#mayTry(signer)) continue;
      error = `its signature is not from ${nameOf(signer)}`;
      if (!(await response.signed.isSignedBy(keyOf(signer)))) continue;
      if (signer === issuer) return { notAfter: signer.notAfter, support: NO_EVIDENCE };
      error = `${nameOf(issuer)} has not authorized its responder ${nameOf(signer)}`;
      if (!purposesOf(signer).includes(OCSP_SIGNING) || !maySign(signer)) continue;
      const isListed = !signer.isAuthority && this.#rules.roots.includes(signer);
      if (!isListed && !isSameName(signer.issuer, issuer.subject)) continue;
      let invalidity = errorInCertificate(signer, response.producedAt, this.#rules);
      if (!isListed) invalidity ??= await errorInSignature(signer, issuer, this.#rules);
      error = invalidity ?? `its responder ${nameOf(signer)} is revoked`;
      if (invalidity) continue;
      const status =
        isListed || signer.extensions.has(OCSP_NO_CHECK)
          ? undefined
          : await this.#statusOf([signer, ...above]);
      if (status?.is === 'revoked') continue;
      const own = { ...NO_EVIDENCE, certificates: [signer.der] };
      return {
        notAfter: signer.notAfter,
        support: joined([own, ...evidenceOf(status?.is === 'good' ? status.statements : [])]),
      };
    }
    throw new Error(error);
  }

  #mayTry(signer: Certificate): boolean {
    if (this.#pending.some((each) => isSameCertificate(each, signer))) return false;
    // Giving up must end the check: else a document could drown out a revocation.
    if (++this.#signersTried > MAX_SIGNERS_TRIED) throw new TooMuchWork();
    return true;
  }
}

class TooMuchWork extends Error {
  constructor() {
    super('its revocation data has too many signers to check');
  }
}

function wordRevocation(name: string, { date, reason }: Revocation): string {
  return `${name} was revoked at ${date.toISOString()}${reason ? ` (${reason})` : ''}`;
}

function wordDoubts(name: string, doubts: readonly string[]): string {
  const causes = [...new Set(doubts)].join('; ') || 'there is no CRL or OCSP response for it';
  return `the revocation status of ${name} is unknown: ${causes}`;
}

function describe(source: Source | Error): string {
  if (source instanceof Error) return 'some revocation data';
  return source instanceof Crl ? 'a CRL' : 'an OCSP response';
}

/** What a key signed is current no longer than its certificate, or an expired key could backdate a lasting "good". */
function signedBy(
  { notAfter, support }: Signer,
  { signed }: Source,
  said: Omit<Statement, 'support' | 'signed'>,
): Statement {
  const nextUpdate = said.nextUpdate && said.nextUpdate > notAfter ? notAfter : said.nextUpdate;
  return { ...said, nextUpdate, support, signed };
}

function evidenceOf(statements: readonly Statement[]): Evidence[] {
  return statements.flatMap(({ kind, der, support }) => [{ ...NO_EVIDENCE, [kind]: [der] }, support]);
}

function joined(all: readonly Evidence[]): Evidence {
  return {
    certificates: all.flatMap(({ certificates }) => certificates),
    crls: all.flatMap(({ crls }) => crls),
    ocsp: all.flatMap(({ ocsp }) => ocsp),
  };
}
