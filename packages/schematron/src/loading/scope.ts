import type { Alternative, Compiled, Scope, SequenceType } from '@xml/xpath/internal/v2';
import { compilePattern, compileXPath, TypeParser } from '@xml/xpath/internal/v2';
import type { RuleElement } from './rule-element.js';

/** The variables at a place in the rules. The rest of an expression's scope comes from its own element. */
export interface RuleScope extends Pick<Scope, 'variable' | 'isVersion1'> {
  at(element: RuleElement): Omit<Scope, 'variable'>;
}

function scopeAt(element: RuleElement, { at, variable }: RuleScope): Scope {
  return { ...at(element), variable };
}

export function expressionIn(element: RuleElement, attribute: string, scope: RuleScope): Compiled {
  return element.placing(() => compileXPath(element.required(attribute), scopeAt(element, scope)));
}

export function patternIn(element: RuleElement, attribute: string, scope: RuleScope): Alternative[] {
  return element.placing(() => compilePattern(element.required(attribute), scopeAt(element, scope)));
}

export function nameIn(element: RuleElement, scope: RuleScope): string {
  return element.placing(() => new TypeParser(element.required('name'), scope.at(element)).wholeName());
}

export function typeIn(element: RuleElement, scope: RuleScope): SequenceType | undefined {
  const text = element.attribute('as');
  return text === undefined
    ? text
    : element.placing(() => new TypeParser(text, scope.at(element)).wholeType());
}
