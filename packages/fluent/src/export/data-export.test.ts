import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { XML } from '@xml/fluent';
import { expect, test } from 'vitest';
import { faultOf, folderWith, latin1 } from '../../../../tests/support/index.ts';

const head = '<?xml version="1.0" encoding="UTF-8"?>\n';

test('data goes inside a root tag', () => {
  expect(XML.export({ a: 'x & y', n: [1, 2] }).toString()).toBe(
    `${head}<root><a>x &amp; y</a><n>1</n><n>2</n></root>\n`,
  );
  expect(
    XML.export({ a: { b: 1 } })
      .disableRootTag()
      .toString(),
  ).toBe(`${head}<a><b>1</b></a>\n`);
  expect(faultOf(() => XML.export({ a: 1, b: 2 }).setRootTag(false).toString()).code).toBe('MULTIPLE_ROOTS');
});

test('the items of a top-level list are named', () => {
  expect(XML.export(['a']).toString()).toBe(`${head}<root><item>a</item></root>\n`);
  const xml = XML.export([{ id: 1 }, 'b'])
    .setRootTag('all', { n: 2 })
    .itemName('one')
    .version('1.1')
    .usePrettyOutput();
  expect(xml.toString()).toBe(
    '<?xml version="1.1" encoding="UTF-8"?>\n<all n="2">\n  <one>\n    <id>1</id>\n  </one>\n  <one>b</one>\n</all>\n',
  );
});

test('what was imported can be exported', () => {
  const xml = '<r v="1"><w unit="kg">4</w></r>';
  expect(XML.export(XML.parse(xml).get()).setRootTag('r').toString()).toBe(`${head}${xml}\n`);
});

test('toFile makes folders and writes in the declared encoding', () => {
  const file = join(folderWith(), 'a/b/out.xml');
  XML.export({ t: 'ñ€' }).encoding('ISO-8859-1').toFile(file);
  expect(readFileSync(file)).toEqual(
    latin1('<?xml version="1.0" encoding="ISO-8859-1"?>\n<root><t>ñ&#8364;</t></root>\n'),
  );
});

test('a failed export leaves the old file', () => {
  const folder = folderWith({ 'out.xml': 'old' });
  expect(faultOf(() => XML.export({ t: NaN }).toFile(join(folder, 'out.xml'))).path).toBe('/root/t');
  expect([readdirSync(folder), readFileSync(join(folder, 'out.xml'), 'utf8')]).toEqual([['out.xml'], 'old']);
});
