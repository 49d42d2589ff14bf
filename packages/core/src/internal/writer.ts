// Writing XML text. For the other @xml packages.
export { createEscaper, escapeCdata, escapeQuotedValue, escapeText } from '../writer/escape.js';
export { formatNumber } from '../writer/numbers.js';
export { TextBuffer } from '../writer/text-buffer.js';
export { formatDeclaration, legalText, XmlWriter } from '../writer/writer.js';
