import { XmlException } from '@xml/core';
import { closeBuffer, openBuffer, ParseOption, readBuffer } from 'libxml2-wasm';
// The low-level module, which is why the version is pinned. The high-level classes work out an XPath for
// each error, which takes quadratic time on a long list of them.
import * as libxml2 from 'libxml2-wasm/lib/libxml2.mjs';
import { withAdapter } from './adapter.js';
import type { EngineFault, XsdEngine } from './engine.js';

const BASE = 'xml-validator:/';
const ERROR_LEVEL = 2;

// Our reader has applied the limits and removed any DOCTYPE by now.
const PARSE_OPTIONS =
  ParseOption.XML_PARSE_HUGE |
  ParseOption.XML_PARSE_NOENT |
  ParseOption.XML_PARSE_NO_XXE |
  ParseOption.XML_PARSE_NOCDATA |
  ParseOption.XML_PARSE_COMPACT |
  ParseOption.XML_PARSE_IGNORE_ENC;

let faults: EngineFault[] = [];
let compiling: readonly string[] = [];

const { addFunction } = libxml2 as unknown as {
  addFunction(callback: (data: number, error: number) => void, signature: string): number;
};

const collectFault = addFunction((_, error) => {
  const { level, message, line, file } = libxml2.XmlErrorStruct;
  if (level(error) < ERROR_LEVEL) return;
  faults.push({ message: message(error), line: line(error), file: fileIndex(file(error)) });
}, 'vii');

libxml2.xmlRegisterInputProvider({
  match: (url) => fileIndex(url) !== undefined,
  open: (url) => openBuffer(new TextEncoder().encode(compiling[fileIndex(url) as number])),
  read: readBuffer,
  close(descriptor) {
    closeBuffer(descriptor);
    return true;
  },
});

function fileIndex(url: string | null): number | undefined {
  return url?.startsWith(BASE) ? Number.parseInt(url.slice(BASE.length), 10) : undefined;
}

function takeFaults(): EngineFault[] {
  const taken = faults;
  faults = [];
  return taken;
}

function parse(xml: Uint8Array, url: string | null): number {
  const context = libxml2.xmlNewParserCtxt();
  libxml2.xmlCtxtSetErrorHandler(context, collectFault, 0);
  const document = libxml2.xmlReadMemory(context, xml, url, null, PARSE_OPTIONS);
  libxml2.xmlFreeParserCtxt(context);
  const [fault] = takeFaults();
  if (document) return document;
  throw new XmlException(
    'LIMIT_EXCEEDED',
    `The document is beyond a limit of libxml2: ${fault?.message.trim()}.`,
  );
}

function validate(schema: number, xml: Uint8Array): EngineFault[] {
  const document = parse(xml, null);
  const context = libxml2.xmlSchemaNewValidCtxt(schema);
  libxml2.xmlSchemaSetValidStructuredErrors(context, collectFault, 0);
  const status = libxml2.xmlSchemaValidateDoc(context, document);
  libxml2.xmlSchemaFreeValidCtxt(context);
  libxml2.xmlFreeDoc(document);
  const found = takeFaults();
  if (status === 0) return [];
  return found.length > 0 ? found : [{ message: `libxml2 stopped with status ${status}.`, line: 0 }];
}

/**
 * Validates with libxml2 in WebAssembly in place of our own engine. Install the package libxml2-wasm to use
 * it.
 *
 * @example
 * ```ts
 * new XmlValidator({ engine: libxml2Engine }).check(bytes, 'order.xsd');
 * ```
 */
export const libxml2Engine: XsdEngine = withAdapter({
  compile(files) {
    const document = parse(new TextEncoder().encode(files[0]), `${BASE}0.xsd`);
    const context = libxml2.xmlSchemaNewDocParserCtxt(document);
    libxml2.xmlSchemaSetParserStructuredErrors(context, collectFault, 0);
    compiling = files;
    const schema = libxml2.xmlSchemaParse(context);
    compiling = [];
    libxml2.xmlSchemaFreeParserCtxt(context);
    const found = takeFaults();
    if (!schema) {
      libxml2.xmlFreeDoc(document);
      return found;
    }
    return {
      validate: (xml) => validate(schema, xml),
      dispose() {
        libxml2.xmlSchemaFree(schema);
        libxml2.xmlFreeDoc(document);
      },
    };
  },
});
