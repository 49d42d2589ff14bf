import type { ChunkSource, XmlIssue, XmlSource } from '@xml/core';
import { readingFaults } from '@xml/core/internal/errors';
import { aString, checkArgument, checkOptions, recordOf } from '@xml/core/internal/options';
import { checkChunkSource, closingOnError, piecesOf } from '@xml/core/internal/reader';
import { openSource, sourceTextOf } from '@xml/core/internal/source';
import type { SchemaSource } from '@xml/schema';
import { aSchema, validationFailed } from '@xml/schema/internal';
import { adapterForOwnEngine } from '#own-engine';
import { DocumentCheck } from './document-check.js';
import type { EngineAdapter } from './libxml2/adapter.js';
import { ADAPTER } from './libxml2/engine.js';
import { type Translations, VALIDATOR_RULES, type ValidatorOptions } from './options.js';
import { SchemaFinder } from './schema-finder.js';

/** What `XmlValidator.check` returns. */
export interface ValidationResult {
  /** Whether there are no errors. */
  readonly valid: boolean;
  /** Each error, with its code, line and path. */
  readonly errors: XmlIssue[];
}

/** What is left to do once the document is known to be well-formed. */
type Verdict = () => XmlIssue[];

/** `checkStream` with an excerpt for each fault, for the command, which cannot read a pipe again. */
export let checkWithExcerpts: (
  validator: XmlValidator,
  input: ChunkSource,
  schema: SchemaSource | undefined,
) => Promise<ValidationResult>;

/**
 * Validates XML against XSD 1.0 schemas. Keep one and reuse it, since it caches the schemas that it has
 * loaded.
 *
 * @example
 * ```ts
 * const { errors } = new XmlValidator().check(bytes, 'order.xsd');
 * for (const { line, message } of errors) console.log(line, message);
 * ```
 */
export class XmlValidator {
  readonly #options: ValidatorOptions;
  readonly #finder: SchemaFinder;
  readonly #adapter: EngineAdapter | undefined;

  /**
   * Checks and keeps the options.
   *
   * @param options - Where schemas are found, and how documents are read.
   * @throws `XmlException` with `INVALID_OPTION`.
   */
  constructor(options?: ValidatorOptions) {
    this.#options = checkOptions(options, VALIDATOR_RULES);
    this.#finder = new SchemaFinder(this.#options);
    const { engine } = this.#options;
    if (!engine) return;
    const Adapter: typeof EngineAdapter = Reflect.get(engine, ADAPTER) ?? adapterForOwnEngine();
    this.#adapter = new Adapter(engine, this.#finder);
  }

  static {
    checkWithExcerpts = (validator, input, schema) => validator.#checkChunks(input, schema ?? null, {}, true);
  }

  /**
   * Throws if the document is invalid.
   *
   * @param source - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
   * @param schemaPath - A path, a file URL, a list of those, or an `XmlSchema`. By default, the document's
   * own `xsi:schemaLocation`.
   * @param translations - Replacements for element names and phrases in the messages.
   * @throws `XmlException` with `VALIDATION_FAILED`, whose `getErrors()` lists every error, a reading code
   * such as `MISMATCHED_TAG` if the XML is not well-formed, or a code that `check` throws.
   */
  validate(source: XmlSource, schemaPath?: SchemaSource | null, translations?: Translations): void {
    checkArguments(schemaPath, translations);
    const issues = this.#read(source, schemaPath ?? null, translations ?? {})();
    if (issues.length > 0) throw validationFailed(issues);
  }

  /**
   * Returns the document's errors, also if it is not well-formed.
   *
   * @param source - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
   * @param schemaPath - As for `validate`.
   * @param translations - As for `validate`.
   * @throws `XmlException` with `NO_SCHEMA`, `SCHEMA_FORBIDDEN`, `SCHEMA_NOT_FOUND` or `SCHEMA_INVALID`.
   */
  check(source: XmlSource, schemaPath?: SchemaSource | null, translations?: Translations): ValidationResult {
    checkArguments(schemaPath, translations);
    let verdict: Verdict;
    try {
      verdict = this.#read(source, schemaPath ?? null, translations ?? {});
    } catch (error) {
      return resultOf(readingFaults(error));
    }
    return resultOf(verdict());
  }

  /**
   * Like `check`, for a stream of any size, in constant memory. An error of the stream itself is thrown.
   *
   * @param input - A Node stream, a web stream, or an iterable of chunks.
   * @param schemaPath - As for `validate`.
   * @param translations - As for `validate`.
   */
  async checkStream(
    input: ChunkSource,
    schemaPath?: SchemaSource | null,
    translations?: Translations,
  ): Promise<ValidationResult> {
    closingOnError(input, () => checkArguments(schemaPath, translations));
    checkChunkSource(input);
    if (this.#adapter) return this.check(await this.#adapter.wholeOf(input), schemaPath, translations);
    return this.#checkChunks(input, schemaPath ?? null, translations ?? {}, false);
  }

  #read(source: XmlSource, schema: SchemaSource | null, translations: Translations): Verdict {
    const adapter = this.#adapter;
    const finder = this.#finder;
    if (adapter) return adapter.read(source, this.#options, schema, translations);
    const open = openSource(source, this.#options);
    const check = new DocumentCheck(
      (root, attributes) =>
        schema === null ? finder.hintedModel(root, attributes) : finder.givenModel(schema),
      { ...this.#options, limits: open.limits },
    );
    check.reader.end(sourceTextOf(open));
    return () => check.finish(translations);
  }

  async #checkChunks(
    input: ChunkSource,
    schema: SchemaSource | null,
    translations: Translations,
    withExcerpts: boolean,
  ): Promise<ValidationResult> {
    const finder = this.#finder;
    const given = schema === null ? undefined : closingOnError(input, () => finder.givenModel(schema));
    const modelFor = given ? () => given : finder.hintedModel.bind(finder);
    const check = new DocumentCheck(modelFor, this.#options, withExcerpts);
    let isReading = false;
    try {
      for await (const piece of piecesOf(input)) {
        isReading = true;
        check.reader.write(piece);
        isReading = false;
      }
      isReading = true;
      check.reader.end();
    } catch (error) {
      if (!isReading) throw error;
      return resultOf(readingFaults(error));
    }
    return resultOf(check.finish(translations));
  }
}

function checkArguments(schema: unknown, translations: unknown): void {
  if (schema !== undefined && schema !== null) checkArgument('The schema path', schema, aSchema);
  if (translations !== undefined) checkArgument('The translations', translations, recordOf(aString));
}

function resultOf(errors: XmlIssue[]): ValidationResult {
  return { valid: errors.length === 0, errors };
}
