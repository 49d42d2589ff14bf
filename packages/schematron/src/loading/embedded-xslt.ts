import { XSD_NAMESPACE } from '@xml/datatypes';
import { STANDARD_PREFIXES } from '@xml/xpath/internal/v2';
import type { SheetFiles } from '@xml/xslt/internal';
import { Program } from '@xml/xslt/internal';
import type { RuleElement } from './rule-element.js';

/** Published rule sets use these without declaring them. */
const ASSUMED_PREFIXES: readonly [string, string][] = [...STANDARD_PREFIXES, ['xsd', XSD_NAMESPACE]];

/** The XSLT declarations that rules may hold, beside variables. */
export const XSLT_DECLARATIONS = 'xsl:function xsl:key xsl:template xsl:decimal-format xsl:attribute-set';

/** The program of the XSLT among these elements. `declared` has the prefixes of `ns`. */
export function embeddedProgram(
  files: SheetFiles,
  elements: readonly RuleElement[],
  declared: ReadonlyMap<string, string>,
  isVersion1: boolean,
): Program {
  const kinds = XSLT_DECLARATIONS.split(' ');
  // In other processors, such a template would take the place of the whole check.
  elements
    .find((each) => each.kind === 'xsl:template' && each.attribute('match') === '/' && !each.has('mode'))
    ?.unsupported();
  // One file may be included twice, and one abstract pattern used many times.
  const byNode = new Map(
    elements.filter(({ kind }) => kinds.includes(kind ?? '')).map((element) => [element.node, element]),
  );
  const declarations = Array.from(byNode.values(), (element) => ({
    element,
    precedence: 0,
    lowestImported: 0,
  }));
  return new Program(files, declarations, {
    isVersion1,
    // In Schematron's own elements, `ns` decides a prefix. In XSLT, the prefixes around the element do.
    namespacesAt: ({ kind, settings: { namespaces } }) =>
      new Map([
        ...ASSUMED_PREFIXES,
        ...(kind?.startsWith('xsl:') ? [...declared, ...namespaces] : [...namespaces, ...declared]),
      ]),
  });
}
