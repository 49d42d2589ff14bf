import { XmlException, type XmlSource } from '@xml/core';
import { selfAndAncestors } from '@xml/core/internal/dom';
import { quote } from '@xml/core/internal/errors';
import type { Rules } from '@xml/core/internal/options';
import { aBoolean, aString, checkOptions, invalidOption, rule } from '@xml/core/internal/options';
import { openSource } from '@xml/core/internal/source';
import type { XmlDocument } from '@xml/document';
import { attributeValue } from '@xml/tree';
import type { TrustStore } from '../chains.js';
import { validatorOf } from '../chains.js';
import { Coverage } from '../coverage.js';
import type { Element } from '../dom.js';
import { childElements } from '../dom.js';
import type { StrictReadOptions } from '../reading.js';
import { STRICT_READ_RULES } from '../reading.js';
import type { FailureCode } from '../refusal.js';
import { Refusal } from '../refusal.js';
import { load } from '../sign.js';
import { parseSignature } from '../signed-info.js';
import { spellTag } from '../tag.js';
import type { TimestampAuthority } from '../timestamps/request.js';
import { aTimestampAuthority, timestampTag } from '../timestamps/request.js';
import { verify } from '../verify.js';
import { XADES } from './names.js';
import { PropertiesEditor } from './properties-editor.js';
import { qualifyingPropertiesOf } from './read.js';
import { unsignedProperties } from './unsigned-properties.js';
import { addValidationData } from './validation-data.js';

/** What `extend` adds. At least one of `timestamp` and `trust` is needed. */
export interface ExtendOptions extends StrictReadOptions {
  /** Adds a signature timestamp from this RFC 3161 authority, which makes it XAdES-T. */
  timestamp?: TimestampAuthority;
  /**
   * Embeds the signer's chain and its revocation data from this store, which makes it XAdES-LT. With `timestampRoots`,
   * those of the timestamp authority are embedded too.
   */
  trust?: TrustStore;
  /**
   * The Id of the one signature to extend.
   * @defaultValue all
   */
  id?: string;
  /**
   * Accepts SHA-1 in certificates, timestamps and revocation data.
   * @defaultValue false
   */
  allowSha1?: boolean;
}

const RULES: Rules<ExtendOptions> = {
  timestamp: aTimestampAuthority,
  trust: rule('the result of trustStore()', (value) => validatorOf(Object(value)) !== undefined),
  id: aString,
  allowSha1: aBoolean,
  ...STRICT_READ_RULES,
};

/**
 * Makes the XAdES signatures in a document last: it adds a timestamp, the data that proves their chains later, or both.
 * It needs no private key, and changes no other byte.
 *
 * @param signed - The signed XML.
 * @param options - The timestamp authority, and a trust store that has or can fetch revocation data.
 * @returns The extended copy.
 * @throws `XmlException` with `INVALID_OPTION`, or `SIGNING_FAILED` if a signature is broken or is not XAdES, the
 * authority fails, the signer is not trusted, or revocation data is missing.
 * @example
 * ```ts
 * const lasting = await extend(bytes, { timestamp: tsaUrl, trust: trustStore(roots, { fetch }) });
 * ```
 */
export async function extend(signed: XmlSource, options: ExtendOptions): Promise<XmlDocument> {
  const checked = checkOptions(options, RULES);
  const { timestamp, trust, id, allowSha1 = false } = checked;
  if (!timestamp && !trust) throw invalidOption('There is nothing to add: set "timestamp" or "trust".');
  let document = load(signed, checked);
  for (const index of await chosenSignatures(document, id)) {
    const editor = new PropertiesEditor(document, index);
    try {
      if (timestamp) {
        const { signatureValue, method } = parseSignature(editor.signature);
        const prefix = editor.prefixAt([]);
        editor.add([], spellTag(await timestampTag(signatureValue, method.hash, timestamp, prefix), ''));
      }
      if (trust) await addValidationData(editor, trust, allowSha1);
      document = await editor.finish();
    } catch (error) {
      throw error instanceof Refusal ? cannotExtend(index, error.message) : error;
    }
  }
  return document;
}

/** Their places among the document's signatures. All are checked before any authority is asked. */
async function chosenSignatures(document: XmlDocument, id: string | undefined): Promise<number[]> {
  const elements = new Coverage(document).named('Signature');
  const indexes = [...elements.keys()].filter(
    (index) => id === undefined || attributeValue(elements[index], 'Id') === id,
  );
  if (indexes.length === 0)
    throw new XmlException(
      'SIGNING_FAILED',
      `The document has no signature${id === undefined ? '' : ` with the Id ${quote(id)}`}.`,
    );
  const { limits } = openSource(document);
  // What cannot be checked here, such as another file, is no reason to stop.
  const lenient = {
    trustEmbeddedKey: true,
    allowSha1: true,
    detached: true,
    resolve: () => undefined,
    limits,
  };
  const { signatures } = await verify(document, lenient);
  for (const index of indexes) {
    const { code, reason = '' } = signatures[index];
    if (code && BROKEN.includes(code)) throw cannotExtend(index, reason);
    if (qualifyingPropertiesOf(elements[index])[0]?.namespaceURI !== XADES)
      throw cannotExtend(index, 'It is not XAdES of version 1.3.2 or later. Choose another with "id".');
    if ((selfAndAncestors(elements[index]) as Element[]).some(hasArchiveTimestamp))
      throw cannotExtend(index, 'It is under an archive timestamp, which that could break.');
  }
  return indexes;
}

const BROKEN: readonly FailureCode[] = [
  'BAD_SIGNATURE',
  'DIGEST_MISMATCH',
  'MALFORMED_SIGNATURE',
  'INVALID_XADES',
  'DUPLICATE_ID',
];

function hasArchiveTimestamp(element: Element): boolean {
  return unsignedProperties(element)
    .flatMap(childElements)
    .some(({ localName }) => localName === 'ArchiveTimeStamp');
}

function cannotExtend(index: number, reason: string): XmlException {
  return new XmlException('SIGNING_FAILED', `Signature ${index + 1} cannot be extended. ${reason}`);
}
