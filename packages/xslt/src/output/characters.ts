import { XmlException } from '@xml/core';
import { quote } from '@xml/core/internal/errors';
import { codePointName } from '@xml/core/internal/syntax';
import { charsetFor } from '@xml/document/internal';
import type { OutputSettings } from './options.js';

/** Writes text as the character map, the normal form and the charset ask. */
export class CharacterRules {
  readonly #map: ReadonlyMap<string, string> | undefined;
  readonly #mapped: RegExp | undefined;
  readonly #form: string | undefined;
  readonly #encoding: string;
  readonly #holds: ((character: string) => boolean) | undefined;

  constructor({ characterMap, normalizationForm, encoding = 'UTF-8' }: OutputSettings) {
    const codes = Array.from(
      characterMap?.keys() ?? [],
      (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
    );
    this.#map = characterMap;
    this.#mapped = codes.length > 0 ? new RegExp(`([${codes.join('')}])`, 'u') : undefined;
    this.#form = normalizationForm === 'none' ? undefined : normalizationForm;
    this.#encoding = encoding;
    this.#holds = charsetFor(encoding).holds;
  }

  /** For a place that can hold character references. */
  escaped(text: string, escapeMarkup: (text: string) => string): string {
    if (!this.#mapped && !this.#form && !this.#holds) return escapeMarkup(text);
    return this.#withMap(text, (part) => this.withReferences(escapeMarkup(part), (reference) => reference));
  }

  /** For a place that cannot. */
  unescaped(text: string): string {
    return this.#withMap(text, (part) => this.literal(part));
  }

  /** For a place that no character map reaches either, such as a name. */
  literal(text: string): string {
    return this.withReferences(text, (_, character) => {
      const message = `${quote(character)} (${codePointName(character)}) cannot be written in ${this.#encoding} here. (SERE0008)`;
      throw new XmlException('UNENCODABLE_CHARACTER', message);
    });
  }

  withReferences(text: string, write: (reference: string, character: string) => string): string {
    const holds = this.#holds;
    const normal = this.#form ? text.normalize(this.#form) : text;
    return holds
      ? normal.replace(/[^\0-~]/gu, (character) =>
          holds(character) ? character : write(`&#${character.codePointAt(0)};`, character),
        )
      : normal;
  }

  #withMap(text: string, write: (part: string) => string): string {
    if (!this.#mapped) return write(text);
    return text
      .split(this.#mapped)
      .map((part, index) => (index % 2 ? this.literal(this.#map?.get(part) as string) : write(part)))
      .join('');
  }
}
