import fc from 'fast-check';
import { expect, test } from 'vitest';
import { faultOf, seeded } from '../../../../tests/support/index.ts';
import { Pattern } from './pattern.ts';

test.each([
  [String.raw`\p{L}+`, ['中文', '한글', '𠀀'], ['1']],
  ['[a-z-[aeiou]]+', ['xyz'], ['a']],
  [String.raw`[^\d\s-[x]]`, ['a'], ['1', ' ', 'x']],
  ['^a$', ['^a$'], ['a']],
  ['.', ['😀'], ['\n', '\r', '']],
  [String.raw`\w\W\d`, ['é_٣'], ['__1']],
  [String.raw`\i\c*`, [':a-1'], ['1a']],
  [String.raw`\p{IsGreek}\P{IsBasicLatin}`, ['αé'], ['aé', 'αa']],
  [String.raw`[\w-.]+\/\u00E9}`, ['a-./é}'], ['a,/é}']],
  ['[a-c-e]', ['b', '-', 'e'], ['d']],
])('%s', (source, good, bad) => {
  const pattern = new Pattern(source);
  expect([...good, ...bad].filter((text) => pattern.matches(text))).toEqual(good);
});

test.each([
  '(a',
  'a)',
  '[a',
  'a**',
  '[b-a]',
  String.raw`\b`,
  String.raw`\p{Xx}`,
  'a{,2}',
  '(?:a)',
  '('.repeat(5000),
])('pattern %# is refused', (source) =>
  expect(faultOf(() => new Pattern(source)).code).toBe('SCHEMA_INVALID'),
);

test('patterns that make other engines backtrack or copy get their answer', () => {
  const letters = 'a'.repeat(20_000);
  expect(new Pattern('([a-z]+ ?)*').matches(`${letters}!`)).toBe(false);
  expect(new Pattern('((a{1,50000}){1,50000}){1,50000}').matches(letters)).toBe(true);
  const exact = new Pattern('(a{100,200}){100,200}');
  expect([9999, 10_000, 40_000, 40_001].map((length) => exact.matches('a'.repeat(length)))).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test('generated patterns agree with RegExp', () => {
  const count = fc.constantFrom('', '', '?', '*', '+', '{2}', '{0,2}', '{2,3}', '{3,}', '{0}', '{3,5}');
  const { expression } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('a', 'b', '[ab]'),
      tie('expression').map((inner) => `(${inner})`),
    ),
    branch: fc.array(fc.tuple(tie('atom'), count), { maxLength: 2 }).map((pieces) => pieces.flat().join('')),
    expression: fc.array(tie('branch'), { minLength: 1, maxLength: 2 }).map((branches) => branches.join('|')),
  }));
  const texts = fc.array(fc.string({ unit: fc.constantFrom('a', 'a', 'b'), maxLength: 7 }), {
    minLength: 20,
    maxLength: 20,
  });
  const property = fc.property(expression, texts, (source, all) => {
    const [ours, theirs] = [new Pattern(source), new RegExp(`^(?:${source})$`)];
    expect(all.map((text) => ours.matches(text))).toEqual(all.map((text) => theirs.test(text)));
  });
  fc.assert(property, seeded(500));
});
