import type { XmlLimits } from '@xml/core';
import type { TreeNode } from '@xml/core/internal/dom';
import { namespacesOf, selfAndAncestors } from '@xml/core/internal/dom';
import type { Attributes } from '@xml/core/internal/events';
import { declarationName } from '@xml/core/internal/syntax';
import type { LightNode } from '@xml/tree';
import { TreeBuilder } from '@xml/tree';

/** The few changes that all edits are made of. A light tree and a DOM each have their own. */
export interface Editor {
  /** Parents that are known to hold no text, so that a run of insertions looks at their children once. */
  readonly withoutText: Set<TreeNode>;
  /** The markup has been checked for this place. */
  insert(parent: TreeNode, xml: string, before: TreeNode | null): void;
  remove(nodes: readonly TreeNode[]): void;
  setValue(node: TreeNode, value: string): void;
  addAttribute(element: TreeNode, name: string, uri: string, value: string): void;
  /** After a declaration has changed: these elements and attributes are now in this namespace. */
  move(nodes: Iterable<TreeNode>, uri: string): void;
}

/** The declarations in force inside a node. */
export function declarationsAt(parent: TreeNode): Attributes {
  return Object.fromEntries(
    Array.from(namespacesOf(selfAndAncestors(parent)), ([prefix, uri]) => [declarationName(prefix), uri]),
  );
}

export function readFragment(xml: string, parent: TreeNode, limits: XmlLimits | undefined): LightNode {
  return new TreeBuilder({ limits, repair: false }).readFragment(xml, declarationsAt(parent));
}
