import { generateKeyPairSync } from 'node:crypto';
import { canonicalize } from '@xml/c14n';
import { Converter } from '@xml/compat';
import { decode, decodeStream } from '@xml/decoder';
import { XmlDocument } from '@xml/document';
import { stringify } from '@xml/encoder';
import { XML } from '@xml/fluent';
import { sign, verify } from '@xml/signature';
import { XmlValidator } from '@xml/validator';
import { XPathQuery } from '@xml/xpath';
import { schemaOf, times } from './documents.js';

/** The directions in which input grows. @type {Record<string, (factor: number) => string>} */
export const SHAPES = {
  siblings: (factor) => `<r>${times(10_000 * factor, (n) => `<i k="${n}">é</i>`)}</r>`,
  attributes: (factor) => `<r${times(5000 * factor, (n) => ` a${n}="é"`)}><i/></r>`,
  namespaces: (factor) =>
    `<r${times(2000 * factor, (n) => ` xmlns:p${n}="urn:${n}"`)}>${times(2000 * factor, (n) => `<p${n}:i/>`)}</r>`,
  text: (factor) => `<r><i>${'é &amp; a > b, and so on '.repeat(40_000 * factor)}</i></r>`,
  token: (factor) =>
    `<r><i k="${'a > b, and so on '.repeat(60_000 * factor)}"/><!--${'<a> '.repeat(100_000 * factor)}--></r>`,
};

const anything =
  '<xs:sequence><xs:any processContents="skip" maxOccurs="unbounded"/></xs:sequence><xs:anyAttribute processContents="skip"/>';

/** Each readies a job on a document, and gives the part to time. @type {Record<string, (xml: string) => () => unknown>} */
export const SCALED_JOBS = {
  decode: (xml) => () => decode(xml, { namespaces: 'strip' }),
  'decodeStream, 512-byte chunks'(xml) {
    const bytes = Buffer.from(xml);
    const chunks = Array.from({ length: Math.ceil(bytes.length / 512) }, (_, n) =>
      bytes.subarray(n * 512, (n + 1) * 512),
    );
    return () => decodeStream(chunks, { each: 'r' }).next();
  },
  encode(xml) {
    const data = decode(xml);
    return () => stringify(data, { encoding: 'ISO-8859-1' });
  },
  'edit and save a DOM': (xml) => () => {
    const document = XmlDocument.parse(xml);
    document.set('/r/@edited', 1);
    return document.toBytes();
  },
  xpath(xml) {
    const query = new XPathQuery(xml);
    return () =>
      query.getValues(
        '//*/following-sibling::*[1] | //i/following-sibling::last[1] | //i[preceding::first] | //@* | //text()',
      );
  },
  'xpath joins'(xml) {
    const query = new XPathQuery(xml);
    return () => query.getValues('//i[@k = ../i/@k] | //i[number(@k) = //i/@k] | //i[not(@k < //i/@k)]');
  },
  canonicalize: (xml) => () => canonicalize(xml) + canonicalize(xml, { exclusive: true }),
  validate(xml) {
    const schema = schemaOf(`<xs:element name="r"><xs:complexType>${anything}</xs:complexType></xs:element>`);
    const validator = new XmlValidator({ files: { 's.xsd': schema } });
    return () => validator.validate(xml, 's.xsd');
  },
  'sign and verify'(xml) {
    const privateKey = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({
      type: 'pkcs8',
      format: 'pem',
    });
    return async () => verify(await sign(xml, { privateKey }), { trustEmbeddedKey: true });
  },
  'fluent and compat': (xml) => () => [
    XML.parse(xml).expect('i').as('array').optimize('camelcase').get(),
    new Converter().convert(xml),
  ],
};

/** @type {(shape: string, job: string, factor: number) => () => unknown} */
export const prepare = (shape, job, factor) =>
  SCALED_JOBS[job](Buffer.from(SHAPES[shape](factor)).toString());
