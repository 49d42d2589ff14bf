import { withPlace, XmlException } from '../errors/exception.js';
import { type Attributes, emitCdata, type XmlHandler } from '../handler.js';
import { DEFAULT_LIMITS, tooDeep, type XmlLimits } from '../options/read-options.js';
import { isBlank } from '../syntax/characters.js';
import { declarationName, NamespaceScope, prefixOf, XSI_NAMESPACE } from '../syntax/namespaces.js';
import {
  attributesOf,
  CDATA_NODE,
  COMMENT_NODE,
  contentOf,
  DOCTYPE_NODE,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  FRAGMENT_NODE,
  namespacesOf,
  nextInTree,
  PROCESSING_INSTRUCTION_NODE,
  selfAndAncestors,
  TEXT_NODE,
  type TreeNode,
} from './nodes.js';
import { startTagOf } from './start-tag.js';

export interface WalkOptions {
  readonly limits?: XmlLimits;
  /** The namespaces of the place that the events go to. */
  readonly scope?: NamespaceScope;
  /** Whether an inner element takes along all declarations in force, or only those its names use. */
  readonly inherit?: 'all' | 'used';
  /** Inherit as if this element, the walked one or an ancestor, were cut out of its document. */
  readonly cutAt?: TreeNode;
  /** Nodes to leave out, with all inside them. */
  readonly skip?: ReadonlySet<TreeNode>;
  /** Is told of each node just before the handler is. */
  readonly onNode?: (node: TreeNode) => void;
}

/** Reports a DOM node as the events that reading its XML would give. */
export function walkDom(root: TreeNode, handler: XmlHandler, options: WalkOptions = {}): void {
  const scope = options.scope ?? new NamespaceScope();
  const maxDepth = options.limits?.maxDepth ?? DEFAULT_LIMITS.maxDepth;
  const outside = outsideNamespaces(root, scope, options);
  let node = root;
  let depth = 0;
  try {
    while (true) {
      const isSkipped = options.skip?.has(node);
      options.onNode?.(node);
      if (!isSkipped && node.nodeType === ELEMENT_NODE) {
        if (++depth > maxDepth) throw tooDeep(maxDepth);
        const attributes = startTagOf(node, scope, node === root ? outside : undefined);
        scope.enterChecked(node.nodeName, attributes);
        handler.startElement(node.nodeName, attributes);
      } else if (!isSkipped) {
        reportLeaf(node, handler);
      }
      const mayReplay = !isSkipped && !options.scope && !options.onNode;
      if (!isSkipped && !(mayReplay && node.replayContent?.(handler, options.skip)) && node.firstChild) {
        node = node.firstChild;
        continue;
      }
      while (true) {
        if (node.nodeType === ELEMENT_NODE && !options.skip?.has(node)) {
          handler.endElement(node.nodeName);
          scope.leave();
          depth--;
        }
        if (node === root) return;
        if (node.nextSibling) break;
        node = node.parentNode as TreeNode;
      }
      node = node.nextSibling;
    }
  } catch (error) {
    throw withPlace(error, { path: pathOf(node) });
  }
}

function reportLeaf(node: TreeNode, handler: XmlHandler): void {
  switch (node.nodeType) {
    case TEXT_NODE:
      if (node.parentNode?.nodeType !== DOCUMENT_NODE) handler.text(contentOf(node));
      else if (!isBlank(contentOf(node)))
        throw new XmlException('TEXT_OUTSIDE_ROOT', 'There is text outside the root.');
      break;
    case CDATA_NODE:
      emitCdata(handler, contentOf(node));
      break;
    case COMMENT_NODE:
      handler.comment?.(contentOf(node));
      break;
    case PROCESSING_INSTRUCTION_NODE:
      // xmldom's own parser keeps the XML declaration as a node.
      if (node.nodeName !== 'xml') handler.processingInstruction?.(node.nodeName, contentOf(node));
      break;
    case DOCTYPE_NODE:
      handler.doctype?.({
        name: node.nodeName,
        publicId: unquote(node.publicId),
        systemId: unquote(node.systemId),
        internalSubset: node.internalSubset ?? undefined,
      });
      break;
    case DOCUMENT_NODE:
    case FRAGMENT_NODE:
      break;
    default:
      throw new XmlException(
        'INVALID_SOURCE',
        `The node "${node.nodeName}" (type ${node.nodeType}) is not content.`,
      );
  }
}

/** In xmldom, identifiers have their quotes. */
function unquote(identifier: string | null | undefined): string | undefined {
  return identifier?.replace(/^(["'])(.*)\1$/s, '$2') || undefined;
}

/** The declarations that an inner element takes along from the elements around it. */
function outsideNamespaces(
  root: TreeNode,
  scope: NamespaceScope,
  options: WalkOptions,
): Attributes | undefined {
  if (root.nodeType !== ELEMENT_NODE) return undefined;
  const { cutAt, inherit } = options;
  const outside = namespacesOf(selfAndAncestors(root.parentNode));
  if (outside.size === 0) return undefined;
  const used = cutAt || inherit === 'used' ? usedPrefixes(cutAt ?? root, !cutAt) : undefined;
  const insideCut =
    cutAt && cutAt !== root ? declaredOn(selfAndAncestors(root.parentNode, cutAt)) : undefined;
  const attributes: Attributes = {};
  for (const [prefix, uri] of outside) {
    const name = declarationName(prefix);
    if (cutAt && prefix === '' && !insideCut?.has(name)) {
      // Bound without a word, so that no element is found to need it.
      scope.enter({ xmlns: uri });
    } else if ((!used || used.has(prefix) || insideCut?.has(name)) && scope.resolve(prefix) !== uri) {
      attributes[name] = uri;
    }
  }
  return attributes;
}

function declaredOn(elements: readonly TreeNode[]): Set<string> {
  return new Set(elements.flatMap((element) => attributesOf(element).map(({ nodeName }) => nodeName)));
}

/** The prefixes that names in the subtree, and maybe its `xsi:type` values, use without a declaration inside it. */
function usedPrefixes(root: TreeNode, countsTypes: boolean): Set<string> {
  const used = new Set<string>();
  const inside = new NamespaceScope();
  const open: TreeNode[] = [];
  for (let node: TreeNode | null = root; node; node = nextInTree(node, root)) {
    if (node.nodeType !== ELEMENT_NODE) continue;
    for (; open.length > 0 && open.at(-1) !== node.parentNode; open.pop()) inside.leave();
    open.push(node);
    const attributes = attributesOf(node);
    inside.enter(Object.fromEntries(attributes.map((attribute) => [attribute.nodeName, 'bound'])));
    const prefixes = [node, ...attributes.filter((attribute) => attribute.prefix)].map(
      ({ prefix }) => prefix,
    );
    const type = attributes.find((each) => each.namespaceURI === XSI_NAMESPACE && each.localName === 'type');
    if (type && countsTypes) prefixes.push(prefixOf(contentOf(type).trim()));
    for (const prefix of prefixes) {
      if (!inside.resolve(prefix ?? '')) used.add(prefix ?? '');
    }
  }
  return used;
}

function pathOf(node: TreeNode): string {
  const steps = selfAndAncestors(node.nodeType === ELEMENT_NODE ? node : node.parentNode).map((element) => {
    let position = 1;
    for (let twin = element.previousSibling; twin; twin = twin.previousSibling) {
      if (twin.nodeName === element.nodeName) position++;
    }
    return position > 1 ? `${element.nodeName}[${position}]` : element.nodeName;
  });
  return `/${steps.reverse().join('/')}`;
}
