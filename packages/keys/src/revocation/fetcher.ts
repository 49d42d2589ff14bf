import { toHex } from '@xml/core/internal/runtime';
import type { Certificate, Fetch } from '@xml/signature/internal';
import { download } from '@xml/signature/internal';
import type { Crl } from './crl.js';
import { crlUrlsOf } from './distribution-points.js';
import { OcspResponse, ocspUrlsOf, writeOcspRequest } from './ocsp.js';
import { readCrls } from './reading.js';
import type { Statement } from './statements.js';

export type Source = Crl | OcspResponse;

const TIMEOUT = 10_000;
const MAX_SIZE = { ocsp: 1_000_000, crl: 64_000_000 };
const MAX_URLS_OF_A_KIND = 3;
const MAX_CACHED = 1000;

export interface Lookup {
  readonly key: string;
  load(): Promise<Source>;
}

/** Gets revocation data from the addresses in a certificate, and keeps what was of use until its next update. */
export class Fetcher {
  readonly #fetch: Fetch;
  readonly #cache = new Map<string, { readonly source: Promise<Source>; until: number }>();

  constructor(fetch: Fetch) {
    this.#fetch = fetch;
  }

  /** OCSP first, since its responses are small. */
  async lookupsFor(certificate: Certificate, issuer: Certificate): Promise<Lookup[]> {
    const body = await writeOcspRequest(certificate, issuer);
    const ocsp = { body, type: 'application/ocsp-request', timeout: TIMEOUT, maxSize: MAX_SIZE.ocsp };
    const crl = { timeout: TIMEOUT, maxSize: MAX_SIZE.crl };
    return [
      ...ocspUrlsOf(certificate)
        .slice(0, MAX_URLS_OF_A_KIND)
        .map((url) => ({
          key: `${url} ${toHex(body)}`,
          load: async () => new OcspResponse(await download(this.#fetch, url, ocsp)),
        })),
      ...crlUrlsOf(certificate)
        .slice(0, MAX_URLS_OF_A_KIND)
        .map((url) => ({
          key: url,
          load: async () => readCrls(await download(this.#fetch, url, crl))[0],
        })),
    ];
  }

  /** Checks at the same time share one request. Only `check` says how long it is kept, so a forgery never is. */
  async use(
    { key, load }: Lookup,
    check: (source: Source) => Promise<readonly Statement[]>,
  ): Promise<readonly Statement[]> {
    const now = Date.now();
    for (const [each, { until }] of this.#cache) if (until <= now) this.#cache.delete(each);
    const entry = this.#cache.get(key) ?? { source: load(), until: Infinity };
    this.#cache.set(key, entry);
    if (this.#cache.size > MAX_CACHED) this.#cache.delete(this.#cache.keys().next().value as string);
    let statements: readonly Statement[] = [];
    try {
      statements = await check(await entry.source);
      return statements;
    } finally {
      entry.until = statements[0]?.nextUpdate?.getTime() ?? 0;
    }
  }
}
