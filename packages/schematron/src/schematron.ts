import type { XmlIssue, XmlReadOptions, XmlSource } from '@xml/core';
import { createIssue, readingFaults, summarize } from '@xml/core/internal/errors';
import { aPath, FILE_RULES, pathOf } from '@xml/core/internal/locator';
import type { Rules } from '@xml/core/internal/options';
import {
  aBoolean,
  aString,
  checkArgument,
  checkOptions,
  DEFAULT_LIMITS,
  oneOf,
  READ_RULES,
  recordOf,
} from '@xml/core/internal/options';
import { openSource, sourceTextOf } from '@xml/core/internal/source';
import type { LightNode } from '@xml/tree';
import { rootElementOf, TreeBuilder } from '@xml/tree';
import { SheetFiles } from '@xml/xslt/internal';
import type { Checker } from './checking/checker.js';
import { loadChecker } from './checking/checker.js';
import { IssueCollector } from './checking/issues.js';
import type { CheckResult } from './checking/result.js';
import { SvrlWriter } from './checking/svrl.js';

/** The options of `Schematron.load`. The reading options apply to the documents that are checked. */
export interface SchematronOptions extends XmlReadOptions {
  /** Rules and code lists in memory, by path or URL. They are looked at before the disk. */
  files?: Readonly<Record<string, string | Uint8Array>>;
  /** Local paths (or keys of `files`) for URLs. A `*` at the end of both stands for any rest. */
  catalog?: Readonly<Record<string, string>>;
  /**
   * All that includes and `document()` may reach on disk.
   * @defaultValue the rules' folder for `document()`, and any for includes
   */
  dir?: string;
  /**
   * The id of a phase, or `'#ALL'`.
   * @defaultValue the rules' own default, or all patterns
   */
  phase?: string;
  /** Another level for assertions or rules, by their ids. An id that these rules lack is ignored. */
  levels?: Readonly<Record<string, 'error' | 'warning' | 'off'>>;
  /**
   * Makes it an error if the rules do not apply to the document.
   * @defaultValue false
   */
  strict?: boolean;
}

const RULES: Rules<SchematronOptions> = {
  ...FILE_RULES,
  dir: aString,
  phase: aString,
  levels: recordOf(oneOf('error', 'warning', 'off')),
  strict: aBoolean,
  ...READ_RULES,
};

/** Several rule sets can check the one tree. */
export function readTree(source: XmlSource, reading: XmlReadOptions): LightNode {
  const open = openSource(source, reading);
  return new TreeBuilder({ ...reading, limits: open.limits }).read(sourceTextOf(open));
}

export function notApplicable(document: LightNode): XmlIssue {
  const { localName, namespaceURI, position } = rootElementOf(document) as LightNode;
  const message = `The rules do not apply to <${localName}> in ${namespaceURI ? `the namespace ${namespaceURI}` : 'no namespace'}, so it is not checked.`;
  return createIssue({ code: 'RULES_NOT_APPLICABLE', message, path: `/${localName}`, ...position });
}

export let checkTree: (rules: Schematron, root: LightNode) => CheckResult;

/** The ids that `levels` can name. */
export let idsOf: (rules: Schematron) => (string | undefined)[];

/** One report on a document for several rule sets, after the faults that were found before them. */
export let combinedSvrl: (
  all: readonly Schematron[],
  root: LightNode | undefined,
  earlier: readonly XmlIssue[],
) => string;

/**
 * A loaded set of ISO Schematron business rules, such as EN 16931. Load it once, and check many documents.
 *
 * @example
 * ```ts
 * const rules = Schematron.load('EN16931-UBL-validation.sch', { strict: true });
 * for (const { id, message } of rules.check(bytes).errors) console.log(id, message);
 * ```
 */
export class Schematron {
  readonly #rules: Checker;
  readonly #reading: XmlReadOptions;
  readonly #isStrict: boolean;

  /**
   * Reads and compiles rules.
   *
   * @param path - The path or file URL of a `.sch` file, or of rules that are compiled to XSLT.
   * @param options - The phase, other levels for some rules, and where files are found.
   * @throws `XmlException` with `SCHEMA_NOT_FOUND` or `SCHEMA_INVALID`.
   */
  static load(path: string | { readonly href: string }, options?: SchematronOptions): Schematron {
    checkArgument('The path of the rules', path, aPath);
    const { files, catalog, dir, phase, levels, ...rest } = checkOptions(options, RULES);
    // Published rules include files from the folders beside their own, so only `dir` confines includes.
    const kind = { noun: 'rule', errorCode: 'SCHEMA_INVALID', confinesIncludes: false } as const;
    return new Schematron(
      loadChecker(new SheetFiles(pathOf(path), { files, catalog, dir }, kind), phase, levels),
      rest,
    );
  }

  static {
    checkTree = (rules, root) => rules.#resultOf(root);
    idsOf = (set) => set.#rules.ids();
    combinedSvrl = (all, root, earlier) => {
      const writer = new SvrlWriter(all.map((each) => each.#rules));
      if (earlier.length > 0) writer.addIssues('schema', earlier);
      if (!root) return writer.finish();
      for (const each of all) {
        if (!each.#rules.run(root, writer) && each.#isStrict)
          writer.addIssues('applies', [notApplicable(root)]);
      }
      return writer.finish();
    };
  }

  private constructor(rules: Checker, { strict = false, ...reading }: SchematronOptions) {
    this.#rules = rules;

    this.#reading = reading;
    this.#isStrict = strict;
  }

  /**
   * Runs the rules, and returns the errors and warnings. A document that is not well-formed has that one
   * error.
   *
   * @param source - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
   */
  check(source: XmlSource): CheckResult {
    let root: LightNode;
    try {
      root = readTree(source, this.#reading);
    } catch (error) {
      return { valid: false, errors: readingFaults(error), warnings: [], applies: false };
    }
    return this.#resultOf(root);
  }

  /**
   * Runs the rules, and throws if there are errors.
   *
   * @param source - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
   * @throws `XmlException` with `VALIDATION_FAILED`, whose `getErrors()` lists them, or a reading code such
   * as `MISMATCHED_TAG` if the XML is not well-formed.
   */
  validate(source: XmlSource): void {
    const { valid, errors } = this.#resultOf(readTree(source, this.#reading));
    if (!valid) throw summarize('VALIDATION_FAILED', 'The document breaks the rules', errors);
  }

  /**
   * Runs the rules, and returns the standard report (SVRL) as XML text.
   *
   * @param source - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
   * @throws `XmlException` with a reading code such as `MISMATCHED_TAG` if the XML is not well-formed.
   */
  toSvrl(source: XmlSource): string {
    return combinedSvrl([this], readTree(source, this.#reading), []);
  }

  #resultOf(root: LightNode): CheckResult {
    const collector = new IssueCollector(this.#reading.limits?.maxErrors ?? DEFAULT_LIMITS.maxErrors);
    const applies = this.#rules.run(root, collector);
    const { errors, warnings } = collector.result;
    warnings.unshift(
      ...this.#rules.warnings.map((message) => createIssue({ code: 'SCHEMA_INVALID', message })),
    );
    if (!applies && this.#isStrict) errors.unshift(notApplicable(root));
    return { valid: errors.length === 0, errors, warnings, applies };
  }
}
