import type { CanonicalOptions } from '@xml/c14n';
import { messageOf } from '@xml/core/internal/errors';
import { withoutUndefined } from '@xml/core/internal/runtime';
import type { Evidence } from '../chains.js';
import { validatorOf } from '../chains.js';
import type { Coverage, Cut } from '../coverage.js';
import type { Element } from '../dom.js';
import { childElements, childrenNamed } from '../dom.js';
import { readableName } from '../keys/names.js';
import type { TimestampInfo } from '../results.js';
import type { ParsedSignature } from '../signed-info.js';
import type { Trust } from '../signer.js';
import { formOf } from '../transforms/steps.js';
import { xadesAt } from '../xades/read.js';
import { encapsulatedIn, unsignedProperties } from '../xades/unsigned-properties.js';
import type { Token } from './token.js';
import { authorityOf, isDigestOf, readToken } from './token.js';

/** Any more stay unchecked. */
const MAX_TOKENS = 16;

export interface CheckedTimestamp {
  /** The SignatureTimeStamp that holds it. */
  readonly element: Element;
  readonly info: TimestampInfo;
  /** For one that is trusted: what its authority's chain rests on. */
  readonly used?: Evidence;
}

type Rules = Pick<Trust, 'store' | 'allowSha1' | 'minKeySize'>;

/** EN 319 132-1 §5.3: a signature timestamp is over the canonical SignatureValue element. */
export async function checkTimestamps(
  { element: signature, signatureValue }: ParsedSignature,
  coverage: Coverage,
  cut: Cut,
  evidence: Evidence,
  rules: Rules,
): Promise<CheckedTimestamp[]> {
  const checked: CheckedTimestamp[] = [];
  for (const element of unsignedProperties(signature, '/SignatureTimeStamp')) {
    const tokens = xadesAt(element, 'EncapsulatedTimeStamp');
    if (checked.length + tokens.length > MAX_TOKENS) break;
    const stamped = () => coverage.ofPart(signatureValue, signature, canonicalFormOf(element), cut);
    for (const token of tokens)
      checked.push({ element, ...(await checkToken(encapsulatedIn(token), stamped, evidence, rules)) });
  }
  return checked;
}

/** The earliest time at which a trusted authority saw the signature. */
export function provenTimeOf(timestamps: readonly CheckedTimestamp[]): Date | undefined {
  const times = timestamps.flatMap(({ info }) => (info.valid && info.isTrusted ? info.time.getTime() : []));
  return times.length > 0 ? new Date(Math.min(...times)) : undefined;
}

/** XAdES 1.1.1 names the form as a transform. The default is Canonical XML 1.0. */
function canonicalFormOf(timestamp: Element): CanonicalOptions {
  const transforms = xadesAt(timestamp, 'HashDataInfo').flatMap(childElements).flatMap(childElements);
  const [method] = [...childrenNamed(timestamp, 'CanonicalizationMethod'), ...transforms];
  return method ? formOf(method, 'canonicalization method') : {};
}

async function checkToken(
  der: Uint8Array,
  stamped: () => string,
  evidence: Evidence,
  { store, allowSha1, minKeySize }: Rules,
): Promise<Omit<CheckedTimestamp, 'element'>> {
  const validator = validatorOf(store);
  let token: Token | undefined;
  let signer: Awaited<ReturnType<typeof authorityOf>> | undefined;
  try {
    token = readToken(der);
    signer = await authorityOf(token, [...evidence.certificates, ...(validator?.certificates ?? [])]);
    if (!(await isDigestOf(stamped(), token.imprint)))
      throw new Error('it is over other data than this signature');
  } catch (error) {
    const authority = signer && readableName(signer.certificate.subject);
    const reason = `The timestamp is not valid: ${messageOf(error).replace(/\.$/, '')}.`;
    return {
      info: withoutUndefined({
        time: token?.time,
        valid: false as const,
        isTrusted: false,
        authority,
        reason,
      }),
    };
  }

  const info = {
    time: token.time,
    valid: true as const,
    isTrusted: true,
    authority: readableName(signer.certificate.subject),
  };
  const untrusted = (cause: string) => ({
    info: { ...info, isTrusted: false, reason: `The timestamp is not trusted: ${cause}.` },
  });
  if (!validator?.hasTimestampRoots) return untrusted('there are no "timestampRoots"');
  if (signer.usesSha1 && !allowSha1) return untrusted('it uses SHA-1, which needs "allowSha1"');
  const verdict = await validator.validate({
    purpose: 'timestamping',
    certificate: signer.certificate.der,
    evidence: { ...evidence, certificates: [...token.certificates, ...evidence.certificates] },
    provenAt: token.time,
    allowSha1,
    minKeySize,
  });
  return verdict.error === undefined ? { info, used: verdict.used } : untrusted(verdict.error);
}
