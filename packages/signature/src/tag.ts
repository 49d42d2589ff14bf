import type { Attributes } from '@xml/core/internal/events';
import { XmlWriter } from '@xml/core/internal/writer';

/** An element: its name, its attributes, then its children. `{ xml }` is markup that is checked already. */
export type Tag = readonly [
  name: string,
  attributes: Attributes,
  ...children: (Tag | string | { xml: string })[],
];

export function unlessEmpty(name: string, children: readonly Tag[], attributes: Attributes = {}): Tag[] {
  return children.length > 0 ? [[name, attributes, ...children]] : [];
}

export function textTag(name: string, text: string | undefined): Tag[] {
  return text === undefined ? [] : [[name, {}, text]];
}

/** A name without a prefix gets this one, down to an element that sets a default namespace. */
export function spellTag(tag: Tag, prefix: string): string {
  const writer = new XmlWriter({ fragment: true });
  write(writer, tag, prefix);
  return writer.take();
}

function write(writer: XmlWriter, [given, attributes, ...children]: Tag, outerPrefix: string): void {
  const prefix = 'xmlns' in attributes ? '' : outerPrefix;
  const name = prefix && !given.includes(':') ? `${prefix}:${given}` : given;
  writer.startElement(name, attributes);
  for (const child of children) {
    if (typeof child === 'string') writer.text(child);
    else if ('xml' in child) writer.raw(child.xml);
    else write(writer, child, prefix);
  }
  writer.endElement(name);
}
