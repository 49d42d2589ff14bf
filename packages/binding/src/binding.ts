import type { Bytes, ChunkSource, XmlIssue, XmlReadOptions, XmlSource } from '@xml/core';
import { readingFaults } from '@xml/core/internal/errors';
import { checkArgument, checkOptions, invalidOption, READ_RULES } from '@xml/core/internal/options';
import { closingOnError } from '@xml/core/internal/reader';
import { somePatterns } from '@xml/decoder/internal';
import type { XmlDocument } from '@xml/document';
import type { EncodeOptions } from '@xml/encoder';
import { checkEncodeOptions, writeChunks, writeDocument } from '@xml/encoder/internal';
import { type SchemaSource, XmlSchema } from '@xml/schema';
import { aSchema, isLoadedSchema, modelOf, validationFailed } from '@xml/schema/internal';
import { decode, decodeStream, readChecked, readData } from './decoding/decode.js';
import { BoundWalker } from './encoding/bound-walker.js';
import type { StreamOptions } from './options.js';
import { BINDING_RULES, type BindingDecodeOptions, type BindingOptions, DECODE_RULES } from './options.js';
import { Plan } from './plan.js';

// biome-ignore lint/suspicious/noExplicitAny: without generated types, callers know the shape and need no casts
type Untyped = Record<string, any>;

/** Typed objects from XML and back, by an XSD. `xml types` generates one with its two types filled in. */
export class XmlBinding<Output = Untyped, Input = Output> {
  readonly #plan: Plan;
  readonly #writing: EncodeOptions;

  /** A missing or broken schema throws `SCHEMA_…` at once. */
  constructor(schema: SchemaSource, options?: BindingOptions) {
    checkArgument('The schema', schema, aSchema);
    const { files, catalog, schemaDir, types, prefixes, roots, timeZone, defaults, emptyLists, ...writing } =
      checkOptions(options, BINDING_RULES);
    const loaded = isLoadedSchema(schema) ? schema : XmlSchema.load(schema, { files, catalog, schemaDir });
    this.#plan = new Plan(modelOf(loaded), { types, prefixes, roots, timeZone, defaults, emptyLists });
    this.#writing = checkEncodeOptions(writing);
  }

  /** Validates in the same pass, and throws as `validate` does. */
  decode(source: XmlSource, options?: BindingDecodeOptions): Output {
    return decode(this.#plan, source, this.#reading(checkOptions(options, DECODE_RULES))) as Output;
  }

  /** The data of `validate: false` with the errors of `check`, in one pass. There is no data if it is not well-formed. */
  safeDecode(
    source: XmlSource,
    options?: XmlReadOptions,
  ):
    | { valid: true; data: Output; errors: XmlIssue[] }
    | { valid: false; data: Output | undefined; errors: XmlIssue[] } {
    const reading = this.#reading(checkOptions(options, READ_RULES));
    let read: ReturnType<typeof readData>;
    try {
      read = readData(this.#plan, source, reading);
    } catch (error) {
      return { valid: false, data: undefined, errors: readingFaults(error) };
    }
    const errors = read.checker.finish();
    return { valid: errors.length === 0, data: read.data as Output, errors };
  }

  /**
   * Yields the value of each element that `each` matches, by its key or the end of its path, and keeps nothing
   * else. With a list of patterns, each result is `{ name, value, parents }`. The records before an error come
   * first, then the error.
   */
  decodeStream<T = Untyped>(input: ChunkSource, options: StreamOptions): AsyncGenerator<T, void> {
    return closingOnError(input, () => {
      const checked = checkOptions(options, { each: somePatterns, ...DECODE_RULES });
      checkArgument('The option "each"', checked.each, somePatterns);
      return decodeStream(this.#plan, input, this.#reading(checked)) as AsyncGenerator<T, void>;
    });
  }

  /** Writes the schema's order and namespaces. If the data is not valid, it throws with each fault's path in it. */
  encode(data: Input): XmlDocument;
  encode(data: Input, namespace?: unknown): XmlDocument {
    if (Array.isArray(namespace) && typeof namespace[0] === 'string')
      throw invalidOption(
        'A binding takes its namespaces from the schema. To choose their prefixes, set "prefixes".',
      );
    return writeDocument(new BoundWalker(this.#plan, data, this.#writing), this.#writing);
  }

  /** Yields the document's bytes. Any list may be an async iterable. No chunk goes out after a fault is found. */
  encodeStream(data: Input): AsyncGenerator<Bytes, void> {
    return writeChunks(new BoundWalker(this.#plan, data, this.#writing), this.#writing);
  }

  check(source: XmlSource): { readonly valid: boolean; readonly errors: XmlIssue[] } {
    let faults: () => XmlIssue[];
    try {
      faults = readChecked(this.#plan, source, this.#reading({}));
    } catch (error) {
      return { valid: false, errors: readingFaults(error) };
    }
    const errors = faults();
    return { valid: errors.length === 0, errors };
  }

  /** Throws an `XmlException` whose `getErrors()` lists every fault. It is always by the binding's own schema. */
  validate(source: XmlSource): void;
  validate(source: XmlSource, _schema?: unknown, translations?: Readonly<Record<string, string>>): void {
    const issues = readChecked(this.#plan, source, this.#reading({}))(translations);
    if (issues.length > 0) throw validationFailed(issues);
  }

  #reading<Options extends BindingDecodeOptions>(options: Options): Options {
    return { ...options, limits: { ...this.#writing.limits, ...options.limits } };
  }
}
