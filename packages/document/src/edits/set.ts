import { XmlException } from '@xml/core';
import {
  ATTRIBUTE_NODE,
  COMMENT_NODE,
  ELEMENT_NODE,
  isText,
  namespacesOf,
  PROCESSING_INSTRUCTION_NODE,
  selfAndAncestors,
} from '@xml/core/internal/dom';
import { isBlank, XML_NAMESPACE } from '@xml/core/internal/syntax';
import { legalText, XmlWriter } from '@xml/core/internal/writer';
import type { Attr, CharacterData, Document, Element, Node } from '@xml/tree';
import { parse } from '@xml/xpath/internal';
import { atLeastOne, childrenOf, textRunFrom } from './matches.js';

type Select = (xpath: string) => Node[];

/** All matches are checked before any is changed, so a failure leaves the document as it was. */
export function setValues(select: Select, xpath: string, value: string): void {
  legalText(value);
  const found = select(xpath);
  const changes = [...found.map((node) => changeOf(node, value)), ...additions(select, xpath, found, value)];
  for (const change of atLeastOne(changes, xpath)) change();
}

function changeOf(node: Node, value: string): () => void {
  const { nodeType, nodeName } = node;
  if (nodeType === ATTRIBUTE_NODE) return () => Object.assign(node, { value, nodeValue: value });
  if (isText(node)) return () => replaceText(textRunFrom(node), value);
  if (nodeType === COMMENT_NODE || nodeType === PROCESSING_INSTRUCTION_NODE) {
    // The writer refuses what these cannot hold.
    if (nodeType === COMMENT_NODE) new XmlWriter().comment(value);
    else new XmlWriter().processingInstruction(nodeName, value);
    return () => Object.assign(node, { data: value });
  }
  const children = nodeType === ELEMENT_NODE ? childrenOf(node) : undefined;
  if (!children || children.some((child) => child.nodeType === ELEMENT_NODE)) {
    const message = `${children ? `<${nodeName}> has child elements, which would be lost` : 'This node has no value'}. Select text(), or remove them first.`;
    throw new XmlException('INVALID_VALUE', message);
  }
  const texts = children.filter(isText);
  if (texts.length > 0) return () => replaceText(texts, value);
  return () => value && node.appendChild((node.ownerDocument as Document).createTextNode(value));
}

/** The value goes where the old one was, and so stays in a CDATA section. */
function replaceText(texts: Node[], value: string): void {
  const holder = (texts.find((text) => !isBlank((text as CharacterData).data)) ?? texts[0]) as CharacterData;
  for (const text of texts) if (text !== holder) text.parentNode?.removeChild(text);
  holder.data = value;
}

/** For a path that ends in `/@name`: the attribute is made on each element that lacks it. Not so for `//@name`. */
function additions(select: Select, xpath: string, found: readonly Node[], value: string): (() => void)[] {
  const expression = parse(xpath);
  const step = expression.kind === 'path' ? expression.steps.at(-1) : undefined;
  if (step?.kind !== 'step' || step.axis !== 'attribute' || step.predicates.length > 0) return [];
  const { prefix, local, at } = step.test;
  const ownerPath = /^(.*[^/\s])\s*\/\s*(?:@|attribute\s*::)\s*$/s.exec(xpath.slice(0, at))?.[1];
  const isWhole = /^[^\s)]+\s*$/.test(xpath.slice(at));
  if (ownerPath === undefined || !isWhole || prefix === undefined || local === undefined) return [];
  const having = new Set<Node | null>(found.map((attribute) => (attribute as Attr).ownerElement));
  const lacking = select(ownerPath).filter((node) => node.nodeType === ELEMENT_NODE && !having.has(node));
  return (lacking as Element[]).map((element) => {
    if (prefix === '') return () => element.setAttribute(local, value);
    const uri = prefix === 'xml' ? XML_NAMESPACE : namespacesOf(selfAndAncestors(element)).get(prefix);
    if (uri) return () => element.setAttributeNS(uri, `${prefix}:${local}`, value);
    throw new XmlException(
      'UNBOUND_PREFIX',
      `The prefix "${prefix}" is not declared at <${element.nodeName}>.`,
    );
  });
}
