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

/**
 * Reads and writes XML as typed objects, by an XSD, and validates in both directions. `xml types` generates a
 * module with a binding whose `Output` and `Input` types are filled in.
 *
 * @example
 * ```ts
 * const binding = new XmlBinding('order.xsd');
 * const { order } = binding.decode(bytes);
 * const document = binding.encode({ order: { ...order, note: 'Paid' } });
 * ```
 */
export class XmlBinding<Output = Untyped, Input = Output> {
  readonly #plan: Plan;
  readonly #writing: EncodeOptions;

  /**
   * Loads the schema. Keep the binding, and use it for many documents.
   *
   * @param schema - A path, a file URL, a list of those, or a loaded `XmlSchema`.
   * @param options - Where schemas are found, how numbers and dates are converted, and how XML is written.
   * @throws `XmlException` with `SCHEMA_NOT_FOUND` or `SCHEMA_INVALID`.
   */
  constructor(schema: SchemaSource, options?: BindingOptions) {
    checkArgument('The schema', schema, aSchema);
    const { files, catalog, schemaDir, types, prefixes, roots, timeZone, defaults, emptyLists, ...writing } =
      checkOptions(options, BINDING_RULES);
    const loaded = isLoadedSchema(schema) ? schema : XmlSchema.load(schema, { files, catalog, schemaDir });
    this.#plan = new Plan(modelOf(loaded), { types, prefixes, roots, timeZone, defaults, emptyLists });
    this.#writing = checkEncodeOptions(writing);
  }

  /**
   * Validates a document and returns its data, in one pass.
   *
   * @param source - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
   * @param options - The reading options, and `validate: false` to accept an invalid document.
   * @throws `XmlException` with `VALIDATION_FAILED`, whose `getErrors()` lists every error, or a reading code
   * such as `MISMATCHED_TAG` if the XML is not well-formed.
   */
  decode(source: XmlSource, options?: BindingDecodeOptions): Output {
    return decode(this.#plan, source, this.#reading(checkOptions(options, DECODE_RULES))) as Output;
  }

  /**
   * Like `decode`, but returns the errors beside the data and does not throw them.
   *
   * @param source - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
   * @param options - The reading options.
   * @returns `data` is there for an invalid document too, unless it is not well-formed.
   */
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
   * Validates a stream of any size, and yields the value of each matching element. The records before an
   * error are yielded first.
   *
   * @param input - A Node stream, a web stream, or an iterable of chunks.
   * @param options - `each` is a key or the end of a path, such as `'Stmt/Ntry'`. With a list, each result is
   * `{ name, value, parents }`.
   * @throws `XmlException` with `VALIDATION_FAILED`, `INVALID_OPTION` for a path that the schema cannot have,
   * or a reading code such as `MISMATCHED_TAG` if the XML is not well-formed.
   */
  decodeStream<T = Untyped>(input: ChunkSource, options: StreamOptions): AsyncGenerator<T, void> {
    return closingOnError(input, () => {
      const checked = checkOptions(options, { each: somePatterns, ...DECODE_RULES });
      checkArgument('The option "each"', checked.each, somePatterns);
      return decodeStream(this.#plan, input, this.#reading(checked)) as AsyncGenerator<T, void>;
    });
  }

  /**
   * Validates data and writes it with the schema's element order and namespaces.
   *
   * @param data - An object whose one key is the root element. Keys may be in any order.
   * @throws `XmlException` with `VALIDATION_FAILED`. Each error has its path in the data, such as
   * `Invoice.InvoiceLine[2].ID`.
   */
  encode(data: Input): XmlDocument;
  encode(data: Input, namespace?: unknown): XmlDocument {
    if (Array.isArray(namespace) && typeof namespace[0] === 'string')
      throw invalidOption(
        'A binding takes its namespaces from the schema. To choose their prefixes, set "prefixes".',
      );
    return writeDocument(new BoundWalker(this.#plan, data, this.#writing), this.#writing);
  }

  /**
   * Like `encode`, but yields the document's bytes in chunks. No chunk is yielded after an error is found.
   *
   * @param data - As for `encode`. Any list in it may be an async iterable.
   * @throws `XmlException` with `VALIDATION_FAILED`.
   */
  encodeStream(data: Input): AsyncGenerator<Bytes, void> {
    return writeChunks(new BoundWalker(this.#plan, data, this.#writing), this.#writing);
  }

  /**
   * Validates a document against the binding's schema, and returns its errors.
   *
   * @param source - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
   */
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

  /**
   * Validates a document against the binding's schema, and throws if it is invalid.
   *
   * @param source - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
   * @throws `XmlException` with `VALIDATION_FAILED`, whose `getErrors()` lists every error, or a reading code
   * such as `MISMATCHED_TAG` if the XML is not well-formed.
   */
  validate(source: XmlSource): void;
  validate(source: XmlSource, _schema?: unknown, translations?: Readonly<Record<string, string>>): void {
    const issues = readChecked(this.#plan, source, this.#reading({}))(translations);
    if (issues.length > 0) throw validationFailed(issues);
  }

  #reading<Options extends BindingDecodeOptions>(options: Options): Options {
    return { ...options, limits: { ...this.#writing.limits, ...options.limits } };
  }
}
