// Contests on the public test files, which are not in the repository.
import assert from 'node:assert';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Schematron } from '@xml/schematron';
import { XmlSchema, XmlValidator } from '@xml/validator';
import { XMLParser } from 'fast-xml-parser';
import { XmlDocument as LibxmlDocument, XsdValidator } from 'libxml2-wasm';
import { xmlRegisterFsInputProviders } from 'libxml2-wasm/lib/nodejs.mjs';

const folder = resolve(import.meta.dirname, '..', process.env.XML_TEST_DATA ?? '../shared/data');
const UBL = resolve(folder, 'documents/ubl/schema/maindoc/UBL-Invoice-2.1.xsd');

const EN_16931 = resolve(folder, 'schematron/en16931/ubl/EN16931-UBL-validation.sch');

/**
 * @param {number} lines
 * @param {boolean} loadsEachTime
 * @returns {import('./jobs.js').Contest}
 */
function businessRules(lines, loadsEachTime = false) {
  const xml = readFileSync(resolve(folder, `schematron/invoices/made-lines-${lines}.xml`), 'utf8');
  const rules = loadsEachTime ? undefined : Schematron.load(EN_16931);
  const ours = { '@xml': () => (rules ?? Schematron.load(EN_16931)).check(xml) };
  const parser = new XMLParser({ ignoreAttributes: false });
  return {
    contestants: rules ? { ...ours, 'fast-xml-parser, only parsing': () => parser.parse(xml) } : ours,
    check: ([result]) => assert.deepEqual(result, { valid: true, errors: [], warnings: [], applies: true }),
  };
}

export const hasPublicFiles = existsSync(folder);

/** @type {Record<string, () => import('./jobs.js').Contest>} */
export const PUBLIC_JOBS = {
  'load the UBL 2.1 invoice schema'() {
    xmlRegisterFsInputProviders();
    const theirs = () => {
      const document = LibxmlDocument.fromBuffer(readFileSync(UBL), { url: UBL });
      XsdValidator.fromDoc(document).dispose();
      document.dispose();
    };
    const empty = '<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2"/>';
    return {
      contestants: { '@xml': () => XmlSchema.load(UBL), 'libxml2-wasm': theirs },
      check: ([schema]) =>
        assert.equal(new XmlValidator().check(empty, schema).errors[0].code, 'MISSING_ELEMENT'),
    };
  },
  'load the EN 16931 rules, and check 10 lines': () => businessRules(10, true),
  'check 10 lines by EN 16931': () => businessRules(10),
  'check 1,000 lines by EN 16931': () => businessRules(1000),
};
