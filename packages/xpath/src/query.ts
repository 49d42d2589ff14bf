import type { DomNode, XmlSource } from '@xml/core';
import {
  anObject,
  aString,
  checkArgument,
  isXmlDocument,
  openSource,
  recordOf,
  rule,
  type TreeNode,
} from '@xml/core/internal';
import type { Node } from '@xmldom/xmldom';
import { bind, isXPathNode, type XPathNamespaces, type XPathParams } from './bindings.js';
import { Program } from './compiler.js';
import { stringValue } from './data-model.js';
import { TwoForms } from './dom/two-forms.js';
import { structureOf, type XPathData } from './structure.js';
import { expressionError } from './syntax/errors.js';
import { LightNode } from './tree/light-node.js';
import { TreeBuilder } from './tree/tree-builder.js';
import { asString, type Value } from './values.js';

const MAX_CACHED_PROGRAMS = 1000;
const programs = new Map<string, Program>();
const aNode = rule('a DOM node', isXPathNode);

function programFor(xpath: string): Program {
  let program = programs.get(xpath);
  if (!program) {
    checkArgument('The XPath', xpath, aString);
    program = new Program(xpath);
    if (programs.size >= MAX_CACHED_PROGRAMS) programs.clear();
    programs.set(xpath, program);
  }
  return program;
}

/** The method by which an `XmlDocument` gives its two forms, or its DOM if it was never loaded from text. */
export const QUERIED = Symbol.for('@xml/queried');

type Queried = TwoForms | DomNode;

/** Like `evaluate`, but its nodes may be those of a light tree. */
export let evaluateOnAnyTree: (query: XPathQuery, xpath: string, params: XPathParams | undefined) => Value;

/** XPath 1.0 over one document. Parameters, written `:name` or `$name`, are bound as values. */
export class XPathQuery {
  readonly #queried: () => Queried;
  readonly #namespaces: XPathNamespaces | undefined;

  static {
    evaluateOnAnyTree = (query, xpath, params) => query.#run(xpath, params, undefined);
  }

  /**
   * Without `namespaces`, an unprefixed element name matches in any namespace, and prefixes are the document's.
   * With them, even `{}`, it is XPath 1.0 exactly, and the key `''` sets the default element namespace.
   */
  constructor(source: XmlSource, namespaces?: XPathNamespaces) {
    if (namespaces !== undefined) checkArgument('The namespaces', namespaces, recordOf(aString));
    this.#namespaces = namespaces;
    if (isXmlDocument(source)) {
      this.#queried = () => (source as unknown as { [QUERIED](): Queried })[QUERIED]();
      return;
    }
    const { content } = openSource(source);
    const queried =
      typeof content === 'string'
        ? new TwoForms(content, undefined, new TreeBuilder({}).read(content))
        : content;
    this.#queried = () => queried;
  }

  /** The result in its XPath type. A node set is a list in document order. */
  evaluate(
    xpath: string,
    params?: XPathParams | null,
    contextNode?: DomNode,
  ): string | number | boolean | Node[] {
    return this.#run(xpath, params, contextNode, true) as string | number | boolean | Node[];
  }

  /** Name the kind of node that you select, such as `getNodes<Element>(…)`, to use its methods. */
  getNodes<T extends DomNode = Node>(xpath: string, params?: XPathParams | null, contextNode?: DomNode): T[] {
    const result = this.#run(xpath, params, contextNode, true);
    if (typeof result === 'object') return result as readonly DomNode[] as T[];
    throw expressionError(
      xpath,
      0,
      `The XPath gives a ${typeof result}, not nodes. Use evaluate() or getValue().`,
    );
  }

  /** The string value of the first node, or `null` if there is none. */
  getValue(xpath: string, params?: XPathParams | null, contextNode?: DomNode): string | null {
    const result = this.#run(xpath, params, contextNode);
    return typeof result === 'object' && result.length === 0 ? null : asString(result);
  }

  getValues(xpath: string, params?: XPathParams | null, contextNode?: DomNode): string[] {
    const result = this.#run(xpath, params, contextNode);
    return typeof result === 'object' ? result.map(stringValue) : [asString(result)];
  }

  /** `null` for no node, one value for one, a list for more. An element with children becomes an object. */
  get(
    xpath: string,
    params?: XPathParams | null,
    contextNode?: DomNode,
  ): XPathData | XPathData[] | number | boolean | null {
    const result = this.#run(xpath, params, contextNode);
    if (typeof result !== 'object') return result;
    const values = result.map(structureOf);
    return values.length > 1 ? values : (values[0] ?? null);
  }

  #run(
    xpath: string,
    params: XPathParams | null | undefined,
    given: DomNode | undefined,
    givesNodes = false,
  ): Value {
    const program = programFor(xpath);
    checkArgument('The parameters', params ?? {}, anObject);
    if (given !== undefined) checkArgument('The context node', given, aNode);
    const runAt = (node: DomNode) =>
      program.run(node as TreeNode, bind(program, node as TreeNode, this.#namespaces, params ?? {}), 1, 1);
    const queried = given ?? this.#queried();
    if (!('inDom' in queried)) return runAt(queried);
    const takesNodes =
      program.parameters.size > 0 && Object.values(params ?? {}).some((value) => typeof value === 'object');
    const tree = takesNodes ? undefined : queried.tree;
    const result = runAt(tree ?? queried.dom);
    if (!tree || !givesNodes || typeof result !== 'object' || result.length === 0) return result;
    // A namespace node has no row, and must belong to an element of the DOM.
    return result.every((node) => node instanceof LightNode) ? queried.inDom(result) : runAt(queried.dom);
  }
}
