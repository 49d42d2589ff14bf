// Which CRLs speak of which certificates: RFC 5280 §4.2.1.13, §5.2.5 and §6.3.3 (b) and (d).

import { decodeLatin1 } from '@xml/core/internal/charsets';
import type { Certificate, DerValue } from '@xml/signature/internal';
import {
  contentOf,
  DIRECTORY_NAME,
  equalBytes,
  FIRST_OPTIONAL,
  isHttpUrl,
  isSameName,
  readSequence,
  readValues,
  SEQUENCE,
  SET,
  setBitsOf,
  writeValue,
} from '@xml/signature/internal';
import { ALL_REASONS } from './statements.js';

const CRL_DISTRIBUTION_POINTS = '2.5.29.31';
const ISSUER_ALTERNATIVE_NAME = '2.5.29.18';
const URI = 0x86;

type GeneralName = Pick<DerValue, 'tag' | 'content'>;

interface DistributionPoint {
  readonly names: readonly GeneralName[] | undefined;
  readonly reasons: number;
  /** Who issues the CRL, if that is not the certificate's issuer. */
  readonly crlIssuers: readonly GeneralName[] | undefined;
}

/** A CRL's issuer, and its issuing distribution point. */
export interface Scope {
  readonly issuer: Uint8Array;
  readonly names: readonly GeneralName[] | undefined;
  readonly reasons: number;
  readonly only: 'users' | 'authorities' | 'attributes' | undefined;
  readonly isIndirect: boolean;
}

export function readScope(issuer: Uint8Array, extension: Uint8Array | undefined): Scope {
  const fields = extension ? readSequence(extension) : [];
  const isSet = (tag: number) => Boolean(fieldOf(fields, tag)?.[0]);
  const limits = [
    [0x85, 'attributes'],
    [0x81, 'users'],
    [0x82, 'authorities'],
  ] as const;
  return {
    issuer,
    names: namesIn(fieldOf(fields, FIRST_OPTIONAL), issuer),
    reasons: reasonsIn(fieldOf(fields, 0x83)),
    only: limits.find(([tag]) => isSet(tag))?.[1],
    isIndirect: isSet(0x84),
  };
}

/** The reasons for which a CRL of this scope would list the certificate. None if it is not about it. */
export function reasonsCovered(scope: Scope, certificate: Certificate): number {
  if (scope.only && scope.only !== (certificate.isAuthority ? 'authorities' : 'users')) return 0;
  const issuer = directoryName(scope.issuer);
  let covered = 0;
  for (const { names, reasons, crlIssuers } of [...pointsOf(certificate), impliedPointOf(certificate)]) {
    const isFromIssuer = crlIssuers
      ? scope.isIndirect && shareName(crlIssuers, [issuer])
      : isSameName(scope.issuer, certificate.issuer);
    if (isFromIssuer && (!scope.names || shareName(scope.names, names ?? crlIssuers ?? [])))
      covered |= reasons;
  }
  return covered & scope.reasons;
}

export function crlUrlsOf(certificate: Certificate): string[] {
  return urlsAmong(pointsOf(certificate).flatMap(({ names = [] }) => names));
}

export function urlsAmong(names: readonly GeneralName[]): string[] {
  return names.flatMap(({ tag, content }) => (tag === URI ? decodeLatin1(content) : [])).filter(isHttpUrl);
}

function pointsOf({ extensions, issuer }: Certificate): DistributionPoint[] {
  const extension = extensions.get(CRL_DISTRIBUTION_POINTS);
  return (extension ? readSequence(extension.value) : []).map(({ whole }) => {
    const fields = readSequence(whole);
    const named = fieldOf(fields, 0xa2);
    const crlIssuers = named && readValues(named);
    const base = crlIssuers?.find(({ tag }) => tag === DIRECTORY_NAME)?.content ?? issuer;
    return {
      names: namesIn(fieldOf(fields, FIRST_OPTIONAL), base),
      reasons: reasonsIn(fieldOf(fields, 0x81)),
      crlIssuers,
    };
  });
}

/** The end of §6.3.3: any other CRL of the issuer counts as one from a point with the issuer's own names. */
function impliedPointOf({ issuer, extensions }: Certificate): DistributionPoint {
  const alternatives = extensions.get(ISSUER_ALTERNATIVE_NAME);
  const names = [directoryName(issuer), ...(alternatives ? readSequence(alternatives.value) : [])];
  return { names, reasons: ALL_REASONS, crlIssuers: undefined };
}

const fieldOf = (fields: readonly DerValue[], tag: number) =>
  fields.find((field) => field.tag === tag)?.content;
const directoryName = (content: Uint8Array): GeneralName => ({ tag: DIRECTORY_NAME, content });

/** A DistributionPointName is full names, or one more part for the name of the CRL's issuer. */
function namesIn(choice: Uint8Array | undefined, issuer: Uint8Array): GeneralName[] | undefined {
  if (!choice) return undefined;
  const [name] = readValues(choice);
  if (name?.tag === FIRST_OPTIONAL) return readValues(name.content);
  const parts = readSequence(issuer).map(({ whole }) => whole);
  return [directoryName(writeValue(SEQUENCE, ...parts, writeValue(SET, contentOf(name, 0xa1))))];
}

function reasonsIn(flags: Uint8Array | undefined): number {
  return flags ? setBitsOf(flags).reduce((mask, bit) => mask | (1 << bit), 0) & ALL_REASONS : ALL_REASONS;
}

function shareName(some: readonly GeneralName[], others: readonly GeneralName[]): boolean {
  const isSame = (a: GeneralName, b: GeneralName) =>
    a.tag === b.tag && (a.tag === DIRECTORY_NAME ? isSameName : equalBytes)(a.content, b.content);
  return some.some((a) => others.some((b) => isSame(a, b)));
}
