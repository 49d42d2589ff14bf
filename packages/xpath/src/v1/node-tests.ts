import { COMMENT_NODE, ELEMENT_NODE, PROCESSING_INSTRUCTION_NODE, TEXT_NODE } from '@xml/core/internal/dom';
import { isInstruction, isNode, isTextNode } from '@xml/tree';
import type { Matcher } from '../matching-axis.js';
import type { Step } from '../syntax/tree.js';

/** XPath 1.0 §2.3. */
export function matcherFor({ test: { nodeType, prefix = '', local } }: Step): Matcher {
  switch (nodeType) {
    case undefined:
      return isNode;
    case TEXT_NODE:
      return isTextNode;
    case COMMENT_NODE:
      return (node) => node.nodeType === COMMENT_NODE;
    case PROCESSING_INSTRUCTION_NODE:
      return (node) => isInstruction(node) && (local ?? node.nodeName) === node.nodeName;
  }
  const onElements = nodeType === ELEMENT_NODE;
  const inNamespace = namespaceMatcher(prefix, local === undefined, onElements);
  if (local === undefined)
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
  return test.nodeType === PROCESSING_INSTRUCTION_NODE ? undefined : test.local;
}
