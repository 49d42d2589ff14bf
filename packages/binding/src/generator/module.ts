import { aString, checkArgument, checkOptions, invalidOption } from '@xml/core/internal/options';
import type { SchemaSource } from '@xml/schema';
import {
  aSchema,
  type ElementDeclaration,
  isLoadedSchema,
  type LoadedDocument,
  loadModel,
  modelOf,
  pathsOf,
  SchemaLocator,
  type SchemaModel,
} from '@xml/schema/internal';
import { SHAPE_RULES, type ShapeOptions } from '../options.js';
import { Plan } from '../plan.js';
import { schemaFiles } from './schema-files.js';
import { after, block, generic, propertyName, stringLiteral, templateLiteral, union } from './source-text.js';
import { TypeWriter } from './type-writer.js';
import type { Side } from './value-types.js';

export interface GenerateOptions extends ShapeOptions {
  /** A module cannot hold your functions, so they are not among the choices. */
  types?: { decimal?: 'string' | 'number'; integer?: 'string' | 'number' | 'bigint' };
  /** The keys of the elements that may be the root. Default: the global elements of the files that you name. */
  roots?: readonly string[];
  /** The package that the module imports `XmlBinding` from. Default: `'@xml/binding'`. */
  importFrom?: string;
}

/** Each goes into a module only if it is used there. One may use those after it. */
const HELPERS = {
  Many: '/** Only `encodeStream` takes an async list. */\ntype Many<T> = Iterable<T> | AsyncIterable<T>;',
  OneOf: `/** The keys of one branch, and none of another. */
type OneOf<T, All extends PropertyKey = KeysOf<T>> = T extends unknown
  ? T & { [Key in Exclude<All, keyof T | keyof Object>]?: never }
  : never;`,
  KeysOf: 'type KeysOf<T> = T extends unknown ? keyof T : never;',
  AnyContent: `/** An element that the schema leaves open. With an \`'@type'\`, it has the keys of that type. */
export interface AnyContent {
  '@type'?: string;
  '@attributes'?: { [name: string]: unknown };
  '@value'?: unknown;
  '@children'?: Array<string | AnyElement>;
  [key: string]: unknown;
}`,
  AnyElement: `/** Under a wildcard: markup, or the key of one global element. */
export interface AnyElement {
  '@xml'?: string;
  [key: string]: unknown;
}`,
  SchemaLocations: `type SchemaLocations = {
  'xsi:schemaLocation'?: string;
  'xsi:noNamespaceSchemaLocation'?: string;
};`,
};

/** The source of a TypeScript module with the schema's types, its text, and a ready `binding`. */
export function generateModule(schema: SchemaSource, options?: GenerateOptions): string {
  checkArgument('The schema', schema, aSchema);
  const checked = checkOptions(options, { ...SHAPE_RULES, importFrom: aString });
  const { types = {}, prefixes, importFrom = '@xml/binding' } = checked;
  if (Object.values(types).some((type) => typeof type === 'function'))
    throw invalidOption('A generated module cannot hold a function in "types". Pass that to XmlBinding.');
  const plan = new Plan(documentedModel(schema, checked), checked);
  const { elementKeys } = plan.shapes.vocabulary;
  const roots = plan.roots ? [...plan.roots] : defaultRoots(plan.model);
  if (roots.length === 0) throw invalidOption('The schema has no global element to be a root.');
  const keyOf = (root: ElementDeclaration) => elementKeys.get(root.name) as string;

  const writer = new TypeWriter(plan.shapes, roots, types);
  const documentType = (side: Side) => {
    const forms = roots.map(
      (root) => `{ ${after(`${propertyName(keyOf(root))}:`, union(rootMembers(writer, root, side)))} }`,
    );
    return forms.length === 1 ? forms[0] : generic('OneOf', union(forms));
  };
  const declarations = [
    `/** What \`binding.decode\` gives. */\nexport type Output = ${documentType('output')};`,
    `/** What \`binding.encode\` takes. */\nexport type Input = ${documentType('input')};`,
    ...writer.declarations(),
  ];
  for (const [name, source] of Object.entries(HELPERS)) {
    const use = new RegExp(String.raw`\b${name}\b`);
    if (
      declarations.some((text) =>
        use.test(text.replace(/\/\*\*.*?\*\/|'(?:[^'\\\n]|\\.)*'|^\s*\w+\??:/gms, '')),
      )
    )
      declarations.push(source);
  }

  const { entries, files } = schemaFiles(plan.model);
  const list = (texts: readonly string[]) => `[${texts.map(stringLiteral).join(', ')}]`;
  const record = (values: object) =>
    `{ ${Object.entries(values)
      .filter(([, value]) => value)
      .map(([key, value]) => `${propertyName(key)}: ${stringLiteral(value)}`)
      .join(', ')} }`;
  const settings = ['files,', `roots: ${list(roots.map(keyOf))},`];
  if (Object.values(types).some(Boolean)) settings.push(`types: ${record(types)},`);
  if (prefixes) settings.push(`prefixes: ${record(prefixes)},`);
  if (checked.timeZone) settings.push(`timeZone: ${stringLiteral(checked.timeZone)},`);
  const texts = Array.from(files, ([name, text]) => `  ${stringLiteral(name)}: ${templateLiteral(text)},\n`);
  return `${[
    `// Generated from ${entries.join(', ')} by \`xml types\`. Do not edit.\nimport { type BindingOptions, XmlBinding } from ${stringLiteral(importFrom)};`,
    ...declarations,
    `const files = {\n${texts.join('')}};`,
    `/** A binding with options of your own, such as \`encoding\` or \`indent\`. */
export function createBinding(options?: Omit<BindingOptions, 'files' | 'roots' | 'types'>): XmlBinding<Output, Input> ${block(
      [`return new XmlBinding(${list(entries)}, ${block([...settings, '...options,'])});`],
    )}`,
    'export const binding: XmlBinding<Output, Input> = createBinding();',
  ].join('\n\n')}\n`;
}

/** A loaded schema has dropped its documentation, so its files are read again. */
function documentedModel(schema: SchemaSource, options: GenerateOptions): SchemaModel {
  const load = { keepsDocumentation: true };
  if (isLoadedSchema(schema)) {
    const { entries, locator } = modelOf(schema).set;
    return loadModel(
      entries.map(({ location }) => location),
      locator,
      load,
    );
  }
  const locator = new SchemaLocator(options);
  return loadModel(
    pathsOf(schema).map((path) => locator.fromCaller(path)),
    locator,
    load,
  );
}

function defaultRoots({ elements, set }: SchemaModel): ElementDeclaration[] {
  const origins = new Set(set.entries.map(({ origin }) => origin));
  const all = [...elements.values()].filter(({ isAbstract }) => !isAbstract);
  const own = all.filter(({ node }) => origins.has((node.document as LoadedDocument).origin));
  return own.length > 0 ? own : all;
}

/** A root often names its schema, and a bare value then becomes an object. */
function rootMembers(writer: TypeWriter, root: ElementDeclaration, side: Side): string[] {
  const members = writer.element(root, side);
  const { textType, mayHaveAttributes } = writer.shapes.of(root.type);
  if (!textType || mayHaveAttributes) return members;
  return [...members, `{ '@attributes': SchemaLocations; ${after("'@value':", union(members))} }`];
}
