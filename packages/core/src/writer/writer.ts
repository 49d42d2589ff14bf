import { quote, XmlException } from '../errors/exception.js';
import type { Attributes, Declaration, Doctype, XmlHandler } from '../handler.js';
import { ILLEGAL_CHARACTERS, illegalCharacter, isNcName, SUSPECT_CHARACTERS } from '../syntax/characters.js';
import { checkName } from '../syntax/names.js';
import { escapeCdata, escapeQuotedValue, escapeText, firstSpecial } from './escape.js';
import { TextBuffer } from './text-buffer.js';

type InvalidCharacters = 'error' | 'strip' | 'replace';

interface Tags {
  readonly start: string;
  readonly open: string;
  readonly close: string;
}

const MAX_CACHED_NAMES = 4096;
/** Several times as quick as the exact pattern. */
const SUSPECT = new RegExp(`[${SUSPECT_CHARACTERS}]`);

/** Refuses, strips or replaces the characters that XML cannot hold. */
export function legalText(text: string, policy?: InvalidCharacters): string {
  if (!SUSPECT.test(text)) return text;
  return text.replace(ILLEGAL_CHARACTERS, (character) => {
    if (policy === 'strip') return '';
    if (policy === 'replace') return '\uFFFD';
    throw illegalCharacter(
      character,
      policy && " Remove it, or set invalidCharacters to 'strip' or 'replace'.",
    );
  });
}

export function formatDeclaration({ version, encoding, standalone }: Declaration): string {
  const charset = encoding ? ` encoding="${encoding}"` : '';
  const alone = standalone === undefined ? '' : ` standalone="${standalone ? 'yes' : 'no'}"`;
  return `<?xml version="${version}"${charset}${alone}?>`;
}

/** Turns events into XML text. It checks names and characters; nesting and namespaces are the source's job. */
export class XmlWriter implements XmlHandler {
  readonly #invalidCharacters: InvalidCharacters | undefined;
  readonly #isFragment: boolean;
  readonly #isSelfClosing: boolean;
  readonly #tags = new Map<string, Tags>();
  readonly #attributeOpeners = new Map<string, string>();
  readonly #xml = new TextBuffer();
  #depth = 0;
  /** The last start tag still lacks its `>`, so that it can become `/>`. */
  #isTagOpen = false;

  /** In a document, though not in a fragment, a line ends after each node at the top level. */
  constructor(
    options: { invalidCharacters?: InvalidCharacters; fragment?: boolean; selfClosing?: boolean } = {},
  ) {
    this.#invalidCharacters = options.invalidCharacters;
    this.#isFragment = options.fragment ?? false;
    this.#isSelfClosing = options.selfClosing ?? true;
  }

  /** Whether at least this much text is ready, and it does not end inside a tag. */
  holds(length: number): boolean {
    return this.#xml.length >= length && !this.#isTagOpen;
  }

  /** Hands over the text so far. */
  take(): string {
    return this.#xml.take();
  }

  /** Writes text that is XML already, such as indentation. */
  raw(xml: string): void {
    this.#xml.add(this.#isTagOpen ? `>${xml}` : xml);
    this.#isTagOpen = false;
  }

  declaration(declaration: Declaration): void {
    this.#node(formatDeclaration(declaration));
  }

  doctype({ name, publicId, systemId, internalSubset }: Doctype): void {
    const system = systemId?.includes('"') ? `'${systemId}'` : `"${systemId ?? ''}"`;
    const external = publicId ? ` PUBLIC "${publicId}" ${system}` : systemId ? ` SYSTEM ${system}` : '';
    this.#node(`<!DOCTYPE ${name}${external}${internalSubset ? ` [${internalSubset}]` : ''}>`);
  }

  startElement(name: string, attributes: Attributes | undefined): void {
    this.raw(this.#tagsOf(name).start);
    for (const attribute in attributes) {
      const value = attributes[attribute];
      const escaped = firstSpecial(value) < 0 ? value : escapeQuotedValue(this.#legal(value));
      this.#xml.add(`${this.#openerOf(attribute)}${escaped}"`);
    }
    this.#isTagOpen = true;
    this.#depth++;
  }

  endElement(name: string): void {
    if (this.#isTagOpen && !this.#isSelfClosing) this.raw('');
    const end = this.#isTagOpen ? '/>' : this.#tagsOf(name).close;
    this.#isTagOpen = false;
    this.#depth--;
    this.#node(end);
  }

  /** The three events of an element that holds only text, in one quicker step. */
  textElement(name: string, text: string): void {
    const { start, open, close } = this.#tagsOf(name);
    this.#node(text === '' && this.#isSelfClosing ? `${start}/>` : open + this.#escaped(text) + close);
  }

  text(text: string): void {
    if (text !== '') this.raw(this.#escaped(text));
  }

  cdata(text: string): void {
    this.raw(`<![CDATA[${escapeCdata(this.#legal(text))}]]>`);
  }

  comment(given: string): void {
    const text = this.#legal(given);
    if (text.includes('--') || text.endsWith('-')) {
      throw new XmlException('INVALID_VALUE', `A comment cannot hold "--" or end in "-": ${quote(text)}.`);
    }
    this.#node(`<!--${text}-->`);
  }

  processingInstruction(target: string, given: string): void {
    if (!isNcName(target) || target.toLowerCase() === 'xml') {
      throw new XmlException(
        'INVALID_NAME',
        `${quote(target)} cannot be the target of a processing instruction.`,
      );
    }
    const data = this.#legal(given);
    if (data.includes('?>')) {
      throw new XmlException('INVALID_VALUE', `A processing instruction cannot hold "?>": ${quote(data)}.`);
    }
    this.#node(`<?${target}${data && ` ${data}`}?>`);
  }

  #node(xml: string): void {
    this.raw(this.#depth === 0 && !this.#isFragment ? `${xml}\n` : xml);
  }

  #legal(text: string): string {
    return legalText(text, this.#invalidCharacters);
  }

  #escaped(text: string): string {
    const index = firstSpecial(text);
    return index < 0 ? text : text.slice(0, index) + escapeText(this.#legal(text.slice(index)));
  }

  #tagsOf(name: string): Tags {
    return (
      this.#tags.get(name) ??
      remember(this.#tags, name, { start: `<${name}`, open: `<${name}>`, close: `</${name}>` })
    );
  }

  #openerOf(name: string): string {
    return this.#attributeOpeners.get(name) ?? remember(this.#attributeOpeners, name, ` ${name}="`);
  }
}

/** A name is checked once, when it enters a cache. */
function remember<T>(cache: Map<string, T>, name: string, spelling: T): T {
  checkName(name);
  if (cache.size >= MAX_CACHED_NAMES) cache.clear();
  cache.set(name, spelling);
  return spelling;
}
