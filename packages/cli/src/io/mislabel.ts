import { detectCharset } from '@xml/core/internal/charsets';

/** Notices a file that declares a Latin charset but is UTF-8. It reads without a fault, and with wrong accents. */
export class MislabelDetector {
  readonly #utf8 = new TextDecoder('utf-8', { fatal: true });
  #label: string | undefined;
  #isSuspect = true;
  #hasWideCharacter = false;

  /** The wrong label, once all the bytes have been seen. */
  get wrongLabel(): string | undefined {
    return this.#isSuspect && this.#hasWideCharacter ? this.#label : undefined;
  }

  see(chunk: Uint8Array): void {
    if (!this.#isSuspect) return;
    try {
      if (this.#label === undefined) {
        const { label, name } = detectCharset(chunk);
        this.#label = label;
        this.#isSuspect = /^(?:iso-8859-|windows-125)/.test(name);
      }
      if (this.#isSuspect && /[^\0-\x7F]/.test(this.#utf8.decode(chunk, { stream: true })))
        this.#hasWideCharacter = true;
    } catch {
      this.#isSuspect = false;
    }
  }
}
