import { XmlReader } from '@xml/core/internal/reader';
import { decode } from '@xml/decoder';
import { XmlDocument } from '@xml/document';
import { describe, expect, test } from 'vitest';
import { faultOf } from '../support/index.ts';
import { publicData } from '../support/public-data.ts';

const { skip, cases, read } = publicData('xmlconf');
const options = { unknownEntities: 'skip' };

const NAMED = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escaped = (text) => text.replace(/[&<>"\t\n\r]/g, (sign) => NAMED[sign] ?? `&#${sign.charCodeAt(0)};`);

/** The suite's second form also lists the DTD's instructions and notations, which we report as text. */
function doctypeForm({ name, internalSubset = '' }) {
  const subset = internalSubset.replace(/<!--.*?-->|<!ENTITY(?:"[^"]*"|'[^']*'|[^>"'])*>/gs, '');
  const instructions = subset.match(/<\?.*?\?>/gs) ?? [];
  const notations = (subset.match(/<!NOTATION(?:"[^"]*"|'[^']*'|[^>"'])*>/g) ?? [])
    .map((notation) => `${notation.replace(/\s+/g, ' ').replace(' >', '>').replaceAll('"', "'")}\n`)
    .sort();
  return (
    instructions.join('') + (notations.length > 0 ? `<!DOCTYPE ${name} [\n${notations.join('')}]>\n` : '')
  );
}

/** James Clark's canonical form of what the reader reports for these chunks. */
function suiteForm(chunks) {
  const parts = [];
  const reader = new XmlReader(
    {
      doctype: (doctype) => parts.push(doctypeForm(doctype)),
      startElement(name, attributes = {}) {
        const names = Object.keys(attributes).sort();
        parts.push(`<${name}${names.map((key) => ` ${key}="${escaped(attributes[key])}"`).join('')}>`);
      },
      endElement: (name) => parts.push(`</${name}>`),
      text: (text) => parts.push(escaped(text)),
      processingInstruction: (target, data) => parts.push(`<?${target} ${data}?>`),
    },
    options,
  );
  for (const chunk of chunks) reader.write(chunk);
  reader.end();
  return parts.join('');
}

const byteByByte = (bytes) => Array.from(bytes, (byte) => Uint8Array.of(byte));

describe.skipIf(skip)('the W3C conformance suite', () => {
  test('is complete', () => expect(cases).toHaveLength(1711));

  test.each(cases.filter(({ wellFormed }) => wellFormed))('reads $id', ({ file, output }) => {
    const bytes = read(file);
    const form = suiteForm([bytes]);
    if (output) expect(form).toBe(read(output).toString());
    expect(suiteForm(byteByByte(bytes))).toBe(form);
    const document = XmlDocument.parse(bytes, options);
    document.getDomDocument();
    expect(decode(document.toBytes(), { lossless: true })).toEqual(
      decode(bytes, { ...options, lossless: true }),
    );
  });

  test.each(cases.filter(({ wellFormed }) => !wellFormed))('refuses $id', ({ file }) => {
    const { code, line, column } = faultOf(() => suiteForm([read(file)]));
    expect(line).toBeGreaterThan(0);
    expect(faultOf(() => suiteForm(byteByByte(read(file))))).toMatchObject({ code, line, column });
  });
});
