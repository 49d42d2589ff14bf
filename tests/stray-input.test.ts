import { spawnSync } from 'node:child_process';
import { Readable } from 'node:stream';
import { XmlBinding } from '@xml/binding';
import { canonicalize } from '@xml/c14n';
import { decode, decodeStream } from '@xml/decoder';
import { XmlDocument } from '@xml/document';
import { XmlValidator } from '@xml/validator';
import { expect, test } from 'vitest';
import { xml } from './support/command.ts';
import { faultOf, latin1 } from './support/index.ts';
import { element, load } from './support/xsd.ts';

const NOTICE = '<br />\n<b>Warning</b>:  Undefined index in <b>/feed.php</b> on line <b>3</b><br />\n';
const declared = (charset) => `<?xml version="1.0" encoding="${charset}"?>`;

test.each([
  ['<a>\nx\xE9y\xEF\xBF\xBD\xFF</a>', '\nx\uFFFDy\uFFFD\uFFFD', ['INVALID_BYTES 2:2', 'INVALID_BYTES 2:5']],
  [`${declared('US-ASCII')}\n<a>\xE9</a>`, '\uFFFD', ['INVALID_BYTES 2:4']],
  [`${declared('windows-1252')}\n<a>\x81\x80</a>`, '\uFFFD€', ['INVALID_BYTES 2:4']],
  [`Notice: a < b\n${declared('ISO-8859-1')}<a>\xE9</a>`, 'é', ['TEXT_OUTSIDE_ROOT 1:1']],
  [`${NOTICE}${declared('UTF-8')}<a>1</a>`, '1', ['TEXT_OUTSIDE_ROOT 1:1']],
  [`${NOTICE}<a>1</a>\n${NOTICE}`, '1', ['TEXT_OUTSIDE_ROOT 1:1', 'TEXT_OUTSIDE_ROOT 4:1']],
  ['ok\n<a>1</a>\nServed in <b>3 ms & more', '1', ['TEXT_OUTSIDE_ROOT 1:1', 'TEXT_OUTSIDE_ROOT 3:1']],
])('repair reads %j', async (input, value, expected) => {
  const bytes = latin1(input);
  const readers = [
    (repair) => decode(bytes, { repair }).a,
    (repair) => decode(XmlDocument.parse(bytes, { repair }).toBytes()).a,
    (repair) => decode(canonicalize(bytes, { repair })).a,
    async (repair) => {
      const values = [];
      for await (const each of decodeStream(
        Array.from(bytes, (byte) => Uint8Array.of(byte)),
        { each: 'a', repair },
      ))
        values.push(each);
      return values.join();
    },
  ];
  for (const read of readers) {
    const repairs = [];
    expect(await read(({ code, line, column }) => repairs.push(`${code} ${line}:${column}`))).toBe(value);
    expect(repairs).toEqual(expected);
  }
  const { status, bytes: formatted } = await xml('format --repair', { '-': bytes });
  expect([status, decode(formatted).a]).toEqual([0, value]);
  expect(faultOf(() => decode(bytes)).line).toBeGreaterThan(0);
});

test.each(['<a/> and <a>2</a>', '<a/><b/>', '{"a": "<b/>"}', 'No XML here'])(
  'repair drops no data from %j',
  (input) => {
    expect(faultOf(() => decode(input, { repair: true })).code).toMatch(/MULTIPLE_ROOTS|TEXT_OUTSIDE_ROOT/);
  },
);

test.each([
  ['%PDF-1.7\n<</Type/Catalog>><a/>', 'a PDF'],
  ['PK\x03\x04<a/>', 'a zip archive'],
])('%j is named', (input, name) => {
  for (const source of [input, latin1(input)])
    for (const repair of [false, true])
      expect(faultOf(() => decode(source, { repair })).message).toContain(name);
});

test.each([
  (input) => decodeStream(input, { each: 'a b' }),
  (input) => new XmlValidator().checkStream(input, 'missing.xsd'),
  (input) => new XmlBinding(load(element('a'))).decodeStream(input, { each: 'b' }),
])('a call that fails before reading closes its input: %#', async (start) => {
  let isCancelled = false;
  const web = new ReadableStream({
    cancel() {
      isCancelled = true;
    },
  });
  const node = Readable.from(['<a/>']);
  for (const input of [web, node]) await expect(async () => start(input)).rejects.toThrow();
  expect([isCancelled, node.destroyed]).toEqual([true, true]);
});

test('importing the encoder changes no character of Big5', () => {
  const program = `import { decode } from '@xml/decoder';
    const read = () => ['Big5', 'Big5-HKSCS'].map((encoding) => decode(Buffer.from('<a>\\xF9\\xFE</a>', 'latin1'), { encoding }).a);
    const before = read();
    await import('@xml/encoder');
    console.log([...before, ...read()].join(''));`;
  const { stdout } = spawnSync(process.execPath, ['--input-type=module'], {
    input: program,
    cwd: import.meta.dirname,
  });
  expect(String(stdout)).toBe('▓￭▓￭\n');
  const bytes = latin1(`${declared('Big5')}<a>\xF9\xFE</a>`);
  expect(Buffer.from(XmlDocument.parse(bytes).toBytes())).toEqual(bytes);
});
