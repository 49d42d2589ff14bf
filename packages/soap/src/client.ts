import type { BindingOptions } from '@xml/binding';
import { XmlBinding } from '@xml/binding';
import type { Bytes } from '@xml/core';
import { quote } from '@xml/core/internal/errors';
import {
  anObject,
  checkArgument,
  checkOptions,
  invalidOption,
  rule,
  secret,
} from '@xml/core/internal/options';
import { isBytes, setOwn, viewIfBuffer } from '@xml/core/internal/runtime';
import type { SchemaSource } from '@xml/schema';
import type { Service } from './description.js';
import { receive, send } from './http/send.js';
import type { CallOptions, ClientOptions, HttpResponse, SoapHeaders } from './options.js';
import { CLIENT_RULES } from './options.js';
import { readAnswer } from './reading.js';
import type { Call } from './writing.js';
import { writeRequest } from './writing.js';

/** A request that is ready to be posted. */
export interface SoapRequest {
  /** Where to post it. */
  readonly url: string;
  /** Its HTTP headers. */
  readonly headers: Record<string, string>;
  /** Its body. */
  readonly bytes: Bytes;
}

/** A SOAP response with its headers, as `client.Name.full` returns it. */
export interface Answer<Body, Headers> {
  /** The value of the body's element. */
  readonly body: Body;
  /** The SOAP headers that the WSDL declares, by key. Any others are markup in `'@xml'`. */
  readonly headers: SoapHeaders<Headers>;
  /** For its status and HTTP headers. Its body has been read. */
  readonly response: HttpResponse;
}

type Arguments<Input, Headers> = undefined extends Input
  ? [input?: Input, options?: CallOptions<Headers>]
  : [input: Input, options?: CallOptions<Headers>];

/** One operation of a SOAP client. */
export interface Operation<
  Input,
  Output,
  InputHeaders = Record<string, unknown>,
  OutputHeaders = Record<string, unknown>,
> {
  /**
   * Validates the input, calls the service, and returns the value of the response's body.
   *
   * @param args - The input, and a `signal` and `headers` for this call.
   * @throws `XmlException` with `VALIDATION_FAILED` before anything is sent, `SOAP_FAULT`, `REQUEST_FAILED`,
   * `REQUEST_TIMEOUT`, or a code that starts with `ANSWER_`.
   */
  (...args: Arguments<Input, InputHeaders>): Promise<Output>;
  /**
   * Like the call itself, but also returns the response's SOAP headers and HTTP status.
   *
   * @param args - The input, and the options for this call.
   */
  full(...args: Arguments<Input, InputHeaders>): Promise<Answer<Output, OutputHeaders>>;
  /**
   * Builds the request, and sends nothing.
   *
   * @param args - The input, and the options for this call.
   * @throws `XmlException` with `VALIDATION_FAILED`.
   */
  request(...args: Arguments<Input, InputHeaders>): Promise<SoapRequest>;
  /**
   * Reads a response that you received yourself.
   *
   * @param response - A `Response`, text or bytes.
   * @throws `XmlException` with `SOAP_FAULT`, or a code that starts with `ANSWER_`.
   */
  read(response: HttpResponse | string | Uint8Array): Promise<Output>;
}

/**
 * Makes the client of a generated module. Only those modules call it: use their `createClient`.
 *
 * @param service - The WSDL's ports and operations.
 * @param schema - The WSDL's schemas.
 * @param bindingOptions - For the binding that is made from `schema`.
 * @param given - The options of `createClient`.
 */
export function clientFor<Client>(
  service: Service,
  schema: SchemaSource,
  bindingOptions: BindingOptions,
  given: ClientOptions | undefined,
): Client {
  const options = checkOptions(given, CLIENT_RULES);
  if (options.tls && options.fetch) throw invalidOption('"tls" cannot apply to your own "fetch".');
  const ports = service.ports.filter(({ name }) => name === (options.port ?? name));
  if (ports.length === 0)
    throw invalidOption(
      `There is no port ${quote(options.port ?? '')}. The ports are: ${service.ports.map(({ name }) => name).join(', ')}.`,
    );
  const operations = ports.flatMap((port) =>
    Object.entries(service.bindings[port.binding]).map(([name, operation]) => ({ name, port, operation })),
  );
  const declared = new Set(
    operations.flatMap(({ operation }) => Object.values(operation.input.headers ?? {})),
  );
  const unknown = Object.keys(options.headers ?? {}).find((key) => key !== '@xml' && !declared.has(key));
  if (unknown) throw invalidOption(`No operation has the header ${quote(unknown)}.`);

  const binding = new XmlBinding(schema, { ...bindingOptions, indent: false, declaration: false });
  const client: Record<string, unknown> = {};
  for (const { name, port, operation } of operations)
    if (!Object.hasOwn(client, name))
      setOwn(client, name, operationFor({ port, operation, binding, options }));
  return client as Client;
}

function operationFor(call: Call): Operation<unknown, unknown> {
  const checked = (given: CallOptions | undefined) =>
    checkOptions(given, { signal: anObject, headers: secret(anObject) });
  const request = async (input?: unknown, given?: CallOptions) =>
    writeRequest(call, input, checked(given).headers);
  const full = async (input?: unknown, given?: CallOptions) => {
    const [response, received] = await send(
      await request(input, given),
      call.options,
      given?.signal as AbortSignal | undefined,
    );
    return { ...(await readAnswer(call, received)), response };
  };
  const read = async (given: HttpResponse | string | Uint8Array) => {
    const content = viewIfBuffer(given);
    const isContent = typeof content === 'string' || isBytes(content);
    if (!isContent)
      checkArgument(
        'The answer',
        content,
        rule('a Response, text or bytes', (value) => 'headers' in Object(value)),
      );
    return (await readAnswer(call, isContent ? { content } : await receive(content, call.options))).body;
  };
  return Object.assign(async (input?: unknown, given?: CallOptions) => (await full(input, given)).body, {
    full,
    request,
    read,
  });
}
