import type { Location } from '@xml/core/internal/locator';
import { disk, FileLocator } from '@xml/core/internal/locator';
import type { SchemaOptions } from './options.js';

/** Finds schema files. Relative paths start at `schemaDir`, which is also all that a document's hint may reach. */
export class SchemaLocator extends FileLocator {
  readonly options: SchemaOptions;

  constructor(options: SchemaOptions) {
    const { files, catalog, schemaDir } = options;
    super(
      { files, catalog },
      {
        start: schemaDir,
        noun: 'schema',
        explainForbidden: (name) =>
          `The document's schema hint leads to ${name}, which is outside "schemaDir". Pass the schema's path, or list it in "catalog".`,
      },
    );
    this.options = options;
  }

  /** For a location that the document being validated names. */
  fromHint(reference: string, documentDir = this.options.schemaDir): Location {
    return this.fromFile(reference, { url: disk.folderUrl(documentDir), isConfined: true });
  }
}
