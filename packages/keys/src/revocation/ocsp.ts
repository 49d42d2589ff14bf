// The Online Certificate Status Protocol, RFC 6960 §4.

import { fromHex } from '@xml/core/internal/runtime';
import type { Certificate, DerValue, Extensions, Hash } from '@xml/signature/internal';
import {
  contentOf,
  digest,
  equalBytes,
  extensionsAmong,
  FIRST_OPTIONAL,
  hashNamed,
  isSameName,
  OBJECT_ID,
  OCTET_STRING,
  oddStructure,
  readObjectId,
  readSequence,
  readSigned,
  readTime,
  readValues,
  rejectUnknownCritical,
  SEQUENCE,
  writeHashAlgorithm,
  writeValue,
} from '@xml/signature/internal';
import { readableCertificates } from '../certificates.js';
import { SignedObject } from '../signed-object.js';
import { urlsAmong } from './distribution-points.js';
import type { Statement } from './statements.js';
import { ENUMERATED, INVALIDITY_DATE, revocationOf, timeIn } from './statements.js';

const AUTHORITY_INFORMATION = '1.3.6.1.5.5.7.1.1';
const OCSP = '1.3.6.1.5.5.7.48.1';
const BASIC_RESPONSE = `${OCSP}.1`;
const NONCE = `${OCSP}.2`;
const ARCHIVE_CUTOFF = `${OCSP}.6`;
const GOOD = 0x80;
const REVOKED = 0xa1;
const BY_NAME = 0xa1;
const EXTENSIONS = 0xa1;
const STATUSES = [
  'successful',
  'malformedRequest',
  'internalError',
  'tryLater',
  '4',
  'sigRequired',
  'unauthorized',
];
const MAX_CERTIFICATES = 16;

type SingleResponse = Pick<Statement, 'thisUpdate' | 'nextUpdate' | 'keptSince' | 'revocation'>;

/** A successful response. Nothing in it counts until its signature and its responder have been checked. */
export class OcspResponse {
  readonly der: Uint8Array;
  readonly signed: SignedObject;
  readonly producedAt: Date;
  readonly certificates: readonly Certificate[];
  readonly #responder: DerValue;
  readonly #responses: readonly DerValue[][];
  readonly #extensions: Extensions;

  /** Takes an OCSPResponse, or the BasicOCSPResponse inside one, as some makers embed it. */
  constructor(der: Uint8Array) {
    const isBare = readSequence(der, 1)[0].tag === SEQUENCE;
    this.der = isBare ? wrapped(der) : der;
    this.signed = new SignedObject(isBare ? der : basicResponseIn(der));
    const { fields, rest } = this.signed;
    const [responder, producedAt, responses, ...more] = fields.slice(
      fields[0].tag === FIRST_OPTIONAL ? 1 : 0,
    );
    this.#responder = responder;
    this.#responses = readSequence(responses?.whole).map(({ whole }) => readSequence(whole, 3));
    this.#extensions = extensionsAmong(more, EXTENSIONS);
    this.producedAt = readTime(producedAt);
    const certificates = rest.length > 0 ? readSequence(contentOf(rest[0], FIRST_OPTIONAL)) : [];
    this.certificates = readableCertificates(
      certificates.slice(0, MAX_CERTIFICATES).map(({ whole }) => whole),
    );
  }

  async namesAsResponder(certificate: Certificate): Promise<boolean> {
    const { tag, content } = this.#responder;
    if (tag === BY_NAME) return isSameName(content, certificate.subject);
    return equalBytes(contentOf(readValues(content)[0], OCTET_STRING), await keyHashOf(certificate, 'SHA-1'));
  }

  /** What it says of the certificate. Throws if that cannot be used, or is that the responder does not know it. */
  async about(certificate: Certificate, issuer: Certificate): Promise<SingleResponse[]> {
    const found: SingleResponse[] = [];
    for (const [id, status, made, ...more] of this.#responses) {
      if (!(await isIdOf(id, certificate, issuer))) continue;
      const extensions = extensionsAmong(more, EXTENSIONS);
      rejectUnknownCritical(this.#extensions, [NONCE]);
      rejectUnknownCritical(extensions, [ARCHIVE_CUTOFF, INVALIDITY_DATE]);
      if (status.tag !== GOOD && status.tag !== REVOKED)
        throw new Error('its responder does not know the certificate');
      const [revoked, reason] = readValues(status.content);
      const thisUpdate = readTime(made);
      found.push({
        thisUpdate,
        nextUpdate: more[0]?.tag === FIRST_OPTIONAL ? readTime(readValues(more[0].content)[0]) : undefined,
        keptSince: timeIn(extensions, ARCHIVE_CUTOFF) ?? thisUpdate,
        revocation: status.tag === REVOKED ? revocationOf(revoked, reason?.content, extensions) : undefined,
      });
    }
    return found;
  }
}

/** A response that holds no answer, such as "try later". */
export class NoAnswer extends Error {}

function basicResponseIn(der: Uint8Array): Uint8Array {
  const [status, bytes] = readSequence(der, 1);
  const [code] = contentOf(status, ENUMERATED);
  if (code !== 0) throw new NoAnswer(`its responder answered ${STATUSES[code] ?? code}`);
  const [type, response] = readSequence(contentOf(bytes, FIRST_OPTIONAL), 2);
  if (readObjectId(type) !== BASIC_RESPONSE) throw oddStructure();
  return contentOf(response, OCTET_STRING);
}

function wrapped(basic: Uint8Array): Uint8Array {
  const type = writeValue(OBJECT_ID, fromHex('2b0601050507300101'));
  const bytes = writeValue(SEQUENCE, type, writeValue(OCTET_STRING, basic));
  return writeValue(SEQUENCE, writeValue(ENUMERATED, Uint8Array.of(0)), writeValue(FIRST_OPTIONAL, bytes));
}

function keyHashOf({ publicKeyInfo }: Certificate, hash: Hash): Promise<Uint8Array> {
  return digest(hash, readSequence(publicKeyInfo, 2)[1].content.subarray(1));
}

async function isIdOf(id: DerValue, certificate: Certificate, issuer: Certificate): Promise<boolean> {
  const [algorithm, name, key, serial] = readSequence(id.whole, 4);
  if (readSigned(serial) !== certificate.serial) return false;
  const hash = hashNamed(algorithm);
  return (
    equalBytes(name.content, await digest(hash, certificate.issuer)) &&
    equalBytes(key.content, await keyHashOf(issuer, hash))
  );
}

/** With SHA-1 as the id's hash and no nonce, which is what every responder takes (RFC 5019 §2.1). */
export async function writeOcspRequest(certificate: Certificate, issuer: Certificate): Promise<Uint8Array> {
  const id = writeValue(
    SEQUENCE,
    writeHashAlgorithm('SHA-1'),
    writeValue(OCTET_STRING, await digest('SHA-1', certificate.issuer)),
    writeValue(OCTET_STRING, await keyHashOf(issuer, 'SHA-1')),
    certificate.serialDer,
  );
  const requestList = writeValue(SEQUENCE, writeValue(SEQUENCE, id));
  return writeValue(SEQUENCE, writeValue(SEQUENCE, requestList));
}

export function ocspUrlsOf({ extensions }: Certificate): string[] {
  const extension = extensions.get(AUTHORITY_INFORMATION);
  const accesses = (extension ? readSequence(extension.value) : []).map(({ whole }) =>
    readSequence(whole, 2),
  );
  return urlsAmong(accesses.flatMap(([method, location]) => (readObjectId(method) === OCSP ? location : [])));
}
