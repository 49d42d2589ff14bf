import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { XmlDecoder } from '@xml/decoder';
import { XmlDocument } from '@xml/document';
import { XmlEncoder } from '@xml/encoder';
import { XmlException, XmlService } from '@xml/service';
import { XmlValidator } from '@xml/validator';
import { invoice, schemaPath } from './invoice.js';

const service = new XmlService(
  new XmlEncoder({ encoding: 'ISO-8859-1' }),
  new XmlDecoder({ arrays: ['Invoice/Line'], types: { Quantity: 'number' } }),
  new XmlValidator(),
);

const file = join(mkdtempSync(join(tmpdir(), 'invoice-')), 'invoice.xml');
writeFileSync(file, service.encode(invoice).toBytes());
console.log(`1. Encoded, and saved as ISO-8859-1 in ${file}\n\n${readFileSync(file, 'latin1')}`);

const loaded = XmlDocument.parse(readFileSync(file));
service.validate(loaded, schemaPath);
console.log('2. Loaded, and valid against invoice.xsd and types.xsd\n');

console.log('3. Decoded\n');
console.dir(service.decode(loaded), { depth: null });

/** @type {any} */
const wrong = structuredClone(invoice);
wrong.Invoice.Customer.PostalCode = '8001';
wrong.Invoice.Line[1].Quantity = 'one';
wrong.Invoice.Total = '29.90';
try {
  service.validate(service.encode(wrong), schemaPath);
} catch (error) {
  if (!(error instanceof XmlException)) throw error;
  console.log('\n4. A wrong invoice, and its errors\n');
  for (const { line, path, message } of error.getErrors()) console.log(`line ${line}, ${path}\n  ${message}`);
}
