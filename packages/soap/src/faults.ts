import type { XmlBinding } from '@xml/binding';
import { XmlException } from '@xml/core';
import { getOwn } from '@xml/core/internal/runtime';
import type { LightNode } from '@xml/tree';
import type { Keys } from './description.js';
import { elementsIn, named, nameOfElement, resolved, standalone, textAt } from './markup.js';

/** A SOAP fault: what a server says of its failure. */
export interface SoapFault<Detail = unknown> {
  /** Such as `'Client'` or `'Sender'`, or `'{uri}local'` for a code that is not SOAP's. */
  readonly code: string;
  /** SOAP 1.2's subcodes, from the outermost in. */
  readonly subcodes: string[];
  /** The server's text. */
  readonly reason: string;
  /** The key of the detail's element, if the WSDL declares it. */
  readonly name: string | undefined;
  /** That element's value, or else the detail's markup. */
  readonly detail: Detail;
}

/**
 * Whether a call failed with a SOAP fault.
 *
 * @param error - What the call threw.
 * @param name - Matches only the fault whose detail has this key.
 * @example
 * ```ts
 * if (isFault(error)) console.log(error.fault.code, error.fault.reason);
 * ```
 */
export function isFault(
  error: unknown,
  name?: string,
): error is XmlException & { fault: SoapFault; status: number | undefined } {
  if (!(error instanceof XmlException) || error.code !== 'SOAP_FAULT') return false;
  return name === undefined || (error as XmlException & { fault: SoapFault }).fault.name === name;
}

export function faultError(element: LightNode, keys: Keys | undefined, binding: XmlBinding): XmlException {
  const codeIn = (node: LightNode | undefined) =>
    node ? resolved(node, textAt(node)).replace(`{${element.namespaceURI}}`, '') : '';
  const codes = named(element, 'faultcode').map(codeIn);
  for (let [code] = named(element, 'Code'); code; [code] = named(code, 'Subcode'))
    codes.push(codeIn(named(code, 'Value')[0]));
  const reason = textAt(named(element, 'faultstring')[0] ?? named(named(element, 'Reason')[0], 'Text')[0]);
  const holder = named(element, 'detail').at(0) ?? named(element, 'Detail').at(0);
  const declared = elementsIn(holder).find((child) => getOwn(keys, nameOfElement(child)));
  const name = declared && getOwn(keys, nameOfElement(declared));
  const markup =
    holder &&
    (elementsIn(holder)
      .map((child) => standalone(child))
      .join('') ||
      textAt(holder));
  const detail = declared ? binding.safeDecode(standalone(declared)).data?.[name as string] : markup;
  const fault: SoapFault = { code: codes[0] ?? '', subcodes: codes.slice(1), reason, name, detail };
  return Object.assign(
    new XmlException('SOAP_FAULT', `The server answers with the fault ${fault.code}: ${reason}`),
    { fault },
  );
}
