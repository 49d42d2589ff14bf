import { walkDom } from '@xml/core/internal/dom';
import { XmlWriter } from '@xml/core/internal/writer';
import { expect, test } from 'vitest';
import { faultOf } from '../../../tests/support/index.ts';
import { checkEditsAreCounted } from './dom/create-dom.js';
import * as tree from './index.js';

const { childNodesOf, stringValue, TreeBuilder } = tree;
const DTD = '<!DOCTYPE r SYSTEM "r.dtd" [<!ENTITY z "">]>';
const BODY =
  '<r xmlns:p="urn:p" k="1"><p:a p:k="2">x<![CDATA[y]]></p:a><!--c--><?t d?><b/><b><c>z</c></b></r>';

function written(node, options) {
  const writer = new XmlWriter({ fragment: true });
  walkDom(node, writer, options);
  return writer.take();
}

const read = (xml = DTD + BODY) => new TreeBuilder({}).read(xml);
const inOrder = (node) => [
  node,
  ...Array.from(node.attributes ?? []),
  ...childNodesOf(node).flatMap(inOrder),
];

test('the light tree and the DOM have the same nodes', () => {
  const loaded = new tree.LoadedXml(DTD + BODY, {});
  const describe = (node) => [
    node.nodeType,
    tree.nameOf(node),
    node.namespaceURI ?? null,
    stringValue(node),
    tree.isNode(node),
    ...[tree.parentOf(node), node.lastChild, node.previousSibling].map((each) => each?.nodeName),
  ];
  const [light, dom] = [loaded.tree, loaded.dom].map((root) =>
    inOrder(root).filter(({ nodeType }) => nodeType !== 10),
  );
  expect(light.map(describe)).toEqual(dom.map(describe));
  expect(
    loaded.inDom(light).every((node, index) => node === dom[index] && loaded.inTree(node) === light[index]),
  ).toBe(true);
  for (const nodes of [light, dom]) {
    expect(
      new tree.DocumentOrder().arrange([...nodes, ...nodes].reverse()).map((node) => nodes.indexOf(node)),
    ).toEqual([...nodes.keys()]);
    expect([tree.isInside(nodes.at(-1), nodes[1]), tree.isInside(nodes[1], nodes.at(-1))]).toEqual([
      true,
      false,
    ]);
    expect(written(tree.rootOf(nodes.at(-1)))).toBe(DTD + BODY);
  }
});

test('any edit of the DOM makes the light tree stale', () => {
  for (const edit of [
    (root) => Object.assign(root.getAttributeNode('k'), { nodeValue: '2' }),
    (root) => root.firstChild.firstChild.appendData('!'),
    (root) => expect(root.appendChild(root.ownerDocument.createElement('p:e')).namespaceURI).toBe('urn:p'),
  ]) {
    const loaded = new tree.LoadedXml(BODY, {});
    edit(loaded.dom.documentElement);
    expect(loaded.tree).toBeUndefined();
  }
});

test('an xmldom that stops counting edits is noticed', () => {
  const dom = Object.defineProperty(tree.createDom(), '_inc', { get: () => 1, set() {} });
  expect(faultOf(() => checkEditsAreCounted(dom)).code).toBe('UNSUPPORTED_RUNTIME');
});

test("a mirror leads from a DOM's nodes to its own, and back", () => {
  const { dom } = new tree.LoadedXml(BODY, {});
  const mirror = new tree.DomMirror(dom);
  expect(inOrder(dom).every((node) => mirror.inDom(mirror.inTree(node)) === node)).toBe(true);
});

test('a node has a path, a location and a line', () => {
  const root = tree.rootElementOf(read(`\n${BODY}`));
  const [a, comment, , , b] = childNodesOf(root);
  const places = new tree.Places();
  expect([a.attributes[0], comment, b.firstChild.firstChild].map((node) => places.pathOf(node))).toEqual([
    '/r/a/@k',
    '/r/comment()',
    '/r/b[2]/c/text()',
  ]);
  expect(places.locationOf(a)).toBe("/r[1]/*[local-name()='a' and namespace-uri()='urn:p'][1]");
  expect(places.positionOf(a.firstChild)).toEqual({ line: 2, column: 26 });
});

test('each node knows its text, also with CRLF and an empty entity', () => {
  const source = `${DTD}\r\n<r>&z;<a k=">"\r\n/>x\r\n&#65;<b>&z;</b ></r>\r\n`;
  const root = read(source);
  const spans = new tree.SourceSpans(root, source);
  const [a, text, b] = childNodesOf(root.lastChild);
  expect([
    spans.lead(a),
    spans.startTag(a),
    spans.whole(text),
    spans.closing(b),
    spans.closing(root),
  ]).toEqual(['&z;', '<a k=">"\r\n/>', 'x\r\n&#65;', '&z;</b >', '\r\n']);
});

test('edits lie over the rows', () => {
  const root = tree.rootElementOf(read());
  const [a, comment, , first, second] = childNodesOf(root);
  const added = childNodesOf(new TreeBuilder({}).readFragment('<p:n/>', { 'xmlns:p': 'urn:p' }));
  tree.graft(root, added, first);
  tree.cut(comment);
  tree.cut(root.attributes[1]);
  tree.changeValue(a.attributes[0], '3');
  expect(written(root, { skip: new Set([second.firstChild]) })).toBe(
    '<r xmlns:p="urn:p"><p:a p:k="3">x<![CDATA[y]]></p:a><?t d?><p:n/><b/><b/></r>',
  );
  expect(new tree.DocumentOrder().arrange([second, added[0], a]).map(tree.nameOf)).toEqual([
    'p:a',
    'p:n',
    'b',
  ]);
  expect([tree.isIntact(a), tree.isIntact(second), tree.attributeValue(a, 'k', 'urn:p')]).toEqual([
    false,
    true,
    '3',
  ]);
});
