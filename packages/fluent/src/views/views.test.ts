import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '@xml/decoder';
import { XML } from '@xml/fluent';
import { XmlValidator } from '@xml/validator';
import { Edge } from 'edge.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { faultOf, folderWith, latin1, seeded } from '../../../../tests/support/index.ts';
import { withLibxml2 } from '../../../../tests/support/libxml2.ts';

const head = '<?xml version="1.0" encoding="UTF-8"?>\n';
const books = [
  { id: 1, title: 'Salt & Ice', price: 5, sale: 4 },
  { id: 2, title: 'Ñandú', price: 0 },
];
const bookList = '@each(book in books)\n  <book id="{{ book.id }}">{{ book.title }}</book>\n@end\n';

function view(template, data, others = {}) {
  XML.views(folderWith({ 'v.edge': template, ...others }));
  return XML.exportView('v', data);
}
const decoded = (...parts) => decode(view(...parts).toString(), { root: false });

describe('the frame', () => {
  test('a root tag and a declaration go around the view', () => {
    expect(view(bookList, { books }).setRootTag('shelf').version('1.0').encoding('UTF-8').toString()).toBe(
      `${head}<shelf>\n  <book id="1">Salt &amp; Ice</book>\n  <book id="2">Ñandú</book>\n</shelf>\n`,
    );
    expect(view('{{ a }}', { a: 'x' }).toString()).toBe(`${head}<root>x</root>\n`);
  });

  test('a view can bring its own root, DOCTYPE and declaration', () => {
    expect(view('<a>{{ 1 }}</a>\n').disableRootTag().toString()).toBe(`${head}<a>1</a>\n`);
    const own = '<?xml version="1.0" encoding="ISO-8859-1"?>\n<!DOCTYPE a>\n<a>ñ</a>\n';
    expect(view(latin1(own)).setRootTag(false).toString()).toBe(own.replace('ñ', '&#241;'));
  });

  test('the result can be validated', () => {
    const schema =
      '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="root" type="int"/></schema>';
    const validator = new XmlValidator({ files: { schema } });
    const isValid = (n) => validator.check(view('{{ n }}', { n }).toString(), 'schema').valid;
    expect([isValid(7), isValid('seven')]).toEqual([true, false]);
  });

  test('a view saved on Windows is read', () => {
    expect(decoded(`\uFEFF${bookList.replaceAll('\n', '\r\n')}`, { books }).book).toHaveLength(2);
  });

  test('toFile makes folders and writes in the declared encoding', () => {
    const file = join(folderWith(), 'out/shelf.xml');
    view('<t>{{ t }}</t>', { t: 'ñ€' }).encoding('ISO-8859-1').toFile(file);
    expect(readFileSync(file, 'latin1')).toBe(
      '<?xml version="1.0" encoding="ISO-8859-1"?>\n<root>\n<t>ñ&#8364;</t>\n</root>\n',
    );
  });
});

describe('templates', () => {
  test('conditions, nested loops and optional attributes', () => {
    const template = `@each(shelf in shelves)
<shelf name="{{ shelf.name }}">
  @each(book in shelf.books)
  <book id="{{ book.id }}"
    @if(book.sale)
    sale="{{ book.sale }}"
    @end
  >
    @if(book.price)
    <price>{{ book.price }}</price>
    @else
    <free/>
    @end
  </book>
  @end
</shelf>
@end`;
    expect(decoded(template, { shelves: [{ name: 'A', books }] }).shelf).toEqual({
      '@attributes': { name: 'A' },
      book: [
        { '@attributes': { id: '1', sale: '4' }, price: '5' },
        { '@attributes': { id: '2' }, free: '' },
      ],
    });
  });

  test.each([
    [{ a: true, b: false }, '<a>true</a><b>false</b>'],
    [new Map([['a', 1]]), '<a>1</a>'],
    [new Map(), 'none'],
    [undefined, 'none'],
  ])('a loop with keys over %o', (settings, expected) => {
    const template = '@each((value, key) in settings)\n<{{ key }}>{{ value }}</{{ key }}>\n@else\nnone\n@end';
    expect(view(template, { settings }).toFragment().replaceAll('\n', '')).toBe(expected);
  });

  test('a loop over a set or a generator', () => {
    const template = bookList.replace('@end', '@else\n<none/>\n@end');
    for (const list of [new Set(books), books.values()])
      expect(decoded(template, { books: list }).book).toHaveLength(2);
  });

  test('components with props and slots, and includes', () => {
    const template = `@each(book in books)
@bookItem({ id: book.id, title: book.title })
@include('parts.note')
@end
@end`;
    const files = {
      'components/book-item.edge':
        "<book {{ $props.only(['title']).toAttrs() }}><id>{{ id }}</id>{{{ $slots.main() }}}</book>",
      'parts/note.edge': '<note>{{ book.title }}</note>',
    };
    expect(decoded(template, { books }, files).book[0]).toEqual({
      '@attributes': { title: 'Salt & Ice' },
      id: '1',
      note: 'Salt & Ice',
    });
  });

  test('a feed and a sitemap', () => {
    const feed =
      '<rss version="2.0"><channel><link>{{ url }}</link><pubDate>{{ at.toUTCString() }}</pubDate></channel></rss>';
    const data = { url: new URL('https://example.com/?a=1&b=2'), at: new Date(0) };
    expect(decoded(feed, data).rss.channel).toEqual({
      link: data.url.href,
      pubDate: 'Thu, 01 Jan 1970 00:00:00 GMT',
    });
    const sitemap = view('<url><lastmod>{{ at }}</lastmod></url>', data).setRootTag('urlset', {
      xmlns: 'urn:map',
    });
    expect(sitemap.toString()).toContain(
      '<urlset xmlns="urn:map">\n<url><lastmod>1970-01-01T00:00:00.000Z</lastmod>',
    );
  });

  test('composers and shared values', () => {
    const files = {
      'feeds/a.edge': "{{ at }} {{ shout('x') }}\n@include('b')",
      'b.edge': '{{ inner }}{{ who }}',
    };
    XML.views(folderWith(files))
      .composer('feeds.a', (composed) => composed.with('at', composed.data.n + 1))
      .composer(['b'], (composed) => composed.with('inner', 'I'))
      .composer('*', (composed) => composed.with('who', composed.name))
      .share('shout', (text) => `${text}!`);
    expect(XML.exportView('feeds/a', { n: 1 }).toFragment()).toBe('2 x!Ib');
  });

  test.each([
    [undefined, 'old old'],
    [{ cache: false }, 'new new'],
  ])('with %o, an edited view and include give "%s"', (options, expected) => {
    const folder = folderWith({ 'v.edge': "old \n@include('p')", 'p.edge': 'old' });
    XML.views(folder, options);
    XML.exportView('v').toString();
    writeFileSync(join(folder, 'v.edge'), "new \n@include('p')");
    writeFileSync(join(folder, 'p.edge'), 'new');
    expect(XML.exportView('v').toFragment().replace('\n', '')).toBe(expected);
  });
});

describe('escaping', () => {
  test('any text comes back from any place, as libxml2 reads it', () => {
    view(
      `<r a="{{ t }}" b='{{ t }}' {{ html.attrs({ c: t }) }}><d>{{ t }}</d><e><![CDATA[{{ t }}{{ t }}]]></e><f>{{ cdata(t) }}</f><g>{{{ cdata(t) }}}</g></r>`,
    );
    const piece = fc.constantFrom(
      '<',
      '>',
      '&',
      '"',
      "'",
      ']',
      ']]',
      '\n',
      '\r',
      '\t',
      ' ',
      'é',
      '🙂',
      '$&',
      '&amp;',
      '{{ 1 }}',
    );
    fc.assert(
      fc.property(fc.string({ unit: piece }), (t) => {
        const xml = XML.exportView('v', { t }).disableRootTag().toString();
        const paths = ['@a', '@b', '@c', 'd', 'e', 'f', 'g'];
        const texts = withLibxml2(xml, (document) =>
          paths.map((path) => document.eval(`string(/r/${path})`)),
        );
        expect(texts).toEqual([t, t, t, t, t + t, t, t]);
      }),
      seeded(),
    );
  });

  test('nothing prints as nothing, and numbers have no exponent', () => {
    const data = { a: null, c: 0, d: false, e: 1e21 };
    expect(view('{{ a }}|{{ b }}|{{ c }}|{{ d }}|{{ e }}', data).toFragment()).toBe(
      '||0|false|1000000000000000000000',
    );
  });

  test('raw output is markup', () => {
    expect(view('{{{ x }}}{{{ absent }}}{{ html.safe(x) }}', { x: '<b>1</b>' }).toFragment()).toBe(
      '<b>1</b><b>1</b>',
    );
  });

  test.each([
    ['<!-- {{ t }} -->', '--><a/><!--', 'INVALID_VALUE'],
    ['<?p {{ t }}?>', '?><a/><?p', 'INVALID_VALUE'],
    ['<a {{ t }}/>', 'admin="1"', 'INVALID_NAME'],
    ['<a>{{ t }}</a>', '\u000B', 'INVALID_CHARACTER'],
    ['<a>{{ t }}</a>', {}, 'INVALID_VALUE'],
    ['<a>{{ t }}</a>', XML.parse('<r><child>1</child></r>').get(), 'INVALID_VALUE'],
  ])('%s refuses %j', (template, t, code) => {
    const fault = faultOf(() => view(template, { t }).toString());
    expect([fault.code, fault.message]).toEqual([code, expect.stringContaining('In the view "v"')]);
  });

  test("the app's own Edge still escapes for HTML", () => {
    view('{{ a }}').toString();
    expect(new Edge().renderRawSync('{{ a }}', { a: "'" })).toBe('&#x27;');
  });
});

describe('faults name the view', () => {
  test.each([
    ['<a>\n<b></a>', 'MISMATCHED_TAG', 2],
    ['<x:a/>', 'UNBOUND_PREFIX', 1],
    ['<a>\n{{ a.b.c }}</a>', 'VIEW_FAILED', 2],
    ['\n@if(true)\n<a/>', 'VIEW_FAILED', 2],
    ["\n\n@include('absent')", 'VIEW_FAILED', 3],
  ])('%j', (template, code, line) => {
    expect(faultOf(() => view(template).toString())).toMatchObject({
      code,
      line,
      message: expect.stringContaining('view "v"'),
    });
  });

  test('a view outside the folder is not found', () => {
    XML.views(join(folderWith({ 'secret.edge': '<a/>', 'views/v.edge': '' }), 'views'));
    expect(faultOf(() => XML.exportView('../secret').toString()).message).toMatch(/There is no view/);
  });

  test('several roots point to toFragment', () => {
    expect(faultOf(() => view(bookList, { books }).disableRootTag().toString()).message).toMatch(
      /toFragment/,
    );
  });
});

describe('chunks', () => {
  async function* pages(count) {
    for (let page = 0; page < count; page++) yield { books };
    if (count === 1) throw new Error('The database is gone.');
  }

  test('go into one document', async () => {
    const file = join(folderWith(), 'all.xml');
    await view(bookList).setRootTag('shelf').encoding('UTF-16').toFileInChunks(file, pages(50));
    const { book } = decode(readFileSync(file)).shelf;
    expect([book.length, book[99]['@value']]).toEqual([100, 'Ñandú']);
  });

  test('a failure part-way leaves the old file', async () => {
    const folder = folderWith({ 'all.xml': 'old' });
    await expect(view(bookList).toFileInChunks(join(folder, 'all.xml'), pages(1))).rejects.toThrow(
      'database',
    );
    expect([readdirSync(folder), readFileSync(join(folder, 'all.xml'), 'utf8')]).toEqual([
      ['all.xml'],
      'old',
    ]);
  });
});

describe('helpers and tags in the wrong place', () => {
  test.each(['costs $$5', "$` $' $&", '<!-- @edge.stacks.t -->'])('%j stays text in a stack', (v) => {
    const template =
      "<a>\n@stack('s')\n</a>\n@stack('t')\n@pushTo('s')\n<b>{{ cdata(v) }}</b><c>$$</c>\n@end";
    expect(decoded(template, { v }).a).toEqual({ b: v, c: '$$' });
  });

  test.each(['<!-- % -->', '<?p %?>', '<a b="%"/>', "<a b='%'/>", '<a %/>', '<![CDATA[%]]>'])(
    'cdata() in %s',
    (place) => {
      const render = () => view(place.replace('%', '{{ cdata(v) }}'), { v: '--><x/><!--' }).toString();
      expect(faultOf(render).message).toMatch(/view "v".*only between tags/);
    },
  );

  test.each([
    '<a>@if(done) <b/> @end</a>',
    '@foreach($a as $b)',
    '<a/> @endif',
    '@bokItem({ id: 1 })',
    '@!part.x()',
    '@end',
  ])('%s is an error', (line) => {
    expect(faultOf(() => view(`<first/>\n${line}`, {}).toString())).toMatchObject({
      code: 'VIEW_FAILED',
      line: 2,
      file: expect.stringMatching(/v\.edge$/),
    });
  });

  test('ordinary text with @ prints', () => {
    const text =
      '\nana@if.example (home), 2 @ 5, @end of day\n@ana (Lima)\n@media(min-width: 1px)\n@endorse this\n';
    expect(decoded(`<a>${text}{{ '@' }}if(x)</a>`, {}).a).toBe(`${text}@if(x)`);
  });
});
