import { execFileSync } from 'node:child_process';
import { Readable } from 'node:stream';
import { decode, decodeStream } from '@xml/decoder';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { faultOf, latin1, seeded } from '../../../tests/support/index.ts';

const rows = '<t>\r\n<row>é</row><x><row>🙂</row></x><row n="2"><row>in</row></row></t>';
const records = ['é', '🙂', { '@attributes': { n: '2' }, row: 'in' }];
const bytewise = (bytes) => Array.from(bytes, (byte) => Uint8Array.of(byte));

async function collect(input, options = { each: 'row' }) {
  const found = [];
  try {
    for await (const record of decodeStream(input, options)) found.push(record);
  } catch (error) {
    found.push(error);
  }
  return found;
}

test.each([
  ['a string', () => rows],
  ['bytes', () => Buffer.from(rows)],
  ['one byte at a time', () => bytewise(Buffer.from(rows))],
  ['UTF-16, one byte at a time', () => bytewise(Buffer.from(`\uFEFF${rows}`, 'utf16le'))],
  ['one code unit at a time', () => rows.split('')],
  ['a Node stream', () => Readable.from(bytewise(Buffer.from(rows)))],
  ['a web stream', () => new Blob([rows]).stream()],
])('%s gives the same records', async (_, input) => {
  expect(await collect(input())).toStrictEqual(records);
});

test('a path picks records from the root, and the declared charset holds', async () => {
  const xml = latin1('<?xml version="1.0" encoding="ISO-8859-1"?><t><row>é</row><x><row/></x></t>');
  expect(await collect(bytewise(xml), { each: 't/row' })).toEqual(['é']);
});

test.each([
  [{ arrays: ['r/i/tag', 'n'], types: { n: 'number' } }],
  [{ types: 'auto', trim: true, objects: ['n'] }],
  [{ namespaces: { q: 'urn:p' }, attributes: 'merge' }],
  [{ namespaces: 'strip', twinsAsArray: true }],
])('with %j, any cuts give what decode gives', async (options) => {
  const xml = `<!DOCTYPE r [<!ENTITY e "<n>3</n>">]><r xmlns:p="urn:p"><i p:k="a&amp;b"><n> 1 </n><!-- > --></i>
    <i><p:t><![CDATA[<i>]]></p:t>&e;<?p q?></i></r>`;
  const whole = decode(xml, options).r.i;
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 40 }), async (size) => {
      const chunks = xml.match(new RegExp(`.{1,${size}}`, 'gs'));
      expect(await collect(chunks, { ...options, each: 'r/i' })).toStrictEqual(whole);
    }),
    seeded(40),
  );
});

test('lossless records keep their order', async () => {
  expect(await collect('<r><i>a<!--c--><b/></i></r>', { each: 'i', lossless: true })).toEqual([
    { '@children': ['a', { '@comment': 'c' }, { b: '' }] },
  ]);
});

test.each([
  ['<t><row>a</row>\n<row>b</row><row>c</wor>', 'MISMATCHED_TAG'],
  ['<t><row>a</row>\n<row>b</row><row>c', 'UNEXPECTED_END'],
  ['<t><row>a</row>\n<row>b</row>', 'UNEXPECTED_END'],
  ['<t><row>a</row>\n<row>b</row><row>\xFF</row></t>', 'INVALID_BYTES'],
])('%j gives its records, then %s', async (xml, code) => {
  for (const input of [latin1(xml), bytewise(latin1(xml))])
    expect(await collect(input)).toMatchObject(['a', 'b', { code, line: 2 }]);
});

test("the input's own error follows the records", async () => {
  const failure = new Error('reset');
  async function* broken() {
    yield '<t><row>a</row><ro';
    throw failure;
  }
  expect(await collect(broken())).toEqual(['a', failure]);
});

test('it reads no further than asked, and leaving closes the input', async () => {
  let reads = 0;
  let isCancelled = false;
  const next = () => (reads++ === 0 ? '<t>' : '<row/>');
  const web = new ReadableStream(
    {
      pull: (controller) => controller.enqueue(next()),
      cancel() {
        isCancelled = true;
      },
    },
    { highWaterMark: 0 },
  );
  for await (const _ of decodeStream(web, { each: 'row' })) break;
  expect([reads, isCancelled, web.locked]).toEqual([2, true, false]);

  reads = 0;
  const node = new Readable({ read: () => node.push(next()) });
  for await (const _ of decodeStream(node, { each: 'row' })) break;
  expect(node.destroyed).toBe(true);
});

test('a fault closes the input', async () => {
  const node = new Readable({ read: () => node.push('<a></b>') });
  expect(await collect(node)).toMatchObject([{ code: 'MISMATCHED_TAG' }]);
  expect(node.destroyed).toBe(true);
});

test('wrong arguments are refused', async () => {
  expect(faultOf(() => decodeStream('<a/>', {})).code).toBe('INVALID_OPTION');
  expect(faultOf(() => decodeStream({}, { each: 'a' })).code).toBe('INVALID_SOURCE');
  expect(await collect([1])).toMatchObject([{ code: 'INVALID_SOURCE' }]);
});

test('kept records do not pin their chunks', () => {
  // 120 MB pass through a heap of 40, which views of the chunks would fill.
  const script = `import { decodeStream } from '@xml/decoder';
    const chunk = Buffer.from('<row key="a value that is long">some text that is long<!--a comment that is long--></row><x>' + 'x'.repeat(60000) + '</x>');
    const kept = [];
    for await (const row of decodeStream(['<t>', ...Array(2000).fill(chunk), '</t>'], { each: 'row', lossless: true })) kept.push(row);
    console.log(kept.length);`;
  const flags = ['--max-old-space-size=40', '--input-type=module', '-e', script];
  expect(execFileSync(process.execPath, flags, { cwd: import.meta.dirname, encoding: 'utf8' })).toBe(
    '2000\n',
  );
});
