import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ArrayTransformer, XML } from '@xml/fluent';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { faultOf, folderWith, latin1, typeErrors } from '../../../../tests/support/index.ts';

const memos = `<memos>
  <memo done="yes"><To>Inés</To><CompletedAt>May</CompletedAt><Cost>9</Cost></memo>
  <memo done="no"><To>Bo</To><CompletedAt>June</CompletedAt><Cost>2</Cost></memo>
  <memo><To>Inés</To><CompletedAt>July</CompletedAt><Cost>5</Cost></memo>
</memos>`;
const oneMemo = '<memos><memo><To>Bo</To></memo></memos>';

class Memo {
  constructor(data) {
    Object.assign(this, data);
  }
}

class Bill {
  constructor(payer, amount) {
    this.payer = payer;
    this.Amount = amount;
  }

  static fromCast(data) {
    if (data.Cost === '2') throw new RangeError('too cheap');
    return new Bill(data.To, Number(data.Cost));
  }
}

describe('importing', () => {
  test('a file gives the content of its root, in any charset', () => {
    const folder = folderWith({
      'm.xml': latin1('<?xml version="1.0" encoding="ISO-8859-1"?><r><n>año</n></r>'),
    });
    expect(XML.import(join(folder, 'm.xml')).get()).toStrictEqual({ n: 'año' });
  });

  test('a fault names the file', () => {
    const file = join(folderWith({ 'm.xml': '<r>\n<a></r>' }), 'm.xml');
    expect(faultOf(() => XML.import(file))).toMatchObject({ code: 'MISMATCHED_TAG', file, line: 2 });
    expect(faultOf(() => XML.import(`${file}x`)).code).toBe('FILE_ERROR');
    expect(faultOf(() => XML.parse(file)).code).toBe('TEXT_OUTSIDE_ROOT');
  });

  test('elements offer their attributes, out of sight', () => {
    const root = XML.parse('<r v="1"><w unit="kg">4</w></r>').get();
    expect([root.attribute('v'), root.attribute('x', false), root.attribute('constructor')]).toEqual([
      '1',
      false,
      undefined,
    ]);
    expect([root.w.hasAttribute('unit'), root.w.hasAttribute('v'), `${root.w}`]).toEqual([true, false, '4']);
    const plain = { '@attributes': { v: '1' }, w: { '@attributes': { unit: 'kg' }, '@value': '4' } };
    assert.deepStrictEqual(root, plain);
    expect(JSON.stringify(root)).toBe(JSON.stringify(plain));
  });

  test('the methods hide no child, and are not taken for one', () => {
    const xml = '<r><attribute>a</attribute><Has-Attribute>b</Has-Attribute></r>';
    expect(XML.parse(xml).optimize('camelcase').get()).toStrictEqual({ attribute: 'a', hasAttribute: 'b' });
    expect(XML.parse('<r/>').expect('attribute').as('array').get()).toStrictEqual({ attribute: [] });
  });

  test("the decoder's options apply", () => {
    expect(
      XML.parse('<r><a>1</a></r>', { objects: ['a'] })
        .get()
        .a.hasAttribute('x'),
    ).toBe(false);
    expect(faultOf(() => XML.parse('<r/>', { lossless: true })).code).toBe('INVALID_OPTION');
  });

  test('a chain can be branched and run twice', () => {
    const base = XML.parse(memos)
      .transform('memo')
      .with((all) => all.reverse());
    expect(
      base
        .transform('memo')
        .with((all) => all.length)
        .get().memo,
    ).toBe(3);
    expect(base.get().memo[0].CompletedAt).toBe('July');
    expect(base.get().memo[0].CompletedAt).toBe('July');
  });

  test('importing does not load Edge', () => {
    const script = `const { XML } = require('@xml/fluent'); XML.export(XML.parse('<r/>').get()).toString();
      const isLoaded = () => Object.keys(require.cache).some((file) => file.includes('edge.js'));
      const before = isLoaded(); XML.views('.'); try { XML.exportView('x').toString(); } catch {}
      console.log(before, isLoaded())`;
    const output = execFileSync(process.execPath, ['-e', script], {
      cwd: import.meta.dirname,
      encoding: 'utf8',
    });
    expect(output).toBe('false true\n');
  });

  test('the types follow the chain', () => {
    const file = join(import.meta.dirname, 'chain.test-d.ts');
    expect(typeErrors(file, '--module', 'nodenext', '--skipLibCheck')).toBe('');
  });
});

describe('casts', () => {
  test('to a class, one element or each of a list', () => {
    expect(XML.parse(oneMemo).cast('memo').to(Memo).get().memo).toStrictEqual(new Memo({ To: 'Bo' }));
    const { memo } = XML.parse(memos).cast('memo').to(Memo).get();
    expect(memo.map((each) => each instanceof Memo && each.To)).toEqual(['Inés', 'Bo', 'Inés']);
  });

  test('fromCast wins over the constructor, and several keys can be cast', () => {
    const xml = '<r><bill><To>A</To><Cost>7</Cost></bill><memo><To>B</To></memo></r>';
    expect(
      XML.parse(xml).cast('bill').to(Bill).cast('memo').to(Memo).cast('absent').to(Memo).get(),
    ).toStrictEqual({
      bill: new Bill('A', 7),
      memo: new Memo({ To: 'B' }),
    });
  });

  test('a failure names the item and keeps the cause', () => {
    const fault = faultOf(() => XML.parse(memos).cast('memo').to(Bill).get());
    expect(fault.message).toBe('The cast to Bill failed: too cheap (/memos/memo[2])');
    expect(fault.cause).toBeInstanceOf(RangeError);
  });

  test.each([
    ['Zod', (least) => z.object({ Cost: z.coerce.number().min(least) })],
    ['Valibot', (least) => v.object({ Cost: v.pipe(v.string(), v.transform(Number), v.minValue(least)) })],
  ])('to a %s schema', (_, schema) => {
    const cast = XML.parse(memos).cast('memo');
    expect(cast.to(schema(0)).get().memo).toEqual([{ Cost: 9 }, { Cost: 2 }, { Cost: 5 }]);
    const issues = faultOf(() => cast.to(schema(3)).get()).getErrors();
    expect(issues).toMatchObject([{ code: 'CONVERSION_FAILED', path: '/memos/memo[2]/Cost' }]);
  });

  test('what cannot be a target, or cannot be waited for, is refused', () => {
    const cast = XML.parse(oneMemo).cast('memo');
    expect(faultOf(() => cast.to(() => 1)).message).toMatch(/use transform/);
    expect(faultOf(() => cast.to(z.any().refine(async () => true)).get()).message).toMatch(/asynchronous/);
    const throwing = z.any().transform(() => JSON.parse('{'));
    expect(faultOf(() => cast.to(throwing).get()).cause).toBeInstanceOf(SyntaxError);
  });
});

describe('transformers', () => {
  const done = (all) => all.filter((memo) => memo.attribute('done', false) === 'yes');
  const run = (transformer) => XML.parse(memos).transform('memo').with(transformer).get().memo;

  test.each([
    [oneMemo, [{ To: 'Bo' }]],
    ['<memos><memo/></memos>', ['']],
    ['<memos><memo>a</memo><memo>b</memo></memos>', ['a', 'b']],
    ['<memos/>', []],
  ])('"array" on %s', (xml, memo) => {
    expect(XML.parse(xml).expect('memo').as('array').get()).toStrictEqual({ memo });
    expect(XML.parse(xml).transform('memo').with(ArrayTransformer).get()).toStrictEqual({ memo });
  });

  test('functions filter, sort, enrich and group', () => {
    expect(run(done)).toMatchObject([{ CompletedAt: 'May' }]);
    expect(run((all) => all.sort((a, b) => a.Cost - b.Cost)).map(({ Cost }) => Cost)).toEqual([
      '2',
      '5',
      '9',
    ]);
    expect(run((all) => all.map((memo) => Object.assign(memo, { big: memo.Cost > 4 })))[1].big).toBe(false);
    const byPerson = (all) =>
      Object.fromEntries(all.map(({ To }) => [To, all.filter((memo) => memo.To === To)]));
    expect(run(byPerson).Inés).toHaveLength(2);
  });

  test('a class with a static apply, inherited too, is called on itself', () => {
    class Limit {
      most = undefined;
      static limit = 10;
      static apply(all) {
        // biome-ignore lint/complexity/noThisInStatic: a subclass has its own limit
        return all.slice(0, this.limit);
      }
    }
    class Two extends Limit {
      static limit = 2;
    }
    expect([run(Limit).length, run(Two).length, run(done.bind(null)).length]).toEqual([3, 2, 1]);
    expect(faultOf(() => run(Memo)).message).toMatch(/static apply/);
  });

  test('steps run in the order chained', () => {
    const filtered = XML.parse(memos).transform('memo').with(done);
    expect(filtered.cast('memo').to(Bill).expect('memo').as('array').get().memo).toStrictEqual([
      new Bill('Inés', 9),
    ]);
    const kinds = XML.parse(oneMemo)
      .cast('memo')
      .to(Memo)
      .transform('memo')
      .with((memo) => memo.constructor);
    expect(kinds.get().memo).toBe(Memo);
  });

  test('aliases can be registered', () => {
    XML.registerTransformer('done', done);
    expect(XML.parse(memos).expect('memo').as('done').get().memo).toHaveLength(1);
    expect(faultOf(() => XML.parse(memos).expect('memo').as('list')).message).toMatch(/Known: array, done/);
  });

  test.each(['box/item', 'box.item'])('the path %s reaches into each item of a list', (key) => {
    const xml = '<r><box><item>a</item></box><box/><box>text</box></r>';
    expect(XML.parse(xml).expect(key).as('array').get().box).toStrictEqual([
      { item: ['a'] },
      { item: [] },
      { '@value': 'text', item: [] },
    ]);
    expect(XML.parse('<r/>').expect(key).as('array').cast('x/y').to(Memo).get()).toStrictEqual({
      box: { item: [] },
    });
  });

  test('a name with a dot is found, and a slash before it says that it is one name', () => {
    expect(XML.parse('<r><a><to.user>x</to.user></a></r>').expect('a.to.user').as('array').get().a).toEqual({
      'to.user': ['x'],
    });
    expect(XML.parse('<r/>').expect('/to.user').as('array').get()).toEqual({ 'to.user': [] });
  });

  test('no key reaches a prototype', () => {
    const result = XML.parse('<r/>').expect('__proto__/x').as('array').get();
    expect(JSON.stringify(result)).toBe('{"__proto__":{"x":[]}}');
    expect({}.x).toBeUndefined();
  });
});

describe('optimizing keys', () => {
  test.each([
    ['CompletedAt', 'completed_at', 'completedAt'],
    ['to.user', 'to_user', 'toUser'],
    ['first-name', 'first_name', 'firstName'],
    ['PRICE', 'price', 'price'],
    ['XMLFileID', 'xml_file_id', 'xmlFileId'],
    ['Line2Total', 'line2_total', 'line2Total'],
    ['AñoÚltimo', 'año_último', 'añoÚltimo'],
    ['p:IssueDate', 'p:issue_date', 'p:issueDate'],
    ['_id', '_id', '_id'],
  ])('%s, at any depth', (name, snake, camel) => {
    const chain = XML.parse(`<r xmlns:p="urn:p"><A><B><${name}>x</${name}></B><B/></A></r>`);
    expect(chain.optimize(XML.OPTIMIZE_UNDERSCORE).get().a.b[0]).toStrictEqual({ [snake]: 'x' });
    expect(chain.optimize(XML.OPTIMIZE_CAMELCASE).get().a.b[0]).toStrictEqual({ [camel]: 'x' });
    expect(chain.optimize(XML.OPTIMIZE_NONE).get().A.B[0]).toStrictEqual({ [name]: 'x' });
  });

  test('transformers see the names of the XML, and cast targets the new ones, wherever optimize stands', () => {
    const steps = (chain) =>
      chain
        .transform('memo')
        .with((all) => all.filter(({ To }) => To === 'Bo'))
        .cast('memo')
        .to(Memo);
    const expected = [new Memo({ '@attributes': { done: 'no' }, to: 'Bo', completed_at: 'June', cost: '2' })];
    expect(steps(XML.parse(memos).optimize('underscore')).get().memo).toStrictEqual(expected);
    expect(steps(XML.parse(memos)).optimize('underscore').get().memo).toStrictEqual(expected);
  });

  test('what a cast returns is left intact, and later keys are still spelt as in the XML', () => {
    const schema = z.object({ to: z.string() }).transform(({ to }) => ({ SentTo: to }));
    const chain = XML.parse(oneMemo).optimize('underscore');
    expect(chain.cast('memo').to(schema).get()).toStrictEqual({ memo: { SentTo: 'Bo' } });
    expect(chain.cast('memo').to(Memo).expect('memo/To').as('array').get().memo).toStrictEqual(
      new Memo({ to: ['Bo'] }),
    );
  });

  test('attributes keep their names', () => {
    expect(XML.parse('<r><A unitCode="kg"/></r>').optimize('underscore').get().a.attribute('unitCode')).toBe(
      'kg',
    );
  });

  test('two names that fold into one key are an error', () => {
    const fault = faultOf(() => XML.parse('<r><a><ToUser/><to.user/></a></r>').optimize('camelcase').get());
    expect(fault.message).toBe('Both "ToUser" and "to.user" would have the key "toUser". (/r/a)');
  });
});
