import { Schematron } from '@xml/schematron';
import { XmlService } from '@xml/service';
import { expect, test } from 'vitest';
import { faultOf } from './support/index.ts';

test('a rule set serves as the validator of XmlService', () => {
  const rules =
    '<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern><rule context="a"><assert id="ONE" test=". = 1"/></rule></pattern></schema>';
  const service = new XmlService(undefined, undefined, Schematron.load('r', { files: { r: rules } }));
  service.validate(service.encode({ a: 1 }));
  expect(faultOf(() => service.validate(service.encode({ a: 2 }))).getErrors()).toMatchObject([
    { id: 'ONE' },
  ]);
});
