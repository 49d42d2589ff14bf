import type { ChunkSource } from '@xml/core';
import { messageOf } from '@xml/core/internal/errors';
import { piecesOf } from '@xml/core/internal/reader';
import { concatBytes } from '@xml/core/internal/runtime';

/** `fetch`, described here so that your project needs neither DOM nor Node types. */
export type Fetch = (
  url: string,
  init: never,
) => Promise<{ readonly status: number; readonly body: unknown }>;

interface Download {
  /** With a body and its media type, the request is a POST. */
  readonly body?: Uint8Array;
  readonly type?: string;
  /** In milliseconds, up to the last byte. */
  readonly timeout: number;
  readonly maxSize: number;
}

export function isHttpUrl(text: unknown): boolean {
  if (typeof text !== 'string' || !URL.canParse(text)) return false;
  const { protocol, username, password } = new URL(text);
  return /^https?:$/.test(protocol) && !username && !password;
}

/** One request, bounded in time and size, also if the caller's `fetch` ignores the signal. */
export async function download(
  fetch: Fetch,
  url: string,
  { body, type, timeout, maxSize }: Download,
): Promise<Uint8Array> {
  const controller = new AbortController();
  const { signal } = controller;
  const receive = async () => {
    const post = body && { method: 'POST', body, headers: { 'content-type': type } };
    const response = await fetch(url, { ...post, signal } as never);
    if (response.status !== 200) throw new Error(`HTTP status ${response.status}`);
    const pieces: Uint8Array[] = [];
    let size = 0;
    for await (const piece of piecesOf((response.body ?? []) as ChunkSource)) {
      signal.throwIfAborted();
      size += piece.length;
      if (size > maxSize) throw new Error(`the response is over ${maxSize} bytes`);
      pieces.push(piece as Uint8Array);
    }
    return concatBytes(pieces);
  };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const expired = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`no response within ${timeout / 1000} seconds`)), timeout);
  });
  try {
    return await Promise.race([receive(), expired]);
  } catch (cause) {
    // Node's fetch says only "fetch failed", and has the reason as its cause.
    const reason = messageOf((cause as Error | undefined)?.cause ?? cause);
    throw new Error(`the request to ${new URL(url).origin} failed (${reason})`, { cause });
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}
