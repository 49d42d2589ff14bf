import { XmlDocument } from '@xml/document';

const XMLNS = 'http://www.w3.org/2000/xmlns/';

/** Each element as its name, its attributes and its content, whatever the prefixes, comments and layout. */
function outline(element, isSorted) {
  const attributes = Array.from(element.attributes)
    .filter(({ namespaceURI }) => namespaceURI !== XMLNS)
    .map(({ namespaceURI, localName, value }) => [
      `{${namespaceURI ?? ''}}${localName}`,
      { text: value, element },
    ])
    .sort(([a], [b]) => a.localeCompare(b));
  const content = [];
  for (const node of Array.from(element.childNodes)) {
    if (node.nodeType === node.ELEMENT_NODE) content.push(outline(node, isSorted));
    else if (node.nodeType !== node.TEXT_NODE && node.nodeType !== node.CDATA_SECTION_NODE) continue;
    else if (content.at(-1)?.text === undefined) content.push({ text: node.data, element });
    else content.at(-1).text += node.data;
  }
  const kept = content.filter(({ text }) => text === undefined || /[^ \t\r\n]/.test(text));
  if (isSorted) kept.sort((a, b) => (a.name ?? '').localeCompare(b.name ?? ''));
  return { name: `{${element.namespaceURI ?? ''}}${element.localName}`, attributes, content: kept };
}

/** What a word may mean: itself, a number, a boolean, or an expanded name. */
function meanings(word, element) {
  const [local, prefix = ''] = word.split(':').reverse();
  const number =
    { true: 1, false: 0 }[word] ?? (/^[+-]?[\d.]+(?:e[+-]?\d+)?$/i.test(word) ? Number(word) : word);
  return [word, number, `{${element.lookupNamespaceURI(prefix) ?? ''}}${local}`];
}

function isSameValue(a, b) {
  const [these, those] = [a, b].map(({ text }) => text.split(/[ \t\r\n]+/).filter(Boolean));
  const isSame = (word, index) =>
    meanings(word, a.element).some((each) => meanings(those[index], b.element).includes(each));
  return these.length === those.length && these.every(isSame);
}

function differenceOf(a, b) {
  if (a.text !== undefined && b.text !== undefined)
    return isSameValue(a, b) ? undefined : `${a.text} became ${b.text}`;
  if (a.name !== b.name) return `${a.name} became ${b.name}`;
  const [these, those] = [a, b].map(
    ({ attributes, content }) => `${attributes.map(([name]) => name)} and ${content.length} children`,
  );
  if (these !== those) return `In ${a.name}, ${these} became ${those}`;
  const [parts, others] = [a, b].map(({ attributes, content }) => [
    ...attributes.map(([, value]) => value),
    ...content,
  ]);
  return parts.map((part, index) => differenceOf(part, others[index])).find(Boolean);
}

/** The first difference in elements, attributes, values or order, if there is one. */
export function contentDifference(before, after, { ignoresOrder = false } = {}) {
  return differenceOf(
    ...[before, after].map((source) => outline(XmlDocument.parse(source).getDocumentElement(), ignoresOrder)),
  );
}
