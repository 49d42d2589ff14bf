import { spawnSync } from 'node:child_process';
import { chownSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bin, jsonLines, xml } from '../../../../tests/support/command.ts';
import { folderWith } from '../../../../tests/support/index.ts';

const shell = (line, cwd) =>
  spawnSync('bash', ['-c', `xml() { "${process.execPath}" "${bin}" "$@"; }; ${line}`], {
    cwd,
    encoding: 'utf8',
  });

test('-o writes to a descriptor, through a dangling link, and keeps the owner', () => {
  const cwd = folderWith({ 'a.xml': '<a/>', log: 'old\n', owned: '' });
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  symlinkSync('new/target', join(cwd, 'link'));
  if (process.getuid() === 0) chownSync(join(cwd, 'owned'), 1234, 4321);
  const { uid, gid } = statSync(join(cwd, 'owned'));
  shell(
    'for to in /dev/stdout /dev/fd/3 link owned; do xml to-json -c a.xml -o $to >> log 3>> log; done',
    cwd,
  );
  expect([read('log'), read('new/target'), read('owned')]).toEqual([
    'old\n{"a":""}\n{"a":""}\n',
    '{"a":""}\n',
    '{"a":""}\n',
  ]);
  expect(lstatSync(join(cwd, 'link')).isSymbolicLink()).toBe(true);
  expect(statSync(join(cwd, 'owned'))).toMatchObject({ uid, gid });
});

test('a verdict is on all files, also after its reader has gone', () => {
  const xsd = '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a"/></schema>';
  const cwd = folderWith({ 'a.xsd': xsd, 'a.xml': '<a/>', 'b.xml': '<b/>' });
  const run = (last) =>
    `xml validate -s a.xsd ${'a.xml '.repeat(300)} ${last} | head -1; echo \${PIPESTATUS[0]};`;
  expect(shell(run('b.xml') + run(''), cwd).stdout).toBe('a.xml: valid\n1\na.xml: valid\n0\n');
});

test.each([
  'to-json -o a -o b',
  'to-json --type a=number --type a=string',
  'verify --trust-embedded-key --repair',
  'query //z:a[$x]',
])('%s fails with no place in the file', async (words) => {
  const { status, err } = await xml(words, { '-': '<a/>' });
  expect([status > 0, /^(?:xml|<stdin>): error: .*(?:--\w+)/.test(err)]).toEqual([true, true]);
});

test('depth and size end in our own error', async () => {
  const deep = { '-': '<a>'.repeat(20_000) + '</a>'.repeat(20_000) };
  const codeOf = async (words, files) =>
    jsonLines((await xml(`${words} --json --max-depth 30000`, files)).err)[0].code;
  expect(await codeOf('to-json', deep)).toBe('LIMIT_EXCEEDED');
  expect(await codeOf('from-json', { '-': `${'{"a":'.repeat(20_000)}1${'}'.repeat(20_000)}` })).toBe(
    'LIMIT_EXCEEDED',
  );
  const bomb = Buffer.concat([
    gzipSync('<a>'),
    ...Array(200).fill(gzipSync(Buffer.alloc(10 * 2 ** 20, 'x'))),
  ]);
  expect(await codeOf('to-json', { '-': bomb })).toBe('LIMIT_EXCEEDED');
});

test('repairs and idle patterns are warnings', async () => {
  const { status, out, err } = await xml('to-json -c --repair --arrays b,c --type @d=number', {
    '-': '<a><b>R&D</b></a>',
  });
  expect([status, out]).toEqual([0, '{"a":{"b":["R&D"]}}\n']);
  expect(err).toMatch(/^<stdin>:1:8: warning: A bare "&".*--arrays c\..*--type @d\.\n$/s);
  expect((await xml('format', { '-': '<a>R&D</a>' })).err).toContain('With --repair, it is kept as text.');
  expect((await xml('format --repair', { '-': '<a>R&D</a>' })).out).toContain('<a>R&amp;D</a>');
});

test('from-json reads the lines of to-json', async () => {
  const feed = '<f v="1"><h>x</h><g><i n="1"/><i>2</i></g></f>\n';
  const back = async (each, flags = '') =>
    (
      await xml(`from-json -c --no-declaration ${flags}`.trim(), {
        '-': (await xml(`to-json ${each}`, { '-': feed })).out,
      })
    ).out;
  expect(await back('--each i', '--root g --item-name i')).toBe('<g><i n="1"/><i>2</i></g>\n');
  expect(await back('--each h --each i')).toBe(feed);
  expect((await xml('from-json --root r --item-name i', { '-': '1\n\n{]\n' })).err).toMatch(
    /^<stdin>:3:2: error/,
  );
});

test('from-json maps keys that are not names', async () => {
  const files = { '-': '{"r":{"first name":"A","2nd":"B","e-mail?":"C"}}' };
  expect((await xml('from-json', files)).err).toContain('--fix-names');
  expect((await xml('from-json -c --no-declaration --fix-names --rename e-mail?=mail', files)).out).toBe(
    '<r><first_name>A</first_name><_2nd>B</_2nd><mail>C</mail></r>\n',
  );
});
