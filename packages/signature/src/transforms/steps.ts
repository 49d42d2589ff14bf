import type { CanonicalOptions } from '@xml/c14n';
import { splitOnBlanks } from '@xml/core/internal/syntax';
import { attributeValue } from '@xml/tree';
import { BASE64, canonicalOptionsOf, ENVELOPED, EXCLUSIVE, FILTER_2, XPATH } from '../algorithms.js';
import { algorithmOf, childrenNamed, type Element, onlyChild, optionalChild } from '../dom.js';
import { Refusal } from '../refusal.js';
import { Expression } from './expressions.js';

const OPERATIONS = ['intersect', 'subtract', 'union'] as const;
const MAX_STEPS = 16;

export interface Filter {
  readonly operation: (typeof OPERATIONS)[number];
  readonly expression: Expression;
}

export type Step =
  | { readonly kind: 'enveloped' | 'base64' }
  | { readonly kind: 'canonical'; readonly form: CanonicalOptions }
  | { readonly kind: 'xpath'; readonly expression: Expression }
  | { readonly kind: 'filter'; readonly filters: readonly Filter[] };

export function parseSteps(transforms: readonly Element[]): Step[] {
  if (transforms.length > MAX_STEPS)
    throw new Refusal('MALFORMED_SIGNATURE', `A reference has over ${MAX_STEPS} transforms.`);
  let isBytes = false;
  return transforms.map((transform) => {
    const step = parseStep(transform);
    const givesBytes = step.kind === 'canonical' || step.kind === 'base64';
    // Those speak of the signature's own document, and would get a new one.
    if (isBytes && !givesBytes)
      throw new Refusal(
        'UNSUPPORTED_ALGORITHM',
        `The transform "${algorithmOf(transform)}" is not supported after canonicalization.`,
      );
    isBytes = givesBytes;
    return step;
  });
}

function parseStep(transform: Element): Step {
  switch (algorithmOf(transform)) {
    case ENVELOPED:
      return { kind: 'enveloped' };
    case BASE64:
      return { kind: 'base64' };
    case XPATH:
      return { kind: 'xpath', expression: new Expression(onlyChild(transform, 'XPath')) };
    case FILTER_2:
      return { kind: 'filter', filters: childrenNamed(transform, 'XPath', FILTER_2).map(parseFilter) };
    default:
      return { kind: 'canonical', form: formOf(transform, 'transform') };
  }
}

function parseFilter(element: Element): Filter {
  const operation = OPERATIONS.find((name) => name === attributeValue(element, 'Filter'));
  if (!operation) throw new Refusal('MALFORMED_SIGNATURE', `A Filter must be ${OPERATIONS.join(' or ')}.`);
  return { operation, expression: new Expression(element) };
}

export function formOf(element: Element, role: string): CanonicalOptions {
  const form = canonicalOptionsOf(algorithmOf(element), role);
  const list =
    form.exclusive && attributeValue(optionalChild(element, 'InclusiveNamespaces', EXCLUSIVE), 'PrefixList');
  return list ? { ...form, inclusivePrefixes: splitOnBlanks(list) } : form;
}
