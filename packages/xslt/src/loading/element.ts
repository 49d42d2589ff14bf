import { XmlException } from '@xml/core';
import { contentOf, ELEMENT_NODE, isText } from '@xml/core/internal/dom';
import type { XmlPlace } from '@xml/core/internal/errors';
import { withPlace } from '@xml/core/internal/errors';
import { excerptAt } from '@xml/core/internal/reader';
import { isBlank, splitOnBlanks } from '@xml/core/internal/syntax';
import type { LightNode } from '@xml/tree';
import { attributeValue } from '@xml/tree';
import type { Scope } from '@xml/xpath/internal/v2';
import { compileXPath, DynamicError, Focus, RunState, testOf } from '@xml/xpath/internal/v2';
import { callOf, systemFunctions } from '../functions/system.js';
import type { SheetFile, SheetFiles } from './files.js';
import type { Settings } from './settings.js';
import { asBoolean, settingsOf, standardAttribute } from './settings.js';

export const XSLT = 'http://www.w3.org/1999/XSL/Transform';

export type Content = readonly (SheetElement | string)[];

/** A dynamic error, once the instruction that it came from is known. */
export interface PlacedError extends DynamicError {
  element?: SheetElement;
}

/** An element of a stylesheet, seen without what `use-when` leaves out. */
export class SheetElement {
  readonly node: LightNode;
  readonly file: SheetFile;
  readonly files: SheetFiles;
  /** Such as `xsl:function`. A literal result element has none. */
  kind: string | undefined;

  constructor(node: LightNode, file: SheetFile, files: SheetFiles) {
    this.node = node;
    this.file = file;
    this.files = files;
    this.kind = node.namespaceURI === XSLT ? `xsl:${node.localName}` : undefined;
  }

  get settings(): Settings {
    return settingsOf(this.node, (code, message) => this.reject(code, message));
  }

  /** Whether it may hold what a later version of XSLT brings, §3.9. */
  get isForwards(): boolean {
    return (this.settings.version ?? 2) > 2;
  }

  attribute(name: string): string | undefined {
    return attributeValue(this.node, name) ?? undefined;
  }

  has(name: string): boolean {
    return this.attribute(name) !== undefined;
  }

  required(name: string): string {
    return (
      this.attribute(name) ??
      this.reject('XTSE0010', `<${this.node.nodeName}> needs the attribute "${name}".`)
    );
  }

  flag(name: string, fallback = false): boolean {
    const value = this.attribute(name);
    return value === undefined
      ? fallback
      : (asBoolean(value) ?? this.reject('XTSE0020', `"${name}" must be yes or no.`));
  }

  /** Its elements and its text, with each run of text joined. */
  get allContent(): (this | string)[] {
    const content: (this | string)[] = [];
    for (let node = this.node.firstChild; node; node = node.nextSibling) {
      const last = content.length - 1;
      if (isText(node) && typeof content[last] === 'string') content[last] += contentOf(node);
      else if (isText(node)) content.push(contentOf(node));
      else if (node.nodeType === ELEMENT_NODE) content.push(...this.resolveChild(node));
    }
    return content;
  }

  /** Without the blank space that is only layout, §4.2. */
  get content(): (this | string)[] {
    const keepsSpace = this.settings.keepsSpace && !WITHOUT_TEXT.includes(this.kind ?? '');
    return this.allContent.filter((part, index, all) => {
      if (typeof part !== 'string' || !isBlank(part)) return true;
      return (
        keepsSpace && !/^xsl:(?:param|sort)$/.test((all[index + 1] as SheetElement | undefined)?.kind ?? '')
      );
    });
  }

  get children(): this[] {
    return this.allContent.filter((part) => typeof part !== 'string');
  }

  protected resolveChild(node: LightNode): this[] {
    const child = new SheetElement(node, this.file, this.files);
    return isUsed(child) ? [child as this] : [];
  }

  get place(): XmlPlace & { file: string; line: number } {
    return { file: this.file.name, ...this.node.position };
  }

  /** The place, with the line of the file. */
  get placeWithExcerpt(): XmlPlace {
    const { line, column } = this.node.position;
    return {
      ...this.place,
      excerpt: excerptAt(this.node.tree.source.split(/\r\n?|\n/, line)[line - 1] ?? '', column - 1),
    };
  }

  /** For an error in the stylesheet itself. `code` is the specification's, if it has one. */
  reject(code: string, message: string): never {
    throw new XmlException(
      this.files.errorCode,
      code ? `${message} (${code})` : message,
      this.placeWithExcerpt,
    );
  }

  /** For an error in a run. */
  fail(code: string, message: string): never {
    throw this.placed(new DynamicError(code, message));
  }

  placed(error: unknown): unknown {
    if (error instanceof DynamicError) (error as PlacedError).element ??= this;
    return error;
  }

  /** Gives an error in one of its expressions, or in a file that it names, the place of this element. */
  placing<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      if (error instanceof DynamicError) this.reject('', `${error.message}.`);
      if (!(error instanceof XmlException) || error.file !== undefined) throw error;
      if (error.code.startsWith('SCHEMA_')) throw withPlace(error, this.place);
      throw new XmlException(this.files.errorCode, error.getErrors()[0].message, {
        ...this.place,
        excerpt: error.excerpt,
      });
    }
  }
}

const WITHOUT_TEXT = splitOnBlanks(
  'analyze-string apply-imports apply-templates attribute-set call-template character-map choose next-match stylesheet transform',
).map((name) => `xsl:${name}`);

/** §3.12. */
export function isUsed(element: SheetElement): boolean {
  const test = standardAttribute(element.node, 'use-when');
  if (test === undefined) return true;
  const { namespaces, defaultUri, baseUri, version } = element.settings;
  const scope: Scope = {
    namespaces,
    defaultUri,
    baseUri,
    isVersion1: (version ?? 2) < 2,
    isQuery: true,
    shared: new Map(),
    variable: () => undefined,
    call: (name, args) =>
      callOf(
        systemFunctions(() => false),
        name,
        args,
        scope,
      ),
  };
  return element.placing(() =>
    testOf(compileXPath(test, scope))(new Focus(new RunState(undefined, 1e7), undefined)),
  );
}
