import { randomUUID } from 'node:crypto';
import { XmlException } from '@xml/core';
import { quote } from '@xml/core/internal/errors';
import { findMarkupEnd } from '@xml/core/internal/reader';
import { NAME_TOKEN } from '@xml/core/internal/syntax';
import { escapeCdata, escapeQuotedValue, escapeText, legalText } from '@xml/core/internal/writer';
import { scalarText } from '@xml/encoder/internal';

// No XML character, and a number that data cannot guess.
const MARK = `\uFFFF${randomUUID().slice(0, 8)}`;
const PLACEHOLDER = new RegExp(`${MARK}(\\d+)\uFFFF`, 'g');
const SAFE_ANYWHERE = /^[\w.]*$/;
const PART_OF_NAME = new RegExp(`^${NAME_TOKEN}$`, 'u');

/**
 * What `{{ }}` prints. The right escaping depends on the place (text, a value, CDATA, a name), which is known
 * only when the view is complete. So a placeholder stands in until then.
 */
export class PrintedValues {
  readonly #texts: string[] = [];
  /** The indexes of the texts that are to be CDATA sections. */
  readonly #sections = new Set<number>();

  /** The value as the encoder would spell it. The output of a slot is finished first. */
  textOf(value: unknown): string {
    const printsItself =
      typeof value === 'object' && value !== null && !(value instanceof Date) && hasOwnSpelling(value);
    const text = printsItself ? String(value) : (scalarText(value, 'A printed value') ?? '');
    return legalText(this.fillIn(text));
  }

  placeholderFor(value: unknown): string {
    const text = this.textOf(value);
    return SAFE_ANYWHERE.test(text) ? text : this.#hold(text);
  }

  sectionFor(value: unknown): string {
    const placeholder = this.#hold(this.textOf(value));
    this.#sections.add(this.#texts.length - 1);
    return placeholder;
  }

  /** Replaces the placeholders in a view's output. */
  fillIn(output: string): string {
    if (!output.includes(MARK)) return output;
    let xml = '';
    for (let at = 0; at < output.length; ) {
      const isMarkup = output[at] === '<';
      const found = isMarkup ? findMarkupEnd(output, at) : output.indexOf('<', at);
      const end = found < 0 ? output.length : found;
      const part = output.slice(at, end);
      if (!part.includes(MARK)) xml += part;
      // Markup that never ends is refused later, with its place.
      else xml += isMarkup && found >= 0 ? this.#inMarkup(part) : this.#replace(part, escapeText, !isMarkup);
      at = end;
    }
    return xml;
  }

  #inMarkup(markup: string): string {
    if (markup.startsWith('<![CDATA['))
      return `<![CDATA[${escapeCdata(this.#replace(markup.slice(9, -3)))}]]>`;
    if (markup.startsWith('<!--')) return `<!--${this.#without('--', markup.slice(4, -3), 'A comment')}-->`;
    if (markup.startsWith('<?'))
      return `<?${this.#without('?>', markup.slice(2, -2), 'A processing instruction')}?>`;
    return markup.replace(/"[^"]*"|'[^']*'|[^"']+/g, (part) => {
      if (part[0] === '"') return this.#replace(part, escapeQuotedValue);
      if (part[0] === "'")
        return this.#replace(part, (text) => escapeQuotedValue(text).replaceAll("'", '&apos;'));
      return this.#replace(part, asPartOfName);
    });
  }

  #without(forbidden: string, content: string, what: string): string {
    const text = this.#replace(content);
    if (!text.includes(forbidden)) return text;
    throw new XmlException('INVALID_VALUE', `${what} cannot hold "${forbidden}": ${quote(text)}.`);
  }

  #hold(text: string): string {
    return `${MARK}${this.#texts.push(text) - 1}\uFFFF`;
  }

  #replace(part: string, spell = (text: string) => text, isContent = false): string {
    return part.replace(PLACEHOLDER, (_, index: string) => {
      const text = this.#texts[Number(index)];
      if (!this.#sections.has(Number(index))) return spell(text);
      if (isContent) return `<![CDATA[${escapeCdata(text)}]]>`;
      throw new XmlException(
        'INVALID_VALUE',
        'cdata() can stand only between tags, not in a tag, a comment, an instruction or a CDATA section.',
      );
    });
  }
}

function hasOwnSpelling(value: object): boolean {
  const { toString: spell } = value;
  if (ArrayBuffer.isView(value) || Array.isArray(value)) return false;
  return typeof spell === 'function' && spell !== Object.prototype.toString;
}

function asPartOfName(text: string): string {
  if (PART_OF_NAME.test(text)) return text;
  throw new XmlException(
    'INVALID_NAME',
    `${quote(text)} is printed inside a tag, outside quotes, and is no name.`,
  );
}
