import { XmlException } from '@xml/core';
import { quote } from '@xml/core/internal/errors';
import { findMarkupEnd, placeAtEnd } from '@xml/core/internal/reader';
import { codePointName } from '@xml/core/internal/syntax';

interface CharacterSet {
  holds(character: string): boolean;
  /** Those that it does not accept are references wherever one may stand. */
  isAgreed?(character: string): boolean;
  readonly doubtfulAscii?: string;
}

/**
 * Writes each character outside the repertoire as a reference, in well-formed XML, and changes nothing else.
 * It throws where XML allows no references: in names, comments, processing instructions and identifiers.
 */
export function withCharacterReferences(
  xml: string,
  { holds, isAgreed, doubtfulAscii = '' }: CharacterSet,
  encoding: string,
): string {
  const regions = new Regions(xml);
  const doubtful = new RegExp(`[${doubtfulAscii.replace(/[\\^]/g, '\\$&')}\\x7F-\\u{10FFFF}]`, 'gu');
  return xml.replace(doubtful, (character: string, index: number) => {
    if (holds(character) && isAgreed?.(character) !== false) return character;
    const reference = `&#${character.codePointAt(0)};`;
    const region = regions.at(index);
    if (region === 'text') return reference;
    if (region === 'a CDATA section') return `]]>${reference}<![CDATA[`;
    // Shift_JIS has the bytes of `\` and `~`, though some read them as `¥` and `‾`.
    if (character < '\x7F' && holds(character)) return character;
    throw new XmlException(
      'UNENCODABLE_CHARACTER',
      `${quote(character)} (${codePointName(character)}) cannot be written in ${encoding}, and ${region} cannot hold a character reference.`,
      placeAtEnd(xml.slice(0, index), xml.slice(index)),
    );
  });
}

type Region =
  'text' | 'a CDATA section' | 'a comment' | 'a processing instruction' | 'a name' | 'an identifier';

/** Tells what kind of markup an index lies in. Indexes must rise, so that the text is scanned once. */
class Regions {
  readonly #xml: string;
  #start = 0;
  #end = 0;
  /** How far the current tag has been scanned. It never rests inside a quoted value. */
  #scanned = 0;

  constructor(xml: string) {
    this.#xml = xml;
  }

  at(index: number): Region {
    const xml = this.#xml;
    while (this.#end <= index) {
      const next = xml.indexOf('<', this.#end);
      this.#start = this.#scanned = next < 0 ? xml.length : next;
      this.#end = next < 0 ? xml.length : findMarkupEnd(xml, next);
    }
    if (index < this.#start) return 'text';
    if (xml.startsWith('<!--', this.#start)) return 'a comment';
    if (xml.startsWith('<?', this.#start)) return 'a processing instruction';
    if (xml.startsWith('<![', this.#start)) return 'a CDATA section';
    while (this.#scanned <= index) {
      const character = xml[this.#scanned++];
      if (character === '"' || character === "'") this.#scanned = xml.indexOf(character, this.#scanned) + 1;
      else if (this.#scanned > index) return 'a name';
    }
    const external = /<![^"']*\s(?:SYSTEM|PUBLIC)\s/y;
    external.lastIndex = this.#start;
    return external.test(xml) ? 'an identifier' : 'text';
  }
}
