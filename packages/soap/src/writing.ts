import type { XmlBinding } from '@xml/binding';
import { parseUniversalName } from '@xml/binding/internal';
import { canonicalize } from '@xml/c14n';
import type { Bytes } from '@xml/core';
import { ELEMENT_NODE, namespacesOf, selfAndAncestors } from '@xml/core/internal/dom';
import { quote } from '@xml/core/internal/errors';
import { IGNORE_EVENTS } from '@xml/core/internal/events';
import { invalidOption } from '@xml/core/internal/options';
import { XmlReader } from '@xml/core/internal/reader';
import { getOwn, isBytes, isPlainObject, setOwn } from '@xml/core/internal/runtime';
import { NamespaceScope, prefixOf, XMLNS_NAMESPACE } from '@xml/core/internal/syntax';
import type { LightNode } from '@xml/tree';
import { attributeValue } from '@xml/tree';
import type { SoapRequest } from './client.js';
import type { Message, OperationDescription, Port } from './description.js';
import { ENVELOPES } from './description.js';
import { packAttachments } from './http/mtom.js';
import { contentText, declarationsOf, elementsIn, readTree, spansOf, standalone } from './markup.js';
import type { ClientOptions, SoapHeaders } from './options.js';
import { escaped, usernameToken } from './security.js';
import { PARTS_NAMESPACE } from './wsdl/schemas.js';

const ADDRESSING = 'http://www.w3.org/2005/08/addressing';

/** The markup and the bytes anywhere in the data. */
function collect(
  value: unknown,
  found: { markup: string[]; bytes: Uint8Array[] },
  seen = new Set<unknown>(),
): typeof found {
  if (isBytes(value)) found.bytes.push(value);
  if ((!Array.isArray(value) && !isPlainObject(value)) || seen.has(value)) return found;
  seen.add(value);
  for (const [key, inner] of Object.entries(value)) {
    if (key === '@xml' && typeof inner === 'string') found.markup.push(inner);
    else if (typeof inner === 'object') collect(inner, found, seen);
  }
  return found;
}

/** The encoder writes markup anew. A receiver may hash it as it was signed, so the given spelling is put back. */
function withSpelling(xml: string, markups: readonly string[]): string {
  if (markups.length === 0) return xml;
  const form = (node: LightNode) => canonicalize(node, { exclusive: true, withComments: true });
  const root = readTree(xml);
  const spans = spansOf(root);
  const given = markups.flatMap((markup) =>
    elementsIn(readTree(`<_>${markup.replace(/^\uFEFF?\s*<\?xml\s.*?\?>/s, '')}</_>`)),
  );
  const [names, byForm] = [
    new Set(given.map(({ nodeName }) => nodeName)),
    new Map(given.map((node) => [form(node), node])),
  ];
  let [result, at] = ['', 0];
  root.eachDescendant(undefined, (each) => {
    const node = each as LightNode;
    const original =
      node.nodeType === ELEMENT_NODE && names.has(node.nodeName) && spans.start(node) >= at
        ? byForm.get(form(node))
        : undefined;
    // Markup that declares no default namespace must not fall into the one around it.
    const isSafe =
      original &&
      (attributeValue(original, 'xmlns', XMLNS_NAMESPACE) !== null ||
        !namespacesOf(selfAndAncestors(node.parentNode)).get(''));
    if (isSafe)
      [result, at] = [
        result + xml.slice(at, spans.start(node)) + spansOf(original).whole(original),
        spans.end(node),
      ];
    return false;
  });
  return result + xml.slice(at);
}

function bodyOf({ body }: Message, input: unknown, binding: XmlBinding, markups: readonly string[]): string {
  if (!body) {
    if (Object.keys(input ?? {}).length > 0) throw invalidOption('This operation takes no input.');
    return '<soap:Body/>';
  }
  const xml = withSpelling(
    binding.encode({ [body.key]: input === undefined ? {} : input }).getXml(),
    markups,
  );
  if (body.wrapper === undefined) return `<soap:Body>${xml}</soap:Body>`;
  const root = readTree(xml);
  const namespaces = [...namespacesOf([root])].filter(([, uri]) => uri !== PARTS_NAMESPACE && uri !== '');
  const { uri, local } = parseUniversalName(body.wrapper);
  if (local === '')
    return `<soap:Body>${elementsIn(root)
      .map((part) => standalone(part, '', new Map(namespaces)))
      .join('')}</soap:Body>`;
  const name = uri ? `${root.prefix ?? 'rpc'}:${local}` : local;
  const declarations = declarationsOf(uri ? [...namespaces, [prefixOf(name), uri]] : namespaces);
  return `<soap:Body><${name}${declarations}>${contentText(root)}</${name}></soap:Body>`;
}

function headersOf(
  { headers: keys }: Message,
  shared: SoapHeaders = {},
  own: SoapHeaders = {},
  binding: XmlBinding,
): string {
  const declared = Object.values(keys ?? {});
  const unknown = Object.keys(own).find((key) => key !== '@xml' && !declared.includes(key));
  if (unknown)
    throw invalidOption(
      `This operation has no header ${quote(unknown)}. Its headers are: ${[...declared, '@xml'].join(', ')}.`,
    );
  const values = { ...shared, ...own };
  const raw = (shared['@xml'] ?? '') + (own['@xml'] ?? '');
  if (raw) new XmlReader(IGNORE_EVENTS, { repair: false }, envelopeScope()).end(raw);
  return (
    declared
      .map((key) =>
        getOwn(values, key) === undefined ? '' : binding.encode({ [key]: values[key] }).getXml(),
      )
      .join('') + raw
  );
}

function envelopeScope(): NamespaceScope {
  const scope = new NamespaceScope();
  scope.enter({ 'xmlns:soap': ENVELOPES['1.1'] });
  return scope;
}

export interface Call {
  readonly port: Port;
  readonly operation: OperationDescription;
  readonly binding: XmlBinding;
  readonly options: ClientOptions;
}

export async function writeRequest(
  { port, operation, binding, options }: Call,
  input: unknown,
  own: SoapHeaders | undefined,
): Promise<SoapRequest> {
  const { url = port.url, security, addressing = port.usesAddressing, mtom = port.usesMtom } = options;
  const { markup, bytes } = collect(input, { markup: [], bytes: [] });
  const body = bodyOf(operation.input, input, binding, markup);
  let headers = headersOf(operation.input, options.headers, own, binding);
  if (addressing) {
    const fields = {
      Action: operation.addressingAction,
      MessageID: `urn:uuid:${crypto.randomUUID()}`,
      To: url,
    };
    for (const [name, value] of Object.entries(fields))
      headers += `<wsa:${name} xmlns:wsa="${ADDRESSING}">${escaped(value)}</wsa:${name}>`;
  }
  if (security && 'username' in security) headers += await usernameToken(security);
  let xml = `<?xml version="1.0" encoding="UTF-8"?><soap:Envelope xmlns:soap="${ENVELOPES[port.version]}">${headers && `<soap:Header>${headers}</soap:Header>`}${body}</soap:Envelope>`;
  if (security && 'sign' in security) {
    const { signSoap } = await import('@xml/signature');
    const alsoSign =
      security.sign.alsoSign ?? (addressing ? [`/*/Header/*[namespace-uri() = '${ADDRESSING}']`] : []);
    xml = String(await signSoap(xml, { ...security.sign, alsoSign }));
  }

  // Whatever the WSDL says, it cannot end the quotes or the line.
  const action = `"${(addressing ? operation.addressingAction : operation.action).replace(/[^!#-[\]-~]/gu, encodeURIComponent)}"`;
  const [mediaType, parameters] =
    port.version === '1.1'
      ? ['text/xml', '']
      : ['application/soap+xml', action === '""' ? '' : `; action=${action}`];
  const content = mtom
    ? packAttachments(xml, bytes, mediaType)
    : { type: `${mediaType}; charset=utf-8`, bytes: new TextEncoder().encode(xml) };
  const all: Record<string, string> = {
    'content-type': content.type + parameters,
    ...(port.version === '1.1' && { soapaction: action }),
  };
  for (const [name, value] of Object.entries(options.httpHeaders ?? {})) {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name) || /[^\t -~\xA0-\xFF]/.test(value))
      throw invalidOption(`The HTTP header ${quote(name)} has a character that it cannot hold.`);
    setOwn(all, name.toLowerCase(), value);
  }
  return { url, headers: all, bytes: content.bytes as Bytes };
}
