import { readFileSync } from 'node:fs';
import { XmlException, XmlValidator } from '@xml/validator';
import { expect, test } from 'vitest';
import { mutationsOf } from './support/mutations.ts';
import { XSI } from './support/xsd.ts';

const original = readFileSync(new URL('support/every-feature.xsd', import.meta.url), 'utf8');
const xml = `<shop xmlns="urn:shop" ${XSI}><see>AB2</see><item code="AB1"><sizes>S 40</sizes><since xsi:nil="true"/></item>
<item code="AB2" xsi:type="Offer"><since>2026-01-02</since><price>9.50</price></item><about>We are <open>1</open></about>
<offer code="AB3"><since>2026-01-02</since><price currency="CLP">1</price></offer><x xmlns="urn:x"/></shop>`;

function outcomeOf(schema) {
  try {
    return new XmlValidator({ files: { schema } }).check(xml, 'schema').valid ? 'valid' : 'invalid';
  } catch (error) {
    if (error instanceof XmlException) return error.code;
    throw error;
  }
}

test('a mutated schema gives a result or an XmlException', () => {
  expect(outcomeOf(original)).toBe('valid');
  const mutations = mutationsOf(original, Number(process.env.XML_TEST_FUZZ_RUNS ?? 2000), 1);
  expect(new Set(mutations.map((mutation) => outcomeOf(mutation.xml)))).toEqual(
    new Set(['valid', 'invalid', 'SCHEMA_INVALID']),
  );
});
