// The instructions that run templates, §6.3, §6.7 and §10.1.

import type { TreeNode } from '@xml/core/internal/dom';
import { ATTRIBUTE_NODE, DOCUMENT_NODE, ELEMENT_NODE, isText } from '@xml/core/internal/dom';
import type { LightNode } from '@xml/tree';
import { nameOf, stringValue } from '@xml/tree';
import type { Run, Sequence } from '@xml/xpath/internal/v2';
import { childrenOf, Focus, isNodeItem, raise } from '@xml/xpath/internal/v2';
import type { SheetElement } from '../loading/element.js';
import { childrenOfKinds, leading } from '../loading/grammar.js';
import type { Host } from '../running/host.js';
import { focusOn, hostOf } from '../running/host.js';
import type { Sink } from '../running/sink.js';
import { namespacesInScope, ownAttributes } from '../running/sink.js';
import type { Transformation } from '../running/transformation.js';
import type { InstructionCompiler, TailCall } from './body.js';
import type { SheetScope } from './scope.js';
import { expressionIn, isVersion1, nameIn, placed } from './scope.js';
import { sorted } from './sorting.js';
import type { Params, Template, TemplateRule } from './templates.js';
import { modeNamed, rejectTwins } from './templates.js';
import { compileValue } from './variables.js';

export const NO_PARAMS: Params = new Map();

/** Binds the template's parameters. The body may return a tail call. */
function enter({ parameters }: Template, start: Focus, params: Params): Focus {
  let focus = start;
  for (const { name, variable, isTunnel, valueOf: valueFor } of parameters)
    focus = focus.with(variable, valueFor((isTunnel ? hostOf(start).tunnel : params).get(name), focus));
  focus.state.spend(4);
  return focus;
}

/** Makes the call, and those that it leaves behind. */
export function finish(first: TailCall | undefined, run: Transformation): undefined {
  run.descend();
  for (let call = first; call; ) call = call();
  run.ascend();
}

export const callTemplate =
  (template: Template, focus: Focus, params: Params, out: Sink): TailCall =>
  () =>
    template.body(enter(template, focus, params), out);

/**
 * Runs the best rule for each node. `mayUse` rules some out. With `isTail`, the last is returned as a call.
 * It is one function, since every frame here counts against the depth of documents that can be transformed.
 */
export function applyTemplates(
  nodes: Sequence,
  run: Transformation,
  host: Host,
  params: Params,
  out: Sink,
  isTail: boolean,
): TailCall | undefined {
  const mode = host.mode ?? run.program.templates.mode('');
  run.descend();
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (!isNodeItem(node)) raise('XTTE0520', 'Templates can be applied only to nodes');
    const rule = firstMatch(mode.candidatesFor(node), node, run);
    const focus = new Focus(run, node, undefined, { ...host, rule });
    focus.position = index + 1;
    focus.size = nodes.length;
    let call = rule
      ? rule.template.body(enter(rule.template, focus, params), out)
      : builtInRule(focus, params, out);
    if (isTail && index === nodes.length - 1) {
      run.ascend();
      return call;
    }
    while (call) call = call();
  }
  run.ascend();
  return undefined;
}

function firstMatch(
  rules: readonly TemplateRule[],
  node: TreeNode,
  run: Transformation,
): TemplateRule | undefined {
  run.spend(1 + (rules.length >> 2));
  for (const rule of rules) if (rule.matches(node, run)) return rule;
  return undefined;
}

/** §6.6, and XSLT 3.0 §6.7. */
function builtInRule(focus: Focus, params: Params, out: Sink): TailCall | undefined {
  const { node } = focus;
  const [run, host] = [focus.state as Transformation, hostOf(focus)];
  const how = (host.mode ?? run.program.templates.mode('')).onNoMatch;
  const isElement = node.nodeType === ELEMENT_NODE;
  if (how === 'fail') raise('XTDE0555', `No template matches ${nameOf(node) || 'a node'}`);
  if (how === 'deep-copy') return void out.copy(node, true);
  if (!isElement && node.nodeType !== DOCUMENT_NODE) {
    if (how === 'shallow-copy') out.copy(node, true);
    else if (how === 'text-only-copy' && (isText(node) || node.nodeType === ATTRIBUTE_NODE))
      out.text(stringValue(node), false);
    return undefined;
  }
  if (how === 'deep-skip' && isElement) return undefined;
  const copies = how === 'shallow-copy' && isElement;
  if (copies) out.startElement(node.nodeName, node.namespaceURI ?? '', namespacesInScope(node as LightNode));
  if (how !== 'text-only-copy') applyTemplates(ownAttributes(node), run, host, params, out, false);
  applyTemplates(childrenOf(node), run, host, params, out, false);
  if (copies) out.endElement();
  return undefined;
}

/** Gives the parameters to pass, and the host with the tunnel parameters added. */
function compileArguments(children: readonly SheetElement[], scope: SheetScope): Run<[Params, Host]> {
  const all = children
    .filter(({ kind }) => kind === 'xsl:with-param')
    .map((element) => ({
      element,
      name: nameIn(element, scope),
      isTunnel: element.flag('tunnel'),
      run: compileValue(element, scope).run,
    }));
  rejectTwins(all, 'XTSE0670');
  const [plain, tunnels] = [false, true].map((wanted) => all.filter(({ isTunnel }) => isTunnel === wanted));
  return (focus) => {
    const valuesOf = (list: typeof all, start: Params) => {
      const values = new Map(start);
      for (const { name, run } of list) values.set(name, run(focus));
      return values;
    };
    const host = hostOf(focus);
    return [
      plain.length > 0 ? valuesOf(plain, NO_PARAMS) : NO_PARAMS,
      tunnels.length > 0 ? { ...host, tunnel: valuesOf(tunnels, host.tunnel) } : host,
    ];
  };
}

/** `xsl:apply-imports` and `xsl:next-match` differ only in the rules that are left. */
function overriding(
  remaining: (rules: readonly TemplateRule[], current: TemplateRule) => readonly TemplateRule[],
  ...kinds: string[]
): InstructionCompiler {
  return (element, scope) => {
    const argumentsAt = compileArguments(childrenOfKinds(element, ...kinds), scope);
    return (outer, out) => {
      const [params, host] = argumentsAt(outer);
      const run = outer.state as Transformation;
      const current = host.rule ?? element.fail('XTDE0560', 'There is no current template rule here');
      const candidates = (host.mode ?? run.program.templates.mode('')).candidatesFor(outer.node);
      const rule = firstMatch(remaining(candidates, current), outer.node, run);
      const focus = focusOn(outer, outer.item, outer.position - 1, outer.size, { ...host, rule });
      return finish(
        rule ? callTemplate(rule.template, focus, params, out) : () => builtInRule(focus, params, out),
        run,
      );
    };
  };
}

export const CALL_INSTRUCTIONS: Readonly<Record<string, InstructionCompiler>> = {
  'apply-templates'(element, scope, tail) {
    const children = childrenOfKinds(element, 'sort', 'with-param');
    const { run } = expressionIn(element, 'select', scope, 'node()');
    const nodesAt: Run = (focus) => {
      const items = run(focus);
      return items.every(isNodeItem) ? items : raise('XTTE0520', 'Templates can be applied only to nodes');
    };
    const select = sorted(
      placed(element, nodesAt),
      children.filter(({ kind }) => kind === 'xsl:sort'),
      scope,
    );
    const argumentsAt = compileArguments(children, scope);
    const word = element.attribute('mode')?.trim() ?? '#default';
    if (/\s|^$/.test(word)) element.reject('XTSE0020', '"mode" must be one name.');
    const mode = word === '#current' ? undefined : scope.program.templates.mode(modeNamed(element, word));
    return (focus, out) => {
      const [params, outer] = argumentsAt(focus);
      const [nodes, state] = [select(focus), focus.state as Transformation];
      const host = mode && mode !== outer.mode ? { ...outer, mode } : outer;
      if (tail === undefined) return applyTemplates(nodes, state, host, params, out, false);
      return () => applyTemplates(nodes, state, host, params, out, true);
    };
  },

  'call-template'(element, scope, tail) {
    const children = childrenOfKinds(element, 'with-param');
    const name = nameIn(element, scope);
    const template =
      scope.program.templates.named.get(name) ?? element.reject('XTSE0650', `There is no template ${name}.`);
    const plainNames = (list: readonly SheetElement[]) =>
      list.filter((each) => !each.flag('tunnel')).map((each) => nameIn(each, scope));
    const [parameters] = leading(template.element, 'xsl:param');
    const [taken, given] = [plainNames(parameters), plainNames(children)];
    const unknown = isVersion1(element, scope) ? undefined : given.find((each) => !taken.includes(each));
    if (unknown) element.reject('XTSE0680', `The template ${name} has no parameter $${unknown}.`);
    const missing = plainNames(parameters.filter((each) => each.flag('required'))).find(
      (each) => !given.includes(each),
    );
    if (missing) element.reject('XTSE0690', `The template ${name} requires $${missing}.`);
    const argumentsAt = compileArguments(children, scope);
    return (outer, out) => {
      const [params, host] = argumentsAt(outer);
      const focus = new Focus(outer.state, outer.item, undefined, host);
      focus.position = outer.position;
      focus.size = outer.size;
      const call = callTemplate(template, focus, params, out);
      return tail === undefined ? finish(call, outer.state as Transformation) : call;
    };
  },

  'apply-imports': overriding(
    (rules, { declaration: { precedence, lowestImported } }) =>
      rules.filter(
        ({ declaration }) => declaration.precedence < precedence && declaration.precedence >= lowestImported,
      ),
    'with-param',
  ),

  'next-match': overriding(
    (rules, current) =>
      rules
        .slice(rules.indexOf(current) + 1)
        .filter(({ template }) => template !== current.template || !template.element.has('priority')),
    'with-param',
    'fallback',
  ),
};
