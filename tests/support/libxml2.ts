import { ParseOption, XmlDocument } from 'libxml2-wasm';

const option = ParseOption.XML_PARSE_NOENT | ParseOption.XML_PARSE_DTDATTR | ParseOption.XML_PARSE_NO_XXE;

/** Runs `use` on libxml2's reading of the XML. It throws if libxml2 refuses it. */
export function withLibxml2(xml, use) {
  const document = XmlDocument.fromBuffer(Buffer.from(xml), { option });
  try {
    return use(document);
  } finally {
    document.dispose();
  }
}

export const libxml2Canonical = (xml, options = {}) =>
  withLibxml2(xml, (document) => document.canonicalizeToString({ withComments: true, ...options }));
