import type { DomNode, XmlSource } from '@xml/core';
import { XmlException } from '@xml/core';
import type { TreeNode } from '@xml/core/internal/dom';
import { anObject, aString, checkArgument, recordOf, rule } from '@xml/core/internal/options';
import type { Node } from '@xml/tree';
import { LightNode, stringValue } from '@xml/tree';
import type { Queried } from './query-context.js';
import { isXPathNode, openQueried } from './query-context.js';
import { structureOf, type XPathData } from './structure.js';
import { expressionError } from './syntax/errors.js';
import type { XPathNamespaces, XPathParams } from './v1/bindings.js';
import { bind } from './v1/bindings.js';
import { Program } from './v1/compiler.js';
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

export function isXPath1(xpath: string): boolean {
  try {
    programFor(xpath);
    return true;
  } catch (error) {
    if (error instanceof XmlException) return false;
    throw error;
  }
}

/** Like `evaluate`, but its nodes may be those of a light tree. */
export let evaluateOnAnyTree: (query: XPathQuery, xpath: string, params: XPathParams | undefined) => Value;

/** Like `getNodes`, but it builds no DOM for them. */
export function selectOnAnyTree(source: XmlSource, xpath: string, params?: XPathParams): TreeNode[] {
  return [...nodesIn(evaluateOnAnyTree(new XPathQuery(source), xpath, params), xpath)];
}

function nodesIn(result: Value, xpath: string): readonly TreeNode[] {
  if (typeof result === 'object') return result;
  throw expressionError(
    xpath,
    0,
    `The XPath gives a ${typeof result}, not nodes. Use evaluate() or getValue().`,
  );
}

/**
 * Runs XPath 1.0 on one document. Parameters are bound as values, so users' input is safe in them. A bad
 * expression throws an `XmlException` with `INVALID_XPATH` or `UNBOUND_PREFIX`.
 *
 * @example
 * ```ts
 * new XPathQuery('<shop><item id="2">ink</item></shop>').getValue('//item[@id = $id]', { id: 2 }); // 'ink'
 * ```
 */
export class XPathQuery {
  readonly #queried: (takesEdits: boolean) => Queried;
  readonly #namespaces: XPathNamespaces | undefined;

  static {
    evaluateOnAnyTree = (query, xpath, params) => query.#run(xpath, params, undefined);
  }

  /**
   * Loads the document.
   *
   * @param source - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
   * @param namespaces - Without them, an unprefixed element name matches in any namespace, and prefixes are
   * the document's. With them, even `{}`, names match as XPath 1.0 says, and the key `''` sets the default
   * element namespace.
   * @throws `XmlException` with a reading code such as `MISMATCHED_TAG` if the XML is not well-formed.
   */
  constructor(source: XmlSource, namespaces?: XPathNamespaces) {
    if (namespaces !== undefined) checkArgument('The namespaces', namespaces, recordOf(aString));
    this.#namespaces = namespaces;
    this.#queried = openQueried(source);
  }

  /**
   * Returns the result in its XPath type. A node set is a list in document order.
   *
   * @param xpath - An XPath 1.0 expression.
   * @param params - Values for the `$name` and `:name` parameters in the XPath.
   * @param contextNode - Where a relative path starts. By default, the document.
   */
  evaluate(
    xpath: string,
    params?: XPathParams | null,
    contextNode?: DomNode,
  ): string | number | boolean | Node[] {
    return this.#run(xpath, params, contextNode, true) as string | number | boolean | Node[];
  }

  /**
   * Returns the DOM nodes in document order. Name their kind, as in `getNodes<Element>(…)`, to use its
   * methods.
   *
   * @param xpath - An expression that selects nodes.
   * @param params - Values for the `$name` and `:name` parameters in the XPath.
   * @param contextNode - Where a relative path starts.
   */
  getNodes<T extends DomNode = Node>(xpath: string, params?: XPathParams | null, contextNode?: DomNode): T[] {
    return nodesIn(this.#run(xpath, params, contextNode, true), xpath) as readonly DomNode[] as T[];
  }

  /**
   * Returns the string value of the first node, or `null` if there is none.
   *
   * @param xpath - An XPath 1.0 expression.
   * @param params - Values for the `$name` and `:name` parameters in the XPath.
   * @param contextNode - Where a relative path starts.
   */
  getValue(xpath: string, params?: XPathParams | null, contextNode?: DomNode): string | null {
    const result = this.#run(xpath, params, contextNode);
    return typeof result === 'object' && result.length === 0 ? null : asString(result);
  }

  /**
   * Returns the string value of each node.
   *
   * @param xpath - An XPath 1.0 expression.
   * @param params - Values for the `$name` and `:name` parameters in the XPath.
   * @param contextNode - Where a relative path starts.
   */
  getValues(xpath: string, params?: XPathParams | null, contextNode?: DomNode): string[] {
    const result = this.#run(xpath, params, contextNode);
    return typeof result === 'object' ? result.map(stringValue) : [asString(result)];
  }

  /**
   * Returns plain data: `null` for no node, one value for one, a list for more. An element with children
   * becomes an object.
   *
   * @param xpath - An XPath 1.0 expression.
   * @param params - Values for the `$name` and `:name` parameters in the XPath.
   * @param contextNode - Where a relative path starts.
   */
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
    const takesNodes =
      program.parameters.size > 0 && Object.values(params ?? {}).some((value) => typeof value === 'object');
    const queried = given ?? this.#queried(!givesNodes && !takesNodes);
    if (!('inDom' in queried)) return runAt(queried);
    const tree = takesNodes ? undefined : queried.tree;
    const result = runAt(tree ?? queried.dom);
    if (!tree || !givesNodes || typeof result !== 'object' || result.length === 0) return result;
    // A namespace node has no row, and must belong to an element of the DOM.
    return result.every((node) => node instanceof LightNode) ? queried.inDom(result) : runAt(queried.dom);
  }
}
