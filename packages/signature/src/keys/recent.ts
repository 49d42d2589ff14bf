import { decodeLatin1 } from '@xml/core/internal/charsets';
import { isBytes } from '@xml/core/internal/runtime';
import type { Pem } from './pem.js';

/**
 * Importing a key takes longer than signing an invoice, and a server gives the same PEM again and again. So the last
 * result is kept, but weakly: the collector may take it, and with it the secret.
 */
export function rememberingLast<Result>(read: (pem: Pem) => Result): (pem: Pem) => Result {
  let last: WeakRef<{ text: string; result: Result }> | undefined;
  return (pem) => {
    const text = isBytes(pem) ? `bytes ${decodeLatin1(pem)}` : pem;
    if (typeof text !== 'string' || typeof WeakRef === 'undefined') return read(pem);
    const known = last?.deref();
    if (known?.text === text) return known.result;
    // The result may be a view of the bytes, which the caller can change.
    const result = read(isBytes(pem) ? Uint8Array.from(pem) : pem);
    last = new WeakRef({ text, result });
    return result;
  };
}
