import { describe, expect, test } from 'vitest';
import {
  checkerFor,
  choice,
  element,
  MANY,
  OPTIONAL,
  parent,
  sequence,
  XSI,
} from '../../../../tests/support/xsd.ts';

const brief = (errors) => errors.map(({ code, path }) => `${code} ${path}`);
const tags = (names) => names.replace(/(\w+) ?/g, '<$1/>');

describe('recovery', () => {
  const check = checkerFor(
    parent(
      'v',
      sequence(
        element('a') + element('note', 'xs:string', MANY) + element('b') + element('c') + element('total'),
      ),
    ),
  );

  test('a stray child does not hide a bad sibling', () => {
    const errors = checkerFor(parent('v', sequence(element('a') + element('b', 'xs:int'))))(
      '<v><a/><zz/><b>x</b></v>',
    );
    expect(brief(errors)).toEqual(['UNEXPECTED_ELEMENT /v/zz', 'INVALID_VALUE /v/b']);
  });

  test.each([
    ['a c total', '/v/c', "Expected one of 'note', 'b'."],
    ['b c total', '/v/b', "Expected 'a'."],
    ['a b c', '/v', "Missing child element(s). Expected 'total'."],
    ['a b b c total', '/v/b[2]', "Expected 'c'."],
    ['a b c totla', '/v/totla', "Did you mean 'total'?"],
    ['a B c total', '/v/B', "Did you mean 'b'?"],
    ['a b note c total', '/v/note', "out of order; it belongs before 'b'."],
    ['a b c total note note', '/v/note[1]', "out of order; it belongs before 'b'."],
    ['a c b total', '/v/c', "'b' is out of order; it belongs before 'c'."],
    ['total a b c', '/v/total', "'a' is out of order; it belongs before 'total'."],
    ['b c total a', '/v/b', "'a' is out of order; it belongs before 'b'."],
  ])('%s is one fault', (names, path, ending) => {
    expect(check(`<v>${tags(names)}</v>`)).toMatchObject([
      { path, message: expect.stringContaining(ending) },
    ]);
  });

  test('two faults are two', () => {
    expect(brief(check(`<v>${tags('b c')}</v>`))).toEqual(['UNEXPECTED_ELEMENT /v/b', 'MISSING_ELEMENT /v']);
  });

  test('in xs:all', () => {
    const inAll = checkerFor(parent('v', `<xs:all>${element('name') + element('n', 'xs:int')}</xs:all>`));
    expect(brief(inAll('<v><nmae/><n>x</n></v>'))).toEqual([
      'UNEXPECTED_ELEMENT /v/nmae',
      'INVALID_VALUE /v/n',
    ]);
    expect(brief(inAll('<v><name/><name/></v>'))).toEqual([
      'UNEXPECTED_ELEMENT /v/name[2]',
      'MISSING_ELEMENT /v',
    ]);
  });
});

test('counts are exact, also when large and nested', () => {
  const check = checkerFor(
    parent('v', sequence(element('a', 'xs:string', 'minOccurs="2" maxOccurs="50000"'), 'maxOccurs="2"')),
  );
  expect([1, 2, 100_000, 100_001].map((count) => check(`<v>${'<a/>'.repeat(count)}</v>`).length)).toEqual([
    1, 0, 0, 1,
  ]);
});

test('an ambiguous content model takes what either reading does', () => {
  const check = checkerFor(
    parent('v', choice(sequence(element('a') + element('b')) + sequence(element('a') + element('c')))),
  );
  expect(['a b', 'a c', 'a'].map((names) => check(`<v>${tags(names)}</v>`).length)).toEqual([0, 0, 1]);
});

describe('many faults', () => {
  const nesting = parent('n', sequence(`<xs:element ref="n" ${OPTIONAL}/>${element('i', 'xs:int', MANY)}`));

  test('each has its path, however deep', () => {
    const errors = checkerFor(nesting)('<n>'.repeat(990) + '<i>x</i>'.repeat(10_000) + '</n>'.repeat(990));
    expect([errors.length, errors[9999].path]).toEqual([10_000, `${'/n'.repeat(990)}/i[10000]`]);
  });

  test('maxErrors bounds the list, and says so only if it did', () => {
    const check = checkerFor(nesting, '', { limits: { maxErrors: 2 } });
    const codes = (count) => check(`<n>${'<i/>'.repeat(count)}</n>`).map(({ code }) => code);
    expect(codes(2)).toEqual(['INVALID_VALUE', 'INVALID_VALUE']);
    expect(codes(9)).toEqual(['INVALID_VALUE', 'INVALID_VALUE', 'LIMIT_EXCEEDED']);
  });

  test('depth needs no stack', () => {
    const check = checkerFor(nesting, '', { limits: { maxDepth: Infinity } });
    expect(check(`${'<n>'.repeat(100_000)}<i/>${'</n>'.repeat(100_000)}`)).toHaveLength(1);
  });
});

test('IDs are unique, and references find one', () => {
  const check = checkerFor(parent('v', choice(element('id', 'xs:ID') + element('to', 'xs:IDREFS'), MANY)));
  expect(check('<v><to>a b</to><id>a</id><id> b </id></v>')).toEqual([]);
  expect(brief(check('<v><id>a</id><id>a</id></v>'))).toEqual(['INVALID_VALUE /v/id[2]']);
  expect(check('<v><to>a b</to><id>a</id></v>')).toMatchObject([
    { path: '/v/to', message: expect.stringMatching(/'b'.*no element has this ID/) },
  ]);
});

test('keys compare values, and reach up from inner scopes', () => {
  const paths = (selector) => `<xs:selector xpath="${selector}"/><xs:field xpath="."/>`;
  const group = parent(
    'g',
    sequence(element('k', 'xs:decimal', MANY)),
    '',
    `<xs:key name="key">${paths('k')}</xs:key>`,
  );
  const check = checkerFor(
    parent(
      'v',
      choice(group + element('r', 'xs:int'), MANY),
      '',
      `<xs:keyref name="ref" refer="key">${paths('r')}</xs:keyref>`,
    ),
  );
  expect(check('<v><r>2</r><g><k>1</k></g><g><k>2.0</k></g></v>')).toEqual([]);
  expect(brief(check('<v><g><k>1</k><k>1.0</k></g></v>'))).toEqual(['IDENTITY_CONSTRAINT /v/g/k[2]']);
  // Structures §3.11.5: a value that two inner scopes have is no key outside them.
  expect(brief(check('<v><g><k>1</k></g><g><k>1</k></g><g><k>1</k><k>3</k></g><r>1</r></v>'))).toEqual([
    'IDENTITY_CONSTRAINT /v/r',
  ]);
});

test('a prefix means what is in force where it stands', () => {
  const check = checkerFor(
    parent('v', sequence(element('a', 'xs:int', `nillable="true" ${MANY}`))),
    'targetNamespace="urn:t" elementFormDefault="qualified"',
  );
  const xml = `<p:v xmlns:p="urn:t" ${XSI}><p:a>1</p:a><p:a xmlns:p="urn:u">1</p:a><p:a xsi:nil="true"/></p:v>`;
  expect(brief(check(xml))).toEqual(['UNEXPECTED_ELEMENT /v/a[2]']);
});
