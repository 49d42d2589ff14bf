import { parseUniversalName } from '@xml/binding/internal';
import type { XmlIssue } from '@xml/core';
import { XmlException } from '@xml/core';
import { namespacesOf, selfAndAncestors } from '@xml/core/internal/dom';
import { createIssue, quote, summarize } from '@xml/core/internal/errors';
import { getOwn, setOwn } from '@xml/core/internal/runtime';
import { isBlank } from '@xml/core/internal/syntax';
import type { LightNode } from '@xml/tree';
import type { Message } from './description.js';
import { ENVELOPES } from './description.js';
import { faultError } from './faults.js';
import { textOfAnswer } from './http/mtom.js';
import {
  contentText,
  declarationsOf,
  elementsIn,
  named,
  nameOfElement,
  readTree,
  standalone,
} from './markup.js';
import { signedParts } from './security.js';
import type { Call } from './writing.js';

/** An answer as it came. Only one from HTTP has a status and a type. */
export interface Received {
  readonly content: string | Uint8Array;
  readonly status?: number;
  readonly type?: string;
}

const MISSING = { code: 'MISSING_ELEMENT', message: 'The body is empty.' } as const;

/** Its errors carry the status, and the answer's text. */
export async function readAnswer(
  call: Call,
  received: Received,
): Promise<{ body: unknown; headers: Record<string, unknown> }> {
  const { content, status, type = '' } = received;
  let answer: string | undefined;
  try {
    answer = typeof content === 'string' ? content : textOfAnswer(content, type);
    return await readEnvelope(call, answer, status);
  } catch (error) {
    if (error instanceof XmlException)
      Object.defineProperties(error, {
        status: { value: status, enumerable: true },
        answer: { value: answer },
      });
    throw error;
  }
}

async function readEnvelope({ operation, binding, options }: Call, xml: string, status: number | undefined) {
  const [isSuccess, withStatus] = [
    status === undefined || status < 300,
    status === undefined ? '' : ` (HTTP ${status})`,
  ];
  if (isBlank(xml)) {
    if (isSuccess && !operation.output) return { body: undefined, headers: {} };
    throw new XmlException('ANSWER_EMPTY', `The answer is empty${withStatus}.`);
  }
  const envelope = envelopeOf(xml, withStatus);
  const uri = envelope.namespaceURI as string;
  let parts = {
    body: named(envelope, 'Body', uri)[0],
    headers: elementsIn(named(envelope, 'Header', uri)[0]),
  };
  const [fault] = named(parts.body, 'Fault', uri);
  if (fault) throw faultError(fault, operation.faults, binding);
  if (!isSuccess)
    throw new XmlException(
      'REQUEST_FAILED',
      `The server answers with no fault, but with a failure${withStatus}.`,
    );
  const { security, onMismatch } = options;
  if (security && 'verify' in security && security.verify)
    parts = await signedParts(parts.body, parts.headers, security.verify);

  const errors: XmlIssue[] = [];
  const decode = (text: string) => {
    const result = binding.safeDecode(text);
    errors.push(...result.errors);
    return Object.values(result.data ?? {})[0];
  };
  const headers: Record<string, unknown> = {};
  for (const header of parts.headers) {
    const key = getOwn(operation.output?.headers, nameOfElement(header));
    if (key) setOwn(headers, key, decode(standalone(header)));
    else headers['@xml'] = (headers['@xml'] ?? '') + standalone(header);
  }
  const payload = payloadOf(parts.body, operation.output?.body, errors);
  const body = payload === undefined ? payload : decode(payload);
  if (errors.length > 0 && !onMismatch)
    throw Object.defineProperty(
      summarize('ANSWER_MISMATCH', 'The server has answered, but not as the WSDL says', errors),
      'body',
      { value: body },
    );
  if (errors.length > 0) onMismatch?.(errors);
  return { body, headers };
}

function envelopeOf(xml: string, withStatus: string): LightNode {
  const notSoap = (what: string, cause?: unknown) =>
    new XmlException('ANSWER_NOT_SOAP', `The answer${withStatus} ${what}`, { cause });
  if (/^\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype\s+html|html|head|body)\b/i.test(xml.slice(0, 500)))
    throw notSoap(
      `is an HTML page: ${quote(/<(title|h1)[^>]*>([^<]*)/i.exec(xml.slice(0, 10_000))?.[2].trim() ?? '')}.`,
    );
  let envelope: LightNode;
  try {
    envelope = readTree(xml);
  } catch (error) {
    if (!(error instanceof XmlException) || error.code === 'LIMIT_EXCEEDED') throw error;
    throw notSoap(`is not XML. ${error.message}`, error);
  }
  const uri = envelope.namespaceURI ?? '';
  const isEnvelope =
    envelope.localName === 'Envelope' && (Object.values(ENVELOPES) as string[]).includes(uri);
  if (!isEnvelope || named(envelope, 'Body', uri).length !== 1)
    throw notSoap(`is <${envelope.nodeName}>, not a SOAP envelope with one body.`);
  if (envelope.tree.doctype) throw notSoap('has a DOCTYPE, which SOAP forbids.');
  return envelope;
}

/** The text for the binding to decode. It adds to `errors` what the binding would not notice. */
function payloadOf(body: LightNode, expected: Message['body'], errors: XmlIssue[]): string | undefined {
  const children = elementsIn(body);
  const unexpected = (element: LightNode) =>
    errors.push(
      createIssue({
        code: 'UNEXPECTED_ELEMENT',
        message: `The body should not hold ${nameOfElement(element)}.`,
      }),
    );
  if (expected?.wrapper !== '') children.slice(expected ? 1 : 0).forEach(unexpected);
  if (!expected) return undefined;
  const holder = expected.wrapper === '' ? body : children.at(0);
  if (!holder) return void errors.push(createIssue(MISSING));
  if (expected.wrapper === undefined) {
    if (nameOfElement(holder) !== expected.element) unexpected(holder);
    return standalone(holder);
  }
  // For rpc, the name of the answer's wrapper means nothing (SOAP 1.1 §7.1).
  const { uri, local } = parseUniversalName(expected.element);
  const declarations = declarationsOf([...namespacesOf(selfAndAncestors(holder)), ['_parts', uri]]);
  const [first] = elementsIn(holder);
  // This only names the part that is the result (SOAP 1.2 Part 2 §4.2.2).
  const hasPointer = first && nameOfElement(first) === '{http://www.w3.org/2003/05/soap-rpc}result';
  return `<_parts:${local}${declarations}>${contentText(holder, hasPointer ? first : undefined)}</_parts:${local}>`;
}
