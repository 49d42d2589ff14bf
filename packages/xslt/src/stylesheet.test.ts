// The expected results follow XSLT 2.0, Serialization and EXSLT.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { faultOf, folderWith, seeded } from '../../../tests/support/index.ts';
import { Stylesheet, XmlException } from './index.js';

const XSL = 'http://www.w3.org/1999/XSL/Transform';
const PREFIXES = `xmlns:x="${XSL}" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:f" ${[
  'common',
  'strings',
  'sets',
  'math',
]
  .map((name) => `xmlns:${name}="http://exslt.org/${name}"`)
  .join(' ')} exclude-result-prefixes="#all"`;
const sheet = (declarations, version = '2.0') =>
  `<x:stylesheet version="${version}" ${PREFIXES}>\n${declarations}</x:stylesheet>`;
const main = (body) => `<x:template match="/">${body}</x:template>`;
const values = (select) => `<x:value-of select="${select}" separator="|"/>`;
const SHOP =
  '<shop><item kind="a" n="10">pen</item><item kind="b" n="9">Ink</item><item kind="a" n="2">cap</item><!--c--><?p d?></shop>';

const load = (declarations, version, files) =>
  Stylesheet.load('s.xsl', { files: { 's.xsl': sheet(declarations, version), ...files } });
const run = (declarations, { version, files, source = SHOP, ...options } = {}) =>
  load(declarations, version, files).transform(source, options);
const xmlOf = (...args) => run(...args).toString({ omitXmlDeclaration: true });

const CASES = [
  ['built-in rules', '', 'penInkcap'],
  [
    'priorities, modes and the last of two rivals',
    `${main('<x:apply-templates select="//item" mode="m"/>')}<x:template match="*" mode="#all">any</x:template>
     <x:template match="item" mode="m">0</x:template><x:template match="item" mode="m">1</x:template>
     <x:template match="shop/item[2]" mode="m">[<x:next-match/>]</x:template>`,
    '1[1]1',
  ],
  [
    'the identity',
    '<x:template match="@* | node()"><x:copy><x:apply-templates select="@* | node()"/></x:copy></x:template>',
    SHOP,
  ],
  [
    'parameters, also through a tunnel',
    `${main('<x:call-template name="t"><x:with-param name="a" select="1"/><x:with-param name="b" select="2" tunnel="yes"/></x:call-template>')}
     <x:template name="t"><x:param name="a" as="xs:double" required="yes"/><x:param name="c">d</x:param>${values('$a, $c')}<x:apply-templates select="//item[1]"/></x:template>
     <x:template match="item" as="xs:string"><x:param name="b" tunnel="yes"/><x:sequence select="concat('+', $b)"/></x:template>`,
    '1|d+2',
  ],
  [
    'sorting',
    main(`<x:for-each select="//item"><x:sort select="@kind" order="descending"/><x:sort select="@n" data-type="number"/>${values('.')}</x:for-each>
      <x:perform-sort select="//item/string()"><x:sort lang="en"/></x:perform-sort>`),
    'Inkcappencap Ink pen',
  ],
  [
    'grouping',
    main(`<x:for-each-group select="//item" group-by="@kind"><x:sort select="count(current-group())"/>(${values('current-grouping-key(), sum(current-group()/@n)')})</x:for-each-group>
      <x:for-each-group select="1 to 4" group-adjacent=". idiv 2">(${values('current-group()')})</x:for-each-group>
      <x:for-each-group select="//item" group-starting-with="*[@kind = 'a']">(${values('current-group()')})</x:for-each-group>`),
    '(b|9)(a|12)(1)(2|3)(4)(pen|Ink)(cap)',
  ],
  [
    'numbering',
    main(`<x:for-each select="//item"><x:number format="(a)"/><x:number level="any" count="item[@kind = 'a']" format="I"/><x:number level="multiple" count="*" format="1.01 "/></x:for-each>
      <x:number value="1234567" grouping-separator="," grouping-size="3"/>`),
    '(a)I1.01 (b)I1.02 (c)II1.03 1,234,567',
  ],
  [
    'keys, global variables and a decimal format',
    `<x:key name="k" match="item" use="@kind"/><x:variable name="v" select="key('k', 'a')"/><x:decimal-format name="de" decimal-separator="," grouping-separator="."/>
     ${main(values("$v, format-number(1234.5, '#.##0,00', 'de')"))}`,
    'pen|cap|1.234,50',
  ],
  [
    'analyze-string',
    main(
      `<x:analyze-string select="'a1b22'" regex="(\\d)\\d?"><x:matching-substring>[${values('regex-group(1)')}]</x:matching-substring><x:non-matching-substring>${values('.')}</x:non-matching-substring></x:analyze-string>`,
    ),
    'a[1]b[2]',
  ],
  [
    'computed nodes, and the namespaces that they need',
    `<x:attribute-set name="s"><x:attribute name="a">1</x:attribute></x:attribute-set>${main(`<x:element name="p:{name(*)}" namespace="urn:p" use-attribute-sets="s">
      <x:namespace name="q">urn:q</x:namespace><x:attribute name="b" namespace="urn:q" select="1, 2"/><x:attribute name="a">3</x:attribute>
      <x:comment>a--b</x:comment><x:processing-instruction name="t" select="'?>'"/><x:document><e k="{{{1 + 1}}}"/></x:document></x:element>`)}`,
    '<p:shop xmlns:q="urn:q" xmlns:p="urn:p" a="3" q:b="1 2"><!--a- -b--><?t ? >?><e k="{2}"/></p:shop>',
  ],
  [
    'nodes with no parent',
    main(`<x:variable name="v" as="node()*"><x:attribute name="a">1</x:attribute><x:text>t</x:text><x:comment/><x:copy-of select="//item[1], //processing-instruction()"/><x:document/></x:variable>
      <r><x:copy-of select="$v[1]"/>${values('count($v), count($v/..), $v[self::item]/@n')}</r>`),
    '<r a="1">6|0|10</r>',
  ],
  [
    'choices, and what use-when leaves out',
    main(`<x:choose><x:when test="//none">1</x:when><x:otherwise>2</x:otherwise></x:choose><x:if test="*" use-when="function-available('nothing')">3</x:if>
      ${values("system-property('x:version'), element-available('x:if'), type-available('xs:int'), function-available('key', 2)")}`),
    '22.0|true|true|true',
  ],
  [
    'a namespace alias',
    `<x:namespace-alias stylesheet-prefix="f" result-prefix="x"/>${main('<f:if f:a="1"/>')}`,
    `<x:if xmlns:x="${XSL}" x:a="1"/>`,
  ],
  [
    'EXSLT',
    main(
      `<x:variable name="t"><a/></x:variable>${values(
        "count(common:node-set($t)/a), common:object-type($t), math:max(//@n), math:lowest(//@n)/.., math:power(2, 3), sets:distinct(//@kind), sets:difference(//item, //item[1]), sets:leading(//item, //item[2]), strings:tokenize('a,b;c', ',;'), strings:split('a--b', '--'), strings:replace('aXb', 'X', '-'), strings:padding(3, 'ab'), strings:align('a', '---', 'right'), strings:concat(//@n), strings:encode-uri('a b/', true()), strings:decode-uri('%C3%A9')",
      )}`,
    ),
    '1|RTF|10|cap|8|a|b|Ink|cap|pen|a|b|c|a|b|a-b|aba|--a|1092|a%20b%2F|é',
  ],
];

test.each(CASES)('%s', (_, declarations, expected) => {
  expect(xmlOf(declarations)).toBe(expected);
});

test('version 1.0 takes the first node and computes in doubles', () => {
  expect(
    xmlOf(
      main(
        '<x:value-of select="//item"/><x:value-of select="1 div 0"/><x:if test="false()"><x:value-of select="f:none()"/></x:if>',
      ),
      { version: '1.0' },
    ),
  ).toBe('penInfinity');
});

test('of version 3.0, it has text templates and built-in modes', () => {
  const declarations =
    '<x:mode on-no-match="shallow-copy"/><x:template match="(item | none)[@n > 2]" expand-text="yes">{@n}{{}}</x:template><x:template match="comment() | processing-instruction()"/>';
  expect(xmlOf(declarations, { version: '3.0' })).toBe('<shop>10{}9{}<item kind="a" n="2">cap</item></shop>');
  expect(xmlOf(main('<x:try><x:fallback>old</x:fallback></x:try>'), { version: '3.0' })).toBe('old');
  expect(faultOf(() => load(main('<x:iterate select="1"/>'), '3.0')).message).toContain(
    '<xsl:iterate> is XSLT 3.0',
  );
});

test('imports rank below, also late ones, and documents are found from their own place', () => {
  const files = {
    'lib/a.xsl': sheet(
      `<x:strip-space elements="*"/><x:template match="item">${values("document('d.xml')/d/document(@href)/e/count(node()), unparsed-text('t.txt'), doc-available('none')")}</x:template>`,
    ),
    'lib/d.xml': '<d href="sub/e.xml"/>',
    'lib/sub/e.xml': '<e> <f/> </e>',
    'lib/t.txt': Buffer.from('é'),
  };
  expect(
    xmlOf('<x:template match="item">[<x:apply-imports/>]</x:template><x:import href="lib/a.xsl"/>', {
      files,
      source: '<item/>',
    }),
  ).toBe('[1|é|false]');
});

test('a run takes parameters and a start, and gives messages and documents', () => {
  const messages = [];
  const result =
    load(`<x:param name="n" as="xs:integer"/><x:param name="d"/><x:output name="plain" method="text"/>
    <x:template name="go"><x:message select="$n + 1"/><x:result-document href="{$d/a}.txt" format="plain">a&lt;</x:result-document><r/></x:template>`).transform(
      undefined,
      {
        initialTemplate: 'go',
        params: { n: '1', d: Buffer.from('<a>b</a>') },
        onMessage: (message, { line }) => messages.push([message, line]),
      },
    );
  expect([messages, String(result.documents.get('b.txt'))]).toEqual([[['2', 3]], 'a<']);
  expect(xmlOf(main(values('name(*)')), { source: result })).toBe('r');
});

describe('output', () => {
  const PAGE = main(
    '<html><head><title>é</title></head><body><p>a<br/><a href="é">&lt;</a></p><input checked="checked"/><script>a &lt; b</script></body></html>',
  );
  const META = '<meta http-equiv="Content-Type" content="text/html; charset=UTF-8"';

  test.each([
    [
      `<x:output indent="no" version="5"/>${PAGE}`,
      `<!DOCTYPE html>\n<html><head>${META}><title>é</title></head><body><p>a<br><a href="%C3%A9">&lt;</a></p><input checked><script>a < b</script></body></html>`,
    ],
    [
      `<x:output omit-xml-declaration="yes" indent="no"/>${main('<html xmlns="http://www.w3.org/1999/xhtml"><head/><br/><p/></html>')}`,
      `<html xmlns="http://www.w3.org/1999/xhtml"><head>${META} /></head><br /><p></p></html>`,
    ],
    [
      `<x:output indent="yes" doctype-system="r.dtd" standalone="no"/>${main('<r><a>x<b/></a><x:comment/></r>')}`,
      '<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n<!DOCTYPE r SYSTEM "r.dtd">\n<r>\n  <a>x<b/></a>\n  <!---->\n</r>\n',
    ],
    [
      `<x:character-map name="m"><x:output-character character="§" string="&amp;sect;"/></x:character-map>
       <x:output encoding="ISO-8859-1" use-character-maps="m" cdata-section-elements="c"/>${main('<r k="§€">§é<x:text disable-output-escaping="yes">&lt;i/></x:text><c>&lt;€</c></r>')}`,
      '<?xml version="1.0" encoding="ISO-8859-1"?><r k="&sect;&#8364;">&sect;é<i/><c><![CDATA[<]]>&#8364;</c></r>',
    ],
  ])('form %#', (declarations, expected) => {
    expect(run(declarations).toString()).toBe(expected);
  });

  test('bytes are in the encoding', () => {
    const result = run(`<x:output method="text" encoding="ISO-8859-1"/>${main('é')}`);
    expect([[...result.toBytes()], [...result.toBytes({ encoding: 'UTF-16' })].length]).toEqual([[0xe9], 4]);
    expect(faultOf(() => result.toBytes({ encoding: 'US-ASCII' })).code).toBe('UNENCODABLE_CHARACTER');
  });
});

test.each([
  ['<x:template/>', 'STYLESHEET_INVALID', 'XTSE0500'],
  [main('<x:value-of selekt="."/>'), 'STYLESHEET_INVALID', 'XTSE0090'],
  [main(values('$none')), 'STYLESHEET_INVALID', 'XPST0008'],
  [main('<x:call-template name="none"/>'), 'STYLESHEET_INVALID', 'XTSE0650'],
  ['<x:import-schema/>', 'STYLESHEET_INVALID', 'XTSE1650'],
  ['<x:include href="s.xsl"/>', 'STYLESHEET_INVALID', 'XTSE0180'],
  [main(values('xs:int(//item[1])')), 'TRANSFORM_FAILED', 'FORG0001'],
  [main('<r>a<x:attribute name="b"/></r>'), 'TRANSFORM_FAILED', 'XTDE0410'],
  [main('<x:message terminate="yes">No</x:message>'), 'TRANSFORM_FAILED', 'XTMM9000'],
  [
    `<x:variable name="a" select="$b"/><x:variable name="b" select="$a"/>${main(values('$a'))}`,
    'TRANSFORM_FAILED',
    'XTDE0640',
  ],
])('%s has an error with its code and place', (declarations, code, own) => {
  expect(faultOf(() => run(declarations))).toMatchObject({
    code,
    message: expect.stringContaining(own),
    file: expect.stringMatching(/s\.xsl$/),
    line: 2,
    excerpt: expect.stringContaining('^'),
  });
});

describe("a stranger's stylesheet", () => {
  const countDown = (next) =>
    `<x:function name="f:f" as="xs:integer"><x:param name="n"/><x:sequence select="if ($n = 0) then 0 else ${next}"/></x:function>${main(values('f:f(50000)'))}`;
  const forever = (body) => `<x:template name="t" match="/">${body}<x:call-template name="t"/></x:template>`;

  test('tail calls do not grow the stack, and other deep recursion is a limit', () => {
    expect(xmlOf(countDown('f:f($n - 1)'))).toBe('0');
    expect(faultOf(() => run(countDown('1 + f:f($n - 1)'))).code).toBe('LIMIT_EXCEEDED');
  });

  test('a source may be 1,000 levels deep', () => {
    const source = `${'<a>'.repeat(1000)}x${'</a>'.repeat(1000)}`;
    expect(xmlOf(CASES[2][1], { source })).toBe(source);
    expect(
      xmlOf(
        '<x:template match="a"><x:if test="true()"><a><x:text/><x:apply-templates/></a></x:if></x:template>',
        { source },
      ),
    ).toBe(source);
  });

  test.each([
    [forever(''), 'maxSteps'],
    [main(values("matches('aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!', '^(a+)+\\1$')")), 'maxSteps'],
    [main(values('count(for $a in 1 to 9999, $b in 1 to 9999 return ())')), 'maxSteps'],
    [forever('text'), 'maxOutput'],
  ])('%s is stopped by %s', (declarations, limit) => {
    expect(faultOf(() => run(declarations, { limits: { [limit]: 100_000 } })).message).toContain(
      `limits.${limit}`,
    );
  });

  test.each([
    main(values("document('../secret.xml')")),
    main(values("unparsed-text('../secret.xml')")),
    '<x:include href="../secret.xml"/>',
  ])('%s reads nothing outside its folder', (declarations) => {
    const folder = folderWith({ 'in/s.xsl': sheet(declarations), 'secret.xml': sheet('') });
    const transform = (options) => Stylesheet.load(`${folder}/in/s.xsl`, options).transform('<a/>');
    expect(faultOf(transform).message).toContain('outside the folder');
    expect(() => transform({ dir: folder })).not.toThrow();
  });

  test('any mutation of a stylesheet gives a result or an XmlException', () => {
    const tokens = CASES.map(([, declarations]) =>
      declarations.split(/(<[^>]*\/>|(?<==)"[^"]*"|(?<=<\/?x:)[\w-]+)/),
    );
    const pool = tokens.flatMap((parts) => parts.filter((_, index) => index % 2));
    const property = fc.property(fc.constantFrom(...tokens), fc.nat(), fc.nat(), (parts, at, pick) => {
      const old = parts[(at | 1) % parts.length];
      const alike = pool.filter(
        (token) => /^\w/.test(token) === /^\w/.test(old) && (/^\w/.test(old) || token[0] === old[0]),
      );
      const mutated = parts
        .map((part) => (part === old ? (alike[pick % alike.length] ?? '') : part))
        .join('');
      try {
        run(mutated, { limits: { maxSteps: 100_000 } }).toString();
      } catch (error) {
        if (!(error instanceof XmlException)) throw error;
      }
    });
    fc.assert(property, seeded(Number(process.env.XML_TEST_FUZZ_RUNS ?? 1500)));
  });
});
