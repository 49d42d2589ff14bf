import type { DomNode, XmlSource } from '@xml/core';
import { XmlException } from '@xml/core';
import { quote } from '@xml/core/internal/errors';
import { urlOf } from '@xml/core/internal/locator';
import {
  anObject,
  aString,
  asLimit,
  checkArgument,
  checkOptions,
  recordOf,
} from '@xml/core/internal/options';
import { getOwn } from '@xml/core/internal/runtime';
import { XML_NAMESPACE, XSI_NAMESPACE } from '@xml/core/internal/syntax';
import { XSD_NAMESPACE } from '@xml/datatypes';
import type { LightNode, Node } from '@xml/tree';
import type { Queried } from '../query-context.js';
import { openQueried, uriFor } from '../query-context.js';
import { expressionError } from '../syntax/errors.js';
import type { XPathNamespaces } from '../v1/bindings.js';
import { compileXPath } from './compiler.js';
import type { Compiled, Run } from './context.js';
import { Focus, localVariable, RunState } from './context.js';
import { MATH_NAMESPACE } from './functions/numbers.js';
import type { QueryDocuments } from './query-trees.js';
import { QueryTrees } from './query-trees.js';
import type { XPath2Params, XPathItem } from './user-values.js';
import { fromUserValue, toUserValue } from './user-values.js';
import { textOf } from './values/casts.js';
import type { Sequence } from './values/items.js';
import { DynamicError, isNodeItem, raise } from './values/items.js';

/** They need no declaration. */
export const STANDARD_PREFIXES: ReadonlyMap<string, string> = new Map([
  ['xml', XML_NAMESPACE],
  ['xs', XSD_NAMESPACE],
  ['xsi', XSI_NAMESPACE],
  ['fn', 'http://www.w3.org/2005/xpath-functions'],
  ['math', MATH_NAMESPACE],
]);

const MAX_CACHED_PROGRAMS = 1000;

interface Program2 {
  readonly run: Run;
  /** The parameters that it uses, each with the object that stands for it in bindings. */
  readonly variables: ReadonlyMap<string, object>;
}

function openWhenAsked(uri: string, source: XmlSource): () => Queried {
  let queried: (() => Queried) | undefined;
  return () => {
    try {
      queried ??= openQueried(source);
    } catch (error) {
      if (!(error instanceof XmlException)) throw error;
      raise('FODC0002', `${quote(uri)} cannot be read. ${error.message}`);
    }
    return queried();
  };
}

/** What an `XPath2Query` knows besides its document. */
export interface XPath2Options {
  /** The document's path or URL, for `base-uri()`, `document-uri()` and `resolve-uri()`. */
  baseUri?: string;
  /** What `doc()` finds, by URI. A list is for `collection()`, whose default has the key `''`. No file is ever read. */
  documents?: Readonly<Record<string, XmlSource | readonly XmlSource[]>>;
}

/** Like `evaluate`, but it gives the items as they are inside. */
export let evaluateItems: (query: XPath2Query, xpath: string, params: XPath2Params | undefined) => Sequence;

/**
 * Runs XPath 2.0 on one document, with exact decimals and some of 3.1. A bad expression throws an
 * `XmlException` with `INVALID_XPATH`, and one that fails on the document `XPATH_FAILED`. The message has the
 * specification's code.
 *
 * @example
 * ```ts
 * new XPath2Query('<r><a>100.10</a><a>200.20</a></r>').getValue('sum(//a/xs:decimal(.))'); // '300.3'
 * ```
 */
export class XPath2Query {
  readonly #queried: (() => Queried) | undefined;
  readonly #namespaces: XPathNamespaces | undefined;
  readonly #baseUri: string | undefined;
  readonly #documents: QueryDocuments;
  readonly #programs = new Map<string, Program2>();
  #lastRoot: LightNode | undefined;

  static {
    evaluateItems = (query, xpath, params) => query.#run(xpath, params).items;
  }

  /**
   * Loads the document.
   *
   * @param source - The document, or `undefined` for expressions that need none.
   * @param namespaces - Without them, an unprefixed element name matches in any namespace, and prefixes are
   * the document's. With them, the key `''` sets the default element namespace.
   * @param options - The base URI, and other documents for `doc()`.
   * @throws `XmlException` with a reading code such as `MISMATCHED_TAG` if the XML is not well-formed.
   */
  constructor(source?: XmlSource, namespaces?: XPathNamespaces, options?: XPath2Options) {
    if (namespaces !== undefined) checkArgument('The namespaces', namespaces, recordOf(aString));
    const { baseUri, documents = {} } = checkOptions(options, { baseUri: aString, documents: anObject });
    this.#documents = new Map(
      Object.entries(documents).map(([uri, given]) => [
        uri,
        [given].flat().map((each) => openWhenAsked(uri, each)),
      ]),
    );
    this.#namespaces = namespaces;
    this.#baseUri = baseUri && urlOf(baseUri).href;
    this.#queried = source === undefined ? undefined : openQueried(source);
  }

  /**
   * Returns the items of the result: DOM nodes and values.
   *
   * @param xpath - An XPath 2.0 expression.
   * @param params - Values for the `$name` and `:name` parameters in the XPath.
   */
  evaluate(xpath: string, params?: XPath2Params | null): XPathItem[] {
    const { items, trees } = this.#run(xpath, params);
    return items.map((item) => (isNodeItem(item) ? (trees.inDom(item) as Node) : toUserValue(item)));
  }

  /**
   * Returns the nodes of the result. Name their kind, as in `getNodes<Element>(…)`, to use its methods.
   *
   * @param xpath - An expression that selects only nodes.
   * @param params - Values for the `$name` and `:name` parameters in the XPath.
   */
  getNodes<T extends DomNode = Node>(xpath: string, params?: XPath2Params | null): T[] {
    const { items, trees } = this.#run(xpath, params);
    if (items.every(isNodeItem)) return items.map((node) => trees.inDom(node) as DomNode as T);
    throw expressionError(xpath, 0, 'The XPath gives values, not only nodes. Use evaluate() or getValues().');
  }

  /**
   * Returns the first item as a string, or `null` if there is none.
   *
   * @param xpath - An XPath 2.0 expression.
   * @param params - Values for the `$name` and `:name` parameters in the XPath.
   */
  getValue(xpath: string, params?: XPath2Params | null): string | null {
    const [first] = this.#run(xpath, params).items;
    return first === undefined ? null : textOf(first);
  }

  /**
   * Returns each item as XPath casts it to a string.
   *
   * @param xpath - An XPath 2.0 expression.
   * @param params - Values for the `$name` and `:name` parameters in the XPath.
   */
  getValues(xpath: string, params?: XPath2Params | null): string[] {
    return this.#run(xpath, params).items.map((item) => textOf(item));
  }

  #run(xpath: string, params: XPath2Params | null | undefined): { items: Sequence; trees: QueryTrees } {
    checkArgument('The XPath', xpath, aString);
    checkArgument('The parameters', params ?? {}, anObject);
    const trees = new QueryTrees(this.#queried?.(), this.#baseUri, this.#documents);
    const { run, variables } = this.#programFor(xpath, trees.context);
    let focus = new Focus(new RunState(trees.context), trees.context, undefined, trees);
    for (const [name, variable] of variables) {
      const given = getOwn(params ?? {}, name);
      if (given === undefined)
        throw expressionError(
          xpath,
          Math.max(0, xpath.indexOf(`$${name}`)),
          `The parameter "${name}" must be given, but it is undefined. (XPST0008)`,
        );
      focus = focus.with(
        variable,
        fromUserValue(name, given, (value) => trees.inTree(value)),
      );
    }
    try {
      return { items: run(focus), trees };
    } catch (cause) {
      throw cause instanceof DynamicError
        ? new XmlException('XPATH_FAILED', `${cause.message}.`, { cause })
        : asLimit(cause);
    }
  }

  #programFor(xpath: string, context: LightNode | undefined): Program2 {
    // A program may hold the document's prefixes, which an edit can change.
    if (context !== this.#lastRoot || this.#programs.size >= MAX_CACHED_PROGRAMS) this.#programs.clear();
    this.#lastRoot = context;
    const program = this.#programs.get(xpath) ?? this.#compile(xpath, context);
    this.#programs.set(xpath, program);
    return program;
  }

  #compile(xpath: string, context: LightNode | undefined): Program2 {
    const namespaces = this.#namespaces;
    const variables = new Map<string, Compiled>();
    const { run } = compileXPath(xpath, {
      namespaces: {
        get: (prefix) =>
          getOwn(namespaces, prefix) ?? STANDARD_PREFIXES.get(prefix) ?? uriFor(prefix, namespaces, context),
      },
      defaultUri: namespaces && (getOwn(namespaces, '') ?? ''),
      isVersion1: false,
      baseUri: this.#baseUri,
      shared: new Map(),
      variable: (name) => variables.set(name, variables.get(name) ?? localVariable()).get(name),
      call: () => undefined,
      isQuery: true,
    });
    return { run, variables };
  }
}
