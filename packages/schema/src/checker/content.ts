// cvc-complex-type.2, cvc-type.3.1 and cvc-elt.5: an element's text and children as a whole.

import { isBlank } from '@xml/core/internal/syntax';
import type { ComplexType, SimpleType } from '../components/model.js';
import { type Type, textTypeOf } from '../components/model.js';
import { compiled } from '../content-models/compile.js';
import type { ContentModel, ContentState } from '../content-models/content-model.js';
import type { Context } from './context.js';
import type { FieldValue } from './identity.js';
import { expecting, notTheFixedValue, sentence } from './messages.js';
import type { OpenElement } from './open-element.js';

const NILLED = "Neither character nor element content is allowed because the element is 'nilled'.";

/** For text in an element that takes none. */
export function refuseText(context: Context, element: OpenElement, text: string): void {
  if (element.hasWrongContent || (element.state ? isBlank(text) : text === '')) return;
  let cause = 'Character content is not allowed, because the content type is empty.';
  if (element.isNil) cause = NILLED;
  else if (element.state)
    cause =
      "Character content other than whitespace is not allowed because the content type is 'element-only'.";
  element.hasWrongContent = true;
  context.faults.add(element, sentence('UNEXPECTED_TEXT', cause));
}

/** For a child of an element that takes none. */
export function refuseChild(context: Context, parent: OpenElement): void {
  if (parent.hasWrongContent) return;
  let cause = 'the content type is empty';
  if (parent.type?.isSimple) cause = 'the type definition is simple';
  else if (parent.textType) cause = 'the content type is a simple type definition';
  parent.hasWrongContent = true;
  const explanation = parent.isNil
    ? sentence('UNEXPECTED_TEXT', NILLED)
    : sentence('UNEXPECTED_ELEMENT', `Element content is not allowed, because ${cause}.`);
  context.faults.add(parent, explanation);
}

export function checkEnd(context: Context, element: OpenElement): void {
  const { textType, state } = element;
  let value: FieldValue = 'complex';
  if (element.isNil) {
    if (textTypeOf(element.type as Type)) value = 'nil';
  } else if (textType) {
    value = element.hasWrongContent ? 'invalid' : checkText(context, element, textType);
  } else if (state) {
    if (!state.mayEnd && !element.recovery?.mayEnd()) reportMissingChildren(context, element, state);
    if (element.keepsText) checkFixedMixedContent(context, element);
  }
  if (context.identity.wantsValues) context.identity.offer(element, value);
}

function reportMissingChildren({ faults }: Context, element: OpenElement, state: ContentState): void {
  const model = compiled(element.type as ComplexType).content as ContentModel;
  const advice = faults.affordsAdvice(model) ? expecting(state.expected()) : '';
  faults.add(element, sentence('MISSING_ELEMENT', `Missing child element(s).${advice}`));
}

function checkText(context: Context, element: OpenElement, type: SimpleType): FieldValue {
  const constraint = element.declaration?.constraint;
  const isDefaulted = constraint !== undefined && element.text === '';
  const text = isDefaulted ? constraint.text : element.text;
  const prefixes = isDefaulted ? constraint.prefixes : context.scope;
  return context.checkValue(element, type, text, prefixes, constraint) ? { type, text, prefixes } : 'invalid';
}

function checkFixedMixedContent({ faults }: Context, element: OpenElement): void {
  const fixed = element.declaration?.constraint?.text as string;
  if (!element.children.isEmpty) {
    const cause = 'The content must not contain element nodes since there is a fixed value constraint.';
    faults.add(element, sentence('INVALID_VALUE', cause));
  } else if (element.text !== '' && element.text !== fixed) {
    faults.add(element, notTheFixedValue('The initial value ', element.text, fixed));
  }
}
