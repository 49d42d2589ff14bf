import { XmlException, XmlSchema, XmlValidator } from '@xml/validator';
import { describe, expect, test } from 'vitest';
import { publicData } from '../support/public-data.ts';

const { skip, lines } = publicData('xsd');
const groups = ['sun', 'boeing', 'microsoft', 'nist'].flatMap((name) => lines(`${name}.jsonl`));

/** The instances that do not get the suite's verdict. One that starts to get it breaks the test too. */
const OTHER_VERDICTS = {
  'The suite lets a prohibited attribute stand, because it has a fixed value': ['attP031.i'],
  'Its extra schema is an instance document, which is refused': ['elemT074.i'],
  'The suite has days that are within the bound as invalid, and months past it as valid': [
    ...[2, 3, 4].map((n) => `NISTXML-SV-II-atomic-gDay-maxInclusive-2-${n}`),
    ...[2, 4, 5].map((n) => `NISTXML-SV-IV-atomic-gMonth-maxExclusive-2-${n}`),
  ],
};

const LOADED_THOUGH_BROKEN = {
  'Unique Particle Attribution is not enforced':
    'addB113 elemZ028e elemZ028f3 mgR021 mgS004 particlesIb004 particlesQ008 particlesZ033_c particlesZ033_g wildI013',
  'A \\u escape, which libxml2 takes elsewhere, in a range': 'RegexTest_9',
  'A length facet on anySimpleType content': 'stZ010',
};

function orFault(call) {
  try {
    return call();
  } catch (error) {
    if (error instanceof XmlException) return error;
    throw error;
  }
}

describe.skipIf(skip)('the W3C XML Schema test suite', () => {
  test('instances get its verdict', () => {
    const outcomes = groups.flatMap(({ files, main, extra = [], instances }) => {
      const validator = new XmlValidator({ files });
      return instances.map(({ name, xml, valid }) => ({
        name,
        agrees: orFault(() => validator.check(xml, [main, ...extra])).valid === valid,
      }));
    });
    expect(outcomes).toHaveLength(4633);
    expect(outcomes.filter(({ agrees }) => !agrees).map(({ name }) => name)).toEqual(
      Object.values(OTHER_VERDICTS).flat(),
    );
  });

  test('broken schemas are refused, with their line', () => {
    const broken = lines('broken-schemas.jsonl');
    const loaded = broken.filter(({ schema }) => {
      const result = orFault(() => XmlSchema.load('s.xsd', { files: { 's.xsd': schema } }));
      if (result instanceof XmlSchema) return true;
      expect(result).toMatchObject({
        code: 'SCHEMA_INVALID',
        line: expect.any(Number),
        file: expect.stringMatching(/s\.xsd$/),
      });
      return false;
    });
    expect(broken).toHaveLength(925);
    expect(loaded.map(({ id }) => id.split('/').at(-1)).sort()).toEqual(
      Object.values(LOADED_THOUGH_BROKEN).join(' ').split(' ').sort(),
    );
  });
});
