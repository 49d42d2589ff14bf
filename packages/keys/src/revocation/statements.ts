// What CRLs and OCSP responses say of one certificate, and the status that follows from all of them.

import type { Certificate, DerValue, Evidence, Extensions } from '@xml/signature/internal';
import { contentOf, readTime, readValues } from '@xml/signature/internal';
import type { SignedObject } from '../signed-object.js';

/** CRLReason, RFC 5280 §5.3.1. */
export const REASONS = [
  'unspecified',
  'keyCompromise',
  'cACompromise',
  'affiliationChanged',
  'superseded',
  'cessationOfOperation',
  'certificateHold',
  undefined,
  'removeFromCRL',
  'privilegeWithdrawn',
  'aACompromise',
] as const;

/** As a mask of ReasonFlags (RFC 5280 §4.2.1.13), whose bit 0 is unused. */
export const ALL_REASONS = 0b111111110;
const HOLD_FLAG = 1 << 6;

/** How far clocks may differ. */
const CLOCK_SKEW = 5 * 60_000;
/** How long a statement is current if it names no next update. */
const DEFAULT_LIFE = 60 * 60_000;

export interface Revocation {
  readonly date: Date;
  readonly reason: (typeof REASONS)[number];
}

/** One whose signature and signer have been checked. */
export interface Statement {
  readonly kind: 'crls' | 'ocsp';
  readonly der: Uint8Array;
  /** The certificates that its signer rests on, and any revocation data for those. */
  readonly support: Evidence;
  readonly thisUpdate: Date;
  readonly nextUpdate: Date | undefined;
  /** Certificates that expired before this date may have been dropped from it. */
  readonly keptSince: Date;
  /** The reasons for which it lists every revoked certificate. None for a delta CRL. */
  readonly reasons: number;
  readonly signed: SignedObject;
  readonly revocation: Revocation | undefined;
}

export type Status =
  | { readonly is: 'good'; readonly statements: readonly Statement[] }
  | { readonly is: 'revoked'; readonly revocation: Revocation }
  | { readonly is: 'unknown'; readonly doubts: readonly string[] };

export interface StatusRules {
  /** When the certificate is to be good. */
  readonly at: Date;
  readonly allowSha1: boolean;
  /** Whether a revocation concerns that time. */
  counts(revocation: Revocation): boolean;
}

/** RFC 5280 §6.3.3. A revocation is believed however old the news is; to be cleared takes current news. */
export function statusOf(certificate: Certificate, all: readonly Statement[], rules: StatusRules): Status {
  const doubts = all.map((statement) => doubtOf(statement, certificate, rules));
  const current = all.filter((_, index) => doubts[index] === undefined);
  for (const statement of all) {
    const { revocation } = statement;
    if (!revocation || revocation.reason === 'removeFromCRL' || !rules.counts(revocation)) continue;
    if (revocation.reason !== 'certificateHold' || !current.some((later) => liftsHold(later, statement)))
      return { is: 'revoked', revocation };
  }
  const statements: Statement[] = [];
  let covered = 0;
  for (const statement of current.sort((a, b) => b.thisUpdate.getTime() - a.thisUpdate.getTime())) {
    if (statement.reasons & ~covered || statement.revocation) statements.push(statement);
    covered |= statement.reasons;
  }
  if (covered === ALL_REASONS) return { is: 'good', statements };
  const partial = current.length > 0 ? ['the CRLs are deltas, or cover only some reasons'] : [];
  return { is: 'unknown', doubts: [...partial, ...doubts.filter((doubt) => doubt !== undefined)] };
}

function liftsHold({ thisUpdate, revocation, reasons }: Statement, hold: Statement): boolean {
  if (thisUpdate <= hold.thisUpdate) return false;
  return revocation ? revocation.reason === 'removeFromCRL' : (reasons & HOLD_FLAG) !== 0;
}

/** Why the statement cannot clear the certificate. */
function doubtOf(
  statement: Statement,
  { notAfter }: Certificate,
  { at, allowSha1 }: StatusRules,
): string | undefined {
  const { thisUpdate, nextUpdate = new Date(thisUpdate.getTime() + DEFAULT_LIFE) } = statement;
  const name = statement.kind === 'crls' ? 'the CRL' : 'the OCSP response';
  const weakness = statement.signed.weakness(allowSha1);
  if (weakness) return `${name} ${weakness}`;
  if (thisUpdate.getTime() > Math.max(Date.now(), at.getTime()) + CLOCK_SKEW)
    return `${name} is not valid before ${thisUpdate.toISOString()}`;
  if (nextUpdate < at) return `${name} is out of date since ${nextUpdate.toISOString()}`;
  if (!statement.revocation && notAfter < statement.keptSince)
    return `${name} was made after the certificate expired`;
  return undefined;
}

/** RFC 5280 §5.3.2: where an entry says since when the key was unsafe, that date counts. */
export function revocationOf(
  revoked: DerValue,
  reason: Uint8Array | undefined,
  extensions: Extensions,
): Revocation {
  const date = readTime(revoked);
  const invalidSince = timeIn(extensions, INVALIDITY_DATE) ?? date;
  return {
    date: new Date(Math.min(date.getTime(), invalidSince.getTime())),
    reason: reason && REASONS[contentOf(readValues(reason)[0], ENUMERATED)[0]],
  };
}

export const INVALIDITY_DATE = '2.5.29.24';
export const ENUMERATED = 0x0a;

export function timeIn(extensions: Extensions, id: string): Date | undefined {
  const extension = extensions.get(id);
  return extension && readTime(readValues(extension.value)[0]);
}
