import type { DomNode } from '@xml/core';
import { XmlException } from '@xml/core';
import type { TreeNode } from '@xml/core/internal/dom';
import { isDomNode } from '@xml/core/internal/dom';
import { openSource, sourceTextOf } from '@xml/core/internal/source';
import { escapeText } from '@xml/core/internal/writer';
import { childNodesOf } from '@xml/tree';
import { expandedName } from '@xml/xpath/internal/v2';
import type { TransformOptions } from './options.js';
import { XHTML } from './output/html.js';
import { methodOf } from './output/serializer.js';
import { eventsOf } from './result.js';
import type { StylesheetOptions } from './stylesheet.js';
import { Stylesheet } from './stylesheet.js';

// The parts of a page's DOM that are used here, so that your project needs no DOM types.
interface PageNode extends DomNode {
  appendChild(child: never): unknown;
}

interface PageDocument<Fragment> {
  readonly contentType?: string;
  createDocumentFragment(): Fragment;
  createElement(name: string): unknown;
  importNode(node: never, isDeep: boolean): unknown;
}

/** The DOM's `Document`, where your project has that type. */
type DomDocument = typeof globalThis extends { Document: { prototype: infer Type } } ? Type : DomNode;

declare const DOMParser: new () => { parseFromString(text: string, type: string): TreeNode };

const SHEET = 'stylesheet.xsl';
const parse = (text: string, type: string) => new DOMParser().parseFromString(text, type);

/**
 * A replacement for the browser's `XSLTProcessor`, with the same methods. It never fetches a file.
 *
 * @example
 * ```ts
 * const processor = new XSLTProcessor();
 * processor.importStylesheet(stylesheetDom);
 * const fragment = processor.transformToFragment(sourceDom, document);
 * ```
 */
export class XSLTProcessor {
  readonly #options: StylesheetOptions;
  readonly #params = new Map<string, unknown>();
  #source: string | undefined;
  #sheet: Stylesheet | undefined;

  /**
   * Makes a processor.
   *
   * @param options - `files` has what the stylesheet includes or reads, by URL. The browser's class has no
   * options.
   */
  constructor(options: Pick<StylesheetOptions, 'files' | 'catalog'> = {}) {
    this.#options = options;
  }

  /**
   * Sets the stylesheet for the next transforms.
   *
   * @param stylesheet - A DOM document, or its root element.
   */
  importStylesheet(stylesheet: DomNode): void {
    this.#source = sourceTextOf(openSource(stylesheet));
    this.#sheet = undefined;
  }

  /**
   * Transforms a node into a fragment that you can add to a page.
   *
   * @param source - A DOM document or element.
   * @param owner - The document that the new nodes belong to.
   * @returns `null` if the stylesheet fails, as in browsers. The error goes to the console.
   */
  transformToFragment<Fragment>(source: DomNode, owner: PageDocument<Fragment>): Fragment | null {
    const isHtmlPage = owner.contentType === 'text/html';
    const output = this.#run(source, isHtmlPage);
    if (!output) return null;
    const fragment = owner.createDocumentFragment();
    let holder: TreeNode;
    if (output.method === 'html') {
      holder =
        Object.assign(owner.createElement('template') as { content: TreeNode }, { innerHTML: output.text })
          .content ?? parse(output.text, 'text/html');
    } else {
      holder = parse(
        `<_>${output.method === 'text' ? escapeText(output.text) : output.text}</_>`,
        'application/xml',
      ).firstChild as TreeNode;
    }
    for (const node of childNodesOf(holder))
      (fragment as PageNode).appendChild(owner.importNode(node as never, true) as never);
    return fragment;
  }

  /**
   * Transforms a node into a new HTML or XML document.
   *
   * @param source - A DOM document or element.
   * @returns `null` if the stylesheet fails. The error goes to the console.
   */
  transformToDocument(source: DomNode): DomDocument | null {
    const output = this.#run(source, undefined);
    if (!output) return null;
    if (output.method === 'text')
      return parse(
        `<html xmlns="${XHTML}"><head><title/></head><body><pre>${escapeText(output.text)}</pre></body></html>`,
        'application/xhtml+xml',
      ) as DomDocument;
    return parse(output.text, output.method === 'html' ? 'text/html' : 'application/xml') as DomDocument;
  }

  /**
   * Sets a stylesheet parameter.
   *
   * @param namespace - Its namespace, usually `null`.
   * @param name - Its local name.
   * @param value - As in browsers, any value but a node becomes a string.
   */
  setParameter(namespace: string | null, name: string, value: unknown): void {
    this.#params.set(expandedName(namespace ?? '', name), isDomNode(value) ? value : String(value));
  }

  /**
   * Returns the value that was set for a parameter.
   *
   * @param namespace - Its namespace, usually `null`.
   * @param name - Its local name.
   */
  getParameter(namespace: string | null, name: string): unknown {
    return this.#params.get(expandedName(namespace ?? '', name)) ?? null;
  }

  /**
   * Gives a parameter its default again.
   *
   * @param namespace - Its namespace, usually `null`.
   * @param name - Its local name.
   */
  removeParameter(namespace: string | null, name: string): void {
    this.#params.delete(expandedName(namespace ?? '', name));
  }

  /** Removes all parameters. */
  clearParameters(): void {
    this.#params.clear();
  }

  /** Removes the stylesheet and all parameters. */
  reset(): void {
    this.clearParameters();
    this.#source = this.#sheet = undefined;
  }

  /** `isForHtml` is `undefined` for a whole document. */
  #run(source: DomNode, isForHtml: boolean | undefined): { method: string; text: string } | undefined {
    if (this.#source === undefined) return undefined;
    try {
      this.#sheet ??= Stylesheet.load(SHEET, {
        ...this.#options,
        files: { ...this.#options.files, [SHEET]: this.#source },
      });
      const result = this.#sheet.transform(source, {
        params: Object.fromEntries(this.#params) as TransformOptions['params'],
      });
      const { events, settings } = eventsOf(result);
      const method = settings.method ?? (isForHtml ? 'html' : methodOf(events, settings));
      const forFragment = isForHtml === undefined ? {} : { doctypeSystem: '', doctypePublic: '' };
      return {
        method,
        text: result.toString({
          method,
          omitXmlDeclaration: true,
          standalone: 'omit',
          byteOrderMark: false,
          encoding: 'UTF-8',
          indent: settings.indent ?? false,
          ...forFragment,
        }),
      };
    } catch (error) {
      if (!(error instanceof XmlException)) throw error;
      console.error(error);
      return undefined;
    }
  }
}
