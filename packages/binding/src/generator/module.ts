import { aString, checkArgument, checkOptions, invalidOption } from '@xml/core/internal/options';
import type { SchemaSource } from '@xml/schema';
import { aSchema } from '@xml/schema/internal';
import { SHAPE_RULES, type ShapeOptions } from '../options.js';
import { moduleParts } from './module-parts.js';
import { after, block, generic, propertyName, stringLiteral, union } from './source-text.js';
import type { Side } from './value-types.js';

/** What goes into a generated module. Each option is also a flag of `xml types`. */
export interface GenerateOptions extends ShapeOptions {
  /**
   * The JavaScript types of decimals and of large integers. Functions are not allowed here.
   * @defaultValue strings
   */
  types?: { decimal?: 'string' | 'number'; integer?: 'string' | 'number' | 'bigint' };
  /**
   * The keys of the elements that may be the root.
   * @defaultValue the global elements of the files that you name
   */
  roots?: readonly string[];
  /**
   * The package that the module imports `XmlBinding` from.
   * @defaultValue `'@xml/binding'`
   */
  importFrom?: string;
}

/**
 * Generates a TypeScript module with a schema's types, its text, and a ready `binding`. The module needs no
 * other file. This is what `xml types` runs.
 *
 * @param schema - A path, a file URL, or a list of those.
 * @param options - The root elements, the number types, and where schemas are found.
 * @returns The module's source.
 * @throws `XmlException` with `SCHEMA_NOT_FOUND` or `SCHEMA_INVALID`, or `INVALID_OPTION` for an unknown
 * root.
 * @example
 * ```ts
 * writeFileSync('order.ts', generateModule('order.xsd', { roots: ['order'] }));
 * ```
 */
export function generateModule(schema: SchemaSource, options?: GenerateOptions): string {
  checkArgument('The schema', schema, aSchema);
  const checked = checkOptions(options, { ...SHAPE_RULES, importFrom: aString });
  const { importFrom = '@xml/binding' } = checked;
  const { entries, list, declarations, settings } = moduleParts(schema, checked, [], (typeOf, roots) => {
    const documentType = (side: Side) => {
      const forms = roots.map((key) => `{ ${after(`${propertyName(key)}:`, typeOf(key, side, true))} }`);
      return forms.length === 1 ? forms[0] : generic('OneOf', union(forms));
    };
    if (roots.length === 0) throw invalidOption('The schema has no global element to be a root.');
    return [
      `/** What \`binding.decode\` gives. */\nexport type Output = ${documentType('output')};`,
      `/** What \`binding.encode\` takes. */\nexport type Input = ${documentType('input')};`,
    ];
  });
  return `${[
    `// Generated from ${entries.join(', ')} by \`xml types\`. Do not edit.\nimport { type BindingOptions, XmlBinding } from ${stringLiteral(importFrom)};`,
    ...declarations,
    `/** A binding with options of your own, such as \`encoding\` or \`indent\`. */
export function createBinding(options?: Omit<BindingOptions, 'files' | 'roots' | 'types'>): XmlBinding<Output, Input> ${block(
      [`return new XmlBinding(${list}, ${block([...settings, '...options,'])});`],
    )}`,
    'export const binding: XmlBinding<Output, Input> = createBinding();',
  ].join('\n\n')}\n`;
}
