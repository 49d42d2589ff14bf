import { expect, test } from 'vitest';
import { faultOf } from '../../../tests/support/index.ts';
import { stringify } from './index.js';

const bare = { declaration: false, indent: false };

test.each([
  ['p', '<!DOCTYPE p>'],
  ['<!DOCTYPE p SYSTEM "p.dtd">', '<!DOCTYPE p SYSTEM "p.dtd">'],
  [{ name: 'p', publicId: '-//P', systemId: 'p.dtd' }, '<!DOCTYPE p PUBLIC "-//P" "p.dtd">'],
  [{ name: 'p', internalSubset: '<!ELEMENT p ANY>' }, '<!DOCTYPE p [<!ELEMENT p ANY>]>'],
])('the DOCTYPE %j comes first', (doctype, expected) => {
  expect(stringify({ p: '', '@doctype': doctype }, bare)).toBe(`${expected}\n<p/>\n`);
});

test.each([7, { name: 'p', other: '' }, { name: 'p SYSTEM "x"' }, '<!DOCTYPE p><!--c-->'])(
  '%j is no DOCTYPE',
  (doctype) => {
    expect(faultOf(() => stringify({ '@doctype': doctype, p: '' })).message).toContain('@doctype');
  },
);
