import { XmlException } from '@xml/core';
import type { Attributes } from '@xml/core/internal/events';
import {
  localNameOf,
  NamespaceScope,
  splitOnBlanks,
  trimBlanks,
  XSI_NAMESPACE,
} from '@xml/core/internal/syntax';

/** The schema locations that a root element names. The first is that of its own namespace. */
export function hintsOf(root: string, attributes: Attributes = {}): string[] {
  const scope = new NamespaceScope();
  scope.enter(attributes);
  const xsi = (local: string) =>
    Object.entries(attributes).find(
      ([key]) => localNameOf(key) === local && scope.uriOfAttribute(key) === XSI_NAMESPACE,
    )?.[1] ?? '';
  const words = splitOnBlanks(xsi('schemaLocation'));
  const pairs = [['', trimBlanks(xsi('noNamespaceSchemaLocation'))]];
  for (let index = 1; index < words.length; index += 2) pairs.push([words[index - 1], words[index]]);

  const uri = scope.uriOf(root);
  const own = pairs.find(([namespace]) => namespace === uri)?.[1];
  if (own) return [...new Set([own, ...pairs.map(([, location]) => location).filter(Boolean)])];
  const lack = uri ? `no xsi:schemaLocation for ${uri}` : 'no xsi:noNamespaceSchemaLocation';
  throw new XmlException('NO_SCHEMA', `No schema path was given, and the root element has ${lack}.`, {
    path: `/${localNameOf(root)}`,
  });
}
