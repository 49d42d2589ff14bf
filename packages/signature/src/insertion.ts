import { IGNORE_EVENTS } from '@xml/core/internal/events';
import { invalidOption } from '@xml/core/internal/options';
import type { Position } from '@xml/core/internal/reader';
import { findTagEnd, XmlReader } from '@xml/core/internal/reader';
import { openSource, sourceTextOf } from '@xml/core/internal/source';
import type { XmlDocument } from '@xml/document';

export type Relation = 'append' | 'prepend' | 'before' | 'after';

/** A place in a document's text. Splicing there leaves every other character as it was. */
export interface Insertion {
  splice(xml: string): string;
  /** The index that the first new element will have in document order. */
  readonly elementIndex: number;
}

/** Finds the place by the element with this index in document order. */
export function findInsertion(document: XmlDocument, anchor: number, relation: Relation): Insertion {
  const source = openSource(document);
  const text = sourceTextOf(source);
  const open: number[] = [];
  const found: { name: string; position: Position; count: number }[] = [];
  let count = 0;
  const reader: XmlReader = new XmlReader(
    {
      ...IGNORE_EVENTS,
      startElement(name) {
        if (count === anchor) found.push({ name, position: reader.position, count });
        open.push(count++);
      },
      endElement(name) {
        if (open.pop() === anchor) found.push({ name, position: reader.position, count });
      },
    },
    { limits: source.limits },
  );
  reader.end(text);

  const tag = found[relation === 'before' || relation === 'prepend' ? 0 : 1];
  const start = offsetOf(text, tag.position);
  if (text[start] !== '<')
    throw invalidOption(`<${tag.name}> comes from an entity, so a signature cannot be put there.`);
  const end = findTagEnd(text, start);
  const elementIndex = tag.count + (relation === 'prepend' ? 1 : 0);
  if ((relation === 'append' || relation === 'prepend') && text[end - 2] === '/') {
    return {
      elementIndex,
      splice: (xml) => `${text.slice(0, end - 2)}>${xml}</${tag.name}>${text.slice(end)}`,
    };
  }
  const at = relation === 'before' || relation === 'append' ? start : end;
  return { elementIndex, splice: (xml) => text.slice(0, at) + xml + text.slice(at) };
}

function offsetOf(text: string, { line, column }: Position): number {
  const lineEnd = /\r\n?|\n/g;
  for (let passed = 1; passed < line; passed++) lineEnd.test(text);
  return lineEnd.lastIndex + column - 1;
}
