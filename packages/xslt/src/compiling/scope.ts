import type { TreeNode } from '@xml/core/internal/dom';
import { quote } from '@xml/core/internal/errors';
import type { Location } from '@xml/core/internal/locator';
import {
  isBlank,
  isNcName,
  isQualifiedName,
  localNameOf,
  prefixOf,
  splitOnBlanks,
} from '@xml/core/internal/syntax';
import type {
  Alternative,
  Compiled,
  Focus,
  Namespaces,
  Run,
  Scope,
  SequenceType,
} from '@xml/xpath/internal/v2';
import { compilePattern, compileXPath, expandedName, TypeParser } from '@xml/xpath/internal/v2';
import type { SheetElement } from '../loading/element.js';
import type { Program } from '../loading/program.js';
import { joinedText } from '../running/sinks.js';

/** The variables at a place. The rest of an expression's scope comes from its own element. */
export interface SheetScope extends Pick<Scope, 'variable'> {
  readonly program: Program;
}

/** A scope that knows which file it is in, for the functions that read others. */
export interface FileScope extends Scope {
  readonly location: Location;
}

const scopeAt = (element: SheetElement, { program, variable }: SheetScope): Scope => ({
  ...program.scopeAt(element),
  variable,
});

export const isVersion1 = (element: SheetElement, { program }: SheetScope): boolean =>
  program.scopeAt(element).isVersion1;

export function compileText(text: string, element: SheetElement, scope: SheetScope): Compiled {
  return element.placing(() => compileXPath(text, scopeAt(element, scope)));
}

/** Gives the errors of a run the place of this element. */
export function placed<Result>(element: SheetElement, run: Run<Result>): Run<Result> {
  return (focus) => {
    try {
      return run(focus);
    } catch (error) {
      throw element.placed(error);
    }
  };
}

export function expressionIn(
  element: SheetElement,
  attribute: string,
  scope: SheetScope,
  fallback?: string,
): Compiled {
  return compileText(element.attribute(attribute) ?? fallback ?? element.required(attribute), element, scope);
}

export const valueIn = (
  element: SheetElement,
  attribute: string,
  scope: SheetScope,
  fallback?: string,
): Run => placed(element, expressionIn(element, attribute, scope, fallback).run);

export function patternIn(
  element: SheetElement,
  attribute: string,
  scope: SheetScope,
  text = element.required(attribute),
): Alternative[] {
  const alternatives = element.placing(() => compilePattern(text, scopeAt(element, scope)));
  if (!scope.program.embedding && alternatives.some(({ isPattern }) => !isPattern))
    element.reject('XTSE0340', `${quote(text)} is no pattern.`);
  if (/\bcurrent-group(?:ing-key)?\s*\(/.test(text))
    element.reject('XTSE1060', 'A pattern cannot use the current group.');
  return alternatives;
}

/** Tests nodes against a pattern that may use local variables. */
export function matcherIn(
  element: SheetElement,
  attribute: string,
  scope: SheetScope,
): (node: TreeNode, focus: Focus) => boolean {
  const alternatives = patternIn(element, attribute, scope);
  return (node, { state, bindings }) => alternatives.some(({ matches }) => matches(node, state, bindings));
}

export function typeIn(
  element: SheetElement,
  { program }: Pick<SheetScope, 'program'>,
): SequenceType | undefined {
  const text = element.attribute('as');
  return text === undefined
    ? text
    : element.placing(() => new TypeParser(text, program.scopeAt(element)).wholeType());
}

/** `{uri}local` for a qualified name. `undefined` if it is none, or its prefix is not declared. */
export function expand(given: string, namespaces: Namespaces, defaultUri = ''): string | undefined {
  const name = given.trim();
  const braced = /^Q\{([^{}]*)\}(.+)$/.exec(name);
  if (braced) return isNcName(braced[2]) ? expandedName(braced[1], braced[2]) : undefined;
  const uri = name.includes(':') ? namespaces.get(prefixOf(name)) : defaultUri;
  return isQualifiedName(name) && uri !== undefined ? expandedName(uri, localNameOf(name)) : undefined;
}

export function namesIn(
  element: SheetElement,
  list = '',
  namespaces: Namespaces = element.settings.namespaces,
): string[] {
  return splitOnBlanks(list).map(
    (name) =>
      expand(name, namespaces) ??
      element.reject(isQualifiedName(name) ? 'XTSE0280' : 'XTSE0020', `${quote(name)} is no name here.`),
  );
}

const RESERVED =
  /^\{http:\/\/www\.w3\.org\/(?:1999\/XSL\/Transform|2005\/xpath-functions|2001\/XMLSchema(?:-instance)?|XML\/1998\/namespace)\}(?!initial-template$)/;

/** The value of its `name`. */
export function declaredName(element: SheetElement, namespaces?: Namespaces): string {
  const [name, second] = namesIn(element, element.required('name'), namespaces);
  if (name === undefined || second)
    element.reject('XTSE0020', `${quote(element.required('name'))} is no name.`);
  return RESERVED.test(name) ? element.reject('XTSE0080', `The namespace of ${name} is reserved.`) : name;
}

/** The same, where a rule set may declare the prefix. */
export const nameIn = (element: SheetElement, { program }: Pick<SheetScope, 'program'>): string =>
  declaredName(element, program.scopeAt(element).namespaces);

/** Text with expressions in braces, §5.6. */
export function compileTemplate(text: string, element: SheetElement, scope: SheetScope): Run<string> {
  if (!/[{}]/.test(text)) return () => text;
  const onlyFirst = isVersion1(element, scope);
  const parts: (string | Run)[] = [];
  const piece =
    /\{\{|\}\}|[^{}]+|\{((?:[^}"'(Q]|"[^"]*"|'[^']*'|\(:[\s\S]*?:\)|\((?!:)|Q\{[^{}]*\}|Q(?!\{))*)\}/y;
  while (piece.lastIndex < text.length) {
    const [whole, expression] =
      piece.exec(text) ?? element.reject('XTSE0350', `A brace in ${quote(text)} has no partner.`);
    if (expression === undefined) parts.push(/^[{}]/.test(whole) ? whole[0] : whole);
    else if (!isBlank(expression)) parts.push(compileText(expression, element, scope).run);
  }
  return placed(element, (focus) => {
    let result = '';
    for (const part of parts)
      result += typeof part === 'string' ? part : joinedText(part(focus), ' ', onlyFirst);
    focus.state.spend(result.length >> 4);
    return result;
  });
}

export function templateIn(
  element: SheetElement,
  attribute: string,
  scope: SheetScope,
): Run<string> | undefined {
  const text = element.attribute(attribute);
  return text === undefined ? text : compileTemplate(text, element, scope);
}

/** The same for an attribute that must be one of some words. The first is the default. */
export function choiceIn(
  element: SheetElement,
  attribute: string,
  scope: SheetScope,
  words: readonly string[],
): Run<string> {
  const text = element.attribute(attribute) ?? words[0];
  const message = `"${attribute}" must be ${words.filter(Boolean).join(' or ')}`;
  if (!text.includes('{') && !words.includes(text.trim())) element.reject('XTSE0020', `${message}.`);
  const run = compileTemplate(text, element, scope);
  return (focus) => {
    const word = run(focus).trim();
    return words.includes(word) ? word : element.fail('XTDE0030', message);
  };
}
