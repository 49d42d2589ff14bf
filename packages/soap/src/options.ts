import type { XmlIssue } from '@xml/core';
import type { Rule, Rules } from '@xml/core/internal/options';
import {
  aBoolean,
  aFunction,
  anObject,
  aString,
  checkOptions,
  recordOf,
  rule,
  secret,
} from '@xml/core/internal/options';
import { isPlainObject } from '@xml/core/internal/runtime';
import type { SoapSignOptions, VerifyOptions } from '@xml/signature';

type Pem = string | Uint8Array;
type Fetch = (url: string, init: never) => Promise<HttpResponse>;

/** The part of a `Response` that is used, so that your project needs neither DOM nor Node types. */
export interface HttpResponse {
  readonly status: number;
  readonly headers: { get(name: string): string | null };
  readonly body: unknown;
}

/** SOAP headers: the values of those that the WSDL declares, by key, and any other markup in `'@xml'`. */
export type SoapHeaders<Declared = Record<string, unknown>> = Declared & { '@xml'?: string };

/** How a client reaches its service. */
export interface ClientOptions {
  /**
   * The name of a port.
   * @defaultValue the first that has the operation
   */
  port?: string;
  /**
   * The address to post to.
   * @defaultValue the port's address
   */
  url?: string;
  /**
   * The function that sends requests.
   * @defaultValue the global `fetch`
   */
  fetch?: Fetch;
  /** On Node: a client certificate, as `readKeyStore` gives it, and your own certificate authorities. */
  tls?: { privateKey?: Pem; certificate?: Pem; ca?: Pem | readonly Pem[] };
  /**
   * For the whole call, in milliseconds.
   * @defaultValue 60,000
   */
  timeout?: number;
  /**
   * The most bytes that an answer may have.
   * @defaultValue 100,000,000
   */
  maxSize?: number;
  /** WS-Security: a UsernameToken, or a signature on each request and a check of each response's. */
  security?:
    | { username: string; password: string; digest?: boolean }
    | { sign: SoapSignOptions; verify?: VerifyOptions };
  /**
   * Adds the headers of WS-Addressing.
   * @defaultValue if the WSDL asks for them
   */
  addressing?: boolean;
  /**
   * Sends bytes as attachments.
   * @defaultValue if the WSDL asks for that
   */
  mtom?: boolean;
  /** SOAP headers for every call. One that an operation does not declare is left out of it. */
  headers?: SoapHeaders;
  /** HTTP headers for every call. */
  httpHeaders?: Readonly<Record<string, string>>;
  /**
   * Gets the errors of a response that does not fit the WSDL, and the call then returns its data.
   * @defaultValue the call fails
   */
  onMismatch?: (errors: XmlIssue[]) => void;
}

/** The options of one call. */
export interface CallOptions<Headers = Record<string, unknown>> {
  /** An `AbortSignal` that cancels the call. */
  signal?: { readonly aborted: boolean };
  /** SOAP headers for this call. */
  headers?: SoapHeaders<Headers>;
}

const aCount = rule('a number above 0', (value) => typeof value === 'number' && value > 0);

function isSecurity(value: unknown): boolean {
  if (!isPlainObject(value)) return false;
  const rules: Record<string, Rule> =
    'sign' in value
      ? { sign: secret(anObject), verify: anObject }
      : { username: aString, password: secret(aString), digest: aBoolean };
  const checked = checkOptions(value, rules, 'security.');
  return 'sign' in checked || ('username' in checked && 'password' in checked);
}

export const CLIENT_RULES: Rules<ClientOptions> = {
  port: aString,
  url: secret(aString),
  fetch: aFunction,
  tls: secret(anObject),
  timeout: aCount,
  maxSize: aCount,
  security: secret(rule('{ username, password } or { sign }', isSecurity)),
  addressing: aBoolean,
  mtom: aBoolean,
  headers: secret(anObject),
  httpHeaders: secret(recordOf(aString)),
  onMismatch: aFunction,
};

/** Where a WSDL's files are found. */
export interface WsdlOptions {
  /** Files in memory, by path or URL. They are looked at before the disk. */
  files?: Readonly<Record<string, string | Uint8Array>>;
  /** Local paths (or keys of `files`) for URLs. A `*` at the end of both stands for any rest. */
  catalog?: Readonly<Record<string, string>>;
  /** More schemas, for what stands under a wildcard. */
  schemas?: readonly string[];
}
