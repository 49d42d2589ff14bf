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

export interface ValidationResult {
  readonly valid: boolean;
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

/** Validates XML against XSD 1.0 schemas. Keep one and reuse it; there is nothing to dispose. */
export class XmlValidator {
  readonly #options: ValidatorOptions;
  readonly #finder: SchemaFinder;
  readonly #adapter: EngineAdapter | undefined;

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
   * Throws an `XmlException` whose `getErrors()` lists every fault. Without a schema, the document's own
   * `xsi:schemaLocation` is used. `translations` replaces element names and phrases in the messages.
   */
  validate(source: XmlSource, schemaPath?: SchemaSource | null, translations?: Translations): void {
    checkArguments(schemaPath, translations);
    const issues = this.#read(source, schemaPath ?? null, translations ?? {})();
    if (issues.length > 0) throw validationFailed(issues);
  }

  /** Like `validate`, but returns the document's faults. A missing or broken schema still throws. */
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

  /** `check` for a stream of any size, in flat memory. An error of the stream itself is thrown. */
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
