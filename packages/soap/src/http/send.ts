import type { ChunkSource } from '@xml/core';
import { XmlException } from '@xml/core';
import { messageOf } from '@xml/core/internal/errors';
import { invalidOption } from '@xml/core/internal/options';
import { piecesOf } from '@xml/core/internal/reader';
import { concatBytes } from '@xml/core/internal/runtime';
import { fetchWithTls } from '#tls';
import type { SoapRequest } from '../client.js';
import type { ClientOptions, HttpResponse } from '../options.js';
import type { Received } from '../reading.js';

const DEFAULTS = { timeout: 60_000, maxSize: 100_000_000 };
const MAX_REDIRECTS = 5;
const LONGEST_TIMER = 2 ** 31 - 1;

export async function receive(
  response: HttpResponse,
  { maxSize = DEFAULTS.maxSize }: ClientOptions,
): Promise<Received> {
  const { status, headers, body } = response;
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of piecesOf((body ?? []) as ChunkSource)) {
    size += piece.length;
    if (size > maxSize)
      throw new XmlException(
        'LIMIT_EXCEEDED',
        `The answer is over ${maxSize} bytes. Raise "maxSize" if you expect that.`,
      );
    pieces.push(piece as Uint8Array);
  }
  return { content: concatBytes(pieces), status, type: headers.get('content-type') ?? '' };
}

/** Sends the request once. Only a redirect that keeps the method and the origin is followed. */
export async function send(
  request: SoapRequest,
  options: ClientOptions,
  given: AbortSignal | undefined,
): Promise<[HttpResponse, Received]> {
  const { timeout = DEFAULTS.timeout, tls } = options;
  let url = URL.canParse(request.url) ? new URL(request.url) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password)
    throw invalidOption('The service needs an http or https address with no password in it. Set "url".');
  if (tls && url.protocol !== 'https:') throw invalidOption('"tls" needs an https address.');
  const { origin } = url;
  const call = (options.fetch ?? (tls ? fetchWithTls(tls) : fetch)) as typeof fetch;
  const controller = new AbortController();
  const abort = () => controller.abort(given?.reason);
  const timer = setTimeout(() => controller.abort(), Math.min(timeout, LONGEST_TIMER));
  const aborted = new Promise<never>((_, reject) => controller.signal.addEventListener('abort', reject));
  given?.addEventListener('abort', abort);
  let status: number | undefined;
  try {
    given?.throwIfAborted();
    for (let redirects = 0; ; redirects++) {
      const init = {
        method: 'POST',
        headers: request.headers,
        body: request.bytes,
        redirect: 'manual',
        signal: controller.signal,
      } as const;
      const response: Response = await Promise.race([call(url.href, init), aborted]);
      ({ status } = response);
      if (status !== 0 && (status < 300 || status > 399))
        return [response, await Promise.race([receive(response, options), aborted])];
      await response.body?.cancel();
      const next: URL = new URL(response.headers.get('location') ?? '', url);
      if ((status !== 307 && status !== 308) || next.origin !== origin || redirects === MAX_REDIRECTS)
        throw new XmlException(
          'REQUEST_FAILED',
          `The server redirects (HTTP ${status}) to ${next.origin}${next.pathname}. Set "url" if you trust that.`,
        );
      url = next;
    }
  } catch (cause) {
    given?.throwIfAborted();
    let error = cause;
    if (controller.signal.aborted)
      error = new XmlException(
        'REQUEST_TIMEOUT',
        `${origin} has not answered in full within ${timeout} ms. It may still have acted.`,
      );
    else if (!(cause instanceof XmlException))
      error = new XmlException(
        'REQUEST_FAILED',
        `The request to ${origin} failed: ${messageOf((cause as Error)?.cause ?? cause)}.`,
        { cause },
      );
    throw Object.assign(error as XmlException, { status });
  } finally {
    clearTimeout(timer);
    given?.removeEventListener('abort', abort);
  }
}
