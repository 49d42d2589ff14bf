import { canonicalize } from '@xml/c14n';
import { XPathQuery } from '@xml/xpath';
import { XPath2Query } from '@xml/xpath/v2';
import type { Tool } from './settings.js';
import { program } from './snippets.js';

const listed = (noun: string, items: readonly string[]) => ({
  text: [`${items.length} ${noun}${items.length === 1 ? '' : 's'}`, ...items].join('\n\n'),
  language: 'xml' as const,
});

function version1(xml: string, xpath: string) {
  const query = new XPathQuery(xml);
  const result = query.evaluate(xpath);
  if (!Array.isArray(result)) return { text: `${typeof result}: ${query.getValue(xpath)}` };
  const nodes = result.map((node) =>
    node.nodeType === node.ELEMENT_NODE
      ? canonicalize(node, { exclusive: true })
      : (query.getValue('.', null, node) ?? ''),
  );
  return listed('node', nodes);
}

function version2(xml: string, xpath: string) {
  const query = new XPath2Query(xml);
  const values = query.getValues(xpath);
  const items = query.evaluate(xpath).map((item, index) => {
    const isElement = typeof item === 'object' && 'nodeType' in item && item.nodeType === item.ELEMENT_NODE;
    return isElement ? canonicalize(item, { exclusive: true }) : values[index];
  });
  return listed('item', items);
}

export const XPath: Tool = {
  run: ({ xml, xpath, xpath2 }) => (xpath2 ? version2 : version1)(xml, xpath),
  code({ xpath, xpath2 }) {
    const name = xpath2 ? 'XPath2Query' : 'XPathQuery';
    return program(name, `const result = new ${name}(xml).evaluate(${JSON.stringify(xpath)});`);
  },
};
