import { XmlException } from '@xml/core';
import { withPlace } from '@xml/core/internal/errors';
import type { Declaration } from '@xml/core/internal/events';
import { IGNORE_EVENTS } from '@xml/core/internal/events';
import { AtomicFile, replaceFile } from '@xml/core/internal/files';
import { anObject, aString, checkArgument, invalidOption } from '@xml/core/internal/options';
import { XmlReader } from '@xml/core/internal/reader';
import { NamespaceScope } from '@xml/core/internal/syntax';
import { XmlWriter } from '@xml/core/internal/writer';
import { createByteWriter } from '@xml/document/internal';
import { portableText, splitDeclaration } from '@xml/document/internal/text';
import { forVersion } from '@xml/encoder/internal';
import type { Views } from '../views/views.js';
import { Export } from './export.js';

/** What `XML.exportView` returns. All its output is checked for well-formedness. */
export class ViewExport extends Export {
  readonly #views: Views;
  readonly #name: string;
  readonly #data: object;

  /** @internal */
  constructor(views: Views, name: string, data: object = {}) {
    super();
    checkArgument('The name of the view', name, aString);
    checkArgument('The data', data, anObject);
    this.#views = views;
    this.#name = name;
    this.#data = data;
  }

  /**
   * Renders the view, and returns the document with its declaration.
   *
   * @throws `XmlException` with `VIEW_FAILED`, or a reading code such as `MISMATCHED_TAG` if the XML is not
   * well-formed.
   */
  override toString(): string {
    const { xml, encoding } = this.#document();
    return portableText(xml, encoding);
  }

  /**
   * Saves the document in its declared encoding. It makes missing folders, and replaces an old file
   * atomically.
   *
   * @param path - The file to write.
   * @throws `XmlException` with `FILE_ERROR`, or as `toString` does.
   */
  toFile(path: string): void {
    const { xml, encoding } = this.#document();
    replaceFile(path, [createByteWriter(encoding, true)(xml)]);
  }

  /** Only what the view renders: no declaration, no root tag, and any number of elements. */
  toFragment(): string {
    return this.#fragment(this.#data);
  }

  /**
   * Renders the view once for each chunk of data, all inside one root, and holds one chunk at a time. It
   * throws as `toFile` does.
   *
   * @param path - The file to write.
   * @param chunks - The data for each render.
   */
  async toFileInChunks(path: string, chunks: Iterable<object> | AsyncIterable<object>): Promise<void> {
    if (!this.settings.root) throw invalidOption('Chunks need a root tag around them. Call setRootTag().');
    const { start, end, encoding, version } = this.#frame();
    const encode = createByteWriter(encoding, true);
    const file = new AtomicFile(path);
    const write = (xml: string) => file.write(encode(forVersion(xml, { version })));
    try {
      write(`${start}\n`);
      for await (const chunk of chunks) write(`${this.#fragment({ ...this.#data, ...chunk })}\n`);
      write(end);
      file.commit();
    } finally {
      file.discard();
    }
  }

  #document(): { xml: string; encoding: string } {
    const { declaration, body } = splitDeclaration(this.#views.render(this.#name, this.#data));
    const { start, end, encoding, version } = this.#frame(declaration);
    const isWrapped = this.settings.root !== false;
    this.#check(body, isWrapped);
    let content = body;
    if (!isWrapped) content = `${body.trim()}\n`;
    // Line breaks beside text would become part of it.
    else if (/^\s*</.test(body) && body.trimEnd().endsWith('>'))
      content = `\n${body.replace(/^\n+/, '').trimEnd()}\n`;
    return { xml: forVersion(start + content + end, { version }), encoding };
  }

  #fragment(data: object): string {
    const { body } = splitDeclaration(this.#views.render(this.#name, data));
    this.#check(body, true);
    return body;
  }

  /** What stands before and after the view. Its own declaration gives the defaults. */
  #frame(own?: Declaration): { start: string; end: string; encoding: string; version: '1.0' | '1.1' } {
    const { root, rootAttributes, encoding = own?.encoding ?? 'UTF-8' } = this.settings;
    const version = this.settings.version ?? (own?.version === '1.1' ? '1.1' : '1.0');
    const writer = new XmlWriter();
    writer.declaration({ version, encoding, standalone: own?.standalone });
    if (root) writer.startElement(root, rootAttributes);
    writer.raw('');
    return { start: writer.take(), end: root ? `</${root}>\n` : '', encoding, version };
  }

  #check(body: string, isFragment: boolean): void {
    const { root, rootAttributes } = this.settings;
    const scope = isFragment ? new NamespaceScope() : undefined;
    if (root) scope?.enterChecked(root, rootAttributes);
    try {
      new XmlReader(IGNORE_EVENTS, { repair: false }, scope).end(body);
    } catch (error) {
      const hasManyRoots = error instanceof XmlException && error.code === 'MULTIPLE_ROOTS';
      const advice = hasManyRoots ? ' (it needs setRootTag(), or toFragment())' : '';
      throw withPlace(error, {}, `In the output of the view "${this.#name}"${advice}: `);
    }
  }
}
