import assert from 'node:assert';
import { decodeStream } from '@xml/decoder';
import { encodeStream } from '@xml/encoder';
import { XmlValidator } from '@xml/validator';
import { invoice, SAMPLES } from './documents.js';

const GIGABYTE = 2 ** 30;

const lines = Buffer.from(invoice(250).replace(/^.*?<\/number>|<\/invoice>/gs, ''));
const copies = Math.ceil(GIGABYTE / lines.length);

async function* chunks() {
  yield Buffer.from('<invoice><number>1</number>');
  for (let copy = 0; copy < copies; copy++) yield Buffer.from(lines);
  yield Buffer.from('</invoice>');
}

/** Each moves a gigabyte that is made as it goes, and gives the number of bytes. @type {Record<string, () => Promise<number>>} */
export const STREAMS = {
  async checkStream() {
    const validator = new XmlValidator({ files: { 'schema.xsd': SAMPLES.invoice.schema } });
    assert.deepEqual(await validator.checkStream(chunks(), 'schema.xsd'), { valid: true, errors: [] });
    return copies * lines.length;
  },

  async decodeStream() {
    const kept = [];
    let count = 0;
    // One record of each chunk is kept, which would hold the whole gigabyte if it pinned its chunk.
    for await (const line of decodeStream(chunks(), { each: 'invoice/line' }))
      if (count++ % 250 === 0) kept.push(line);
    assert.deepEqual([count, kept.length], [copies * 250, copies]);
    return copies * lines.length;
  },

  async encodeStream() {
    let bytes = 0;
    async function* made() {
      for (let id = 0; bytes < GIGABYTE; id++) {
        const price = { '@attributes': { currency: 'EUR' }, '@value': '9.50' };
        yield {
          '@attributes': { id },
          sku: `SKU-${id}`,
          description: 'Café & té, 1 kg',
          quantity: id % 20,
          price,
          tax: 21,
          shipped: '2026-03-10',
        };
      }
    }
    for await (const chunk of encodeStream({ invoice: { line: made() } })) bytes += chunk.length;
    return bytes;
  },
};
