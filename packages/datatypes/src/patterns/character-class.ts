const ASCII_CODES = 128;
const UNKNOWN = 0;
const OUTSIDE = 1;
const INSIDE = 2;

/** A set of characters, from JavaScript source that matches one of them. */
export class CharacterClass {
  readonly #source: string;
  readonly #flags: string;
  #regex: RegExp | undefined;
  #ascii: Uint8Array | undefined;

  constructor(source: string, ignoresCase = false) {
    this.#source = source;
    this.#flags = ignoresCase ? 'iu' : 'u';
  }

  has(code: number): boolean {
    if (code >= ASCII_CODES) return this.#test(code);
    this.#ascii ??= new Uint8Array(ASCII_CODES);
    if (this.#ascii[code] === UNKNOWN) this.#ascii[code] = this.#test(code) ? INSIDE : OUTSIDE;
    return this.#ascii[code] === INSIDE;
  }

  #test(code: number): boolean {
    this.#regex ??= new RegExp(this.#source, this.#flags);
    return this.#regex.test(String.fromCodePoint(code));
  }
}
