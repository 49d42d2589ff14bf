import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bin, xml } from '../../../../tests/support/command.ts';
import { folderWith, latin1 } from '../../../../tests/support/index.ts';

const list = (count) => `<r>${'<a>1</a>'.repeat(count)}</r>`;

test.each(['edit f.xml --set //a=2', 'format f.xml', 'to-json f.xml', 'c14n f.xml', 'help to-json'])(
  '%s fails when its output does not fit',
  (words) => {
    const command = `ulimit -f 1; "$0" "$1" ${words} > out`;
    const { status, stderr } = spawnSync('bash', ['-c', command, process.execPath, bin], {
      cwd: folderWith({ 'f.xml': list(500) }),
    });
    expect([status, String(stderr)]).toEqual([1, expect.stringContaining('limit on file size')]);
  },
);

test('Ctrl-C during --write leaves the old file', async () => {
  // The warning for the ampersand shows that the second file is being worked on.
  const large = list(200_000).replace('1', '&');
  const cwd = folderWith({ 'a.xml': list(1), 'b.xml': large });
  const child = spawn(process.execPath, [bin, ...'edit --repair -w a.xml b.xml --set //a=2'.split(' ')], {
    cwd,
  });
  child.stderr.once('data', () => child.kill('SIGINT'));
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect([readdirSync(cwd), readFileSync(join(cwd, 'b.xml'), 'utf8') === large]).toEqual([
    ['a.xml', 'b.xml'],
    true,
  ]);
});

test.each(['validate', 'format --check', 'query /r other.xml', 'verify --trust-embedded-key', 'to-json a'])(
  'a file name puts no escape on the terminal: %s',
  async (words) => {
    const name = '\x1B[2J.xml';
    const { out, err } = await xml([...words.split(' '), name, `${name}x`], {
      [name]: list(1),
      'other.xml': list(1),
    });
    expect(out + err).toContain('\\u001b[2J.xml');
    expect(out + err).not.toContain('\x1B');
  },
);

test('no password is in an error', async () => {
  const files = { 'k.p12': 'junk', 'pw.txt': latin1('sécret-word\n'), '-': '<a/>' };
  for (const flag of ['--password-file=pw.txt', '--password=secret-word'])
    expect(await xml(`sign --key k.p12 ${flag}`, files)).toMatchObject({
      status: 2,
      err: expect.not.stringContaining('cret'),
    });
});
