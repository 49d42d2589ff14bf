const BLOCK_LENGTH = 8192;

/**
 * Collects many small strings. V8 keeps a joined string as a tree of its parts, and a tree that lives long costs
 * the collector more than all the writing. So the parts are merged into a block while they are young.
 */
export class TextBuffer {
  #blocks = '';
  #recent = '';

  get length(): number {
    return this.#blocks.length + this.#recent.length;
  }

  add(text: string): void {
    const recent = this.#recent + text;
    if (recent.length < BLOCK_LENGTH) {
      this.#recent = recent;
      return;
    }
    // Any search makes V8 flatten the string.
    /^/.test(recent);
    this.#blocks += recent;
    this.#recent = '';
  }

  /** Hands over the text so far. */
  take(): string {
    const text = this.#blocks + this.#recent;
    this.#blocks = this.#recent = '';
    return text;
  }
}
