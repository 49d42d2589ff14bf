import type { TreeNode } from '@xml/core/internal/dom';
import { attributesOf, contentOf } from '@xml/core/internal/dom';
import type { Attributes } from '@xml/core/internal/events';
import { joinBase } from './xml-base.js';

export function xmlAttributesOf(element: TreeNode): Attributes {
  const own = attributesOf(element).filter(({ nodeName }) => nodeName.startsWith('xml:'));
  return Object.fromEntries(own.map((attribute) => [attribute.nodeName, contentOf(attribute)]));
}

/**
 * The `xml:` attributes that an element gains, or has changed, because its parent is left out (§2.4).
 * `ancestors` are innermost first, and the first `omitted` of them are not in the output.
 */
export function inheritedXmlAttributes(
  element: TreeNode,
  ancestors: readonly TreeNode[],
  omitted: number,
  version = '1.0',
): Attributes {
  const own = xmlAttributesOf(element);
  const inherited: Attributes = {};
  let base: string | undefined = own['xml:base'];
  // The fix-up starts from the element's own base, even if that attribute is not in the set.
  if (version === '1.1' && base !== undefined) inherited['xml:base'] = base;
  for (const [index, ancestor] of ancestors.entries()) {
    for (const [name, value] of Object.entries(xmlAttributesOf(ancestor))) {
      if (version === '1.0' || name === 'xml:lang' || name === 'xml:space') {
        if (!(name in own)) inherited[name] ??= value;
      } else if (name === 'xml:base' && index < omitted) {
        base = base === undefined ? value : joinBase(value, base);
        inherited[name] = base;
      }
    }
  }
  if (inherited['xml:base'] === '' && version === '1.1' && !('xml:base' in own)) delete inherited['xml:base'];
  return inherited;
}
