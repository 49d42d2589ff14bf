// cvc-complex-type.3 to 5, and cvc-type.3.1.1.

import type { Attributes } from '@xml/core/internal/events';
import { declaredPrefix, XSI_NAMESPACE } from '@xml/core/internal/syntax';
import type { Name, Prefixes } from '@xml/datatypes';
import { ANY_SIMPLE_TYPE } from '@xml/datatypes';
import type { AttributeUse, ComplexType, ValueConstraint } from '../components/model.js';
import { allowsNamespace } from '../components/wildcards.js';
import { compiled } from '../content-models/compile.js';
import type { AttributeName, Context } from './context.js';
import { didYouMean, inNamespace, sentence } from './messages.js';
import type { OpenElement } from './open-element.js';

const XSI_ATTRIBUTES = new Set(['type', 'nil', 'schemaLocation', 'noNamespaceSchemaLocation']);

/** `type` is undefined for a simple type, which has no attributes. */
export function checkAttributes(
  context: Context,
  element: OpenElement,
  type: ComplexType | undefined,
  attributes: Attributes | undefined,
): void {
  const table = type && compiled(type);
  let requiredCount = 0;
  let wildcardIds = 0;
  for (const key in attributes) {
    let use = table?.plainAttributes.get(key);
    if (use === undefined) {
      if (declaredPrefix(key) !== undefined) continue;
      const name = context.scanAttribute(key);
      use = type?.attributes.get(name.name);
      if (use === undefined) {
        const global = checkUndeclared(context, element, type, name, attributes[key]);
        if (global?.type.builtIn === 'ID') wildcardIds++;
        continue;
      }
    }
    if (use.isRequired) requiredCount++;
    checkUse(context, element, use, attributes[key], context.scope);
  }
  if (!type || !table) return;
  if (requiredCount < table.requiredCount) reportMissing(context, element, type, attributes);
  if (wildcardIds > 0) checkOneId(context, element, type, wildcardIds);
  for (let index = 0; index < table.defaulted.length; index++) {
    const use = table.defaulted[index];
    if (!(use.type.hasDocumentRules || context.identity.wantsValues) || isGiven(context, use, attributes))
      continue;
    const { text, prefixes } = use.constraint as ValueConstraint;
    checkUse(context, element, use, text, prefixes);
  }
}

function checkUse(
  context: Context,
  element: OpenElement,
  use: AttributeUse,
  text: string,
  prefixes: Prefixes,
): void {
  const { type, name, constraint } = use;
  const isValid = context.checkValue(element, type, text, prefixes, constraint, name.local);
  if (context.identity.wantsValues)
    context.identity.offer(element, isValid ? { type, text, prefixes } : 'invalid', name);
}

/** Returns the global declaration that a wildcard led to. */
function checkUndeclared(
  context: Context,
  element: OpenElement,
  type: ComplexType | undefined,
  attribute: AttributeName,
  text: string,
): AttributeUse | undefined {
  const { uri, local, name } = attribute;
  const wildcard = type?.attributeWildcard;
  const refuse = (cause: string) => {
    context.faults.add(element, sentence('UNEXPECTED_ATTRIBUTE', cause), local);
    context.identity.offer(element, 'invalid', attribute);
  };
  if (uri === XSI_NAMESPACE && XSI_ATTRIBUTES.has(local)) {
    // The checker reads these itself.
    context.identity.offer(element, { type: ANY_SIMPLE_TYPE, text, prefixes: context.scope }, attribute);
  } else if (!wildcard || !allowsNamespace(wildcard, uri)) {
    refuse(
      `The attribute '${local}' is not allowed.${adviceFor(attribute, [...(type?.attributes.keys() ?? [])])}`,
    );
  } else if (wildcard.process !== 'skip') {
    const global = context.model.attributes.get(name);
    if (global) {
      checkUse(context, element, global, text, context.scope);
      return global;
    }
    context.needs(uri);
    if (wildcard.process === 'strict')
      refuse('No matching global attribute declaration available, but demanded by the strict wildcard.');
  }
  return undefined;
}

function adviceFor({ uri, local }: Name, declared: readonly Name[]): string {
  const namesake = declared.find((name) => name.local === local);
  if (!namesake) return didYouMean(local, declared);
  return ` It is ${inNamespace(uri)}, but is expected ${inNamespace(namesake.uri)}.`;
}

function isGiven(context: Context, { name }: AttributeUse, attributes: Attributes = {}): boolean {
  if (name.uri === '') return Object.hasOwn(attributes, name.local);
  return Object.keys(attributes).some((key) => key.includes(':') && context.scan(key).name === name);
}

function reportMissing(
  context: Context,
  element: OpenElement,
  type: ComplexType,
  attributes?: Attributes,
): void {
  for (const use of type.attributes.values()) {
    if (!use.isRequired || isGiven(context, use, attributes)) continue;
    const text = `The attribute '${use.name.local}' is required but missing.`;
    context.faults.add(element, sentence('MISSING_ATTRIBUTE', text));
  }
}

function checkOneId(context: Context, element: OpenElement, type: ComplexType, wildcardIds: number): void {
  if (wildcardIds === 1 && ![...type.attributes.values()].some((use) => use.type.builtIn === 'ID')) return;
  const text = "A wildcard cannot give the element a second attribute of the type 'xs:ID'.";
  context.faults.add(element, sentence('SCHEMA_VIOLATION', text));
}
