import { splitOnBlanks } from '@xml/core/internal/syntax';
import { normalize } from '@xml/datatypes';
import { nameOf } from '@xml/tree';
import type { Run } from '@xml/xpath/internal/v2';
import { testOf } from '@xml/xpath/internal/v2';
import type { SheetScope } from '@xml/xslt/internal';
import {
  compileBody,
  declareLocal,
  expressionIn,
  joinedText,
  patternIn,
  sequenceOf,
} from '@xml/xslt/internal';
import type { Assertion, Labels, Note, Rule, RuleContent } from '../model.js';
import { XSLT_DECLARATIONS } from './embedded-xslt.js';
import type { RuleElement } from './rule-element.js';
import { isVariable, refuseTwins } from './variables.js';

/** What a rule can refer to by id. */
export interface Referable {
  readonly abstractRules: readonly RuleElement[];
  readonly notes: readonly RuleElement[];
}

export function labelsOf(element: RuleElement): Labels {
  return { id: element.attribute('id'), flag: element.attribute('flag'), role: element.attribute('role') };
}

/** Refuses children of Schematron or XSLT that are not listed. Those of other namespaces mean nothing to us. */
export function allowOnly(children: readonly RuleElement[], kinds: string): void {
  const allowed = `title p ${XSLT_DECLARATIONS} ${kinds}`.split(' ');
  children
    .find((child) => child.kind !== undefined && !allowed.includes(child.kind) && !isVariable(child))
    ?.unsupported();
}

function withExtensions(
  rule: RuleElement,
  { abstractRules }: Referable,
  trail: readonly unknown[] = [],
): RuleElement[] {
  return rule.children.flatMap((child) => {
    if (child.kind !== 'extends') return [child];
    const id = child.attribute('rule');
    const base =
      id === undefined
        ? child.target
        : (abstractRules.find((each) => each.attribute('id') === id) ??
          child.refuse(`There is no abstract rule "${id}".`));
    if (trail.includes(base.node)) child.refuse('The rule extends itself.');
    return withExtensions(base, { abstractRules, notes: [] }, [...trail, base.node]);
  });
}

/** So many assertions stay compiled from the start. */
const KEPT_ASSERTIONS = 3000;

/** Every rule is compiled at once, to find its errors. In a huge set, most are then dropped until they first fire. */
export function ruleCompiler(): (element: RuleElement, outer: SheetScope, referable: Referable) => Rule {
  let count = 0;
  return (element, outer, referable) => {
    const compile = () => compileContent(element, outer, referable);
    let content: RuleContent | undefined = compile();
    const ids = content.assertions.map(({ id }) => id);
    count += ids.length;
    if (count > KEPT_ASSERTIONS) content = undefined;
    return {
      ...labelsOf(element),
      context: element.required('context'),
      alternatives: patternIn(element, 'context', outer),
      ids,
      content: () => (content ??= compile()),
    };
  };
}

function compileContent(element: RuleElement, outer: SheetScope, referable: Referable): RuleContent {
  const children = withExtensions(element, referable);
  allowOnly(children, 'assert report');
  refuseTwins(children.filter(isVariable));
  let scope = outer;
  const variables = children.filter(isVariable).map((child) => {
    const [inner, bind] = declareLocal(child, scope);
    scope = inner;
    return bind;
  });
  return {
    variables,
    assertions: children
      .filter(({ kind }) => kind === 'assert' || kind === 'report')
      .map((child) => compileAssertion(child, element, scope, referable)),
  };
}

function compileAssertion(
  element: RuleElement,
  rule: RuleElement,
  scope: SheetScope,
  { notes }: Referable,
): Assertion {
  const notesOf = (kind: Note['kind'], attribute: string) =>
    splitOnBlanks(element.attribute(attribute) ?? '').map((id): Note => {
      const note =
        notes.find((each) => each.kind === kind && each.attribute('id') === id) ??
        element.refuse(`There is no ${kind} "${id}".`);
      return { kind, id, language: note.attribute('xml:lang'), content: compileText(note, scope) };
    });
  const text = compileText(element, scope);
  const subject = [element, rule].find((each) => each.attribute('subject') !== undefined);
  const { file, line } = element.place;
  return {
    ...labelsOf(element),
    isReport: element.kind === 'report',
    text: element.required('test'),
    test: testOf(expressionIn(element, 'test', scope)),
    message: (focus) => normalize(joinedText(text(focus), '', false), 'collapse'),
    subject: subject && expressionIn(subject, 'subject', scope).run,
    notes: [...notesOf('diagnostic', 'diagnostics'), ...notesOf('property', 'properties')],
    origin: `${file}, line ${line}`,
  };
}

/** Text with values in it. It gives strings, and any nodes that XSLT inside it copies. */
function compileText(element: RuleElement, scope: SheetScope): Run {
  const parts = element.allContent.map((part): Run => {
    if (typeof part === 'string') return () => [part];
    if (part.kind?.startsWith('xsl:'))
      return sequenceOf(compileBody(element, scope, undefined, [part]), part);
    if (part.kind !== 'name' && part.kind !== 'value-of') return compileText(part, scope);
    if (part.kind === 'name' && part.attribute('path') === undefined) return (focus) => [nameOf(focus.node)];
    const { run } = expressionIn(part, part.kind === 'name' ? 'path' : 'select', scope);
    return (focus) => [joinedText(run(focus), ' ', scope.program.scopeAt(part).isVersion1)];
  });
  return (focus) => parts.flatMap((run) => run(focus));
}
