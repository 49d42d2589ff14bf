import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf } from '@xml/core/internal/errors';
import { invalidOption } from '@xml/core/internal/options';
import { withAdapter } from './adapter.js';
import type { EngineFault, XsdEngine } from './engine.js';

interface NativeDocument {
  validate(schema: NativeDocument): boolean;
  readonly validationErrors: readonly EngineFault[];
}

interface Native {
  parseXml(xml: string, options: object): NativeDocument;
}

const PARSE_OPTIONS = { huge: true, noent: true, nonet: true, nocdata: true, ignore_enc: true };

function loadNative(): Native {
  try {
    return createRequire(import.meta.url)('libxmljs2');
  } catch (error) {
    const [cause] = messageOf(error).split('\n');
    throw invalidOption(`This engine needs the package libxmljs2, installed and compiled: ${cause}`);
  }
}

/** libxmljs2 keeps no compiled schema and includes only from disk, so each call writes the files out. */
function validate(files: readonly string[], xml: string): EngineFault[] {
  const native = loadNative();
  const folder = mkdtempSync(join(tmpdir(), 'xml-validator-'));
  try {
    for (const [index, text] of files.entries()) writeFileSync(join(folder, `${index}.xsd`), text);
    const baseUrl = pathToFileURL(join(folder, '0.xsd')).href;
    const schema = native.parseXml(files[0], { ...PARSE_OPTIONS, baseUrl });
    const document = native.parseXml(xml, PARSE_OPTIONS);
    if (document.validate(schema)) return [];
    return document.validationErrors.filter(({ message }) => !message.includes('Skipping import'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * Validates with native libxml2 in place of our own engine. Install the package libxmljs2 to use it.
 *
 * @example
 * ```ts
 * new XmlValidator({ engine: libxmljs2Engine }).check(bytes, 'order.xsd');
 * ```
 */
export const libxmljs2Engine: XsdEngine = withAdapter({
  compile(files) {
    try {
      validate(files, '<probe/>');
    } catch (error) {
      if (messageOf(error) !== 'Invalid XSD schema') throw error;
      return [
        { message: 'libxmljs2 refuses the schema without saying why; the default engine tells.', line: 0 },
      ];
    }
    return { validate: (xml) => validate(files, new TextDecoder().decode(xml)), dispose() {} };
  },
});
