import type { DomNode, XmlSource } from '@xml/core';
import {
  anObject,
  aString,
  checkArgument,
  DomBuilder,
  isXmlDocument,
  openSource,
  readSource,
  recordOf,
  rule,
  type TreeNode,
} from '@xml/core/internal';
import { DOMImplementation, type Node } from '@xmldom/xmldom';
import { bind, isXPathNode, type XPathNamespaces, type XPathParams } from './bindings.js';
import { Program } from './compiler.js';
import { stringValue } from './data-model.js';
import { structureOf, type XPathData } from './structure.js';
import { expressionError } from './syntax/errors.js';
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

/** XPath 1.0 over one document. Parameters, written `:name` or `$name`, are bound as values. */
export class XPathQuery {
  readonly #context: () => DomNode;
  readonly #namespaces: XPathNamespaces | undefined;

  /**
   * Without `namespaces`, an unprefixed element name matches in any namespace, and prefixes are the document's.
   * With them, even `{}`, it is XPath 1.0 exactly, and the key `''` sets the default element namespace.
   */
  constructor(source: XmlSource, namespaces?: XPathNamespaces) {
    if (namespaces !== undefined) checkArgument('The namespaces', namespaces, recordOf(aString));
    this.#namespaces = namespaces;
    if (isXmlDocument(source)) {
      this.#context = () => source.getDomDocument();
      return;
    }
    const { content } = openSource(source);
    const node = typeof content === 'string' ? buildDom(content) : content;
    this.#context = () => node;
  }

  /** The result in its XPath type. A node set is a list in document order. */
  evaluate(
    xpath: string,
    params?: XPathParams | null,
    contextNode?: DomNode,
  ): string | number | boolean | Node[] {
    return this.#run(xpath, params, contextNode) as string | number | boolean | Node[];
  }

  /** Name the kind of node that you select, such as `getNodes<Element>(…)`, to use its methods. */
  getNodes<T extends DomNode = Node>(xpath: string, params?: XPathParams | null, contextNode?: DomNode): T[] {
    const result = this.#run(xpath, params, contextNode);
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

  #run(xpath: string, params: XPathParams | null | undefined, contextNode = this.#context()): Value {
    const program = programFor(xpath);
    checkArgument('The parameters', params ?? {}, anObject);
    checkArgument('The context node', contextNode, aNode);
    const node = contextNode as TreeNode;
    return program.run(node, bind(program, node, this.#namespaces, params ?? {}), 1, 1);
  }
}

function buildDom(xml: string): DomNode {
  const dom = new DOMImplementation().createDocument(null, '');
  readSource(xml, new DomBuilder(dom));
  return dom;
}
