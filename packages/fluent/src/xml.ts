import type { XmlSource } from '@xml/core';
import { withFile } from '@xml/core/internal/files';
import { aString, checkArgument, invalidOption } from '@xml/core/internal/options';
import { DataExport } from './export/data-export.js';
import { ViewExport } from './export/view-export.js';
import { XmlImport } from './import/chain.js';
import { type ImportOptions, openContent } from './import/content.js';
import { registerTransformer, type Transformer } from './import/transformers.js';
import { type ViewOptions, Views } from './views/views.js';

let views: Views | undefined;

/**
 * The start of every import and export chain, with the calls of Laravel XML.
 *
 * @example
 * ```ts
 * const { note } = XML.import('notes.xml').expect('note').as('array').get();
 * XML.export(['a', 'b']).setRootTag('tags').itemName('tag').toString();
 * ```
 */
export const XML = {
  /** For `optimize`: keys in snake case. */
  OPTIMIZE_UNDERSCORE: 'underscore',
  /** For `optimize`: keys in camel case. */
  OPTIMIZE_CAMELCASE: 'camelcase',
  /** For `optimize`: keys as in the XML. */
  OPTIMIZE_NONE: 'none',

  /**
   * Starts an import chain on a file.
   *
   * @param path - The file to read.
   * @param options - The reading options, and the decoder's `arrays`, `objects`, `types`, `namespaces` and
   * `trim`.
   * @throws `XmlException` with `FILE_ERROR`, or a reading code such as `MISMATCHED_TAG` if the XML is not
   * well-formed.
   */
  import(path: string, options?: ImportOptions): XmlImport {
    checkArgument('The path', path, aString);
    return withFile(path, (bytes) => new XmlImport(openContent(bytes, options, path)));
  },

  /**
   * Starts an import chain on XML in memory.
   *
   * @param source - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
   * @param options - As for `import`.
   * @throws `XmlException` with a reading code such as `MISMATCHED_TAG` if the XML is not well-formed.
   */
  parse(source: XmlSource, options?: ImportOptions): XmlImport {
    return new XmlImport(openContent(source, options));
  },

  /**
   * Gives a transformer a name for `.as(alias)`.
   *
   * @param alias - The name.
   * @param transformer - A function, or a class with a static `apply`.
   */
  registerTransformer(alias: string, transformer: Transformer): void {
    registerTransformer(alias, transformer);
  },

  /**
   * Starts an export of plain data.
   *
   * @param data - Whatever `stringify` takes. It becomes the content of the root.
   */
  export(data: unknown): DataExport {
    return new DataExport(data);
  },

  /**
   * Sets the folder in which `exportView` finds its Edge templates.
   *
   * @param directory - The folder.
   * @param options - `cache: false` compiles a view again for each render.
   */
  views(directory: string, options?: ViewOptions): Views {
    views = new Views(directory, options);
    return views;
  },

  /**
   * Starts an export from an Edge template.
   *
   * @param name - The view's path in the folder, with slashes or dots.
   * @param data - The template's variables.
   * @throws `XmlException` with `INVALID_OPTION` if `XML.views` was not called.
   */
  exportView(name: string, data?: object): ViewExport {
    if (!views) throw invalidOption('Call XML.views(directory) first, to say where the views are.');
    return new ViewExport(views, name, data);
  },
} as const;
