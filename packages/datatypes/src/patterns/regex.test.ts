import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../../../tests/support/index.ts';
import { Regex } from './regex.ts';

const uncounted = () => {};
const found = (source, text, flags = '') =>
  Array.from(new Regex(source, flags).matchAll(text, uncounted), ({ groups }) => groups);

test("it finds what JavaScript's engine finds", () => {
  const atom = fc.constantFrom('a', 'b', '.', '[ab]', '[^a]', '😀', '(a|ab)', '(b+)', '(?:a😀|b)', '(a*b)');
  const count = fc.constantFrom('', '', '?', '*', '+', '{2}', '{1,3}', '*?', '+?', '??', '{1,2}?');
  const piece = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(atom, count).map((parts) => parts.join('')) },
    fc.constantFrom('^', '$', '|'),
  );
  const source = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(''));
  const text = fc.string({ unit: fc.constantFrom('a', 'b', 'A', '😀'), maxLength: 10 });
  fc.assert(
    fc.property(source, text, fc.constantFrom('', 'i'), (pattern, input, flags) => {
      const native = new RegExp(pattern, `gu${flags}`);
      expect(new Regex(pattern, flags).test(input, uncounted)).toBe(input.search(native) >= 0);
      if (''.search(native) < 0)
        expect(found(pattern, input, flags)).toEqual(
          Array.from(input.matchAll(native), (match) => Array.from(match, (group) => group ?? '')),
        );
    }),
    seeded(3000),
  );
});

test('a repeated group fits text of any length', () => {
  const base64 = 'QUJD'.repeat(1_250_000);
  const whole = new Regex('^([A-Za-z0-9+/]{4})*$', '');
  expect([whole.test(base64, uncounted), whole.test(`${base64}Q`, uncounted)]).toEqual([true, false]);
  expect(found('([A-Z]{4})+', base64)[0][1]).toBe('QUJD');
});

test('flags and back-references, as in Functions and Operators §7.6', () => {
  expect(found('(\'|")(.*?)\\1', `a "b'c" d`)).toEqual([[`"b'c"`, '"', "b'c"]]);
  expect(found('hello\\ sworld', 'hello world', 'x')).toHaveLength(1);
  expect(found('hello[ ]world', 'helloworld', 'x')).toEqual([]);
  expect(found('^b$', 'a\nb\n', 'm')).toEqual([['b']]);
  expect(found('a.b', 'a\nb', 's')).toHaveLength(1);
  expect(found('\\p{Lu}', 'a', 'i')).toEqual([]);
  expect(found('a.', 'ab a.', 'q')).toEqual([['a.']]);
});

test.each(['(a', 'a)', '(a\\1)', 'a{3,1}', '{', '*a'])('%s is rejected', (source) => {
  expect(() => new Regex(source, '')).toThrow('not a valid regular expression');
});
