// invoice-binding.ts is made by `xml types -s schema/invoice.xsd -o invoice-binding.ts`. A TypeScript program
// imports `binding` from it. Node 20 runs no TypeScript, so this one takes only the types from there.
import { XmlBinding, XmlException } from '@xml/binding';
import { schemaPath } from './invoice.js';

/** @type {typeof import('./invoice-binding.js').binding} */
const binding = new XmlBinding(schemaPath);

/** @param {string} amount */
const euros = (amount) => ({ '@attributes': { currency: 'EUR' }, '@value': amount });

const document = binding.encode({
  Invoice: {
    Total: euros('25.00'),
    Line: [{ Price: euros('12.50'), Quantity: 2, Description: 'Café de Nariño, 1 kg' }],
    Customer: { Name: 'Cafés & Tés del Año, S.L.', PostalCode: '08001' },
    IssueDate: new Date('2026-03-05'),
    '@attributes': { id: 'F-0043' },
  },
});
console.log(`\n5. Typed: keys in any order and a Date, written as the schema asks\n\n${document.getXml()}\n`);

const { Invoice } = binding.decode(document.toBytes());
console.log('6. Validated and decoded in one pass; one line is still a list\n');
console.dir(Invoice, { depth: null });

try {
  binding.encode({ Invoice: { ...Invoice, Line: [{ ...Invoice.Line[0], Quantity: 0 }] } });
} catch (error) {
  if (!(error instanceof XmlException)) throw error;
  console.log('\n7. Wrong data, and where in it\n');
  for (const { path, message } of error.getErrors()) console.log(`${path}\n  ${message}`);
}
