import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import {
  checkerFor,
  choice,
  element,
  MANY,
  OPTIONAL,
  parent,
  schema,
  sequence,
} from '../../../tests/support/xsd.ts';

const names = (count) => Array.from({ length: count }, (_, index) => `e${index}`);
const declared = (count, more) =>
  names(count)
    .map((name) => element(name, 'xs:string', more))
    .join('');
const holding = (children) => `<r>${children.map((name) => `<${name}/>`).join('')}</r>`;

test('500 optional elements in reverse are not valid, within a small heap', () => {
  const files = { 's.xsd': schema(parent('r', sequence(declared(500, OPTIONAL)))) };
  const program = `import { XmlReader } from '@xml/core/internal/reader';
    import { XmlSchema } from '@xml/schema';
    import { Checker, modelOf } from '@xml/schema/internal';
    const checker = new Checker(modelOf(XmlSchema.load('s.xsd', { files: ${JSON.stringify(files)} })));
    checker.locator = new XmlReader(checker);
    checker.locator.end('${holding(names(500).reverse())}');
    const errors = checker.finish({});
    console.log(errors.length === 0, errors.length, errors[0].message);`;
  const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=64', '--input-type=module'], {
    input: program,
    cwd: import.meta.dirname,
  });
  expect(String(stdout)).toBe(
    "false 499 Element 'e498': This element is not expected. It is out of order; it belongs before 'e499'.\n",
  );
});

test.each([
  ['sequence', sequence(declared(3000)), names(3000)],
  ['choice', choice(declared(3000), MANY), names(3000).reverse()],
  ['all', `<xs:all>${declared(3000)}</xs:all>`, names(3000).reverse()],
])('a %s of 3,000 names', (_, group, children) => {
  const errorsOf = checkerFor(parent('r', group));
  expect(errorsOf(holding(children))).toEqual([]);
  expect(errorsOf(holding(children.with(1500, 'x'))).map(({ path }) => path)).toEqual(['/r/x']);
  expect(errorsOf(holding(children))).toEqual([]);
});

test('in a wide model every error is listed, and the first hundred say what was expected', () => {
  const errors = checkerFor(parent('r', choice(declared(300), MANY)))(holding(Array(150).fill('x')));
  expect([errors.length, errors.filter(({ message }) => message.includes('Expected')).length]).toEqual([
    150, 100,
  ]);
});
