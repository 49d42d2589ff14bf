import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** Each package, what it is for, and its main import. */
export const PACKAGE_IMPORTS = [
  ['decoder', 'XML to objects, whole or as a stream', 'decode'],
  ['encoder', 'Objects to XML, whole or as a stream', 'stringify'],
  ['validator', 'Validation against an XSD', 'XmlValidator'],
  ['service', 'Those three behind one object', 'XmlService'],
  ['binding', 'Typed objects from an XSD, both ways', 'XmlBinding'],
  ['schema', 'An XSD that is loaded once, and shared', 'XmlSchema'],
  ['document', 'Loading, editing and saving, in any charset', 'XmlDocument'],
  ['xpath', 'XPath 1.0 and 2.0', 'XPathQuery'],
  ['xslt', 'XSLT 1.0 and 2.0', 'Stylesheet'],
  ['schematron', 'Business rules, such as EN 16931', 'Schematron'],
  ['soap', 'A SOAP client from a WSDL', 'loadClient'],
  ['c14n', 'Canonical XML', 'canonicalize'],
  ['signature', 'XML signatures and XAdES', 'sign, verify'],
  ['keys', '`.p12` files, chains and revocation', 'readKeyStore, trustStore'],
  ['fluent', 'Casts to classes, and XML from templates', 'XML'],
  ['compat', 'The classes of four PHP libraries', 'ArrayToXml'],
];

export const OTHER_IMPORTS = [
  ['XPath2Query', '@xml/xpath/v2'],
  ['XSLTProcessor', '@xml/xslt/browser'],
  ['XMLParser', 'fast-xml-parser'],
  ['parse, simplify', 'txml/txml'],
];

/** The minified and gzipped bundle for a browser, and for Node. @param {string} names @param {string} from */
export function sizesOf(names, from) {
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const stdin = { contents: `export { ${names} } from '${from}'`, resolveDir };
  return /** @type {const} */ (['browser', 'node']).map((platform) => {
    const [bundle] = buildSync({
      stdin,
      platform,
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    }).outputFiles;
    return `${(gzipSync(bundle.contents, { level: 9 }).length / 1000).toFixed(1)} KB`;
  });
}
