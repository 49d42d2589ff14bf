import { Readable } from 'node:stream';
import { XmlSchema, XmlValidator } from '@xml/validator';
import { describe, expect, test } from 'vitest';
import { engines } from '../../../tests/support/engines.ts';
import { element, MANY, parent, schema, sequence } from '../../../tests/support/xsd.ts';

const files = {
  a: schema(parent('v', sequence(`${element('n', 'xs:int', MANY)}<xs:any namespace="urn:b" ${MANY}/>`))),
  b: schema(element('m', 'xs:int'), 'targetNamespace="urn:b"'),
  b2: schema(element('k', 'xs:int'), 'targetNamespace="urn:b"'),
};
const bytewise = (text) => Readable.from(Array.from(Buffer.from(text), (byte) => Uint8Array.of(byte)));

describe.each(engines)('on %s', (_, engine) => {
  const validator = new XmlValidator({ engine, files });

  test.each(['<v><n>1</n></v>', '<v>\r\n<n>ñ</n>\n<n>2</n><z/></v>', '<v><n>x</n>'])(
    'checkStream gives what check does: %j',
    async (xml) => {
      const places = ({ valid, errors }) => [valid, errors.map(({ excerpt: _excerpt, ...rest }) => rest)];
      expect(places(await validator.checkStream(bytewise(xml), 'a', { n: 'N' }))).toEqual(
        places(validator.check(xml, 'a', { n: 'N' })),
      );
    },
  );

  test('a failing stream and a missing schema reject', async () => {
    async function* failing() {
      yield '<v>';
      throw new Error('reset');
    }
    await expect(validator.checkStream(failing(), 'a')).rejects.toThrow('reset');
    await expect(validator.checkStream('<v/>', 'none')).rejects.toMatchObject({ code: 'SCHEMA_NOT_FOUND' });
  });

  test('a list and a loaded schema serve', () => {
    const list = ['a', 'b', 'b2'];
    for (const given of [list, XmlSchema.load(list, { files })]) {
      const { errors } = validator.check('<v xmlns:b="urn:b"><b:m>1</b:m><b:k>x</b:k></v>', given);
      expect(errors).toMatchObject([{ code: 'INVALID_VALUE', path: '/v/k' }]);
    }
  });
});
