/** Attribute values by qualified name, namespace declarations among them. The handler may keep the object. */
export type Attributes = Record<string, string>;

export interface Declaration {
  readonly version: string;
  readonly encoding?: string;
  readonly standalone?: boolean;
}

export interface Doctype {
  readonly name: string;
  readonly publicId?: string;
  readonly systemId?: string;
  readonly internalSubset?: string;
}

/** The events that join every source of XML to every sink. One run of text may come in several calls. */
export interface XmlHandler {
  declaration?(declaration: Declaration): void;
  doctype?(doctype: Doctype): void;
  startElement(name: string, attributes: Attributes | undefined): void;
  endElement(name: string): void;
  text(text: string): void;
  /** A handler without this method gets CDATA sections as text. */
  cdata?(text: string): void;
  comment?(text: string): void;
  processingInstruction?(target: string, data: string): void;
}

/** For reading a document only to check it, or as the base of a handler that wants few events. */
export const IGNORE_EVENTS: XmlHandler = { startElement() {}, endElement() {}, text() {} };

export function emitCdata(handler: XmlHandler, text: string): void {
  if (handler.cdata) handler.cdata(text);
  else handler.text(text);
}
