import { invalidOption } from '@xml/core/internal/options';
import type { SchemaSource } from '@xml/schema';
import {
  type ElementDeclaration,
  isLoadedSchema,
  type LoadedDocument,
  loadModel,
  modelOf,
  pathsOf,
  SchemaLocator,
  type SchemaModel,
} from '@xml/schema/internal';
import { Plan } from '../plan.js';
import type { GenerateOptions } from './module.js';
import { schemaFiles } from './schema-files.js';
import { after, propertyName, stringLiteral, templateLiteral, union } from './source-text.js';
import { TypeWriter } from './type-writer.js';
import type { Side } from './value-types.js';

/** Each goes into a module only if it is used there. One may use those after it. */
const HELPERS = {
  Many: '/** Only `encodeStream` takes an async list. */\ntype Many<T> = T[] | ((Iterable<T> | AsyncIterable<T>) & { pop?: never });',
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

/** Writes a module's own declarations. `typeOf` gives the type of a root's value, alone or as a whole document's. */
type OwnDeclarations = (
  typeOf: (key: string, side: Side, isDocument?: boolean) => string,
  roots: readonly string[],
) => string[];

/** What every generated module has: the types, the schema's text in `files`, and the options of its binding. */
export function moduleParts(
  schema: SchemaSource,
  checked: GenerateOptions,
  reserved: readonly string[],
  own: OwnDeclarations,
) {
  const { types = {}, prefixes } = checked;
  if (Object.values(types).some((type) => typeof type === 'function'))
    throw invalidOption('A generated module cannot hold a function in "types". Pass that to XmlBinding.');
  const plan = new Plan(documentedModel(schema, checked), checked);
  const { elementKeys } = plan.shapes.vocabulary;
  const roots = plan.roots ? [...plan.roots] : defaultRoots(plan.model);
  const keyOf = (root: ElementDeclaration) => elementKeys.get(root.name) as string;

  const writer = new TypeWriter(plan, roots, types, reserved);
  const typeOf = (key: string, side: Side, isDocument = false) => {
    const root = plan.shapes.vocabulary.elements.get(key) as ElementDeclaration;
    return union(isDocument ? rootMembers(writer, root, side) : writer.element(root, side));
  };
  const declarations = writer.declarations(own(typeOf, roots.map(keyOf)));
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
  if (checked.defaults) settings.push('defaults: true,');
  if (checked.emptyLists === false) settings.push('emptyLists: false,');
  const texts = Array.from(files, ([name, text]) => `  ${stringLiteral(name)}: ${templateLiteral(text)},\n`);
  return {
    entries,
    list: list(entries),
    declarations: [...declarations, `const files = {\n${texts.join('')}};`],
    settings,
  };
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
