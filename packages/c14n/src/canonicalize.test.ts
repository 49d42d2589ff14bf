import { expect, test } from 'vitest';
import { faultOf, latin1 } from '../../../tests/support/index.ts';
import { canonicalize, canonicalizeToBytes } from './index.ts';

test('line ends are normalized, and a referenced carriage return stays', () => {
  expect(canonicalize('<a>1\r\n2&#13;3</a>')).toBe('<a>1\n2&#xD;3</a>');
});

test('namespaces sort by prefix, and attributes by namespace and name', () => {
  expect(
    canonicalize('<e xmlns:p2="urn:a" xmlns:p="urn:z" xmlns:Q="urn:m" p:k="1" p2:k="2" b="3" C="4"/>'),
  ).toBe('<e xmlns:Q="urn:m" xmlns:p="urn:z" xmlns:p2="urn:a" C="4" b="3" p2:k="2" p:k="1"></e>');
  expect(canonicalize('<e \u{10000}="1" \uFF21="2"/>')).toBe('<e \uFF21="2" \u{10000}="1"></e>');
});

test('bytes are UTF-8 whatever the source was', () => {
  const source = latin1('<?xml version="1.0" encoding="ISO-8859-1"?><n>año</n>');
  expect(Buffer.from(canonicalizeToBytes(source))).toEqual(Buffer.from('<n>año</n>'));
});

test('the ISO-8859-1 forms escape quotes in text only, and flatten only blank runs', () => {
  const options = { encoding: 'ISO-8859-1', escapeQuotes: true, flatten: true };
  expect(Buffer.from(canonicalizeToBytes(`<a k="'">\n <b> "ñ" <![CDATA[ ]]></b>\n</a>`, options))).toEqual(
    latin1(`<a k="'"><b> &quot;ñ&quot;  </b></a>`),
  );
});

test('a character outside Latin-1 is an error', () => {
  const fault = faultOf(() => canonicalizeToBytes('<a>5 €</a>', { encoding: 'ISO-8859-1' }));
  expect(fault).toMatchObject({
    code: 'UNENCODABLE_CHARACTER',
    column: 6,
    message: expect.stringContaining('U+20AC'),
  });
});

test.each([{ inclusivePrefixes: ['a'] }, { exclusive: true, version: '1.1' }, { comments: true }])(
  '%j is refused',
  (options) => {
    expect(faultOf(() => canonicalize('<a/>', options)).code).toBe('INVALID_OPTION');
  },
);
