import { canonicalize } from '@xml/c14n';
import { XmlException } from '@xml/core';
import { toBase64 } from '@xml/core/internal/charsets';
import { messageOf, quote } from '@xml/core/internal/errors';
import type { Rule } from '@xml/core/internal/options';
import { aFunction, either, rule, secret } from '@xml/core/internal/options';
import { isBytes, viewIfBuffer } from '@xml/core/internal/runtime';
import type { Hash } from '../algorithms.js';
import { DSIG, EXCLUSIVE } from '../algorithms.js';
import { digest, equalBytes, toBigInt } from '../bytes.js';
import type { Element } from '../dom.js';
import { download, isHttpUrl } from '../download.js';
import { writeHashAlgorithm } from '../keys/algorithm-ids.js';
import {
  BOOLEAN,
  contentOf,
  INTEGER,
  OCTET_STRING,
  readSequence,
  readValues,
  SEQUENCE,
  setBitsOf,
  writeInteger,
  writeValue,
} from '../keys/der.js';
import type { Tag } from '../tag.js';
import { authorityOf, readToken } from './token.js';

/** The URL of an RFC 3161 authority, or a function that sends it the request and resolves to its response, both DER. */
export type TimestampAuthority =
  string | ((request: Uint8Array<ArrayBuffer>) => Promise<Uint8Array | ArrayBuffer>);

export const aTimestampAuthority: Rule = secret(
  either(rule('an http or https URL with no password in it', isHttpUrl), aFunction),
);

/** PKIStatus and the bits of PKIFailureInfo, RFC 3161 §2.4.2. */
const GRANTED_WITH_CHANGES = 1;
const FAILURES: Readonly<Record<number, string>> = {
  0: 'badAlg',
  2: 'badRequest',
  5: 'badDataFormat',
  14: 'timeNotAvailable',
  15: 'unacceptedPolicy',
  16: 'unacceptedExtension',
  17: 'addInfoNotAvailable',
  25: 'systemFailure',
};

/** A SignatureTimeStamp over the SignatureValue element (EN 319 132-1 §5.3), with the prefix that XAdES has there. */
export async function timestampTag(
  signatureValue: Element,
  hash: Hash,
  authority: TimestampAuthority,
  prefix: string,
): Promise<Tag> {
  // The exclusive form, so that the timestamp also holds once the document is put in an envelope.
  const stamped = canonicalize(signatureValue, { exclusive: true });
  const token = await requestToken(stamped, hash === 'SHA-1' ? 'SHA-256' : hash, authority);
  const named = (local: string) => (prefix ? `${prefix}:${local}` : local);
  return [
    named('SignatureTimeStamp'),
    {},
    ['ds:CanonicalizationMethod', { 'xmlns:ds': DSIG, Algorithm: EXCLUSIVE }],
    [named('EncapsulatedTimeStamp'), {}, toBase64(token)],
  ];
}

/** RFC 3161 §2.4.1, and the checks that §2.2 asks of a requester. */
async function requestToken(data: string, hash: Hash, authority: TimestampAuthority): Promise<Uint8Array> {
  const imprint = await digest(hash, data);
  const nonce = crypto.getRandomValues(new Uint8Array(8));
  const request = writeValue(
    SEQUENCE,
    writeInteger(Uint8Array.of(1)),
    writeValue(SEQUENCE, writeHashAlgorithm(hash), writeValue(OCTET_STRING, imprint)),
    writeInteger(nonce),
    // certReq: the token is to hold the authority's certificate.
    writeValue(BOOLEAN, Uint8Array.of(0xff)),
  );
  try {
    const der = tokenIn(await ask(authority, request as Uint8Array<ArrayBuffer>));
    const token = readToken(der);
    if (token.imprint.hash !== hash || !equalBytes(token.imprint.value, imprint))
      throw new Error('it is over other data than was sent');
    if (token.nonce !== toBigInt(nonce)) throw new Error("its nonce is not the request's");
    await authorityOf(token, []);
    return der;
  } catch (cause) {
    const message = `The timestamp authority gave no usable token: ${messageOf(cause).replace(/\.$/, '')}.`;
    throw new XmlException('SIGNING_FAILED', message, { cause });
  }
}

async function ask(authority: TimestampAuthority, body: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  if (typeof authority === 'string')
    return download(fetch, authority, {
      body,
      type: 'application/timestamp-query',
      timeout: 30_000,
      maxSize: 1e6,
    });
  const response = viewIfBuffer(await authority(body));
  if (!isBytes(response)) throw new Error('the function gave no bytes');
  return response;
}

function tokenIn(response: Uint8Array): Uint8Array {
  const [statusInfo, token] = readSequence(response, 1);
  const [status, ...details] = readSequence(statusInfo.whole, 1);
  const code = toBigInt(contentOf(status, INTEGER));
  if (code <= GRANTED_WITH_CHANGES && token) return token.whole;
  const words = details.flatMap(({ tag, content }) =>
    tag === SEQUENCE
      ? readValues(content).map((text) => quote(new TextDecoder().decode(text.content)))
      : setBitsOf(content).flatMap((bit) => FAILURES[bit] ?? []),
  );
  throw new Error(`it answered with ${[`the status ${code}`, ...words].join(', ')}`);
}
