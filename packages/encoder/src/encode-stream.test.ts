import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { encodeStream, XmlEncoder } from '@xml/encoder';
import { expect, onTestFinished, test, vi } from 'vitest';
import { latin1 } from '../../../tests/support/index.ts';

const rows = Array.from({ length: 5000 }, (_, n) => ({
  '@attributes': { n },
  t: 'ñ€🙂 & 漢',
  c: { '@cdata': '€' },
}));

test('lists may be iterables or async iterables, at any depth', async () => {
  const data = { r: { a: Readable.from([{ b: new Set([1, 2]) }, { b: Readable.from(['ñ']) }]) } };
  expect(await buffer(encodeStream(data, { indent: false, encoding: 'ISO-8859-1' }))).toEqual(
    latin1('<?xml version="1.0" encoding="ISO-8859-1"?>\n<r><a><b>1</b><b>2</b></a><a><b>ñ</b></a></r>\n'),
  );
});

test.each(['UTF-8', 'UTF-16', 'ISO-8859-1', 'windows-1252', 'Shift_JIS'])(
  'many chunks of %s are the whole document',
  async (encoding) => {
    const streamed = await buffer(encodeStream({ r: { row: Readable.from(rows) } }, { encoding }));
    expect(streamed.equals(new XmlEncoder({ encoding }).encode({ r: { row: rows } }).toBytes())).toBe(true);
  },
);

test('an endless list is read only as needed, and closed on leaving', async () => {
  let made = 0;
  let isClosed = false;
  async function* endless() {
    try {
      while (true) yield made++;
    } finally {
      isClosed = true;
    }
  }
  for await (const _ of encodeStream({ r: { n: endless() } })) break;
  expect([made < 10_000, isClosed]).toEqual([true, true]);
});

test("a slow list's items do not wait for a full chunk", async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  async function* slow() {
    vi.advanceTimersByTime(1000);
    yield* ['a', 'b'];
  }
  const { value } = await encodeStream({ r: { n: slow() } }, { declaration: false }).next();
  expect(Buffer.from(value).toString()).toBe('<r>\n  <n>a</n>');
});

test('a bad item is named by its path, and the list is closed', async () => {
  const list = Readable.from([1, 2, NaN, 4]);
  await expect(buffer(encodeStream({ r: { n: list } }))).rejects.toMatchObject({
    code: 'INVALID_VALUE',
    path: '/r/n[3]',
  });
  expect(list.destroyed).toBe(true);
});
