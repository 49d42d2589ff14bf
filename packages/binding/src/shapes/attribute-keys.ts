import { XML_NAMESPACE, XSI_NAMESPACE } from '@xml/core/internal/syntax';
import type { Name } from '@xml/datatypes';
import type { Shape } from './shape.js';
import { parseUniversalName, universalName } from './vocabulary.js';

const FIXED_PREFIXES = [
  ['xml:', XML_NAMESPACE],
  ['xsi:', XSI_NAMESPACE],
];

/** The key of an attribute that its element's type does not declare. */
export function undeclaredKey({ uri, local }: Name, shape: Shape): string {
  const prefix = FIXED_PREFIXES.find(([, namespace]) => namespace === uri)?.[0];
  if (prefix) return prefix + local;
  return uri === '' && shape.attributes.has(local) ? `{}${local}` : universalName(uri, local);
}

export function undeclaredName(key: string): Name {
  const uri = FIXED_PREFIXES.find(([prefix]) => key.startsWith(prefix))?.[1];
  return uri ? { uri, local: key.slice(4) } : parseUniversalName(key);
}
