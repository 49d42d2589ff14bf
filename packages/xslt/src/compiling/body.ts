import { getOwn } from '@xml/core/internal/runtime';
import type { Focus, Run } from '@xml/xpath/internal/v2';
import type { Content, SheetElement } from '../loading/element.js';
import { checkAttributes, isKnown, rejectMisplaced } from '../loading/grammar.js';
import type { Sink } from '../running/sink.js';
import { SequenceSink } from '../running/sinks.js';
import type { Transformation } from '../running/transformation.js';
import { CALL_INSTRUCTIONS } from './calls.js';
import { FLOW_INSTRUCTIONS } from './flow.js';
import { compileLiteralElement, compileLiteralText } from './literals.js';
import { NODE_INSTRUCTIONS } from './nodes.js';
import type { SheetScope } from './scope.js';
import { valueIn } from './scope.js';
import { declareLocal } from './variables.js';

/** A call that its caller makes after returning, so that the stack does not grow. */
export type TailCall = () => TailCall | undefined;

/** Only one that was compiled as the last of its template or function may return a call. */
export type Instruction = (focus: Focus, out: Sink) => TailCall | undefined;

/** For the last instruction of a template or a function: the type that the result will be held to, or `''`. */
export type Tail = string | undefined;

export type InstructionCompiler = (element: SheetElement, scope: SheetScope, tail: Tail) => Instruction;

const NOTHING: Instruction = () => undefined;

/** A sequence constructor, §5.7. `parent` is the element that holds it. */
export function compileBody(
  parent: SheetElement,
  scope: SheetScope,
  tail?: Tail,
  content: Content = parent.content,
): Instruction {
  const steps: { bind?: (focus: Focus) => Focus; run: Instruction }[] = [];
  let inner = scope;
  for (const [index, part] of content.entries()) {
    if (typeof part === 'string') {
      steps.push({ run: compileLiteralText(part, parent, inner, false) });
    } else if (part.kind === 'xsl:variable') {
      const [next, bind] = declareLocal(checkAttributes(part), inner);
      inner = next;
      steps.push({ bind, run: NOTHING });
    } else {
      steps.push({ run: compileInstruction(part, inner, index === content.length - 1 ? tail : undefined) });
    }
  }
  if (steps.length < 2) return steps[0]?.run ?? NOTHING;
  const last = steps.length - 1;
  return (start, out) => {
    let focus = start;
    for (let index = 0; index < last; index++) {
      const { bind, run } = steps[index];
      if (bind) focus = bind(focus);
      else run(focus, out);
    }
    focus.state.spend(last);
    return steps[last].run(focus, out);
  };
}

function compileInstruction(element: SheetElement, scope: SheetScope, tail: Tail): Instruction {
  const { kind, node, settings } = element;
  if (!kind && !settings.extensions.has(node.namespaceURI ?? ''))
    return compileLiteralElement(element, scope);
  if (kind === 'xsl:fallback') return NOTHING;
  // Schematron's own, in a variable or a function.
  if (kind === 'value-of') return NODE_INSTRUCTIONS[kind](element, scope, tail);
  const local = kind?.startsWith('xsl:') ? kind.slice(4) : '';
  const compile = [NODE_INSTRUCTIONS, FLOW_INSTRUCTIONS, CALL_INSTRUCTIONS]
    .map((table) => getOwn(table, local))
    .find(Boolean);
  if (compile) return compile(checkAttributes(element), scope, tail);

  const fallbacks = element.children.filter((child) => child.kind === 'xsl:fallback');
  if (kind && (fallbacks.length === 0 || !element.isForwards || isKnown(element))) rejectMisplaced(element);
  if (fallbacks.length === 0)
    return () => element.fail('XTDE1450', `The extension <${node.nodeName}> is not supported`);
  const bodies = fallbacks.map((fallback) => compileBody(fallback, scope));
  return (focus, out) => {
    for (const body of bodies) body(focus, out);
  };
}

/** The items that instructions make. */
export function sequenceOf(body: Instruction, element: SheetElement): Run {
  const { baseUri } = element.settings;
  return (focus) => {
    const out = new SequenceSink(focus.state as Transformation, baseUri);
    body(focus, out);
    return out.items;
  };
}

/** The value of `select`, or else of the content. It is an error to have both. */
export function selectOrContent(
  element: SheetElement,
  scope: SheetScope,
  code: string,
  content: Content = element.content,
  attribute = 'select',
): Run {
  if (!element.has(attribute)) return sequenceOf(compileBody(element, scope, undefined, content), element);
  if (content.some((part) => typeof part === 'string' || part.kind !== 'xsl:fallback'))
    element.reject(code, `<${element.kind}> cannot have both "${attribute}" and content.`);
  return valueIn(element, attribute, scope);
}
