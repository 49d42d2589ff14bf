import {
  ATTRIBUTE_NODE,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  NAMESPACE_NODE,
  PROCESSING_INSTRUCTION_NODE,
} from '@xml/core/internal/dom';
import { interned } from '@xml/core/internal/runtime';
import { isNcName, localNameOf, NC_NAME, prefixOf, XMLNS_NAMESPACE } from '@xml/core/internal/syntax';
import { normalize, XSD_NAMESPACE } from '@xml/datatypes';
import { isAtomicType } from '../v2/values/types.js';
import { NODE_TYPES, XPathParser } from './parser.js';
import { BLANKS, QUALIFIED, sticky } from './tokens.js';
import type { NodeTest, SequenceType } from './tree.js';

/** The static context of names, XPath 2.0 §2.1.1. */
export interface NameContext {
  readonly namespaces: Namespaces;
  /** Of unprefixed elements and types. `undefined` matches elements in any namespace, and prefixes as they are written. */
  readonly defaultUri: string | undefined;
}

export interface Namespaces {
  get(prefix: string): string | undefined;
}

const KIND_TYPES: Readonly<Record<string, number | undefined>> = {
  ...NODE_TYPES,
  element: ELEMENT_NODE,
  attribute: ATTRIBUTE_NODE,
  'document-node': DOCUMENT_NODE,
  'namespace-node': NAMESPACE_NODE,
  'schema-element': ELEMENT_NODE,
  'schema-attribute': ATTRIBUTE_NODE,
};

export const KINDS = Object.keys(KIND_TYPES).join('|');
const BRACED_URI = String.raw`Q\{([^{}]*)\}`;
export const EQ_NAME = `${BRACED_URI}${NC_NAME}|${QUALIFIED}`;
const NAME_HERE = sticky(EQ_NAME);
const KIND = sticky(`(${KINDS})${BLANKS}\\(`);
const NAME_TEST = sticky(`(?:${BRACED_URI}|(\\*|${NC_NAME}):)?(\\*|${NC_NAME})`);
const BARE_TYPE = sticky(`(item|empty(?=-))(?:(?<=y)-sequence)?${BLANKS}\\(${BLANKS}\\)`);
const NEWER_TYPE = sticky(`(map|array|function)${BLANKS}\\(`);
const NODE_ONLY_TYPES = ['anyType', 'untyped', 'anySimpleType', 'NMTOKENS', 'IDREFS', 'ENTITIES'];

/** The part of XPath 2.0 that is no expression: comments, names, node tests and sequence types. */
export class TypeParser extends XPathParser {
  readonly #names: NameContext;

  constructor(text: string, names: NameContext) {
    super(text);
    this.#names = names;
    if (text.includes('(:')) this.#blankOutComments();
  }

  wholeType(): SequenceType {
    return this.ended(this.sequenceType());
  }

  wholeName(): string {
    return this.ended(this.eqName());
  }

  /** A comment may stand wherever a space may, so spaces take its place. */
  #blankOutComments(): void {
    const { text } = this.cursor;
    const outside = /"[^"]*"|'[^']*'|Q\{[^{}]*\}|\(:/g;
    const inside = /\(:|:\)/g;
    let result = '';
    for (let found = outside.exec(text); found; found = outside.exec(text)) {
      if (found[0] !== '(:') continue;
      inside.lastIndex = outside.lastIndex;
      for (let depth = 1; depth > 0; ) {
        const [mark] = inside.exec(text) ?? this.fail('This comment is never closed.', found.index);
        depth += mark === '(:' ? 1 : -1;
      }
      outside.lastIndex = inside.lastIndex;
      result = (result + text.slice(result.length, found.index)).padEnd(inside.lastIndex);
    }
    this.cursor.text = result + text.slice(result.length);
  }

  protected override fail(message: string, at = this.at(), code = 'XPST0003'): never {
    return super.fail(`${message} (${code})`, at);
  }

  protected rejectNewer(feature: string, at = this.at()): never {
    return this.fail(`${feature} are XPath 3.1, and are not supported.`, at);
  }

  /** Two quotes in a row stand for one. */
  protected override literal(): string | undefined {
    const mark = this.cursor.text[this.at()];
    let value = super.literal();
    while (value !== undefined && this.cursor.sees(mark)) value += mark + super.literal();
    return value;
  }

  protected eqName(defaultUri = ''): string {
    const at = this.at();
    return this.expanded(this.match(NAME_HERE)?.[0] ?? this.expected('a name'), at, defaultUri);
  }

  protected expanded(name: string, at: number, defaultUri = ''): string {
    const braced = /^Q\{(.*)\}(.*)$/s.exec(name);
    if (braced) return expandedName(normalize(braced[1], 'collapse'), braced[2]);
    return expandedName(name.includes(':') ? this.#uriOf(prefixOf(name), at) : defaultUri, localNameOf(name));
  }

  /** §2.5.3. */
  protected sequenceType(): SequenceType {
    const item = this.#itemType();
    if (item === 'empty') return { item, occurrence: '?' };
    return { item, occurrence: (this.match(/[?*+]/y)?.[0] ?? '') as SequenceType['occurrence'] };
  }

  #itemType(): SequenceType['item'] {
    const at = this.at();
    if (this.match(NEWER_TYPE)) this.rejectNewer('Maps, arrays and function values', at);
    if (!this.take('(')) return this.match(BARE_TYPE)?.[1] ?? this.kindTest() ?? this.atomicType();
    const inner = this.nested(() => this.#itemType());
    this.expect(')');
    return inner;
  }

  protected atomicType(others: readonly string[] = [], code = 'XPST0051'): string {
    const at = this.at();
    const local = this.eqName(this.#names.defaultUri).replace(`{${XSD_NAMESPACE}}`, ':');
    if (local.startsWith(':') && (isAtomicType(local.slice(1)) || others.includes(local.slice(1))))
      return local.slice(1);
    if (this.take('(')) this.expected('a type');
    return this.fail(
      `There is no atomic type ${this.cursor.text.slice(at, this.cursor.at).trim()}.`,
      at,
      code,
    );
  }

  protected override kindTest(): NodeTest | undefined {
    const at = this.at();
    const kind = this.match(KIND)?.[1];
    if (kind === undefined) return undefined;
    const nodeType = KIND_TYPES[kind];
    if (kind.startsWith('schema-'))
      this.fail(`${kind}(${this.eqName()}) needs a schema, which is not supported.`, at, 'XPST0008');
    if (this.take(')')) return { nodeType };
    const test = this.#kindArguments(nodeType);
    this.expect(')');
    return test;
  }

  #kindArguments(nodeType: number | undefined): NodeTest {
    if (nodeType === DOCUMENT_NODE) {
      if (this.match(/(?=schema-attribute)/y)) this.expected('an element test');
      const root = this.nested(() => this.kindTest());
      return root?.nodeType === ELEMENT_NODE ? { nodeType, root } : this.expected('an element test');
    }
    if (nodeType === PROCESSING_INSTRUCTION_NODE) {
      const at = this.at();
      const target = this.literal()?.trim();
      if (target !== undefined && !isNcName(target))
        this.fail('A target must be a name without a colon.', at, 'XPTY0004');
      return { nodeType, local: target ?? this.match(sticky(NC_NAME))?.[0] ?? this.expected('a target') };
    }
    if (nodeType !== ELEMENT_NODE && nodeType !== ATTRIBUTE_NODE) return this.expected('")"');
    const test = this.nameTest(nodeType);
    if (!this.take(',')) return test;
    const type = this.atomicType(NODE_ONLY_TYPES, 'XPST0008');
    if (nodeType === ELEMENT_NODE) this.take('?');
    return { ...test, type };
  }

  protected override nameTest(nodeType: number): NodeTest {
    const at = this.at();
    const [, braced, prefix, name] = this.match(NAME_TEST) ?? this.expected('an expression');
    const local = name === '*' ? undefined : interned(name);
    const { defaultUri } = this.#names;
    if (braced?.trim() === XMLNS_NAMESPACE) this.fail('No name is in this namespace.', at, 'XQST0070');
    if (braced !== undefined) return { nodeType, uri: interned(normalize(braced, 'collapse')), local };
    if (prefix === '*' && !local) this.expected('a name');
    if (prefix === '*' || (!prefix && !local)) return { nodeType, local };
    if (prefix)
      return {
        nodeType,
        uri: interned(this.#uriOf(prefix, at)),
        local,
        prefix: defaultUri === undefined ? prefix : undefined,
      };
    return { nodeType, uri: nodeType === ELEMENT_NODE ? defaultUri && interned(defaultUri) : '', local };
  }

  #uriOf(prefix: string, at: number): string {
    return (
      this.#names.namespaces.get(prefix) ??
      this.fail(`The prefix "${prefix}" is not declared.`, at, 'XPST0081')
    );
  }
}

export const expandedName = (uri: string, local: string): string => (uri === '' ? local : `{${uri}}${local}`);
