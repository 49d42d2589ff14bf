import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { bin, jsonLines, xml } from '../../../tests/support/command.ts';
import { folderWith, latin1 } from '../../../tests/support/index.ts';

const order = '<order id="7"><zip>00420</zip><line><qty>2</qty></line><line><qty>3</qty></line></order>';
const declared = (charset) => `<?xml version="1.0" encoding="${charset}"?>\n`;

describe('to-json', () => {
  test('keeps strings, and takes the options of the decoder', async () => {
    expect((await xml('to-json', { '-': '<a><z>00420</z></a>' })).out).toBe(
      '{\n  "a": {\n    "z": "00420"\n  }\n}\n',
    );
    expect(
      (
        await xml('to-json o.xml -c --no-root --arrays zip --type qty=number --attributes merge', {
          'o.xml': order,
        })
      ).out,
    ).toBe('{"id":"7","zip":["00420"],"line":[{"qty":2},{"qty":3}]}\n');
  });

  test.each([
    ['a UTF-8 mark', '\uFEFF<n>año €</n>'],
    ['UTF-16 from PowerShell', Buffer.from(`\uFEFF${declared('utf-8')}<n>año €</n>\r\n`, 'utf16le')],
    ['windows-1252', latin1(`${declared('windows-1252')}<n>año \x80</n>`)],
    ['a DOS code page', latin1(`${declared('cp858')}<n>a\xA4o \xD5</n>`)],
    ['gzip, whatever its name', gzipSync('<n>año €</n>')],
  ])('reads %s, whole and as records', async (_, bytes) => {
    const path = 'Año #1 (100%)/a b.xml';
    expect(await xml(['to-json', '-c', path], { [path]: bytes })).toMatchObject({
      out: '{"n":"año €"}\n',
      err: '',
    });
    expect(await xml('to-json --each n', { '-': bytes })).toMatchObject({ out: '"año €"\n', err: '' });
  });

  test('--each gives the records before a fault, and fails', async () => {
    expect(await xml('to-json --each order/line', { '-': order.slice(0, -8) })).toMatchObject({
      status: 1,
      out: '{"qty":"2"}\n{"qty":"3"}\n',
      err: expect.stringContaining('ends before <order> is closed'),
    });
    expect(await xml('to-json --each item', { '-': order })).toMatchObject({
      status: 0,
      err: expect.stringContaining('No element matches'),
    });
  });

  test('warns of UTF-8 under a Latin-1 label', async () => {
    const text = `${declared('ISO-8859-1')}<n>año</n>`;
    expect(await xml('to-json -c', { '-': text })).toMatchObject({
      status: 0,
      err: expect.stringMatching(/warning: .*ISO-8859-1.*--encoding UTF-8/),
    });
    expect(await xml('to-json -c --encoding UTF-8', { '-': text })).toMatchObject({
      out: '{"n":"año"}\n',
      err: '',
    });
    expect(await xml('to-json -c', { '-': latin1(text) })).toMatchObject({ out: '{"n":"año"}\n', err: '' });
  });

  test('ends quietly on a closed pipe', () => {
    const cwd = folderWith({ 'big.xml': `<r>${'<i>record</i>'.repeat(300_000)}</r>` });
    const script = 'set -o pipefail; "$0" "$1" to-json --each i big.xml | head -1';
    expect(spawnSync('bash', ['-c', script, process.execPath, bin], { cwd, encoding: 'utf8' })).toMatchObject(
      { status: 0, stdout: '"record"\n', stderr: '' },
    );
  });

  test('needs no WebAssembly, and neither does validate', () => {
    const cwd = folderWith({
      'o.xml': order,
      'trap.cjs': 'WebAssembly.instantiate = () => { process.exit(9); };',
    });
    const statusOf = (command) =>
      spawnSync(process.execPath, ['-r', './trap.cjs', bin, command, 'o.xml'], { cwd }).status;
    expect([statusOf('to-json'), statusOf('validate')]).toEqual([0, 1]);
  });
});

describe('errors', () => {
  const files = { 'bad.xml': '<a>\n  <b></a>', 'good.xml': '<a/>' };

  test("look like a compiler's, and the other files are still done", async () => {
    const { status, out, err } = await xml('to-json -c bad.xml absent.xml good.xml', files);
    expect([status, out]).toEqual([1, '{"a":""}\n']);
    expect(err).toMatch(
      /^bad\.xml:2:6: error: .*\n {4}<b><\/a>\n {7}\^\nabsent\.xml: error: Cannot read the file: there is no such file\.\n$/,
    );
  });

  test('come as JSON lines on request', async () => {
    expect(jsonLines((await xml('to-json --json bad.xml', files)).err)).toMatchObject([
      { severity: 'error', file: 'bad.xml', line: 2, column: 6, code: 'MISMATCHED_TAG' },
    ]);
    expect(jsonLines((await xml('to-json --json --wrong')).err)).toMatchObject([{ code: 'USAGE' }]);
  });

  test.each([
    ['to-json', latin1('<a>ñ</a>'), /<stdin>:1:4: .*--encoding/],
    ['to-json', '<a>&nbsp;</a>', /--entity/],
    ['to-json --max-depth 1', '<a><b/></a>', /--max-depth/],
    ['to-json', gzipSync(order).subarray(0, 40), /gzip data is damaged/],
    ['to-json', '', /empty/],
    ['to-json .', '', /it is a folder/],
    ['from-json', '{"a": 1,\n "b" 2}', /<stdin>:2:6: error: This is not valid JSON: colon expected/],
    ['from-json', '{"a": {"b": 1, "b": 2}}', /:1:16: .*given twice/],
    ['from-json', '{"a": 1, "b": 2}', /--root/],
    ['from-json', '['.repeat(100_000), /--max-depth/],
  ])('%s, case %#, is bad input', async (words, input, message) => {
    expect(await xml(words, { '-': input })).toMatchObject({
      status: 1,
      out: '',
      err: expect.stringMatching(message),
    });
  });

  test.each([
    'convert',
    'to-json --wrong',
    'to-json --each //a',
    'to-json --type a=date',
    'to-json --encoding nonsense',
    'from-json --output-encoding nonsense',
    'query',
    'query //a[',
    'c14n --exclusive --c14n11',
    'sign',
    'verify',
  ])('%s is bad usage', async (words) => {
    const { status, err } = await xml(words, { '-': '<a/>' });
    expect([status, err]).toEqual([2, expect.stringMatching(/^xml: error: /)]);
    expect(err).not.toMatch(/\n\s+at /);
  });

  test.each([
    '',
    'to-json',
    'from-json',
    'validate',
    'types',
    'query',
    'edit',
    'format',
    'c14n',
    'sign',
    'verify',
  ])('%s --help has examples', async (name) => {
    expect(await xml(`${name} --help`.trim())).toMatchObject({
      status: 0,
      out: expect.stringContaining(`Examples:\n  $ xml ${name}`),
    });
  });
});

describe('-o', () => {
  test('replaces a file only when all went well', async () => {
    const { cwd } = await xml('to-json --each line -o out', { '-': order.slice(0, -1), out: 'old' });
    expect([readdirSync(cwd), readFileSync(join(cwd, 'out'), 'utf8')]).toEqual([['out'], 'old']);
  });

  test('can be the input, or compressed', async () => {
    const { cwd } = await xml('format a.xml -o a.xml', { 'a.xml': '<a><b/></a>' });
    await xml('c14n a.xml -o new/a.gz', {}, cwd);
    expect(gunzipSync(readFileSync(join(cwd, 'new/a.gz'))).toString()).toBe('<a>\n  <b></b>\n</a>');
  });
});

describe('from-json', () => {
  test('keeps numerals as written, and writes the charset asked for', async () => {
    const json = '\uFEFF{"p": 12.50, "id": 9007199254740993, "n": "ñ€", "__proto__": true}';
    expect(
      (await xml('from-json -c --root r --output-encoding ISO-8859-1', { '-': Buffer.from(json, 'utf16le') }))
        .bytes,
    ).toEqual(
      latin1(
        `${declared('ISO-8859-1')}<r><p>12.50</p><id>9007199254740993</id><n>ñ&#8364;</n><__proto__>true</__proto__></r>\n`,
      ),
    );
  });

  test('undoes to-json --lossless', async () => {
    const text = '<!--c-->\n<p>un<i k="v">real</i>ly</p>\n';
    expect(
      (await xml('from-json --no-declaration', { '-': (await xml('to-json --lossless', { '-': text })).out }))
        .out,
    ).toBe(text);
  });
});

describe('with a schema', () => {
  const files = {
    'o.xsd': `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="o"><complexType><sequence>
      <element name="p" type="decimal"/><element name="n" type="int" maxOccurs="9"/></sequence></complexType></element></schema>`,
    'o.xml': '<o><p>9.50</p><n>2</n></o>',
  };

  test('to-json and from-json use the bound shape', async () => {
    expect((await xml('to-json -c -s o.xsd o.xml', files)).out).toBe('{"o":{"p":"9.50","n":[2]}}\n');
    expect((await xml('to-json -s o.xsd --each n o.xml', files)).out).toBe('2\n');
    expect(
      (await xml('from-json -c --no-declaration -s o.xsd', { ...files, '-': '{"o":{"n":[2],"p":9.50}}' }))
        .out,
    ).toBe(`${files['o.xml']}\n`);
    expect(await xml('from-json -s o.xsd', { ...files, '-': '{"o":{"p":1,"n":[1,"x"]}}' })).toMatchObject({
      status: 1,
      err: expect.stringContaining('(at o.n[1])'),
    });
    expect((await xml('to-json -s o.xsd --trim o.xml', files)).status).toBe(2);
  });

  test('types imports from what is installed, and --check tells a stale file', async () => {
    const { cwd } = await xml('types -s o.xsd -o src/o.ts', {
      ...files,
      'node_modules/xml-toolkit/package.json': '{}',
    });
    expect(readFileSync(join(cwd, 'src/o.ts'), 'utf8')).toContain("from 'xml-toolkit';");
    expect(await xml('types -s o.xsd -o src/o.ts --check', {}, cwd)).toMatchObject({ status: 0, err: '' });
    expect(await xml('types -s o.xsd -o src/o.ts --check --type decimal=number', {}, cwd)).toMatchObject({
      status: 1,
      err: expect.stringContaining('stale'),
    });
  });
});

describe('validate', () => {
  const schema = (body) => `<schema xmlns="http://www.w3.org/2001/XMLSchema">${body}</schema>`;
  const hinted = (hint) =>
    `<n xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:noNamespaceSchemaLocation="${hint}">1</n>`;
  const files = {
    'xsd/n.xsd': schema('<element name="n" type="int"/>'),
    'main.xsd': schema('<include schemaLocation="http://example.com/n.xsd"/>'),
    'xsd/catalog.json': '{"http://example.com/n.xsd": "n.xsd"}',
    'xsd/catalog.xml':
      '<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><system systemId="http://example.com/n.xsd" uri="n.xsd"/></catalog>',
    'good.xml': '<n>1</n>',
    'bad.xml': '\n<n>x</n>',
    'in/near.xml': hinted('../xsd/n.xsd'),
    'in/far.xml': hinted('../../n.xsd'),
  };

  test('gives each file a verdict', async () => {
    expect(await xml('validate -s xsd/n.xsd bad.xml good.xml', files)).toMatchObject({
      status: 1,
      out: 'bad.xml: not valid\ngood.xml: valid\n',
      err: expect.stringMatching(/^bad\.xml:2:1: error: .*\(at \/n\)\n {2}<n>x<\/n>\n {2}\^\n$/),
    });
    expect(
      jsonLines((await xml('validate --json -s xsd/n.xsd bad.xml absent.xml good.xml', files)).out),
    ).toMatchObject([
      { file: 'bad.xml', valid: false, errors: [{ line: 2, path: '/n' }] },
      { file: 'absent.xml', valid: false, errors: [{ code: 'FILE_ERROR' }] },
      { file: 'good.xml', valid: true, errors: [] },
    ]);
  });

  test.each(['http://example.com/n.xsd=xsd/n.xsd', 'xsd/catalog.json', 'xsd/catalog.xml'])(
    '--catalog %s',
    async (catalog) => {
      expect(await xml(`validate --schema main.xsd --catalog ${catalog} good.xml`, files)).toMatchObject({
        status: 0,
        err: '',
      });
    },
  );

  test('an OASIS catalog rewrites, and its first entry wins', async () => {
    const catalog = (entries) => ({ ...files, 'c.xml': `<catalog>${entries}</catalog>` });
    for (const entries of [
      '<rewriteURI uriStartString="http://example.com/" rewritePrefix="xsd/"/>',
      '<rewriteSystem systemIdStartString="http://example.com/" rewritePrefix="xsd/"/>',
      '<uri name="http://example.com/n.xsd" uri="xsd/n.xsd"/><uri name="http://example.com/n.xsd" uri="none"/>',
    ])
      expect((await xml('validate -s main.xsd --catalog c.xml good.xml', catalog(entries))).out).toBe(
        'good.xml: valid\n',
      );
  });

  test('takes several schemas, and a pipe', async () => {
    const more = { ...files, 'm.xsd': schema('<element name="m" type="int"/>'), '-': '<m>x</m>' };
    expect(await xml('validate -s m.xsd -s xsd/n.xsd good.xml -', more)).toMatchObject({
      out: 'good.xml: valid\n<stdin>: not valid\n',
      err: expect.stringContaining("'xs:int'. (at /m)\n  <m>x</m>\n  ^"),
    });
  });

  test('a missing schema or a bad flag is no verdict', async () => {
    expect(
      await xml('validate good.xml lost.xml', { ...files, 'lost.xml': hinted('none.xsd') }),
    ).toMatchObject({
      status: 1,
      out: 'good.xml: not checked\nlost.xml: not checked\n',
    });
    for (const flag of ['--encoding nonsense', '--schema-dir none', '--max-entity-depth 999'])
      expect(await xml(`validate -s xsd/n.xsd ${flag} good.xml`, files)).toMatchObject({
        status: 2,
        out: '',
      });
  });

  test('a fault in the schema is told once', async () => {
    const { status, out, err } = await xml('validate --schema main.xsd good.xml bad.xml', files);
    expect([status, out, err.match(/error: .*--catalog/g).length]).toEqual([1, '', 1]);
  });

  test("a hint starts at its file's folder, and stays inside the working directory", async () => {
    expect(await xml('validate in/near.xml in/far.xml', files)).toMatchObject({
      out: 'in/near.xml: valid\nin/far.xml: not valid\n',
      err: expect.stringContaining('outside --schema-dir'),
    });
  });
});

test.each([
  [['//qty'], '2\n3\n'],
  [['sum(//qty) div 10000000'], '0.0000005\n'],
  [['//line[qty=$n]', '--param', 'n=3', '--xml'], '<line><qty>3</qty></line>\n'],
  [['//@id', '--json'], '{"file":"o.xml","result":["7"]}\n'],
  [['1 div 0', '--json'], '{"file":"o.xml","result":"Infinity"}\n'],
  [['//zip', '--ns', '=urn:other'], ''],
  [['//zip', 'o.xml'], 'o.xml:00420\no.xml:00420\n'],
])('query %j', async (args, out) => {
  expect(await xml(['query', ...args, 'o.xml'], { 'o.xml': order })).toMatchObject({ status: 0, out });
});

test.each([
  ['c14n', `<a xmlns:u="urn:u"><b x="1" y="2"> <c>'ñ'</c></b></a>`],
  ['c14n --exclusive --with-comments', `<a><!--c--><b x="1" y="2"> <c>'ñ'</c></b></a>`],
  ['c14n --select //b --detached --latin1 --flatten', latin1('<b x="1" y="2"><c>&apos;ñ&apos;</c></b>')],
])('%s', async (words, expected) => {
  expect(
    (await xml(words, { '-': `<a xmlns:u="urn:u"><!--c--><b y="2" x='1'> <c>'ñ'</c></b></a>` })).bytes,
  ).toEqual(Buffer.from(expected));
});
