// Opening any `XmlSource`. For the other @xml packages.
export {
  isXmlDocument,
  OPEN_DOCUMENT,
  type OpenSource,
  openSource,
  readSource,
  sourceTextOf,
  unwrapNode,
} from '../source.js';
