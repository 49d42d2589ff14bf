import { XmlException } from '@xml/core';
import { charsetName } from '@xml/core/internal/charsets';
import { isLegacyCharset } from '#legacy-labels';

/** Throws unless the label names a charset that can be written. It needs none of the charsets' tables. */
export function checkCharset(label: string): void {
  const name = charsetName(label);
  const isBuiltIn = /^(?:utf-8|utf-16(?:[lb]e)?|iso-8859-1|us-ascii)$/.test(name);
  if (!/^[A-Za-z][\w.-]*$/.test(label) || !(isBuiltIn || isLegacyCharset(name))) throw unwritable(label);
}

export function unwritable(label: string): XmlException {
  return new XmlException('UNSUPPORTED_ENCODING', `The encoding "${label}" cannot be written.`);
}
