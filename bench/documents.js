/**
 * @typedef {object} Sample
 * @property {() => string} xml
 * @property {string} schema
 * @property {string} xpath
 * @property {boolean} [isMixed] The peers' objects cannot hold its text in order.
 */

/** @type {(count: number, make: (index: number) => string) => string} */
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

/** A bank statement: records of short nested fields with attributes. @param {number} entries */
export const statement = (entries) =>
  `${HEAD}<Stmt>\n${times(
    entries,
    (n) => `  <Ntry>
    <Amt Ccy="EUR">${n % 9000}.${10 + (n % 90)}</Amt>
    <CdtDbtInd>${n % 3 ? 'CRDT' : 'DBIT'}</CdtDbtInd>
    <Sts>BOOK</Sts>
    <BookgDt><Dt>2026-03-${10 + (n % 19)}</Dt></BookgDt>
    <NtryDtls>
      <TxDtls>
        <Refs><EndToEndId>E2E-${n}</EndToEndId></Refs>
        <AmtDtls><TxAmt><Amt Ccy="EUR">${n % 9000}.00</Amt></TxAmt></AmtDtls>
        <Dbtr><Nm>Müller ${n % 977}</Nm></Dbtr>
        <RmtInf><Ustrd>Invoice ${n}</Ustrd></RmtInf>
      </TxDtls>
    </NtryDtls>
  </Ntry>\n`,
  )}</Stmt>\n`;

/** @param {string} body */
export const schemaOf = (body) =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`;

/** @type {(name: string, content: string, more?: string) => string} */
const parent = (name, content, more = '') =>
  `<xs:element name="${name}" ${more}><xs:complexType>${content}</xs:complexType></xs:element>`;

/** @type {(kind: string, types: Record<string, string>) => string} */
const simple = (kind, types) =>
  Object.entries(types)
    .map(([name, type]) => `<xs:${kind} name="${name}" type="xs:${type}"/>`)
    .join('');

const HEAD = '<?xml version="1.0" encoding="UTF-8"?>\n';
const MANY = 'maxOccurs="unbounded"';
const GOODS = [
  'Café de Colombia, 1 kg',
  'Nuts &amp; bolts, boxed',
  'Piñata, large and red',
  'Paper, 500 white sheets',
];

/** @param {number} lines */
export const invoice = (lines) => `${HEAD}<invoice>
  <number>2026-00420</number>
${times(
  lines,
  (n) => `  <line id="L${n}">
    <sku>SKU-${String(n).padStart(7, '0')}</sku>
    <description>${GOODS[n % 4]}</description>
    <quantity>${((n * 7) % 20) + 1}</quantity>
    <unit>EA</unit>
    <price currency="EUR">${(n % 900) + 1}.50</price>
    <tax>21</tax>
    <shipped>2026-03-${10 + (n % 19)}</shipped>
  </line>\n`,
)}</invoice>\n`;

const invoiceLine = `<xs:sequence>${simple('element', { sku: 'token', description: 'string', quantity: 'positiveInteger', unit: 'token' })}
  ${parent('price', `<xs:simpleContent><xs:extension base="xs:decimal">${simple('attribute', { currency: 'token' })}</xs:extension></xs:simpleContent>`)}
  ${simple('element', { tax: 'decimal', shipped: 'date' })}</xs:sequence>${simple('attribute', { id: 'token' })}`;

const invoices = {
  schema: schemaOf(
    parent(
      'invoice',
      `<xs:sequence>${simple('element', { number: 'token' })}${parent('line', invoiceLine, MANY)}</xs:sequence>`,
    ),
  ),
  xpath: '//line[quantity>10]/price',
};

const entries = parent('Stmt', `<xs:sequence><xs:element name="Ntry" ${MANY}/></xs:sequence>`);

const stopFields = {
  id: 'int',
  lat: 'decimal',
  lon: 'decimal',
  name: 'string',
  zone: 'token',
  open: 'boolean',
  since: 'date',
  kind: 'token',
};
const inline =
  '<xs:choice minOccurs="0" maxOccurs="unbounded"><xs:element name="em"/><xs:element name="a"/></xs:choice>';

/** @type {Record<string, Sample>} */
export const SAMPLES = {
  invoice: { xml: () => invoice(20_000), ...invoices },
  message: { xml: () => invoice(8), ...invoices },
  statement: {
    xml: () => statement(10_000),
    schema: schemaOf(entries),
    xpath: '//Ntry[CdtDbtInd="DBIT"]/Amt',
  },
  attributes: {
    xml: () =>
      `${HEAD}<stops>\n${times(
        30_000,
        (n) =>
          `  <stop id="${n}" lat="40.${n * 7}" lon="-3.${n * 3}" name="Plaza de España ${n % 97}" zone="Z${n % 6}" open="${n % 3 > 0}" since="2020-01-15" kind="bus"/>\n`,
      )}</stops>\n`,
    schema: schemaOf(
      parent('stops', `<xs:sequence>${parent('stop', simple('attribute', stopFields), MANY)}</xs:sequence>`),
    ),
    xpath: '//stop[@zone="Z2"]/@name',
  },
  prose: {
    xml: () =>
      `${HEAD}<book>\n${times(
        12_000,
        (n) =>
          `  <p>On day ${n} the ferry left before dawn, and <em>nobody</em> on the quay could say why. “We’ll wait,” said the pilot &amp; his mate, who had read <a href="/notes/${n}">the harbour notice</a> twice. The tide turned at noon; by then the fog had lifted off the estuary and the gulls were back on the <em>fish market’s</em> roof.</p>\n`,
      )}</book>\n`,
    schema: schemaOf(
      parent(
        'book',
        `<xs:sequence><xs:element name="p" ${MANY}><xs:complexType mixed="true">${inline}</xs:complexType></xs:element></xs:sequence>`,
      ),
    ),
    xpath: '//p[contains(., "day 11")]/a',
    isMixed: true,
  },
};
