import { invalidOption } from '@xml/core/internal/options';
import { type ElementDeclaration, nearName, type SchemaModel } from '@xml/schema/internal';
import { PrefixTable } from './encoding/prefix-table.js';
import type { ShapeOptions } from './options.js';
import { Shapes } from './shapes/shape.js';
import { Vocabulary } from './shapes/vocabulary.js';
import type { TimeZone } from './values/dates.js';
import { timeZoneNamed } from './values/dates.js';
import { Readers } from './values/readers.js';

/** All that is worked out from a schema and the options, and that every document of a binding shares. */
export class Plan {
  readonly model: SchemaModel;
  readonly shapes: Shapes;
  readonly readers: Readers;
  readonly timeZone: TimeZone;
  readonly fillsDefaults: boolean;
  readonly hasEmptyLists: boolean;
  /** None if any global element may be the root. */
  readonly roots: ReadonlySet<ElementDeclaration> | undefined;
  readonly rootKeys: readonly string[];
  readonly #prefixes: ShapeOptions['prefixes'];
  readonly #tables = new Map<ElementDeclaration | undefined, PrefixTable>();

  constructor(
    model: SchemaModel,
    { types, prefixes, roots, timeZone, defaults = false, emptyLists = true }: ShapeOptions,
  ) {
    this.fillsDefaults = defaults;
    this.hasEmptyLists = emptyLists;
    this.timeZone = timeZoneNamed(timeZone) as TimeZone;
    this.model = model;
    this.shapes = new Shapes(new Vocabulary(model));
    this.readers = new Readers(types);
    this.#prefixes = prefixes;
    const { elements } = this.shapes.vocabulary;
    this.rootKeys = roots ?? [...elements.keys()];
    this.roots = roots && new Set(roots.map((key) => elements.get(key) ?? refuseRoot(key, elements.keys())));
  }

  prefixesFor(root: ElementDeclaration | undefined): PrefixTable {
    const table = this.#tables.get(root) ?? new PrefixTable(root, this.shapes, this.#prefixes);
    this.#tables.set(root, table);
    return table;
  }
}

function refuseRoot(key: string, keys: Iterable<string>): never {
  const near = nearName(key, keys);
  throw invalidOption(
    `The schema has no global element '${key}' to be a root.${near ? ` Did you mean '${near}'?` : ''}`,
  );
}
