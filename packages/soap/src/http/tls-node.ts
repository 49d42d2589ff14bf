import { Readable } from 'node:stream';
import type { ClientOptions } from '../options.js';

const WITHOUT_BODY = [204, 205, 304];

/** Node's own `fetch` takes no certificates. */
export function fetchWithTls({ privateKey, certificate, ca }: NonNullable<ClientOptions['tls']>): unknown {
  const pem = (given: string | Uint8Array) => Buffer.from(given as Uint8Array);
  return async (
    url: string,
    {
      method,
      headers,
      body,
      signal,
    }: { method: string; headers: Record<string, string>; body: Uint8Array; signal: AbortSignal },
  ) => {
    const { request } = await import('node:https');
    const secrets = {
      key: privateKey && pem(privateKey),
      cert: certificate && pem(certificate),
      ca: ca && [ca].flat().map(pem),
    };
    return new Promise((resolve, reject) => {
      const outgoing = request(url, { method, headers, signal, ...secrets }, (answer) => {
        const status = answer.statusCode ?? 500;
        const stream = WITHOUT_BODY.includes(status) ? null : Readable.toWeb(answer);
        if (!stream) answer.resume();
        resolve({ status, headers: new Headers(answer.headers as Record<string, string>), body: stream });
      });
      outgoing.on('error', reject).end(body);
    });
  };
}
