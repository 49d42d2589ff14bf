import type { BindingOptions } from '@xml/binding';
import { aPath, FILE_RULES, pathOf } from '@xml/core/internal/locator';
import type { Rules } from '@xml/core/internal/options';
import { aBoolean, anObject, aString, checkArgument, checkOptions, listOf } from '@xml/core/internal/options';
import type { Operation } from './client.js';
import { clientFor } from './client.js';
import type { ClientOptions, WsdlOptions } from './options.js';
import { CLIENT_RULES } from './options.js';
import { readWsdl } from './wsdl/service.js';

/** The client's options, and where the WSDL's files are found. */
export interface LoadOptions
  extends ClientOptions,
    WsdlOptions,
    Pick<BindingOptions, 'types' | 'timeZone' | 'defaults' | 'emptyLists'> {}

// biome-ignore lint/suspicious/noExplicitAny: without generated types, callers know the shape and need no casts
type UntypedClient = Record<string, Operation<any, any>>;

export const WSDL_RULES: Rules<WsdlOptions> = { ...FILE_RULES, schemas: listOf(aString) };

/**
 * Makes an untyped SOAP client, with a method for each operation. For a typed one, run `xml types` on the
 * WSDL.
 *
 * @param path - The path or file URL of a WSDL 1.1 file. Nothing is fetched.
 * @param options - The address, the security, and where imported files are found.
 * @throws `XmlException` with `SCHEMA_NOT_FOUND` or `SCHEMA_INVALID` if the WSDL or one of its schemas cannot
 * be used.
 * @example
 * ```ts
 * const client = loadClient('rates.wsdl', { timeout: 10_000 });
 * const { rate } = await client.GetRate({ currency: 'USD' });
 * ```
 */
export function loadClient(path: string | { readonly href: string }, options?: LoadOptions): UntypedClient {
  checkArgument('The path of the WSDL', path, aPath);
  const rules = {
    ...CLIENT_RULES,
    ...WSDL_RULES,
    types: anObject,
    timeZone: aString,
    defaults: aBoolean,
    emptyLists: aBoolean,
  };
  const { files, catalog, schemas, types, timeZone, defaults, emptyLists, ...rest } = checkOptions(
    options,
    rules,
  );
  const { service, schema } = readWsdl(pathOf(path), { files, catalog, schemas });
  return clientFor(service, schema, { types, timeZone, defaults, emptyLists }, rest);
}
