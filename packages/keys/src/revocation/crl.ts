import { decodeLatin1 } from '@xml/core/internal/charsets';
import type { Certificate, Extensions } from '@xml/signature/internal';
import {
  comparableName,
  contentOf,
  DIRECTORY_NAME,
  extensionsAmong,
  FIRST_OPTIONAL,
  INTEGER,
  oddStructure,
  readExtensions,
  readSequence,
  readSigned,
  readTime,
  readValue,
  readValues,
  rejectUnknownCritical,
  SEQUENCE,
} from '@xml/signature/internal';
import { SignedObject } from '../signed-object.js';
import type { Scope } from './distribution-points.js';
import { readScope } from './distribution-points.js';
import type { Revocation } from './statements.js';
import { INVALIDITY_DATE, revocationOf, timeIn } from './statements.js';

const REASON_CODE = '2.5.29.21';
const DELTA_INDICATOR = '2.5.29.27';
const ISSUING_DISTRIBUTION_POINT = '2.5.29.28';
const CERTIFICATE_ISSUER = '2.5.29.29';
const EXPIRED_CERTIFICATES_ON_CRL = '2.5.29.60';
/** With the issuer's other names, the CRL's number, and the id of its key. */
const KNOWN = [
  '2.5.29.18',
  '2.5.29.20',
  '2.5.29.35',
  DELTA_INDICATOR,
  ISSUING_DISTRIBUTION_POINT,
  EXPIRED_CERTIFICATES_ON_CRL,
];
const KNOWN_IN_ENTRY = [REASON_CODE, INVALIDITY_DATE, CERTIFICATE_ISSUER];
const TIMES = [0x17, 0x18];

/** Where each entry starts, by its issuer's name and its serial number. */
type Entries = Map<string, Map<bigint, number>>;

const keyOfName = (name: Uint8Array) => comparableName(name).join();

/** A certificate revocation list, RFC 5280 §5. Nothing in it counts until its signature has been checked. */
export class Crl {
  readonly der: Uint8Array;
  readonly signed: SignedObject;
  readonly scope: Scope;
  readonly thisUpdate: Date;
  readonly nextUpdate: Date | undefined;
  readonly keptSince: Date;
  readonly isDelta: boolean;
  readonly #extensions: Extensions;
  readonly #listed: Uint8Array;
  #entries: Entries | Error | undefined;

  constructor(der: Uint8Array) {
    this.der = der;
    this.signed = new SignedObject(der);
    const { fields } = this.signed;
    const [, issuer, thisUpdate, ...rest] = fields.slice(fields[0].tag === INTEGER ? 1 : 0);
    if (!TIMES.includes(thisUpdate?.tag)) throw oddStructure();
    comparableName(issuer.whole);
    const extensions = extensionsAmong(rest, FIRST_OPTIONAL);
    this.scope = readScope(issuer.whole, extensions.get(ISSUING_DISTRIBUTION_POINT)?.value);
    this.thisUpdate = readTime(thisUpdate);
    this.nextUpdate = TIMES.includes(rest[0]?.tag) ? readTime(rest[0]) : undefined;
    this.keptSince = timeIn(extensions, EXPIRED_CERTIFICATES_ON_CRL) ?? this.thisUpdate;
    this.isDelta = extensions.has(DELTA_INDICATOR);
    this.#extensions = extensions;
    this.#listed = rest.find(({ tag }) => tag === SEQUENCE)?.content ?? new Uint8Array();
  }

  /** Throws if the CRL cannot be used. Its entries are read at the first call, so only once it is known to be genuine. */
  revocationOf({ issuer, serial }: Certificate): Revocation | undefined {
    try {
      this.#entries ??= this.#readEntries();
    } catch (error) {
      this.#entries = error as Error;
    }
    if (this.#entries instanceof Error) throw this.#entries;
    const start = this.#entries.get(keyOfName(issuer))?.get(serial);
    if (start === undefined) return undefined;
    const [, date, more] = readValues(readValue(this.#listed, start).content);
    const extensions = readExtensions(more?.content);
    return revocationOf(date, extensions.get(REASON_CODE)?.value, extensions);
  }

  #readEntries(): Entries {
    if (!this.signed.isEncodedAsIssued()) throw new Error('it is not encoded as its issuer made it');
    rejectUnknownCritical(this.#extensions, KNOWN);
    const entries: Entries = new Map();
    const entriesOf = (issuer: Uint8Array) => {
      const key = keyOfName(issuer);
      const found = entries.get(key) ?? new Map<bigint, number>();
      entries.set(key, found);
      return found;
    };
    let ofIssuer = entriesOf(this.scope.issuer);
    // Long lists repeat a few sets of extensions, and reading each anew would take most of the time.
    const extensionsByBytes = new Map<string, Extensions>();
    for (let start = 0; start < this.#listed.length; ) {
      const entry = readValue(this.#listed, start);
      const [serial, , more] = readValues(contentOf(entry, SEQUENCE));
      const bytes = more ? decodeLatin1(more.content) : '';
      const extensions = extensionsByBytes.get(bytes) ?? readExtensions(more?.content);
      if (extensionsByBytes.size < 100) extensionsByBytes.set(bytes, extensions);
      rejectUnknownCritical(extensions, KNOWN_IN_ENTRY);
      // §5.3.3: in an indirect CRL, an entry is of the issuer that was named last.
      const named = extensions.get(CERTIFICATE_ISSUER);
      if (named)
        ofIssuer = entriesOf(
          contentOf(
            readSequence(named.value).find(({ tag }) => tag === DIRECTORY_NAME),
            DIRECTORY_NAME,
          ),
        );
      ofIssuer.set(readSigned(serial), start);
      start += entry.whole.length;
    }
    return entries;
  }
}
