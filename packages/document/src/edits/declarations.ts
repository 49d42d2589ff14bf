// XPath does not see namespace declarations as attributes, but those who edit a file do.

import { XmlException } from '@xml/core';
import type { TreeNode } from '@xml/core/internal/dom';
import { attributesOf, ELEMENT_NODE, nextAfterSubtree, nextInTree } from '@xml/core/internal/dom';
import { declaredPrefix, NamespaceScope, prefixOf, XMLNS_NAMESPACE } from '@xml/core/internal/syntax';
import type { Editor } from './editor.js';
import type { Select } from './matches.js';

const DECLARATION = /^(.*?)\s*(\/\/?)\s*(?:@|attribute\s*::)\s*(xmlns(?::[^\s/[\]()|=]+)?)\s*$/s;

const declarationOn = (element: TreeNode, name: string) =>
  attributesOf(element).find(({ nodeName }) => nodeName === name);

/** `undefined` unless the path ends in `@xmlns` or `@xmlns:prefix`. */
export function declarationChanges(
  editor: Editor,
  select: Select,
  xpath: string,
  uri: string,
): (() => void)[] | undefined {
  const [, path, slashes, name] = DECLARATION.exec(xpath) ?? [];
  if (name === undefined) return undefined;
  new NamespaceScope().enterChecked('_', { [name]: uri });
  const owners =
    slashes === '/'
      ? select(path || '/').filter(({ nodeType }) => nodeType === ELEMENT_NODE)
      : select(`${path}/descendant-or-self::*`).filter((element) => declarationOn(element, name));
  return owners.map((owner) => {
    if (name !== 'xmlns') for (const node of namesUnder(owner, name)) rejectTwin(node, uri);
    return () => {
      const declaration = declarationOn(owner, name);
      if (declaration) editor.setValue(declaration, uri);
      else editor.addAttribute(owner, name, XMLNS_NAMESPACE, uri);
      editor.move(namesUnder(owner, name), uri);
    };
  });
}

/** The elements and attributes that take their namespace from this declaration. */
function* namesUnder(owner: TreeNode, name: string): Generator<TreeNode> {
  const prefix = declaredPrefix(name);
  for (let node: TreeNode | null = owner; node; ) {
    const isReached: boolean =
      node.nodeType === ELEMENT_NODE && (node === owner || !declarationOn(node, name));
    if (isReached && prefixOf(node.nodeName) === prefix) yield node;
    if (isReached && prefix)
      yield* attributesOf(node).filter(({ nodeName }) => prefixOf(nodeName) === prefix);
    node = isReached ? nextInTree(node, owner) : nextAfterSubtree(node, owner);
  }
}

function rejectTwin(node: TreeNode, uri: string): void {
  const isTwin = (other: TreeNode) =>
    other !== node && other.localName === node.localName && other.namespaceURI === uri;
  const twin = node.ownerElement && attributesOf(node.ownerElement).find(isTwin);
  if (twin)
    throw new XmlException(
      'DUPLICATE_ATTRIBUTE',
      `The attributes "${twin.nodeName}" and "${node.nodeName}" would be one name.`,
    );
}
