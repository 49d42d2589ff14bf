import { COMMENT_NODE, ELEMENT_NODE, interned, type TreeNode } from '@xml/core/internal';
import { isInstruction, isNode, isTextNode } from './data-model.js';
import type { Evaluation } from './evaluation.js';
import type { Step } from './syntax/tree.js';

export type Matcher = (node: TreeNode, evaluation: Evaluation) => boolean;

/** XPath 1.0 §2.3. */
export function matcherFor({ axis, test }: Step): Matcher {
  switch (test.kind) {
    case 'node':
      return isNode;
    case 'text':
      return isTextNode;
    case 'comment':
      return (node) => node.nodeType === COMMENT_NODE;
    case 'processing-instruction':
      return (node) => isInstruction(node) && (test.target ?? node.nodeName) === node.nodeName;
  }
  const { prefix } = test;
  const local = interned(test.local);
  const onElements = axis !== 'attribute' && axis !== 'namespace';
  const inNamespace = namespaceMatcher(prefix, local === '*', onElements);
  if (local === '*')
    return (node, evaluation) =>
      (!onElements || node.nodeType === ELEMENT_NODE) && inNamespace(node, evaluation);
  if (!onElements) return (node, evaluation) => node.localName === local && inNamespace(node, evaluation);
  return (node, evaluation) =>
    node.localName === local && node.nodeType === ELEMENT_NODE && inNamespace(node, evaluation);
}

function namespaceMatcher(prefix: string, isWildcard: boolean, onElements: boolean): Matcher {
  if (prefix !== '') {
    return (node, { uris, defaultUri }) =>
      (node.namespaceURI ?? '') === uris.get(prefix) || (defaultUri === undefined && node.prefix === prefix);
  }
  if (isWildcard) return () => true;
  if (!onElements) return (node) => !node.namespaceURI;
  return (node, { defaultUri }) => defaultUri === undefined || (node.namespaceURI ?? '') === defaultUri;
}

/** The local name that a node must have to pass the step's test, if there is one. */
export function requiredName({ test }: Step): string | undefined {
  return test.kind === 'name' && test.local !== '*' ? interned(test.local) : undefined;
}
