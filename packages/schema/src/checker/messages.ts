import type { XmlErrorCode } from '@xml/core';
import { printable } from '@xml/core/internal/errors';
import { detached } from '@xml/core/internal/runtime';
import type { Name, ValueError } from '@xml/datatypes';
import { XSD_NAMESPACE } from '@xml/datatypes';
import type { ElementDeclaration, Wildcard } from '../components/model.js';
import type { Leaf } from '../content-models/content-model.js';
import { nearName } from './near-name.js';

/** A message in three parts, so that the user's value in the middle is never reworded. */
export interface Explanation {
  readonly code: XmlErrorCode;
  readonly before: string;
  readonly value: string;
  after: string;
}

const MAX_VALUE_LENGTH = 200;
const MAX_EXPECTED = 10;

export function sentence(code: XmlErrorCode, text: string): Explanation {
  return { code, before: '', value: '', after: text };
}

export function aboutValue(code: XmlErrorCode, before: string, value: string, after: string): Explanation {
  return { code, before: `${before}'`, value: shownValue(value), after: `'${after}` };
}

export function shownValue(value: string): string {
  return detached(
    printable(value.length > MAX_VALUE_LENGTH ? `${value.slice(0, MAX_VALUE_LENGTH)}...` : value),
  );
}

export function invalidValue({ value, cause, isAboutLength }: ValueError, isAttribute: boolean): Explanation {
  // An element's text that has the wrong length is often too long to be of help.
  if (isAboutLength && !isAttribute) return sentence('INVALID_VALUE', `The value ${cause}.`);
  if (typeof cause === 'string') return aboutValue('INVALID_VALUE', 'The value ', value, ` ${cause}.`);
  const type = cause.name ? `the type '${typeName(cause.name)}'` : 'its type';
  return aboutValue('INVALID_VALUE', '', value, ` is not a valid value of ${type}.`);
}

export function notTheFixedValue(lead: string, value: string, fixed: string): Explanation {
  return aboutValue('INVALID_VALUE', lead, value, ` does not match the fixed value constraint '${fixed}'.`);
}

export function typeName({ uri, local }: Name): string {
  return uri === XSD_NAMESPACE ? `xs:${local}` : local;
}

export function inNamespace(uri: string): string {
  return uri ? `in the namespace ${printable(uri)}` : 'in no namespace';
}

export function didYouMean(local: string, names: readonly Name[]): string {
  const near = nearName(
    local,
    names.map((name) => name.local),
  );
  return near === undefined ? '' : ` Did you mean '${near}'?`;
}

/** The elements that a document can have for a leaf. */
export function elementsFor({ term }: Leaf): ElementDeclaration[] {
  if (term.kind === 'wildcard') return [];
  return [term, ...(term.substitutes?.values() ?? [])].filter(({ isAbstract }) => !isAbstract);
}

const namesFor = (leaves: readonly Leaf[]): Name[] => leaves.flatMap(elementsFor).map(({ name }) => name);

export function expecting(leaves: readonly Leaf[]): string {
  const describe = (leaf: Leaf) =>
    leaf.term.kind === 'wildcard'
      ? describeWildcard(leaf.term)
      : elementsFor(leaf).map(({ name }) => `'${name.local}'`);
  const all = new Set(leaves.flatMap(describe));
  if (all.size <= MAX_EXPECTED)
    return all.size === 0 ? '' : ` Expected ${all.size > 1 ? 'one of ' : ''}${[...all].join(', ')}.`;
  // A long run of optional elements must not hide the required one after it.
  const required = leaves.filter(({ min }) => min > 0).flatMap(describe);
  const shown = new Set([...new Set([...required, ...all])].slice(0, MAX_EXPECTED));
  return ` Expected one of ${[...all].filter((each) => shown.has(each)).join(', ')}, or ${all.size - shown.size} more.`;
}

function describeWildcard({ isNegated, namespaces }: Wildcard): string[] {
  if (isNegated) return [namespaces.size === 0 ? 'any element' : 'an element of another namespace'];
  return Array.from(namespaces, (uri) => `any element ${inNamespace(uri)}`);
}

export function notExpected(
  { uri, local }: Name,
  expected: readonly Leaf[],
  others: readonly Leaf[],
): Explanation {
  const names = namesFor([...expected, ...others]);
  // Without its namespace, the message would refuse the very name that it asks for.
  const namesake = names.find((name) => name.local === local && name.uri !== uri);
  const advice = namesake
    ? ` It is ${inNamespace(uri)}, but is expected ${inNamespace(namesake.uri)}.`
    : expecting(expected) + (others.length > 0 ? didYouMean(local, names) : '');
  return sentence('UNEXPECTED_ELEMENT', `This element is not expected.${advice}`);
}
