import { XmlDocument } from '@xml/document';
import { XPathQuery } from '@xml/xpath';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import reference from 'xpath';
import { seeded } from './support/index.ts';
import { withLibxml2 } from './support/libxml2.ts';

// Each node has its own string value or name, so a list of them shows which nodes were selected.
const xml = `<r n="0">t0<a n="1" m="x">1<b n="2">2</b>t1<b n="3">3.5<a n="4">4</a></b><!--c1--></a><?p d?><p:a xmlns:p="urn:p" p:n="5"> 5 <c n="6"/></p:a><b n="7" m="y">-7<c n="8">8</c><c n="9">x y</c></b>t2</r>`;
const namespaces = { p: 'urn:p' };

const pick = fc.constantFrom;
const join = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));

function expressions(ordered = ['any']) {
  return fc.letrec((tie) => {
    const shallow = { maxDepth: 3, depthIdentifier: 'xpath' };
    const nodeTest = pick(
      'a',
      'b',
      'c',
      '*',
      '*',
      'p:a',
      'p:*',
      'node()',
      'text()',
      'comment()',
      'processing-instruction()',
    );
    const predicate = fc.oneof(
      shallow,
      pick('', '', '[1]', '[2]', '[last()]', '[position() > 1]', '[@n > 3][1]'),
      join('[', tie('any'), ']'),
    );
    const step = fc.oneof(
      join(nodeTest, predicate),
      join(pick(...AXES), '::', nodeTest, predicate),
      pick('.', '..'),
    );
    const steps = fc.array(step, { minLength: 1, maxLength: 2 }).map((list) => list.join('/'));
    const path = join(pick('', '/r/', '//', '//', '//*/'), steps, pick('', '', '', '/@n', '/@m'));
    const comparand = fc.oneof(...ordered.map((kind) => tie(kind)));
    return {
      nodes: fc.oneof(shallow, path, join('(', path, ' | ', tie('nodes'), ')', predicate)),
      number: fc.oneof(
        shallow,
        pick('0', '1', '2', '3.5', '-1'),
        join(pick('count(', 'sum(', 'number(', 'string-length('), tie('nodes'), ')'),
        join(pick('floor(', 'ceiling(', 'round('), tie('number'), ')'),
        join('(', tie('number'), pick(' + ', ' - ', ' * ', ' mod '), tie('number'), ')'),
      ),
      string: fc.oneof(
        shallow,
        pick('"x"', '"2"', '"t"', '"x y"'),
        join(pick('string(', 'name(', 'normalize-space(', 'namespace-uri('), tie('nodes'), ')'),
        join(
          pick('concat(', 'substring-before(', 'substring-after('),
          tie('string'),
          ', ',
          tie('string'),
          ')',
        ),
        join('substring(', tie('string'), ', ', pick('0', '1.5', '2'), pick('', ', 2'), ')'),
        join('translate(', tie('string'), ', "tx1", "T_")'),
      ),
      boolean: fc.oneof(
        shallow,
        pick('true()', 'false()'),
        join('(', tie('any'), pick(' = ', ' != ', ' and ', ' or '), tie('any'), ')'),
        join('(', comparand, pick(' < ', ' <= ', ' > ', ' >= '), comparand, ')'),
        join('not(', tie('any'), ')'),
        join(pick('contains(', 'starts-with('), tie('string'), ', ', tie('string'), ')'),
      ),
      any: fc.oneof(tie('nodes'), tie('nodes'), tie('number'), tie('string'), tie('boolean')),
    };
  }).any;
}

const AXES = [
  'child',
  'descendant',
  'descendant-or-self',
  'parent',
  'ancestor',
  'ancestor-or-self',
  'self',
  'following-sibling',
  'preceding-sibling',
  'following',
  'preceding',
];

const document = XmlDocument.parse(xml);
const root = document.getDocumentElement();
const query = new XPathQuery(document, namespaces);
// Minus zero and zero are one number to every XPath operation that is generated here.
const comparable = (value, describe) =>
  Array.isArray(value) ? value.map(describe) : value === 0 ? 0 : value;

test('generated expressions agree with libxml2', () => {
  withLibxml2(xml, (theirs) => {
    fc.assert(
      fc.property(expressions(), (generated) => {
        // libxml2-wasm cannot return the document node.
        const isNodes = Array.isArray(query.evaluate(generated, null, root));
        const xpath = isNodes ? `(${generated})[..]` : generated;
        const ours = comparable(query.evaluate(xpath, null, root), (node) => query.getValue('.', null, node));
        expect(ours).toEqual(comparable(theirs.eval(xpath, namespaces), (node) => node.content));
      }),
      seeded(4000),
    );
  });
});

// The package compares a node set with a boolean node by node, against §3.4, so libxml2 alone judges that.
test('generated expressions agree with the xpath package, on our nodes', () => {
  const select = reference.useNamespaces(namespaces);
  const everyNode = query.getNodes('/ | //node() | //@*');
  fc.assert(
    fc.property(expressions(['nodes', 'number', 'string']), (xpath) => {
      const indexOf = (node) => everyNode.indexOf(node);
      expect(comparable(query.evaluate(xpath, null, root), indexOf)).toEqual(
        comparable(select(xpath, root), indexOf),
      );
    }),
    seeded(2000),
  );
});

test.each([
  '//namespace::*',
  '//c/namespace::p',
  '//@*',
  '//@p:*',
  '//namespace::*/..',
  '//@n/ancestor::*',
  '//@n/preceding::*',
])('count(%s) agrees with libxml2', (path) => {
  expect(query.evaluate(`count(${path})`)).toBe(
    withLibxml2(xml, (theirs) => theirs.eval(`count(${path})`, namespaces)),
  );
});

test.each(['following-sibling', 'preceding-sibling', 'following', 'preceding'])(
  'far and missing matches on %s agree with libxml2',
  (axis) => {
    const rows = Array.from({ length: 400 }, (_, n) =>
      n % 90 === 50 ? `<h n="${n}"><i n="-${n}"/></h>` : `<i n="${n}"/>`,
    );
    const list = `<r>${rows.join('')}</r>`;
    const ours = new XPathQuery(list);
    for (const path of [
      `//i/${axis}::h[1]`,
      `//i/${axis}::h[2]`,
      `//i[${axis}::h[1]/@n = 230]`,
      `//i[${axis}::h]`,
      `//i[${axis}::x]`,
    ]) {
      const theirs = withLibxml2(list, (document) => document.find(`${path}/@n`).map((node) => node.content));
      expect(ours.getValues(`${path}/@n`)).toEqual(theirs);
    }
  },
);
