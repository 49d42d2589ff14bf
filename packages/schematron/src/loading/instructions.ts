// The part of XSLT 2.0 that functions, variables and messages in rule sets are written in.

import { ATTRIBUTE_NODE, isText, walkDom } from '@xml/core/internal/dom';
import type { Attributes, XmlHandler } from '@xml/core/internal/events';
import { declarationName, declaredPrefix, isBlank, prefixOf } from '@xml/core/internal/syntax';
import { TreeBuilder } from '@xml/tree';
import type { Compiled, Item, Run, Sequence } from '@xml/xpath/internal/v2';
import {
  append,
  converterFor,
  EMPTY,
  Focus,
  isNodeItem,
  Typed,
  testOf,
  textOf,
  UNTYPED,
  USES,
  withLocal,
} from '@xml/xpath/internal/v2';
import type { RuleElement } from './rule-element.js';
import { expressionIn, nameIn, type RuleScope, typeIn } from './scope.js';

type Content = readonly (RuleElement | string)[];

/** XSLT 2.0 §5.7.1: nodes are copied, and values become text with spaces between them. */
export function writeItems(items: Sequence, handler: XmlHandler): void {
  for (const [index, item] of items.entries()) {
    if (!isNodeItem(item))
      handler.text((index > 0 && !isNodeItem(items[index - 1]) ? ' ' : '') + textOf(item));
    else if (item.nodeType === ATTRIBUTE_NODE || isText(item)) handler.text(textOf(item));
    else walkDom(item, handler);
  }
}

function documentOf(feed: (builder: XmlHandler) => void): ReturnType<TreeBuilder['build']> {
  const builder = new TreeBuilder({});
  return builder.build(() => feed(builder));
}

/** A tree has no empty text nodes, so that one is its value. */
function textNode(text: string): Sequence {
  return [documentOf((builder) => builder.text(text)).firstChild ?? new Typed(UNTYPED, '')];
}

/** §5.7.2. XSLT 1.0 shows only the first item. */
export function joinedText(items: Sequence, separator: string, isVersion1: boolean): string {
  if (isVersion1) return textOf(items[0] ?? '', true);
  const isTextNode = (item: Item) => isNodeItem(item) && isText(item);
  return items
    .map(
      (item, index) =>
        (index === 0 || (isTextNode(item) && isTextNode(items[index - 1])) ? '' : separator) + textOf(item),
    )
    .join('');
}

/** The value of a `let`, a variable or a parameter. */
export function compileValue(element: RuleElement, scope: RuleScope): Compiled {
  const attribute = element.kind === 'let' ? 'value' : 'select';
  const type = typeIn(element, scope);
  let value: Compiled;
  if (element.attribute(attribute) !== undefined) {
    value = expressionIn(element, attribute, scope);
  } else {
    const body = compileContent(element.content, scope);
    const isEmpty = element.content.every((part) => typeof part === 'string' && isBlank(part));
    const run: Run = type
      ? body
      : isEmpty
        ? () => ['']
        : (focus) => [documentOf((builder) => writeItems(body(focus), builder))];
    value = { type: 'any', uses: USES.local, run };
  }
  if (!type) return value;
  const convert = converterFor(type, `$${element.required('name')}`);
  return { type: 'any', uses: value.uses, run: (focus) => convert(value.run(focus)) };
}

/** Adds a variable that is worked out only if it is used. */
export function declareLocal(element: RuleElement, scope: RuleScope): [RuleScope, (focus: Focus) => Focus] {
  const { run, type } = compileValue(element, scope);
  const [inner, variable] = withLocal(scope, nameIn(element, scope), type);
  return [inner, (focus) => focus.with(variable, () => run(focus))];
}

export function compileContent(content: Content, outer: RuleScope): Run {
  let scope = outer;
  const steps: ((focus: Focus, items: Item[]) => Focus)[] = [];
  for (const part of content) {
    if (typeof part !== 'string' && part.kind === 'xsl:variable') {
      const [inner, bind] = declareLocal(part, scope);
      scope = inner;
      steps.push(bind);
    } else if (typeof part !== 'string' || !isBlank(part)) {
      const run = typeof part === 'string' ? () => textNode(part) : compileInstruction(part, scope);
      steps.push((focus, items) => append(items, run(focus)) && focus);
    }
  }
  return (start) => {
    const items: Item[] = [];
    let focus = start;
    for (const step of steps) focus = step(focus, items);
    return items;
  };
}

export function compileInstruction(element: RuleElement, scope: RuleScope): Run {
  const body = () => compileContent(element.content, scope);
  const selected = () =>
    element.attribute('select') === undefined ? body() : expressionIn(element, 'select', scope).run;
  switch (element.kind) {
    case 'xsl:sequence':
    case 'xsl:copy-of':
      return selected();
    case 'xsl:text':
      return () => textNode(element.node.stringValue());
    case 'value-of':
    case 'xsl:value-of': {
      const run = selected();
      const hasSelect = element.attribute('select') !== undefined;
      const separator = element.attribute('separator') ?? (hasSelect ? ' ' : '');
      return (focus) => textNode(joinedText(run(focus), separator, scope.isVersion1 && hasSelect));
    }
    case 'xsl:if':
      return choice([element], scope);
    case 'xsl:choose':
      return choice(
        element.children.map((child) =>
          child.kind === 'xsl:when' || child.kind === 'xsl:otherwise' ? child : child.unsupported(),
        ),
        scope,
      );
    case 'xsl:for-each':
      return loop(expressionIn(element, 'select', scope).run, body());
    case undefined:
      return literalElement(element, body());
    default:
      return element.unsupported();
  }
}

function choice(elements: readonly RuleElement[], scope: RuleScope): Run {
  const branches = elements.map((element) => ({
    holds: element.kind === 'xsl:otherwise' ? () => true : testOf(expressionIn(element, 'test', scope)),
    run: compileContent(element.content, scope),
  }));
  return (focus) => branches.find(({ holds }) => holds(focus))?.run(focus) ?? EMPTY;
}

function loop(select: Run, body: Run): Run {
  return (outer) =>
    select(outer).flatMap((item, index, { length }) => {
      const focus = new Focus(outer.state, item, outer.bindings);
      focus.position = index + 1;
      focus.size = length;
      return body(focus);
    });
}

function literalElement(element: RuleElement, body: Run): Run {
  const { nodeName, attributes: given } = element.node;
  const attributes: Attributes = {};
  for (const node of [element.node, ...(given ?? [])]) {
    if (declaredPrefix(node.nodeName) !== undefined) continue;
    if (node === element.node || node.prefix)
      attributes[declarationName(prefixOf(node.nodeName))] = node.namespaceURI ?? '';
    if (node.nodeValue?.includes('{'))
      element.refuse(`The template in the attribute "${node.nodeName}" is not supported.`);
    if (node.nodeValue !== null) attributes[node.nodeName] = node.nodeValue;
  }
  return (focus) => {
    const { firstChild } = documentOf((builder) => {
      builder.startElement(nodeName, attributes);
      writeItems(body(focus), builder);
      builder.endElement(nodeName);
    });
    return [firstChild as Item];
  };
}
