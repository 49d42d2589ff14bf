import { quote, XmlException } from '../errors/exception.js';

const PATH_OR_URL = /^(?:[^<\n{]{1,1000}\.\w{2,5}|(?:\.{0,2}\/|[a-z]:\\|\w+:\/\/)[^<\n]{1,1000})$/i;

export function refusePath(source: string): void {
  if (!PATH_OR_URL.test(source)) return;
  const message = `${quote(source)} is not XML. A string is not a path or a URL: read the file, and pass its bytes.`;
  throw new XmlException('TEXT_OUTSIDE_ROOT', message, { line: 1, column: 1 });
}
