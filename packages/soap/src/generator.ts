import type { GenerateOptions } from '@xml/binding/generate';
import { block, docComment, moduleParts, propertyName, stringLiteral } from '@xml/binding/internal';
import { aPath, pathOf } from '@xml/core/internal/locator';
import type { Rules } from '@xml/core/internal/options';
import { aBoolean, anObject, aString, checkArgument, checkOptions, listOf } from '@xml/core/internal/options';
import type { Message } from './description.js';
import { WSDL_RULES } from './load-client.js';
import type { WsdlOptions } from './options.js';
import { readWsdl } from './wsdl/service.js';

/** What goes into a client's module. */
export interface GenerateClientOptions
  extends WsdlOptions,
    Pick<GenerateOptions, 'types' | 'prefixes' | 'timeZone' | 'defaults' | 'emptyLists'> {
  /**
   * Only what these reach gets types.
   * @defaultValue all
   */
  operations?: readonly string[];
  /** The package that the module imports from: `'@xml/soap'`, the default, or `'xml-toolkit/soap'`. */
  importFrom?: string;
}

const RULES: Rules<GenerateClientOptions> = {
  ...WSDL_RULES,
  operations: listOf(aString),
  importFrom: aString,
  types: anObject,
  prefixes: anObject,
  timeZone: aString,
  defaults: aBoolean,
  emptyLists: aBoolean,
};

/**
 * Generates a TypeScript module that exports a typed `createClient` and `isFault` for a WSDL. The module
 * needs no other file. This is what `xml types` runs on a WSDL.
 *
 * @param path - The path or file URL of a WSDL 1.1 file.
 * @param options - Which operations to keep, and where imported files are found.
 * @returns The module's source.
 * @throws `XmlException` with `SCHEMA_NOT_FOUND` or `SCHEMA_INVALID`.
 * @example
 * ```ts
 * writeFileSync('rates.ts', generateClient('rates.wsdl'));
 * ```
 */
export function generateClient(
  path: string | { readonly href: string },
  options?: GenerateClientOptions,
): string {
  checkArgument('The path of the WSDL', path, aPath);
  const {
    files,
    catalog,
    schemas,
    operations: only,
    importFrom = '@xml/soap',
    ...shape
  } = checkOptions(options, RULES);
  const { service, schema, documentation } = readWsdl(pathOf(path), { files, catalog, schemas }, only);
  const all = service.ports.flatMap(({ binding }) => Object.entries(service.bindings[binding]));
  const operations = all.filter(([name], index) => all.findIndex(([other]) => other === name) === index);
  const keysOf = (message: Message | undefined) => [
    ...(message?.body ? [message.body.key] : []),
    ...Object.values(message?.headers ?? {}),
  ];
  const faults = all.flatMap(([, operation]) => Object.values(operation.faults ?? {}));
  const headers = all.flatMap(([, { input }]) => Object.values(input.headers ?? {}));
  const roots = [
    ...new Set([...all.flatMap(([, { input, output }]) => [...keysOf(input), ...keysOf(output)]), ...faults]),
  ];

  const { list, declarations, settings } = moduleParts(
    schema,
    { ...shape, roots },
    ['SoapClient', 'SoapFaults', 'SoapHeaders'],
    (typeOf) => {
      const fields = (keys: readonly string[], side: 'input' | 'output', mark = '?') =>
        [...new Set(keys)].map((key) => `${propertyName(key)}${mark}: ${typeOf(key, side)};`);
      const headersOf = (message: Message | undefined, side: 'input' | 'output') =>
        block(fields(Object.values(message?.headers ?? {}), side));
      const methods = operations.map(([name, { input, output }]) => {
        const types = [
          input.body ? typeOf(input.body.key, 'input') : 'undefined',
          output?.body ? typeOf(output.body.key, 'output') : 'undefined',
          headersOf(input, 'input'),
          headersOf(output, 'output'),
        ];
        return `${docComment(documentation.get(name) ?? '')}${propertyName(name)}: soap.Operation<${types.join(', ')}>;`;
      });
      return [
        `export interface SoapClient ${block(methods)}`,
        `/** The detail of each fault that the WSDL declares. */\nexport interface SoapFaults ${block(fields(faults, 'output', ''))}`,
        `/** The headers of all requests. */\nexport interface SoapHeaders ${block([...fields(headers, 'input'), "'@xml'?: string;"])}`,
      ];
    },
  );
  const ports = service.ports.map(({ name }) => stringLiteral(name)).join(' | ');
  return `${[
    `// Generated from a WSDL by \`xml types\`. Do not edit.\nimport * as soap from ${stringLiteral(`${importFrom}/generated`)};`,
    ...declarations,
    `const service: soap.Service = JSON.parse(${stringLiteral(JSON.stringify(service))});`,
    `export function createClient(options?: Omit<soap.ClientOptions, 'port' | 'headers'> & { port?: ${ports}; headers?: SoapHeaders }): SoapClient ${block(
      [`return soap.clientFor(service, ${list}, ${block(settings)}, options as soap.ClientOptions);`],
    )}`,
    `/** Whether a call failed with a fault, or with the one of this name. */
export function isFault<Name extends keyof SoapFaults & string>(error: unknown, name: Name): error is { message: string; fault: soap.SoapFault<SoapFaults[Name]> };
export function isFault(error: unknown): error is { message: string; fault: soap.SoapFault };
export function isFault(error: unknown, name?: string): boolean ${block(['return soap.isFault(error, name);'])}`,
  ].join('\n\n')}\n`;
}
