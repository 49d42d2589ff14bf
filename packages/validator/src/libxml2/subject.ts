import type { XmlReadOptions, XmlSource } from '@xml/core';
import { IGNORE_EVENTS } from '@xml/core/internal/events';
import { DEFAULT_LIMITS, withSilentRepairs } from '@xml/core/internal/options';
import type { Position } from '@xml/core/internal/reader';
import { XmlReader } from '@xml/core/internal/reader';
import { openSource, sourceTextOf } from '@xml/core/internal/source';
import { localNameOf } from '@xml/core/internal/syntax';
import { ElementPath } from './element-path.js';
import { LineWriter } from './line-writer.js';
import { Survey } from './survey.js';

interface ElementPlace extends Position {
  readonly path: string;
}

/** The document being validated. Our reader has accepted it, so the engine sees only well-formed XML. */
export class Subject {
  readonly #text: string;
  readonly #options: XmlReadOptions;
  /** The bytes that the source came as, if the engine can take them as they are. */
  readonly #utf8: Uint8Array | undefined;
  readonly #usesEntities: boolean;
  readonly #survey = new Survey();

  constructor(source: XmlSource, options: XmlReadOptions) {
    const open = openSource(source, options);
    this.#text = sourceTextOf(open);
    this.#options = { ...options, limits: open.limits };
    this.#utf8 =
      source instanceof Uint8Array && open.encoding?.toUpperCase() === 'UTF-8' ? source : undefined;
    const reader = new XmlReader(this.#survey, this.#options);
    reader.end(this.#text);
    this.#usesEntities = this.#survey.hasDoctype || reader.neededOptions;
  }

  get root(): Pick<Survey, 'rootName' | 'rootAttributes'> {
    return this.#survey;
  }

  get maxErrors(): number {
    return this.#options.limits?.maxErrors ?? DEFAULT_LIMITS.maxErrors;
  }

  get elementCount(): number {
    return this.#survey.elementCount;
  }

  /** The document for the engine, by the cheapest way. */
  bytes(): Uint8Array {
    if (this.#usesEntities) return this.laidOut(() => 1);
    const text = this.#text.trimStart();
    return (text.length === this.#text.length && this.#utf8) || new TextEncoder().encode(text);
  }

  /** The document for the engine, with each element on the line that `lineOf` gives for its index. */
  laidOut(lineOf: (element: number) => number): Uint8Array {
    const writer = new LineWriter(lineOf);
    new XmlReader(writer, withSilentRepairs(this.#options)).end(this.#text);
    return new TextEncoder().encode(writer.xml);
  }

  /** The places of the elements with these indexes. */
  placesOf(elements: ReadonlySet<number | undefined>): Map<number | undefined, ElementPlace> {
    const path = new ElementPath();
    const found: [number, Position, () => string][] = [];
    let index = 0;
    const reader: XmlReader = new XmlReader(
      {
        ...IGNORE_EVENTS,
        startElement(name) {
          path.enter(localNameOf(name));
          if (elements.has(index)) found.push([index, reader.position, path.capture()]);
          index++;
        },
        endElement: () => path.leave(),
      },
      withSilentRepairs(this.#options),
    );
    reader.end(this.#text);
    return new Map(found.map(([element, position, pathOf]) => [element, { ...position, path: pathOf() }]));
  }
}
