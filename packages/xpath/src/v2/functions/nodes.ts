import type { TreeNode } from '@xml/core/internal/dom';
import {
  ATTRIBUTE_NODE,
  attributesOf,
  COMMENT_NODE,
  contentOf,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  NAMESPACE_NODE,
  namespacesOf,
  nextInTree,
  PROCESSING_INSTRUCTION_NODE,
  selfAndAncestors,
} from '@xml/core/internal/dom';
import { quote } from '@xml/core/internal/errors';
import { readInternalSubset } from '@xml/core/internal/reader';
import { isNcName, isQualifiedName, prefixOf, splitOnBlanks, XML_NAMESPACE } from '@xml/core/internal/syntax';
import { isInside, isOwned, nameOf, parentOf, rootOf } from '@xml/tree';
import { elementsById } from '../../evaluation.js';
import { lang } from '../../shared-functions.js';
import { USES } from '../context.js';
import { type QName, qualifiedName, textOf } from '../values/casts.js';
import { raise, type Sequence, Typed } from '../values/items.js';
import { childrenOf } from '../values/sequence-types.js';
import type { BuiltIn } from './definition.js';
import {
  builtIn,
  ELEMENT,
  ITEM,
  many,
  maybe,
  NODE,
  one,
  orContext,
  QNAME,
  STRING,
  TEXT,
} from './definition.js';
import { anyUri } from './uris.js';

const prefixesAt = (element: TreeNode) => namespacesOf(selfAndAncestors(element)).set('xml', XML_NAMESPACE);

function documentAround(node: TreeNode): TreeNode {
  const root = rootOf(node);
  return root.nodeType === DOCUMENT_NODE ? root : raise('FODC0001', 'The node is in no document');
}

/** The attributes that the DTD declares as IDREF or IDREFS. */
function idReferencesIn(root: TreeNode): TreeNode[] {
  const { internalSubset } = root;
  if (!internalSubset) return [];
  const { attributeLists } = readInternalSubset(internalSubset);
  const found: TreeNode[] = [];
  for (let node: TreeNode | null = root; node; node = nextInTree(node, root)) {
    for (const attribute of attributesOf(node))
      if (attributeLists.typeOf(node.nodeName, attribute.nodeName)?.startsWith('IDREF'))
        found.push(attribute);
  }
  return found;
}

const FUNCTIONS_URI = 'Q{http://www.w3.org/2005/xpath-functions}';

/** Functions and Operators 3.1 §13.6. */
function pathTo(target: TreeNode): string {
  let path = '';
  let node = target;
  for (let parent = parentOf(node); parent; node = parent, parent = parentOf(node)) {
    const step = stepTo(node);
    const twins = isOwned(node) ? undefined : childrenOf(parent).filter((child) => stepTo(child) === step);
    path = `/${step}${twins ? `[${twins.indexOf(node) + 1}]` : ''}${path}`;
  }
  return node.nodeType === DOCUMENT_NODE ? path || '/' : `${FUNCTIONS_URI}root()${path}`;
}

function stepTo({ nodeType, nodeName, localName, namespaceURI }: TreeNode): string {
  switch (nodeType) {
    case ELEMENT_NODE:
      return `Q{${namespaceURI ?? ''}}${localName}`;
    case ATTRIBUTE_NODE:
      return namespaceURI ? `@Q{${namespaceURI}}${localName}` : `@${localName}`;
    case NAMESPACE_NODE:
      return `namespace::${nodeName || `*[${FUNCTIONS_URI}local-name()=""]`}`;
    case PROCESSING_INSTRUCTION_NODE:
      return `processing-instruction(${nodeName})`;
    default:
      return nodeType === COMMENT_NODE ? 'comment()' : 'text()';
  }
}

function nameIn(namespace: string | undefined, name: string, unboundCode = 'FOCA0002'): Typed<QName> {
  const isValid = isQualifiedName(name) && (namespace || !name.includes(':'));
  return isValid
    ? qualifiedName(name, namespace ?? '')
    : raise(isQualifiedName(name) ? unboundCode : 'FOCA0002', `${quote(name)} is no qualified name here`);
}

export const NODE_FUNCTIONS: readonly BuiltIn[] = [
  builtIn({
    name: 'name',
    takes: [orContext(maybe(NODE))],
    gives: 'other',
    call: (node?: TreeNode) => (node ? nameOf(node) : ''),
  }),
  builtIn({
    name: 'local-name',
    takes: [orContext(maybe(NODE))],
    gives: 'other',
    call: (node?: TreeNode) => (node ? node.localName || nameOf(node) : ''),
  }),
  builtIn({
    name: 'namespace-uri',
    takes: [orContext(maybe(NODE))],
    gives: 'other',
    call: (node?: TreeNode) => anyUri(node?.namespaceURI ?? ''),
  }),
  builtIn({
    name: 'node-name',
    takes: [orContext(maybe(NODE))],
    gives: 'other',
    call: (node?: TreeNode) =>
      node && nameOf(node) ? qualifiedName(nameOf(node), node.namespaceURI ?? '') : undefined,
  }),
  builtIn({
    name: 'root',
    takes: [orContext(maybe(NODE))],
    gives: 'nodes',
    call: (node?: TreeNode) => node && rootOf(node),
  }),
  // Only validation would make an element nilled.
  builtIn({
    name: 'nilled',
    takes: [orContext(maybe(NODE))],
    gives: 'boolean',
    call: (node?: TreeNode) => (node?.nodeType === ELEMENT_NODE ? false : undefined),
  }),
  builtIn({
    name: 'has-children',
    takes: [orContext(maybe(NODE))],
    gives: 'boolean',
    call: (node) => node !== undefined && childrenOf(node).length > 0,
  }),
  builtIn({
    name: 'path',
    takes: [orContext(maybe(NODE))],
    gives: 'other',
    call: (node) => node && pathTo(node),
  }),
  builtIn({
    name: 'outermost',
    takes: [many(NODE)],
    gives: 'nodes',
    call(nodes) {
      const kept: TreeNode[] = [];
      for (const node of this.focus.state.arrange([...nodes]))
        if (kept.length === 0 || !isInside(node, kept[kept.length - 1])) kept.push(node);
      return kept;
    },
  }),
  builtIn({
    name: 'innermost',
    takes: [many(NODE)],
    gives: 'nodes',
    call(nodes) {
      const sorted = this.focus.state.arrange([...nodes]);
      return sorted.filter(
        (node, index) => index + 1 === sorted.length || !isInside(sorted[index + 1], node),
      );
    },
  }),
  builtIn({
    name: 'idref',
    takes: [many(STRING), orContext(one(NODE))],
    gives: 'nodes',
    call(ids, node) {
      const wanted = new Set(ids.filter(isNcName));
      const references = this.focus.state.evaluation.once(idReferencesIn, documentAround(node));
      return references.filter((attribute) =>
        splitOnBlanks(contentOf(attribute)).some((id) => wanted.has(id)),
      );
    },
  }),
  builtIn({ name: 'lang', takes: [TEXT, orContext(one(NODE))], gives: 'boolean', call: lang }),
  builtIn({
    name: 'generate-id',
    takes: [orContext(maybe(NODE))],
    gives: 'other',
    uses: USES.run,
    call(node?: TreeNode) {
      return node ? this.focus.state.idOf(node) : '';
    },
  }),
  builtIn({
    name: 'id',
    takes: [many(ITEM), orContext(one(NODE))],
    gives: 'nodes',
    call(ids: Sequence, node: TreeNode) {
      const { state } = this.focus;
      const elements = state.evaluation.once(elementsById, documentAround(node));
      return state.arrange(
        ids.flatMap((item) => splitOnBlanks(textOf(item))).flatMap((id) => elements.get(id) ?? []),
      );
    },
  }),
  builtIn({ name: 'QName', takes: [TEXT, one(STRING)], gives: 'other', call: nameIn }),
  builtIn({
    name: 'resolve-QName',
    takes: [maybe(STRING), one(ELEMENT)],
    gives: 'other',
    call: (name: string | undefined, element: TreeNode) =>
      name === undefined ? name : nameIn(prefixesAt(element).get(prefixOf(name)), name, 'FONS0004'),
  }),
  builtIn({
    name: 'prefix-from-QName',
    takes: [maybe(QNAME)],
    gives: 'other',
    call: (name?: Typed<QName>) => (name?.value.prefix ? new Typed('NCName', name.value.prefix) : undefined),
  }),
  builtIn({
    name: 'local-name-from-QName',
    takes: [maybe(QNAME)],
    gives: 'other',
    call: (name?: Typed<QName>) => name && new Typed('NCName', name.value.local),
  }),
  builtIn({
    name: 'namespace-uri-from-QName',
    takes: [maybe(QNAME)],
    gives: 'other',
    call: (name?: Typed<QName>) => name && anyUri(name.value.uri),
  }),
  builtIn({
    name: 'namespace-uri-for-prefix',
    takes: [TEXT, one(ELEMENT)],
    gives: 'other',
    call(prefix: string, element: TreeNode) {
      const found = prefixesAt(element).get(prefix);
      return found ? anyUri(found) : undefined;
    },
  }),
  builtIn({
    name: 'in-scope-prefixes',
    takes: [one(ELEMENT)],
    gives: 'other',
    call: (element: TreeNode) =>
      [...prefixesAt(element)].flatMap(([prefix, bound]) => (bound ? [prefix] : [])),
  }),
];
