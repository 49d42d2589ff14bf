// XSLT and XQuery Serialization.

import { XmlException } from '@xml/core';
import type { Attributes } from '@xml/core/internal/events';
import { IGNORE_EVENTS } from '@xml/core/internal/events';
import { declarationName, localNameOf, NamespaceScope, prefixOf } from '@xml/core/internal/syntax';
import { escapeCdata, escapeQuotedValue, escapeText, TextBuffer, XmlWriter } from '@xml/core/internal/writer';
import { expandedName } from '@xml/xpath/internal/v2';
import type { OutputOptions } from '../options.js';
import { CharacterRules } from './characters.js';
import {
  BOOLEAN_ATTRIBUTES,
  escapeHtmlValue,
  escapeUri,
  isInlineHtml,
  URI_ATTRIBUTES,
  VOID_ELEMENTS,
  XHTML,
} from './html.js';
import type { OutputSettings } from './options.js';
import type { Recording, RecordingHandler } from './recording.js';
import { HOLDS } from './recording.js';

export function methodOf(
  { root }: Recording,
  { method }: OutputSettings,
): NonNullable<OutputOptions['method']> {
  if (method || !root) return method ?? 'xml';
  const uri = root.attributes?.[declarationName(prefixOf(root.name))] ?? '';
  if (uri === XHTML && localNameOf(root.name) === 'html') return 'xhtml';
  return uri === '' && root.name.toLowerCase() === 'html' ? 'html' : 'xml';
}

export function serialize(events: Recording, settings: OutputSettings): string {
  const method = methodOf(events, settings);
  if (method !== 'text') return new Serializer(events, { ...settings, method }).run();
  const text = new TextBuffer();
  events.replay({ ...IGNORE_EVENTS, text: (part) => text.add(part) });
  return new CharacterRules(settings).unescaped(text.take());
}

interface OpenTag {
  /** Its name in lower case, if the method takes it for an element of HTML. */
  readonly html: string;
  readonly indentsContent: boolean;
  /** Whether blank space would count anywhere inside it. */
  readonly isFixed: boolean;
  readonly textKind: 'escaped' | 'cdata' | 'script';
  hasChildren: boolean;
}

// A parser of XML 1.1, and many an editor, would take these for line ends or drop them.
const CONTROLS = /[\x7F-\x9F\u2028]/g;
const withControls = (escapeMarkup: (text: string) => string) => (text: string) =>
  escapeMarkup(text).replace(CONTROLS, (character) => `&#${character.charCodeAt(0)};`);
const [asText, asValue, asHtmlValue] = [escapeText, escapeQuotedValue, escapeHtmlValue].map(withControls);

class Serializer implements RecordingHandler {
  readonly #events: Recording;
  readonly #settings: OutputSettings;
  readonly #characters: CharacterRules;
  readonly #isHtml: boolean;
  readonly #isHtml5: boolean;
  readonly #indents: boolean;
  readonly #writer = new XmlWriter({ fragment: true });
  readonly #scope = new NamespaceScope();
  readonly #open: OpenTag[];
  #top: OpenTag;
  #isTagOpen = false;
  #needsDoctype = true;
  #cdata = '';
  /** Above 0 inside a `<meta>` that ours takes the place of. */
  #skipDepth = 0;

  constructor(events: Recording, settings: OutputSettings) {
    const { method, version, htmlVersion } = settings;
    this.#events = events;
    this.#settings = settings;
    this.#characters = new CharacterRules(settings);
    this.#isHtml = method === 'html';
    this.#isHtml5 = method !== 'xml' && Number(htmlVersion ?? (this.#isHtml ? version : 0)) >= 5;
    this.#indents = settings.indent ?? method !== 'xml';
    this.#top = {
      html: '',
      indentsContent: this.#indents && !events.isFragment,
      isFixed: false,
      textKind: 'escaped',
      hasChildren: false,
    };
    this.#open = [this.#top];
  }

  run(): string {
    const { omitXmlDeclaration, standalone, encoding = 'UTF-8', doctypeSystem, version } = this.#settings;
    const isDeclared = typeof standalone === 'boolean';
    if (!this.#isHtml && this.#events.isFragment && (doctypeSystem || isDeclared))
      throw new XmlException(
        'TRANSFORM_FAILED',
        'A result that is no document can have no DOCTYPE or "standalone". (SEPM0004)',
      );
    if (!this.#isHtml && !omitXmlDeclaration) {
      this.#writer.declaration({
        version: version === '1.1' ? version : '1.0',
        encoding,
        standalone: isDeclared ? standalone : undefined,
      });
      this.#top.hasChildren = true;
    }
    this.#events.replay(this);
    if (this.#top.indentsContent && this.#events.root) this.#writer.raw('\n');
    return this.#writer.take();
  }

  startElement(name: string, attributes: Attributes | undefined, holds = 0): void {
    const { method, cdataSectionElements, includeContentType = true } = this.#settings;
    const parent = this.#top;
    this.#scope.enter(attributes);
    const uri = method === 'xml' && !cdataSectionElements ? '' : this.#scope.uriOf(name);
    const isOfHtml = this.#isHtml
      ? uri === '' || (uri === XHTML && this.#isHtml5)
      : method === 'xhtml' && uri === XHTML;
    const html = isOfHtml ? localNameOf(name).toLowerCase() : '';
    if (
      this.#skipDepth > 0 ||
      (html === 'meta' && parent.html === 'head' && includeContentType && namesCharset(attributes))
    ) {
      this.#skipDepth++;
      return;
    }
    if (this.#needsDoctype) this.#doctype(name);
    this.#startChild();
    let tag = `<${this.#characters.literal(name)}`;
    for (const key in attributes) tag += this.#attribute(key, attributes[key], html);
    this.#writer.raw(tag);
    this.#isTagOpen = true;

    const isScript = this.#isHtml && (html === 'script' || html === 'style');
    const isFixed =
      parent.isFixed ||
      (html === ''
        ? (holds & HOLDS.text) !== 0 || attributes?.['xml:space'] === 'preserve'
        : html === 'pre' || isInlineHtml(html));
    let textKind: OpenTag['textKind'] = isScript ? 'script' : 'escaped';
    if (!(this.#isHtml && html) && cdataSectionElements?.includes(expandedName(uri, localNameOf(name))))
      textKind = 'cdata';
    const indentsContent = this.#indents && !isFixed && (holds & (html ? 7 : 3)) === 0;
    this.#top = { html, indentsContent, isFixed, textKind, hasChildren: false };
    this.#open.push(this.#top);
    if (html === 'head' && includeContentType) this.#contentType(name);
  }

  endElement(name: string): void {
    this.#scope.leave();
    if (this.#skipDepth > 0) {
      this.#skipDepth--;
      return;
    }
    const { html, indentsContent, hasChildren } = this.#top;
    const isVoid = html !== '' && VOID_ELEMENTS.has(html);
    if (this.#isTagOpen && this.#cdata === '' && (html === '' || (isVoid && !this.#isHtml))) {
      this.#writer.raw(html ? ' />' : '/>');
      this.#isTagOpen = false;
    } else {
      this.#closeTag();
      if (indentsContent && hasChildren) this.#newLine(2);
      if (!(isVoid && this.#isHtml)) this.#writer.raw(`</${name}>`);
    }
    this.#open.pop();
    this.#top = this.#open[this.#open.length - 1];
  }

  text(text: string): void {
    if (this.#skipDepth > 0) return;
    const { textKind } = this.#top;
    if (textKind === 'cdata') {
      this.#cdata += text;
      return;
    }
    this.#closeTag();
    this.#writer.raw(
      textKind === 'script' ? this.#characters.unescaped(text) : this.#characters.escaped(text, asText),
    );
  }

  raw(text: string): void {
    this.#closeTag();
    this.#writer.raw(this.#characters.withReferences(text, (reference) => reference));
  }

  comment(text: string): void {
    this.#startChild();
    this.#writer.comment(this.#characters.literal(text));
  }

  processingInstruction(target: string, data: string): void {
    this.#startChild();
    if (!this.#isHtml) this.#writer.processingInstruction(target, this.#characters.literal(data));
    else if (!data.includes('>')) this.#writer.raw(this.#characters.literal(`<?${target} ${data}>`));
    else
      throw new XmlException(
        'TRANSFORM_FAILED',
        'In HTML, a processing instruction cannot hold ">". (SERE0015)',
      );
  }

  #attribute(name: string, given: string, element: string): string {
    const lower = element && name.toLowerCase();
    const isUri =
      element &&
      this.#settings.escapeUriAttributes !== false &&
      (URI_ATTRIBUTES.has(lower) || (element === 'a' && lower === 'name'));
    const escapeMarkup = element && this.#isHtml ? asHtmlValue : asValue;
    if (this.#isHtml && BOOLEAN_ATTRIBUTES.has(lower) && given.toLowerCase() === lower) return ` ${name}`;
    const value = isUri ? escapeMarkup(escapeUri(given)) : this.#characters.escaped(given, escapeMarkup);
    // A character map may have put in a quote.
    const mark = value.includes('"') ? "'" : '"';
    return ` ${this.#characters.literal(name)}=${mark}${value}${mark}`;
  }

  #doctype(root: string): void {
    const { doctypePublic: publicId, doctypeSystem: systemId } = this.#settings;
    this.#needsDoctype = false;
    if (!systemId && !(this.#isHtml && publicId) && !(this.#isHtml5 && root.toLowerCase() === 'html')) return;
    if (this.#top.hasChildren) this.#writer.raw('\n');
    const name = this.#isHtml ? 'html' : root;
    if (this.#isHtml && publicId && !systemId) this.#writer.raw(`<!DOCTYPE ${name} PUBLIC "${publicId}">`);
    else this.#writer.doctype({ name, publicId: systemId && publicId, systemId });
    this.#writer.raw('\n');
    this.#top.hasChildren = false;
  }

  #contentType(head: string): void {
    const { mediaType = 'text/html', encoding = 'UTF-8' } = this.#settings;
    this.#startChild();
    const content = asValue(`${mediaType}; charset=${encoding}`);
    this.#writer.raw(
      `<${head.slice(0, -4)}meta http-equiv="Content-Type" content="${content}"${this.#isHtml ? '>' : ' />'}`,
    );
  }

  #startChild(): void {
    this.#closeTag();
    if (this.#top.indentsContent && (this.#open.length > 1 || this.#top.hasChildren)) this.#newLine(1);
    this.#top.hasChildren = true;
  }

  #newLine(levelsOut: number): void {
    this.#writer.raw(`\n${'  '.repeat(Math.min(this.#open.length - levelsOut, 60))}`);
  }

  #closeTag(): void {
    if (this.#isTagOpen) this.#writer.raw('>');
    this.#isTagOpen = false;
    if (this.#cdata === '') return;
    const inside = this.#characters.withReferences(
      escapeCdata(this.#cdata),
      (reference) => `]]>${reference}<![CDATA[`,
    );
    this.#writer.raw(`<![CDATA[${inside}]]>`.replace(/(?<=^|;)<!\[CDATA\[\]\]>/g, ''));
    this.#cdata = '';
  }
}

const namesCharset = (attributes: Attributes = {}) =>
  Object.entries(attributes).some(
    ([name, value]) => name.toLowerCase() === 'http-equiv' && value.trim().toLowerCase() === 'content-type',
  );
