// §6 and §10.1.

import type { TreeNode } from '@xml/core/internal/dom';
import { CDATA_NODE, TEXT_NODE } from '@xml/core/internal/dom';
import { quote } from '@xml/core/internal/errors';
import { splitOnBlanks } from '@xml/core/internal/syntax';
import type { Alternative, Sequence } from '@xml/xpath/internal/v2';
import { withLocal } from '@xml/xpath/internal/v2';
import type { SheetElement } from '../loading/element.js';
import { leading } from '../loading/grammar.js';
import type { Declaration } from '../loading/modules.js';
import { Ranked } from '../loading/modules.js';
import type { Instruction } from './body.js';
import { compileBody, sequenceOf } from './body.js';
import type { SheetScope } from './scope.js';
import { declaredName, namesIn, patternIn } from './scope.js';
import type { Parameter } from './variables.js';
import { compileParameter, converterIn } from './variables.js';

export type Params = ReadonlyMap<string, Sequence>;

export interface Template {
  readonly element: SheetElement;
  parameters: readonly (Parameter & { readonly variable: object; readonly isTunnel: boolean })[];
  body: Instruction;
}

export interface TemplateRule extends Alternative {
  readonly template: Template;
  readonly declaration: Declaration;
}

const BUILT_IN_RULES = ['text-only-copy', 'shallow-copy', 'deep-copy', 'shallow-skip', 'deep-skip', 'fail'];

/** The rules of one mode, indexed by the type and name of node. */
export class Mode {
  onNoMatch = BUILT_IN_RULES[0];
  /** The best first. */
  readonly rules: TemplateRule[] = [];
  readonly #byType: Map<string, readonly TemplateRule[]>[] = [];

  candidatesFor({ nodeType: given, localName, nodeName }: TreeNode): readonly TemplateRule[] {
    const nodeType = given === CDATA_NODE ? TEXT_NODE : given;
    const name = localName ?? nodeName;
    this.#byType[nodeType] ??= new Map();
    const known = this.#byType[nodeType].get(name);
    if (known) return known;
    const rules = this.rules.filter(
      ({ test }) => (test.nodeType ?? nodeType) === nodeType && (test.local ?? name) === name,
    );
    // Documents choose the names, and a stylesheet may live long.
    if (this.#byType[nodeType].size < 10_000) this.#byType[nodeType].set(name, rules);
    return rules;
  }
}

export class Templates {
  readonly named: ReadonlyMap<string, Template>;
  /** By name. The default mode has `''`. */
  readonly #modes = new Map<string, Mode>([['', new Mode()]]);
  readonly #declaredModes = new Set(['']);
  readonly #all: readonly (readonly [Template, Declaration])[];

  constructor(declarations: readonly Declaration[], modes: readonly Declaration[]) {
    const named = new Ranked<Template>();
    this.#all = declarations.map((declaration) => {
      const { element } = declaration;
      const template: Template = { element, parameters: [], body: () => undefined };
      if (element.kind && element.has('name')) named.add(declaredName(element), template, declaration);
      return [template, declaration];
    });
    this.named = named.winners('XTSE0660', (name) => `The template ${name}`);
    for (const { element } of modes) {
      const name = element.has('name') ? declaredName(element) : '';
      this.#declaredModes.add(name);
      const mode = this.mode(name);
      mode.onNoMatch = element.attribute('on-no-match')?.trim() ?? mode.onNoMatch;
      if (!BUILT_IN_RULES.includes(mode.onNoMatch))
        element.reject('XTSE0020', `"on-no-match" must be ${BUILT_IN_RULES.join(' or ')}.`);
    }
  }

  mode(name: string): Mode {
    const mode = this.#modes.get(name) ?? new Mode();
    this.#modes.set(name, mode);
    return mode;
  }

  hasMode(name: string): boolean {
    return this.#declaredModes.has(name);
  }

  compile(globals: SheetScope): void {
    for (const [template] of this.#all) compileTemplateBody(template, globals);
    const ruled = this.#all.flatMap(([template, declaration]) => {
      const modes = modesOf(template.element);
      for (const name of modes) if (name !== '#all') this.#declaredModes.add(name);
      return rulesOf(template, declaration, globals).map((rule) => ({ rule, modes }));
    });
    // Of two that match equally well, the last wins.
    ruled
      .reverse()
      .sort(
        ({ rule: a }, { rule: b }) =>
          b.declaration.precedence - a.declaration.precedence || b.priority - a.priority,
      );
    for (const name of this.#declaredModes) this.mode(name);
    for (const { rule, modes } of ruled)
      for (const name of modes[0] === '#all' ? this.#modes.keys() : modes) this.mode(name).rules.push(rule);
  }
}

export const modeNamed = (element: SheetElement, word: string): string =>
  /^#(?:default|unnamed)$/.test(word) ? '' : namesIn(element, word)[0];

function modesOf(element: SheetElement): string[] {
  const words = splitOnBlanks((element.kind && element.attribute('mode')) ?? '#default');
  const names = words.map((word) => (word === '#all' ? word : modeNamed(element, word)));
  if (
    names.length === 0 ||
    new Set(names).size < names.length ||
    (names.includes('#all') && names.length > 1)
  )
    element.reject('XTSE0550', 'The list of modes must be #all, or name each once.');
  return names;
}

function rulesOf(template: Template, declaration: Declaration, globals: SheetScope): TemplateRule[] {
  const { element } = template;
  if (element.kind && !element.has('match')) {
    if (!element.has('name') || element.has('mode') || element.has('priority'))
      element.reject(
        'XTSE0500',
        'A template without "match" needs a name, and can have no mode or priority.',
      );
    return [];
  }
  const priority = element.kind && element.attribute('priority');
  if (priority !== undefined && !/^\s*[+-]?(?:\d+\.?\d*|\.\d+)\s*$/.test(priority))
    element.reject('XTSE0530', `The priority ${quote(priority)} is no number.`);
  return patternIn(element, 'match', globals, element.kind ? undefined : '/').map((alternative) => ({
    ...alternative,
    priority: Number(priority ?? alternative.priority),
    template,
    declaration,
  }));
}

function compileTemplateBody(template: Template, globals: SheetScope): void {
  const { element } = template;
  const [parameters, rest] = element.kind ? leading(element, 'xsl:param') : [[], [element]];
  let scope = globals;
  template.parameters = parameters.map((each) => {
    const parameter = compileParameter(each, scope);
    const [inner, variable] = withLocal(scope, parameter.name);
    scope = inner;
    return { ...parameter, variable, isTunnel: each.flag('tunnel') };
  });
  rejectTwins(template.parameters, 'XTSE0580');
  const convert = element.kind ? converterIn(element, scope, "The template's result") : undefined;
  const body = compileBody(element, scope, convert ? undefined : '', rest);
  const items = sequenceOf(body, element);
  template.body = convert
    ? (focus, out) => {
        for (const item of convert(items(focus))) out.item(item);
      }
    : body;
}

export function rejectTwins(parameters: readonly Pick<Parameter, 'name' | 'element'>[], code: string): void {
  const twin = parameters.find(
    ({ name }, index) => parameters.findIndex((other) => other.name === name) < index,
  );
  twin?.element.reject(code, `The parameter $${twin.name} is there twice.`);
}
