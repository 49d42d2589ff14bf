import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, repository } from './support/index.ts';

function run(example) {
  const folder = folderWith();
  const options = { cwd: folder, env: { ...process.env, TMPDIR: folder }, encoding: 'utf8' };
  return execFileSync(process.execPath, [join(repository, 'examples', example)], options);
}

test('the invoice is saved, validated and decoded, and a wrong one shows its errors', () => {
  const output = run('invoice/main.js');
  expect(output).toContain('Cafés & Tés del Año');
  expect(output).toMatch(/\/Invoice\/.*\[2\]/);
});

test('the typed invoice is written in order, read back, and a wrong one shows its paths', () => {
  const output = run('invoice/typed.js');
  expect(output).toMatch(/<IssueDate>2026-03-05<\/IssueDate>\s*<Customer>/);
  expect(output).toContain('Invoice.Line[0].Quantity');
});

test("the example's generated module is current", () => {
  const words = 'types -s schema/invoice.xsd -o invoice-binding.ts --check'.split(' ');
  const options = { cwd: join(repository, 'examples/invoice'), encoding: 'utf8' };
  expect(
    execFileSync(process.execPath, [join(repository, 'packages/cli/bin/xml.js'), ...words], options),
  ).toBe('');
});

test('the signed invoice verifies, and a changed one does not', () => {
  expect(run('invoice/sign.js')).toMatch(/Valid against the schema\nVerified: Cafés.*\n.*Digest mismatch/);
});

test('cast notes come back from the database', () => {
  expect(run('notes/main.js').trim().split('\n').map(JSON.parse)).toEqual([
    {
      id: 1,
      heading: 'Order más café',
      body: 'Two sacks & filters',
      completed_at: '2026-03-05T09:30:00.000Z',
    },
    { id: 2, heading: 'Send invoice 00420', body: 'Sign it first', completed_at: null },
  ]);
});
