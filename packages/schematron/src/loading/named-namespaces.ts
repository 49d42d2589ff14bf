import type { TreeNode } from '@xml/core/internal/dom';
import { attributesOf, contentOf, nextInTree } from '@xml/core/internal/dom';
import { declaredPrefix } from '@xml/core/internal/syntax';

/** Makes a test for whether the rules declare a namespace, or name it in a string literal. */
export function namespaceTest(roots: readonly TreeNode[]): (uri: string) => boolean {
  const whole = new Set<string>();
  // As in `starts-with(namespace-uri(), 'urn:iso:std:iso:20022')`.
  const parts = new Set<string>();
  for (const root of roots) {
    for (let node: TreeNode | null = root; node; node = nextInTree(node, root)) {
      for (const attribute of attributesOf(node)) {
        const value = contentOf(attribute);
        if (attribute.nodeName === 'uri' || declaredPrefix(attribute.nodeName) !== undefined)
          whole.add(value);
        for (const [literal] of value.matchAll(/'[^']+'|"[^"]+"|Q\{[^}]+\}/g)) {
          const text = literal.replace(/^Q?.|.$/gs, '');
          if (text.includes(':')) (value.includes('namespace-uri') ? parts : whole).add(text);
        }
      }
    }
  }
  return (uri) => whole.has(uri) || [...parts].some((part) => uri.includes(part));
}
