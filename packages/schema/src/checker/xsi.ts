// cvc-elt.3 and 4: what `xsi:nil` and `xsi:type` do to an element.

import type { Attributes } from '@xml/core/internal/events';
import { localNameOf, trimBlanks, XSI_NAMESPACE } from '@xml/core/internal/syntax';
import type { Name } from '@xml/datatypes';
import { builtInType } from '@xml/datatypes';
import { mayHaveType } from '../components/derivation.js';
import type { Type } from '../components/model.js';
import type { Context } from './context.js';
import { aboutValue, sentence, typeName } from './messages.js';
import type { OpenElement } from './open-element.js';

export function xsiAttribute(
  context: Context,
  attributes: Attributes,
  local: 'type' | 'nil',
): string | undefined {
  for (const key in attributes) {
    const isNamesake = key.endsWith(local) && key[key.length - local.length - 1] === ':';
    if (isNamesake && context.scope.uriOfAttribute(key) === XSI_NAMESPACE) return trimBlanks(attributes[key]);
  }
  return undefined;
}

/** The type that `xsi:type` names. None if that is at fault. */
export function namedType(context: Context, element: OpenElement, text: string): Type | undefined {
  const { model, scope, faults } = context;
  if (!context.checkValue(element, builtInType('QName'), text, scope, undefined, 'type')) return undefined;
  const uri = scope.uriOf(text);
  const type = model.types.get(model.names.find(uri, localNameOf(text)));
  if (!type) {
    context.needs(uri);
    const after = ' of the xsi:type attribute does not resolve to a type definition.';
    faults.add(element, aboutValue('INVALID_VALUE', 'The QName value ', text, after), 'type');
  } else if (element.declaration && !mayHaveType(element.declaration, type)) {
    const message = `The type definition '${typeName(type.name as Name)}', specified by xsi:type, is blocked or not validly derived from the type definition of the element declaration.`;
    faults.add(element, sentence('SCHEMA_VIOLATION', message), 'type');
  }
  return type;
}

export function isNilled(context: Context, element: OpenElement, text: string): boolean {
  const { declaration } = element;
  if (!context.checkValue(element, builtInType('boolean'), text, context.scope, undefined, 'nil'))
    return false;
  if (!declaration) return false;
  const isNil = text === 'true' || text === '1';
  if (!declaration.isNillable) {
    context.faults.add(element, sentence('SCHEMA_VIOLATION', "The element is not 'nillable'."));
  } else if (isNil && declaration.constraint?.isFixed) {
    const message =
      "The element cannot be 'nilled' because there is a fixed value constraint defined for it.";
    context.faults.add(element, sentence('INVALID_VALUE', message));
  }
  return isNil;
}
