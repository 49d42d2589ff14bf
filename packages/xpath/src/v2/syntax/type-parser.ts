import {
  ATTRIBUTE_NODE,
  COMMENT_NODE,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  interned,
  localNameOf,
  NC_NAME,
  PROCESSING_INSTRUCTION_NODE,
  prefixOf,
  TEXT_NODE,
} from '@xml/core/internal';
import { XSD_NAMESPACE } from '@xml/schema/internal';
import { BLANKS, QUALIFIED, sticky, Tokens } from '@xml/xpath/internal';
import { isAtomicType } from '../values/types.js';
import type { NodeTest, SequenceType } from './tree.js';

export type Namespaces = ReadonlyMap<string, string>;

const NODE_TYPES: Readonly<Record<string, number | undefined>> = {
  node: undefined,
  text: TEXT_NODE,
  comment: COMMENT_NODE,
  'processing-instruction': PROCESSING_INSTRUCTION_NODE,
  element: ELEMENT_NODE,
  attribute: ATTRIBUTE_NODE,
  'document-node': DOCUMENT_NODE,
};

export const KINDS = Object.keys(NODE_TYPES).join('|');
export const NAME = sticky(QUALIFIED);
const KIND = sticky(`(${KINDS})${BLANKS}\\(`);
const NAME_TEST = sticky(`(?:(\\*|${NC_NAME}):)?(\\*|${NC_NAME})`);
const STRING = /"((?:[^"]|"")*)"|'((?:[^']|'')*)'/y;
const BARE_TYPE = sticky(`(item|empty)(?:-sequence)?${BLANKS}\\(${BLANKS}\\)`);

/** The part of XPath 2.0 that is no expression: comments, names, node tests and sequence types. */
export class TypeParser extends Tokens {
  readonly #namespaces: Namespaces;

  constructor(text: string, namespaces: Namespaces) {
    super(text);
    this.#namespaces = namespaces;
  }

  wholeType(): SequenceType {
    return this.ended(this.sequenceType());
  }

  wholeName(): string {
    return this.ended(this.expandedName());
  }

  protected override at(): number {
    const { cursor } = this;
    for (cursor.skipBlanks(); cursor.sees('(:'); cursor.skipBlanks()) {
      const start = cursor.at;
      let depth = 0;
      do {
        const mark = cursor.match(/.*?(\(:|:\))/sy) ?? this.fail('This comment is never closed.', start);
        depth += mark[1] === '(:' ? 1 : -1;
      } while (depth > 0);
    }
    return cursor.at;
  }

  protected string(): string | undefined {
    const mark = this.cursor.text[this.at()];
    return this.literal(STRING)?.replaceAll(mark + mark, mark);
  }

  protected expandedName(): string {
    const at = this.at();
    return this.expanded(this.match(NAME)?.[0] ?? this.expected('a name'), at);
  }

  protected expanded(name: string, at: number): string {
    return name.includes(':') ? `{${this.#uriOf(prefixOf(name), at)}}${localNameOf(name)}` : name;
  }

  /** §2.5.3. */
  protected sequenceType(): SequenceType {
    const item = this.match(BARE_TYPE)?.[1] ?? this.kindTest() ?? this.atomicType();
    if (item === 'empty') return { item, occurrence: '?' };
    return { item, occurrence: (this.match(/[?*+]/y)?.[0] ?? '') as SequenceType['occurrence'] };
  }

  protected atomicType(): string {
    const at = this.at();
    const local = this.expandedName().replace(`{${XSD_NAMESPACE}}`, ':');
    const isKnown = local.startsWith(':') && isAtomicType(local.slice(1));
    return isKnown
      ? local.slice(1)
      : this.fail(`There is no atomic type ${this.cursor.text.slice(at, this.cursor.at)}.`, at);
  }

  protected kindTest(): NodeTest | undefined {
    const kind = this.match(KIND)?.[1];
    if (kind === undefined) return undefined;
    const nodeType = NODE_TYPES[kind];
    if (this.take(')')) return { nodeType };
    let test: NodeTest;
    if (nodeType === DOCUMENT_NODE)
      test = { nodeType, root: this.nested(() => this.kindTest()) ?? this.expected('an element test') };
    else if (nodeType === PROCESSING_INSTRUCTION_NODE)
      test = { nodeType, local: this.string()?.trim() ?? this.expandedName() };
    else if (nodeType === ELEMENT_NODE || nodeType === ATTRIBUTE_NODE) test = this.nameTest(nodeType);
    else return this.expected('")"');
    this.expect(')');
    return test;
  }

  protected nameTest(nodeType: number): NodeTest {
    const at = this.at();
    const [, prefix, name] = this.match(NAME_TEST) ?? this.expected('an expression');
    const isAnyUri = prefix === '*' || (prefix === undefined && name === '*');
    const uri = isAnyUri ? undefined : interned(prefix ? this.#uriOf(prefix, at) : '');
    return { nodeType, uri, local: name === '*' ? undefined : interned(name) };
  }

  #uriOf(prefix: string, at: number): string {
    return this.#namespaces.get(prefix) ?? this.fail(`The prefix "${prefix}" is not declared.`, at);
  }
}
