import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { xml } from '../../../../tests/support/command.ts';
import { latin1 } from '../../../../tests/support/index.ts';

const declared = (charset) => `<?xml version="1.0" encoding="${charset}"?>\n`;

test('edit applies its flags in order, also in place', async () => {
  const pom = "\uFEFF<p>\r\n  <v k='1'>1</v>\r\n  <d id='a=b'/>\r\n</p>";
  const edits = [
    '--remove',
    '//d[@id="a=b"]',
    '--append',
    '/p=<d/>',
    '--set',
    '//d/@id=x=y',
    '--set',
    '//v[@k=1]=2',
  ];
  const { cwd, out } = await xml(['edit', '-w', 'a.xml', 'b.gz', ...edits], {
    'a.xml': pom,
    'b.gz': gzipSync(pom),
  });
  const expected = pom.replace('>1<', '>2<').replace("'a=b'", '"x=y"');
  expect([
    out,
    readFileSync(join(cwd, 'a.xml'), 'utf8'),
    String(gunzipSync(readFileSync(join(cwd, 'b.gz')))),
  ]).toEqual(['', expected, expected]);
  expect(await xml('edit -w a.xml --set //v=3 --remove //none', {}, cwd)).toMatchObject({
    status: 1,
    err: expect.stringContaining('selects nothing'),
  });
  expect([readdirSync(cwd), readFileSync(join(cwd, 'a.xml'), 'utf8')]).toEqual([['a.xml', 'b.gz'], expected]);
});

test('format checks and rewrites many files, and keeps a BOM', async () => {
  const { cwd, ...result } = await xml('format --check a.xml b.xml', {
    'a.xml': '\uFEFF<a><b/></a>',
    'b.xml': '<a/>\n',
    'c.xml': '<a>',
  });
  expect(result).toMatchObject({ status: 1, out: 'a.xml: not formatted\n' });
  expect(await xml('format --write c.xml a.xml b.xml', {}, cwd)).toMatchObject({ status: 1, out: '' });
  expect(readdirSync(cwd).map((name) => readFileSync(join(cwd, name), 'utf8'))).toEqual([
    '\uFEFF<a>\n  <b/>\n</a>\n',
    '<a/>\n',
    '<a>',
  ]);
  expect(await xml('format --check a.xml b.xml', {}, cwd)).toMatchObject({ status: 0, out: '' });
});

test('format takes a pipe that is larger than what it keeps in memory', async () => {
  const item = '<i><![CDATA[<ñ>]]><b/></i>';
  const { cwd } = await xml('format -o out.xml', { '-': `<r>${item.repeat(400_000)}</r>` });
  expect(readFileSync(join(cwd, 'out.xml'), 'utf8') === `<r>${`\n  ${item}`.repeat(400_000)}\n</r>\n`).toBe(
    true,
  );
});

test('format keeps the charset, or changes it', async () => {
  const input = { '-': latin1(`${declared('ISO-8859-1')}<a><b>ñ</b></a>`) };
  expect((await xml('format --tabs', input)).bytes).toEqual(
    latin1(`${declared('ISO-8859-1')}<a>\n\t<b>ñ</b>\n</a>\n`),
  );
  expect((await xml('format -c --output-encoding UTF-8', input)).out).toBe(
    `${declared('UTF-8')}<a><b>ñ</b></a>\n`,
  );
});

test('edit inserts and replaces, and declares a prefix', async () => {
  const edit = (flags) => xml(['edit', ...flags], { '-': '<m><true/></m>' });
  const flags = ['--before', '//true=<a/>', '--after', '//true=<b/>', '--replace', '//true=<false/>'];
  expect((await edit(flags)).out).toBe('<m><a/><false/><b/></m>');
  expect((await edit(['--set', '/m/@xmlns:t=urn:t', '--set', '/m/@t:x=1'])).out).toBe(
    '<m xmlns:t="urn:t" t:x="1"><true/></m>',
  );
  expect((await edit(['--set', '/m/@t:x=1'])).err).toContain('Declare it with --set');
});

test('a reference to an entity of an unread DTD is kept', async () => {
  const source = '<!DOCTYPE r SYSTEM "r.dtd">\n<r k="&brand;">&brand; app\n  <a/>\n</r>\n';
  expect((await xml('edit --remove //a --set /r/@n=1', { '-': source })).out).toBe(
    '<!DOCTYPE r SYSTEM "r.dtd">\n<r k="&brand;" n="1">&brand; app\n</r>\n',
  );
  expect(await xml('format', { '-': source })).toMatchObject({ out: source, err: '' });
  expect((await xml('format', { '-': '<r>&brand;</r>' })).status).toBe(1);
});
