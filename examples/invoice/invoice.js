import { fileURLToPath } from 'node:url';

export const schemaPath = fileURLToPath(new URL('schema/invoice.xsd', import.meta.url));

/** @param {string} amount */
const euros = (amount) => ({ '@attributes': { currency: 'EUR' }, '@value': amount });

export const invoice = {
  Invoice: {
    '@attributes': { xmlns: 'urn:example:invoice', id: 'F-0042' },
    IssueDate: '2026-03-05',
    Customer: { Name: 'Cafés & Tés del Año, S.L.', PostalCode: '08001' },
    Line: [
      { Description: 'Café de Nariño, 1 kg', Quantity: 2, Price: euros('12.50') },
      { Description: 'Envío (gratis desde 50 €)', Quantity: 1, Price: euros('4.90') },
    ],
    Total: euros('29.90'),
  },
};
