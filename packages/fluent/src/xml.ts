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

export const XML = {
  OPTIMIZE_UNDERSCORE: 'underscore',
  OPTIMIZE_CAMELCASE: 'camelcase',
  OPTIMIZE_NONE: 'none',

  /** Starts a chain on a file. */
  import(path: string, options?: ImportOptions): XmlImport {
    checkArgument('The path', path, aString);
    return withFile(path, (bytes) => new XmlImport(openContent(bytes, options, path)));
  },

  /** Starts a chain on XML text, bytes, an `XmlDocument` or a DOM node. */
  parse(source: XmlSource, options?: ImportOptions): XmlImport {
    return new XmlImport(openContent(source, options));
  },

  /** Gives a transformer a name for `.as(alias)`. */
  registerTransformer(alias: string, transformer: Transformer): void {
    registerTransformer(alias, transformer);
  },

  export(data: unknown): DataExport {
    return new DataExport(data);
  },

  /** Sets the folder in which `exportView` finds its Edge templates. */
  views(directory: string, options?: ViewOptions): Views {
    views = new Views(directory, options);
    return views;
  },

  exportView(name: string, data?: object): ViewExport {
    if (!views) throw invalidOption('Call XML.views(directory) first, to say where the views are.');
    return new ViewExport(views, name, data);
  },
} as const;
