import { XmlDocument } from '@xml/document';
import { XmlValidator } from '@xml/validator';
import { libxml2Engine } from '@xml/validator/libxml2';
import { describe, expect, test } from 'vitest';
import { mutationsOf } from '../support/mutations.ts';
import { publicData } from '../support/public-data.ts';

const { skip, cases, read, folder } = publicData('documents');
const RUNS = Number(process.env.XML_TEST_FUZZ_RUNS ?? 25);

/** The faults that only one side finds, where the specification is on ours. */
const ONLY_LIBXML2 = [
  // Datatypes §4.3.6: blank space is collapsed in every type but string.
  /' [\d:TZ.+-]+\\n' is not a valid value/,
];
const ONLY_OURS = [
  // Datatypes §3.2.16: libxml2 passes over characters that are not Base64.
  /'xs:base64Binary'|'(?:CryptoBinary|DigestValueType)'/,
  // Structures, cvc-id.1.
  /no element has this ID/,
];

const without = (faults, kinds) => faults.filter(({ message }) => !kinds.some((kind) => kind.test(message)));

describe.skipIf(skip)('mutated documents', () => {
  const options = !skip && { schemaDir: folder, catalog: JSON.parse(read('catalog.json')) };
  const [ours, theirs] = skip
    ? []
    : [new XmlValidator(options), new XmlValidator({ ...options, engine: libxml2Engine })];

  test.each(cases.filter(({ schema, valid }) => schema && valid))(
    "of $file get libxml2's verdict",
    ({ file, schema }) => {
      const original = XmlDocument.parse(read(file)).getXml();
      for (const { xml, change } of mutationsOf(original, RUNS, original.length)) {
        const [ourFaults, theirFaults] = [ours, theirs].map(
          (validator) => validator.check(xml, schema).errors,
        );
        if (ourFaults.length > 0 && theirFaults.length > 0) continue;
        const unexcused = [...without(ourFaults, ONLY_OURS), ...without(theirFaults, ONLY_LIBXML2)];
        expect.soft(unexcused.map(String), change.slice(-200)).toEqual([]);
      }
    },
  );
});
