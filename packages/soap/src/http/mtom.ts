// MTOM and XOP: base64 content travels as the parts of a multipart message.

import { XmlException } from '@xml/core';
import { decodeBytes, decodeLatin1, encodeLatin1, toBase64 } from '@xml/core/internal/charsets';
import { ELEMENT_NODE } from '@xml/core/internal/dom';
import { quote } from '@xml/core/internal/errors';
import { concatBytes } from '@xml/core/internal/runtime';
import { attributeValue } from '@xml/tree';
import { readTree, spansOf } from '../markup.js';

const XOP = 'http://www.w3.org/2004/08/xop/include';

function parameterOf(type: string, name: string): string | undefined {
  const [, quoted, bare] = new RegExp(`;\\s*${name}\\s*=\\s*(?:"([^"]*)"|([^;\\s]*))`, 'i').exec(type) ?? [];
  return quoted ?? bare;
}

export function packAttachments(
  xml: string,
  attachments: readonly Uint8Array[],
  mediaType: string,
): { type: string; bytes: Uint8Array } {
  const boundary = `uuid:${crypto.randomUUID()}`;
  const encode = (text: string) => new TextEncoder().encode(text);
  const head = (type: string, id: string) =>
    encode(
      `\r\n--${boundary}\r\nContent-Type: ${type}\r\nContent-Transfer-Encoding: binary\r\nContent-ID: <${id}>\r\n\r\n`,
    );
  let root = xml;
  const parts = attachments.flatMap((bytes, index) => {
    const content = `>${toBase64(bytes)}</`;
    const at = bytes.length > 0 ? root.indexOf(content) : -1;
    if (at < 0) return [];
    root = `${root.slice(0, at)}><xop:Include xmlns:xop="${XOP}" href="cid:part${index}@soap"/></${root.slice(at + content.length)}`;
    return [head('application/octet-stream', `part${index}@soap`), bytes];
  });
  const first = head(`application/xop+xml; charset=utf-8; type="${mediaType}"`, 'root@soap').subarray(2);
  return {
    type: `multipart/related; type="application/xop+xml"; start="<root@soap>"; start-info="${mediaType}"; boundary="${boundary}"`,
    bytes: concatBytes([first, encode(root), ...parts, encode(`\r\n--${boundary}--\r\n`)]),
  };
}

const broken = (cause: string) => new XmlException('ANSWER_NOT_SOAP', `The multipart answer ${cause}.`);

/** The envelope's text, by the charset of the content type, and with any attachments in their places. */
export function textOfAnswer(bytes: Uint8Array, type: string): string {
  const isMultipart =
    /^\s*multipart\//i.test(type) || (type === '' && /^\s*--/.test(decodeLatin1(bytes.subarray(0, 8))));
  if (!isMultipart)
    return decodeBytes(bytes, parameterOf(type, 'charset') || undefined, /html/i.test(type)).text;

  const text = `\r\n${decodeLatin1(bytes)}`;
  const boundary = parameterOf(type, 'boundary') ?? /--(\S+)/.exec(text)?.[1];
  const pieces = text.split(`\r\n--${boundary}`);
  if (pieces.length < 3 || !pieces.at(-1)?.startsWith('--')) throw broken('is cut off');
  const parts = pieces.slice(1, -1).map((piece) => {
    const end = piece.indexOf('\r\n\r\n');
    const header = (name: string) =>
      new RegExp(`^${name}:(.*)`, 'im').exec(piece.slice(0, end).replace(/\r\n[ \t]/g, ' '))?.[1].trim() ??
      '';
    const content = piece.slice(end + 4);
    return {
      id: header('content-id').replace(/^<|>$/g, ''),
      type: header('content-type'),
      content,
      isBase64: /base64/i.test(header('content-transfer-encoding')),
    };
  });
  const root = parts.find(({ id }) => id === parameterOf(type, 'start')?.replace(/^<|>$/g, '')) ?? parts[0];
  const xml = decodeBytes(encodeLatin1(root.content), parameterOf(root.type, 'charset')).text;
  const envelope = readTree(xml);
  const unused = new Map(parts.filter((part) => part !== root).map((part) => [part.id, part]));
  let [result, at] = ['', 0];
  for (const row of envelope.tree.rowsOf(
    ELEMENT_NODE,
    (name) => name.localName === 'Include' && name.namespaceURI === XOP,
  )) {
    const include = envelope.nodeAt(row);
    const id = (attributeValue(include, 'href') ?? '')
      .replace(/^cid:/, '')
      .replace(/%[2-7][\da-f]/gi, decodeURIComponent);
    const part = unused.get(id);
    // Each counts once (XOP §2.2), so a small answer cannot grow without bound.
    if (!part) throw broken(`has no part ${quote(id)}, or uses it twice`);
    unused.delete(id);
    result +=
      xml.slice(at, spansOf(include).start(include)) +
      (part.isBase64 ? part.content.replace(/[^\w+/=]/g, '') : btoa(part.content));
    at = spansOf(include).end(include);
  }
  return result + xml.slice(at);
}
