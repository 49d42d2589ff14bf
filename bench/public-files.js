// Contests on the public test files, which are not in the repository.
import assert from 'node:assert';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { XmlSchema, XmlValidator } from '@xml/validator';
import { XmlDocument as LibxmlDocument, XsdValidator } from 'libxml2-wasm';
import { xmlRegisterFsInputProviders } from 'libxml2-wasm/lib/nodejs.mjs';

const folder = resolve(import.meta.dirname, '..', process.env.XML_TEST_DATA ?? '../shared/data');
const UBL = resolve(folder, 'documents/ubl/schema/maindoc/UBL-Invoice-2.1.xsd');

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
};
