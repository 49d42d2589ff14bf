import { XmlSchema } from '@xml/schema';
import { expect, test } from 'vitest';
import { faultOf, folderWith } from '../../../../tests/support/index.ts';
import { checkerFor, element, load, parent, schema } from '../../../../tests/support/xsd.ts';

const VC = 'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning"';

test('an assertion for XSD 1.1 is skipped, and the root may claim any version', () => {
  const errorsOf = checkerFor(
    parent('r', '<xs:assert vc:minVersion="1.1" test="false()"/>'),
    `${VC} vc:minVersion="1.1"`,
  );
  expect(errorsOf('<r/>')).toEqual([]);
});

test.each([
  ['vc:maxVersion="1.1"', 'vc:minVersion="1.1"'],
  ['vc:minVersion="1.0"', 'vc:maxVersion="1.0"'],
  ['vc:typeUnavailable="xs:int xs:dateTimeStamp"', 'vc:typeAvailable="xs:int xs:dateTimeStamp"'],
  ['vc:facetAvailable="xs:pattern"', 'vc:facetUnavailable="xs:pattern"'],
])('%s is kept and %s is skipped', (kept, skipped) => {
  const errorsOf = checkerFor(element('r', 'xs:dateTimeStamp', skipped) + element('r', 'xs:int', kept), VC);
  expect([errorsOf('<r>1</r>').length, errorsOf('<r>x</r>').length]).toEqual([0, 1]);
});

test('a schema that needs XSD 1.1 is not supported, rather than broken', () => {
  expect(faultOf(() => load(parent('r', '<xs:assert test="1"/>'))).message).toMatch(
    /^The schema is not supported/,
  );
});

test('an import with no location names the catalog', () => {
  const body = `<xs:import namespace="urn:t"/>${element('r', 't:T')}`;
  expect(faultOf(() => load(body, 'xmlns:t="urn:t"')).message).toMatch(
    /"urn:t" has no schemaLocation.*"catalog"/,
  );
});

test('a file in another letter case is suggested', () => {
  const files = {
    's.xsd': schema('<xs:include schemaLocation="common/types.xsd"/>'),
    'Common/Types.XSD': schema(''),
  };
  for (const options of [{ files }, { schemaDir: folderWith(files) }])
    expect(faultOf(() => XmlSchema.load('s.xsd', options)).message).toMatch(
      /Did you mean .*Common\/Types\.XSD/,
    );
});
