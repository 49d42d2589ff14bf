import { XmlException } from '@xml/core';
import { toBase64 } from '@xml/core/internal/charsets';
import { attributesOf, contentOf, namespacesOf, selfAndAncestors } from '@xml/core/internal/dom';
import { quote } from '@xml/core/internal/errors';
import { invalidOption } from '@xml/core/internal/options';
import { concatBytes } from '@xml/core/internal/runtime';
import { ILLEGAL_CHARACTERS } from '@xml/core/internal/syntax';
import { escapeText, legalText } from '@xml/core/internal/writer';
import type { VerifyOptions } from '@xml/signature';
import type { LightNode } from '@xml/tree';
import { declarationsOf, elementsIn, named, nameOfElement, readTree, textAt } from './markup.js';

const OASIS = 'http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-';
const [WSSE, WSU] = [`${OASIS}wssecurity-secext-1.0.xsd`, `${OASIS}wssecurity-utility-1.0.xsd`];

export function escaped(text: string): string {
  return escapeText(legalText(text));
}

/** The UsernameToken Profile 1.0, §3.1. */
export async function usernameToken({
  username,
  password,
  digest,
}: {
  username: string;
  password: string;
  digest?: boolean;
}): Promise<string> {
  if (password.search(ILLEGAL_CHARACTERS) >= 0)
    throw invalidOption('The password has a character that XML cannot hold.');
  let secret = `<wsse:Password Type="${OASIS}username-token-profile-1.0#PasswordText">${escaped(password)}</wsse:Password>`;
  if (digest) {
    const [nonce, created] = [crypto.getRandomValues(new Uint8Array(16)), new Date().toISOString()];
    const hash = await crypto.subtle.digest(
      'SHA-1',
      concatBytes([nonce, new TextEncoder().encode(created + password)]),
    );
    secret =
      `<wsse:Password Type="${OASIS}username-token-profile-1.0#PasswordDigest">${toBase64(new Uint8Array(hash))}</wsse:Password>` +
      `<wsse:Nonce EncodingType="${OASIS}soap-message-security-1.0#Base64Binary">${toBase64(nonce)}</wsse:Nonce>` +
      `<wsu:Created xmlns:wsu="${WSU}">${created}</wsu:Created>`;
  }
  return `<wsse:Security xmlns:wsse="${WSSE}" soap:mustUnderstand="1"><wsse:UsernameToken><wsse:Username>${escaped(username)}</wsse:Username>${secret}</wsse:UsernameToken></wsse:Security>`;
}

const untrusted = (cause: string) =>
  new XmlException('ANSWER_NOT_TRUSTED', `The answer is not trusted: ${cause}`);

/** The body and the headers as they were signed. A header that no signature covers is left out. */
export async function signedParts(
  body: LightNode,
  headers: readonly LightNode[],
  options: VerifyOptions,
): Promise<{ body: LightNode; headers: LightNode[] }> {
  const { verify } = await import('@xml/signature');
  const result = await verify(body.tree.source, options);
  if (!result.valid)
    throw untrusted(result.signatures.find(({ valid }) => !valid)?.reason ?? 'It has no signature.');
  const references = result.signatures.flatMap((signature) => signature.references);
  const asSigned = (element: LightNode) => {
    const ids = attributesOf(element)
      .filter(({ localName }) => /^id$/i.test(localName ?? ''))
      .map((id) => `#${contentOf(id)}`);
    const xml = references.find(({ uri }) => ids.includes(uri))?.signedXml;
    // The exclusive form drops the prefixes that only values use, such as that of an xsi:type.
    const prefixes = [...namespacesOf(selfAndAncestors(element))].filter(([prefix]) => prefix !== '');
    const signed = xml?.startsWith('<')
      ? elementsIn(readTree(`<_${declarationsOf(prefixes)}>${xml}</_>`))[0]
      : undefined;
    return signed && nameOfElement(signed) === nameOfElement(element) ? signed : undefined;
  };

  for (const timestamp of headers
    .filter(({ namespaceURI }) => namespaceURI === WSSE)
    .flatMap((header) => named(header, 'Timestamp', WSU))) {
    const signed = asSigned(timestamp);
    if (!signed) throw untrusted('Its timestamp is not signed.');
    const expires = textAt(named(signed, 'Expires', WSU)[0]);
    if (expires && !(Date.parse(expires) > Date.now()))
      throw untrusted(`Its timestamp expired at ${quote(expires)}.`);
  }
  const signedBody = asSigned(body);
  if (!signedBody) throw untrusted('Its body is not signed.');
  return { body: signedBody, headers: headers.flatMap((header) => asSigned(header) ?? []) };
}
