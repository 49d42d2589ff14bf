import { XmlException } from '@xml/core';
import { charsetName, isWideCharset } from '@xml/core/internal/charsets';
import type { Declaration } from '@xml/core/internal/events';
import { Cursor, readDeclaration } from '@xml/core/internal/reader';
import { formatDeclaration } from '@xml/core/internal/writer';
import { cached } from './cached.js';
import { withCharacterReferences } from './character-references.js';

/** A document's text, with its XML declaration taken apart. */
interface Parts {
  readonly declaration?: Declaration;
  /** The declaration as it was written. */
  readonly head: string;
  readonly body: string;
}

export function splitDeclaration(xml: string): Parts {
  const cursor = new Cursor(xml);
  cursor.take('\uFEFF');
  const bodyStart = cursor.at;
  cursor.skipBlanks();
  const headStart = cursor.at;
  const declaration = readDeclaration(cursor);
  if (!declaration) return { head: '', body: xml.slice(bodyStart) };
  return { declaration, head: xml.slice(headStart, cursor.at), body: xml.slice(cursor.at) };
}

/** The same document, declaring this encoding. A declaration that is right already stays as it is. */
export function declaring(xml: string, encoding: string): string {
  const { declaration, head, body } = splitDeclaration(xml);
  if (charsetName(declaration?.encoding ?? 'UTF-8') === charsetName(encoding)) return head + body;
  return (
    formatDeclaration({ version: '1.0', ...declaration, encoding }) +
    (declaration ? '' : lineEndOf(xml)) +
    body
  );
}

export function lineEndOf(xml: string): string {
  return /\r\n?|\n/.exec(xml)?.[0] ?? '\n';
}

/** What a file's bytes have that its text and its encoding's label do not tell. */
export interface ByteForm {
  readonly charset: string;
  readonly hasBom: boolean;
  /** Whether the file had this character. Then it stays, even if it is a vendor's extension. */
  readonly had: (character: string) => boolean;
}

/** How a text that was read is saved again. A declaration that is wrong about the charset is put right. */
export function storedAs(
  xml: string,
  read: { encoding?: string; charset?: string },
): { text: string; encoding: string; form: ByteForm | undefined } {
  const { declaration, head, body } = splitDeclaration(xml);
  const encoding = read.encoding ?? declaration?.encoding ?? 'UTF-8';
  const had = cached((character) => xml.includes(character));
  const form = { charset: read.charset ?? charsetName(encoding), hasBom: xml.startsWith('\uFEFF'), had };
  const isDeclared = declaration?.encoding
    ? [charsetName(encoding), form.charset].includes(charsetName(declaration.encoding))
    : form.hasBom || form.charset === 'utf-8';
  // A string tells nothing of byte order, and only UTF-8 has a BOM without that.
  const hasForm = isDeclared && (read.charset !== undefined || form.charset === 'utf-8');
  return {
    text: isDeclared ? xml.slice(xml.length - head.length - body.length) : declaring(xml, encoding),
    encoding,
    form: hasForm ? form : undefined,
  };
}

/** Text that is right whether it is stored as UTF-8 or in the encoding that it declares. */
export function portableText(xml: string, encoding: string): string {
  const name = charsetName(encoding);
  if (name === 'utf-8') return xml;
  if (isWideCharset(name)) return declaring(xml, 'UTF-8');
  try {
    return withCharacterReferences(xml, { holds: () => false }, encoding);
  } catch (error) {
    if (!(error instanceof XmlException)) throw error;
    // A name or a comment is past ASCII, so the text can only be true to how strings get stored.
    return declaring(xml, 'UTF-8');
  }
}
