import { XmlException } from '@xml/core';
import type { TreeNode } from '@xml/core/internal/dom';
import {
  ATTRIBUTE_NODE,
  COMMENT_NODE,
  contentOf,
  ELEMENT_NODE,
  isText,
  namespacesOf,
  PROCESSING_INSTRUCTION_NODE,
  selfAndAncestors,
} from '@xml/core/internal/dom';
import { isBlank, XML_NAMESPACE } from '@xml/core/internal/syntax';
import { escapeText, legalText, XmlWriter } from '@xml/core/internal/writer';
import { childNodesOf } from '@xml/tree';
import { parse } from '@xml/xpath/internal';
import { declarationChanges } from './declarations.js';
import type { Editor } from './editor.js';
import type { Select } from './matches.js';
import { atLeastOne, textRunFrom } from './matches.js';

type Change = () => void;

/** All matches are checked before any is changed, so a failure leaves the document as it was. */
export function setValues(editor: Editor, select: Select, xpath: string, value: string): void {
  legalText(value);
  let changes = declarationChanges(editor, select, xpath, value);
  if (!changes) {
    const found = select(xpath);
    changes = [
      ...found.map((node) => changeOf(editor, node, value)),
      ...additions(editor, select, xpath, found, value),
    ];
  }
  for (const change of atLeastOne(changes, xpath)) change();
}

function changeOf(editor: Editor, node: TreeNode, value: string): Change {
  const { nodeType, nodeName } = node;
  if (isText(node)) return () => replaceText(editor, textRunFrom(node), value);
  // The writer rejects what these cannot hold.
  if (nodeType === COMMENT_NODE) new XmlWriter().comment(value);
  if (nodeType === PROCESSING_INSTRUCTION_NODE) new XmlWriter().processingInstruction(nodeName, value);
  if (nodeType === ATTRIBUTE_NODE || nodeType === COMMENT_NODE || nodeType === PROCESSING_INSTRUCTION_NODE)
    return () => editor.setValue(node, value);

  const children = nodeType === ELEMENT_NODE ? childNodesOf(node) : undefined;
  if (!children || children.some((child) => child.nodeType === ELEMENT_NODE)) {
    const message = `${children ? `<${nodeName}> has child elements, which would be lost` : 'This node has no value'}. Select text(), or remove them first.`;
    throw new XmlException('INVALID_VALUE', message);
  }
  return () => {
    editor.withoutText.delete(node);
    const texts = childNodesOf(node).filter(isText);
    if (texts.length > 0) replaceText(editor, texts, value);
    else if (value !== '') editor.insert(node, escapeText(value), null);
  };
}

/** The value goes where the old one was, and so stays in a CDATA section. */
function replaceText(editor: Editor, texts: TreeNode[], value: string): void {
  const holder = texts.find((text) => !isBlank(contentOf(text))) ?? texts[0];
  if (!holder.parentNode) return;
  editor.withoutText.delete(holder.parentNode);
  editor.remove(texts.filter((text) => text !== holder));
  editor.setValue(holder, value);
}

/** For a path that ends in `/@name`: the attribute is made on each element that lacks it. Not so for `//@name`. */
function additions(
  editor: Editor,
  select: Select,
  xpath: string,
  found: readonly TreeNode[],
  value: string,
): Change[] {
  const expression = parse(xpath);
  const step = expression.kind === 'path' ? expression.steps.at(-1) : undefined;
  if (step?.kind !== 'step' || step.axis !== 'attribute' || step.predicates.length > 0) return [];
  const { prefix, local, at } = step.test;
  const ownerPath = /^(.*[^/\s])\s*\/\s*(?:@|attribute\s*::)\s*$/s.exec(xpath.slice(0, at))?.[1];
  const isWhole = /^[^\s)]+\s*$/.test(xpath.slice(at));
  if (ownerPath === undefined || !isWhole || prefix === undefined || local === undefined) return [];

  const having = new Set(found.map(({ ownerElement }) => ownerElement));
  const lacking = select(ownerPath).filter((node) => node.nodeType === ELEMENT_NODE && !having.has(node));
  return lacking.map((element) => {
    if (prefix === '') return () => editor.addAttribute(element, local, '', value);
    const uri = prefix === 'xml' ? XML_NAMESPACE : namespacesOf(selfAndAncestors(element)).get(prefix);
    if (uri) return () => editor.addAttribute(element, `${prefix}:${local}`, uri, value);
    throw new XmlException(
      'UNBOUND_PREFIX',
      `The prefix "${prefix}" is not declared at <${element.nodeName}>.`,
    );
  });
}
