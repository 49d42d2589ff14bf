import type { XmlSource } from '@xml/core';
import { ELEMENT_NODE, selfAndAncestors } from '@xml/core/internal/dom';
import type { Rules } from '@xml/core/internal/options';
import {
  aBoolean,
  aDate,
  aString,
  checkOptions,
  invalidOption,
  listOf,
  rule,
} from '@xml/core/internal/options';
import { openSource, sourceTextOf } from '@xml/core/internal/source';
import type { XmlDocument } from '@xml/document';
import type { Select } from '@xml/document/internal';
import { documentLike, editDocument } from '@xml/document/internal';
import type { Element } from '../dom.js';
import { treeOf } from '../dom.js';
import { findInsertion } from '../insertion.js';
import { STRICT_READ_RULES, type StrictReadOptions } from '../reading.js';
import { addSignature, load } from '../sign.js';
import { checkSignOptions, SIGN_RULES, type SignOptions } from '../sign-options.js';
import { signingKey } from '../signing-key.js';
import type { Tag } from '../tag.js';
import { planReference } from '../template.js';
import { WSSE, X509_TOKEN } from './names.js';
import { declaredPrefixFor, partsOfEnvelope, SecurityHeader } from './security-header.js';

/** The key that `signSoap` uses, and what goes into the WS-Security header. */
export interface SoapSignOptions
  extends StrictReadOptions,
    Pick<
      SignOptions,
      'privateKey' | 'certificate' | 'hash' | 'pss' | 'keyKind' | 'inclusivePrefixes' | 'minKeySize'
    > {
  /**
   * The timestamp's start.
   * @defaultValue now
   */
  created?: Date;
  /**
   * Seconds until it expires.
   * @defaultValue 300
   */
  expiresIn?: number;
  /** XPaths of more elements to sign, such as WS-Addressing headers. */
  alsoSign?: readonly string[];
  /**
   * Sets `mustUnderstand` on a new Security header.
   * @defaultValue true
   */
  mustUnderstand?: boolean;
}

const { privateKey, certificate, hash, pss, keyKind, inclusivePrefixes, minKeySize } = SIGN_RULES;
const RULES: Rules<SoapSignOptions> = {
  ...{ privateKey, certificate, hash, pss, keyKind, inclusivePrefixes, minKeySize },
  created: aDate,
  expiresIn: rule('a number of seconds', (value) => typeof value === 'number' && value > 0 && value < 1e10),
  alsoSign: listOf(aString),
  mustUnderstand: aBoolean,
  ...STRICT_READ_RULES,
};

/**
 * Adds a WS-Security header to a SOAP 1.1 or 1.2 message, with a signature over the body and a timestamp.
 *
 * @param source - The SOAP envelope.
 * @param options - The key and its certificate, which are both required.
 * @returns A signed copy.
 * @throws `XmlException` with `INVALID_KEY`, `INVALID_OPTION` or `SIGNING_FAILED`.
 * @example
 * ```ts
 * const signed = await signSoap(bytes, { privateKey, certificate, alsoSign: ['//Header/To'] });
 * ```
 */
export async function signSoap(source: XmlSource, options: SoapSignOptions): Promise<XmlDocument> {
  const {
    created = new Date(),
    expiresIn = 300,
    alsoSign = [],
    mustUnderstand = true,
    ...rest
  } = checkOptions(options, RULES);
  const signing = checkSignOptions({ ...rest, prefix: 'ds' });
  if (signing.certificate === undefined) throw invalidOption('The option "certificate" is required.');
  const original = load(source, signing);
  const key = await signingKey(signing);

  const message = documentLike(original, sourceTextOf(openSource(original)));
  const content = editDocument(message, (editor, select) => {
    const header = new SecurityHeader(editor, select('/')[0] as Element, mustUnderstand);
    const more = alsoSign.flatMap((xpath) => elementsAt(select, xpath, header.element));
    const timestamp = header.timestamp(created, expiresIn);
    const tokenReference: Tag = [
      'wsse:Reference',
      { URI: header.uriOf(header.addToken(key.certificates[0].der)), ValueType: X509_TOKEN },
    ];
    const declaration: Record<string, string> =
      declaredPrefixFor(header.element, WSSE) === 'wsse' ? {} : { 'xmlns:wsse': WSSE };
    const keyInfo: Tag[] = [['wsse:SecurityTokenReference', declaration, tokenReference]];
    const signed = [...new Set([timestamp, header.body, ...more])];
    return {
      references: signed.map((element) => planReference(header.uriOf(element), false, signing)),
      keyInfo,
    };
  });

  // Read anew, so that the header has a place in the text.
  const prepared = documentLike(original, sourceTextOf(openSource(message)));
  const insertion = findInsertion(prepared, partsOfEnvelope(treeOf(prepared)).security as Element, 'append');
  return addSignature(original, key, signing, () => ({ content, insertion }));
}

function elementsAt(select: Select, xpath: string, security: Element): Element[] {
  const nodes = select(xpath);
  const holders = selfAndAncestors(security);
  if (nodes.length > 0 && nodes.every((node) => node.nodeType === ELEMENT_NODE && !holders.includes(node)))
    return nodes as Element[];
  throw invalidOption(
    `"alsoSign" must select elements that do not hold the signature, and ${xpath} does not.`,
  );
}
