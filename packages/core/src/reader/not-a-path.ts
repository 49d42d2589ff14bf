import { quote, XmlException } from '../errors/exception.js';

const PATH_OR_URL = /^(?:[^<\n{]{1,1000}\.\w{2,5}|(?:\.{0,2}\/|[a-z]:\\|\w+:\/\/)[^<\n]{1,1000})$/i;

const OTHER_FORMATS = [
  ['\x1F\x8B', 'a gzip archive, not XML. Unpack it first'],
  ['PK\x03\x04', 'a zip archive, not XML. Unpack it first'],
  ['%PDF', 'a PDF, not XML. If it holds an invoice, extract that attachment first'],
];

export function rejectOtherFormats(head: string): void {
  const format = OTHER_FORMATS.find(([magic]) => head.startsWith(magic));
  if (format) throw new XmlException('INVALID_BYTES', `The input is ${format[1]}.`);
}

export function refusePath(source: string): void {
  rejectOtherFormats(source);
  if (!PATH_OR_URL.test(source)) return;
  const message = `${quote(source)} is not XML. A string is not a path or a URL: read the file, and pass its bytes.`;
  throw new XmlException('TEXT_OUTSIDE_ROOT', message, { line: 1, column: 1 });
}
