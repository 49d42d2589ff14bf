import { declarationName, isBlank, localNameOf } from '@xml/core/internal/syntax';
import { createEscaper, TextBuffer } from '@xml/core/internal/writer';
import type { CanonicalBytesOptions } from './options.js';

export type Namespace = readonly [prefix: string, uri: string];

export interface Attribute {
  readonly name: string;
  readonly uri: string;
  readonly value: string;
}

// Canonical XML 1.0 §2.3.
const TEXT = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#xD;' };
const escapeText = createEscaper(TEXT);
const escapeTextAndQuotes = createEscaper({ ...TEXT, "'": '&apos;', '"': '&quot;' });
const escapeValue = createEscaper({
  '&': '&amp;',
  '<': '&lt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
});

/** Spells nodes in the canonical form. Which of them are written is the caller's choice. */
export class CanonicalWriter {
  readonly xml = new TextBuffer();
  readonly #escape: (text: string) => string;
  readonly #flatten: boolean;
  readonly #withComments: boolean;
  /** With `flatten`, the text since the last tag, which is dropped if all of it is blank. */
  #run = '';

  constructor({ escapeQuotes, flatten = false, withComments = false }: CanonicalBytesOptions) {
    this.#escape = escapeQuotes ? escapeTextAndQuotes : escapeText;
    this.#flatten = flatten;
    this.#withComments = withComments;
  }

  markup(xml: string): void {
    if (this.#run !== '') {
      if (!isBlank(this.#run)) this.xml.add(this.#escape(this.#run));
      this.#run = '';
    }
    this.xml.add(xml);
  }

  text(text: string): void {
    if (this.#flatten) this.#run += text;
    else this.xml.add(this.#escape(text));
  }

  comment(text: string, side: Side): void {
    if (this.#withComments) this.#node(`<!--${text}-->`, side);
  }

  instruction(target: string, data: string, side: Side): void {
    this.#node(`<?${target}${data && ` ${data}`}?>`, side);
  }

  #node(xml: string, side: Side): void {
    if (side === 'inside' || this.#flatten) this.markup(xml);
    else this.markup(side === 'before' ? `${xml}\n` : `\n${xml}`);
  }
}

/** Where a node stands with regard to the root element. */
export type Side = 'before' | 'inside' | 'after';

/** Namespaces by prefix, then attributes by namespace and local name. It sorts both lists in place. */
export function spellAttributes(namespaces: Namespace[], attributes: Attribute[]): string {
  if (namespaces.length > 1) namespaces.sort(([a], [b]) => byCodePoint(a, b));
  if (attributes.length > 1) {
    attributes.sort(
      (a, b) => byCodePoint(a.uri, b.uri) || byCodePoint(localNameOf(a.name), localNameOf(b.name)),
    );
  }
  let xml = '';
  for (const [prefix, uri] of namespaces) xml += ` ${declarationName(prefix)}="${escapeValue(uri)}"`;
  for (const { name, value } of attributes) xml += ` ${name}="${escapeValue(value)}"`;
  return xml;
}

/** JavaScript's own order is by UTF-16 unit, which puts U+10000 before U+E000. */
function byCodePoint(a: string, b: string): number {
  if (a === b) return 0;
  let index = 0;
  while (a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}
