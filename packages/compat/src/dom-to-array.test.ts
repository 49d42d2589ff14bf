import { DomOptions, DomToArray } from '@xml/compat';
import { XmlDocument } from '@xml/document';
import { expect, test } from 'vitest';

const dom = (xml) => XmlDocument.parse(xml).getDomDocument();
const zoo = dom(`<zoo city="Lima">
  <gate side="n"/>
  <pond size="1"/><pond size="2"/>
  <vet shift="day">Ana</vet>
  <pen no="1"><name kind="cat">Tom</name><food>fish</food></pen>
  <pen no="2"><name kind="ape">Bo</name><food>figs</food></pen>
  <cage no="3"><name kind="owl">Hu</name><name kind="jay">Jo</name></cage>
</zoo>`);

test.each([
  ['<zoo/>', { zoo: '' }],
  [
    '<zoo><n>1</n><pen><a>x</a></pen><pen><a>y</a></pen></zoo>',
    { zoo: { n: '1', pen: [{ a: 'x' }, { a: 'y' }] } },
  ],
  ['<zoo><sign><![CDATA[<b>Shh</b>]]></sign></zoo>', { zoo: { sign: '<b>Shh</b>' } }],
])('%s', (xml, expected) => {
  expect(DomToArray.toArray(dom(xml))).toStrictEqual(expected);
});

test('attributes stand beside their element', () => {
  expect(DomToArray.toArray(zoo)).toStrictEqual({
    zoo: {
      gate: '',
      'gate@side': 'n',
      pond: [{ 'pond@size': '1' }, { 'pond@size': '2' }],
      vet: 'Ana',
      'vet@shift': 'day',
      pen: [
        { name: 'Tom', 'name@kind': 'cat', food: 'fish', 'pen@no': '1' },
        { name: 'Bo', 'name@kind': 'ape', food: 'figs', 'pen@no': '2' },
      ],
      cage: [
        { name: 'Hu', 'name@kind': 'owl' },
        { name: 'Jo', 'name@kind': 'jay' },
      ],
      'cage@no': '3',
    },
    'zoo@city': 'Lima',
  });
});

test('attributes can be skipped', () => {
  const options = (skip) => DomOptions.fromArray({ [DomOptions.SKIP_ATTRIBUTES]: skip });
  expect(DomToArray.toArrayWithOptions(zoo, options(true))).toStrictEqual({
    zoo: {
      gate: '',
      pond: ['', ''],
      vet: 'Ana',
      pen: [
        { name: 'Tom', food: 'fish' },
        { name: 'Bo', food: 'figs' },
      ],
      cage: { name: ['Hu', 'Jo'] },
    },
  });
  expect(DomToArray.toArrayWithOptions(zoo, options(false))['zoo@city']).toBe('Lima');
});

test("a child with its parent's name keeps its own attributes", () => {
  expect(DomToArray.toArray('<r><s id="1"><s id="2"><p>x</p></s></s><s id="3"><p>y</p></s></r>')).toEqual({
    r: {
      s: [
        { s: [{ p: 'x', 's@id': '2' }], 's@id': '1' },
        { p: 'y', 's@id': '3' },
      ],
    },
  });
});
