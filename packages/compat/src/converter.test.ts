import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Converter, FileConverter } from '@xml/compat';
import { expect, test } from 'vitest';
import { faultOf, folderWith } from '../../../tests/support/index.ts';

const albums = `
<?xml version='1.0' standalone='yes'?>
<albums>
  <album><title>Rain</title><live>True</live><score>7.5</score><plays>120</plays></album>
  <album><title>007</title><live>false</live><score>7.50</score><plays>7E3</plays></album>
</albums>`;
const converted = {
  album: [
    { title: 'Rain', live: true, score: 7.5, plays: 120 },
    { title: '007', live: false, score: '7.50', plays: '7E3' },
  ],
};
const config = '<config><db name="main"><port>5432</port></db></config>';

test('text and files convert, with types where nothing is lost', () => {
  const file = join(folderWith({ 'a.xml': albums }), 'a.xml');
  for (const converter of [new Converter(), Converter.create()])
    expect(converter.convert(albums)).toStrictEqual(converted);
  for (const converter of [new FileConverter(), FileConverter.create()])
    expect(converter.convert(file)).toStrictEqual(converted);
  expect(faultOf(() => new FileConverter().convert(`${file}x`))).toMatchObject({
    code: 'FILE_ERROR',
    file: `${file}x`,
  });
});

test.each([
  [{}, { db: { name: 'main', port: 5432 } }],
  [{ mergeAttributes: false }, { db: { '@attributes': { name: 'main' }, port: 5432 } }],
  [{ typesAsString: true }, { db: { name: 'main', port: '5432' } }],
  [{ preserveFirstTag: true }, { config: { db: { name: 'main', port: 5432 } } }],
])('%j', (options, expected) => {
  expect(Converter.create(options).convert(config)).toStrictEqual(expected);
});

test('an attribute and a child of one name are both kept', () => {
  expect(new Converter().convert('<r><a id="1"><id>2</id></a><b value="x">y</b></r>')).toStrictEqual({
    a: { '@id': 1, id: 2 },
    b: { '@value': 'x', value: 'y' },
  });
});

test('a saved module gives the same data when imported', () => {
  const xml = '<r><__proto__><a>1</a></__proto__><t>`$&#123;x}` "\\\u2028\n  "__proto__":</t></r>';
  const folder = folderWith({ 'in.xml': xml });
  new FileConverter().convertAndSave(join(folder, 'in.xml'), join(folder, 'new/out.mjs'));
  const script = "import('./new/out.mjs').then((module) => console.log(JSON.stringify(module.default)))";
  expect(execFileSync(process.execPath, ['-e', script], { cwd: folder, encoding: 'utf8' })).toBe(
    `${JSON.stringify(new Converter().convert(xml))}\n`,
  );
});

test('the extension chooses JSON, and an unknown one is refused', () => {
  const file = join(folderWith(), 'out.json');
  new Converter().convertAndSave(albums, file);
  expect(JSON.parse(readFileSync(file))).toStrictEqual(converted);
  expect(faultOf(() => new Converter().convertAndSave(albums, `${file}.php`)).code).toBe('INVALID_OPTION');
});

test('an empty element is null on request', () => {
  expect(new Converter({ emptyAsNull: true }).convert('<r><a/><b>0</b></r>')).toEqual({ a: null, b: 0 });
});
