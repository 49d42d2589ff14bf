import type { XmlIssue, XmlReadOptions, XmlSource } from '@xml/core';
import {
  aString,
  checkArgument,
  checkOptions,
  DEFAULT_LIMITS,
  openSource,
  READ_RULES,
  type Rules,
  readingFaults,
  rule,
  summarize,
  textOf,
} from '@xml/core/internal';
import { SCHEMA_RULES } from '@xml/schema/internal';
import { type LightNode, TreeBuilder } from '@xml/xpath/internal';
import { IssueCollector } from './checking/issues.js';
import type { RulesResult } from './checking/result.js';
import { createRunner } from './checking/run.js';
import { SvrlWriter } from './checking/svrl.js';
import { RuleFiles } from './loading/files.js';
import { loadRules } from './loading/load.js';
import type { RuleSet } from './model.js';

/** The reading options are for the documents that are checked. */
export interface SchematronOptions extends XmlReadOptions {
  /** Rules and code lists in memory, by path or URL. They are looked at before the disk. */
  files?: Readonly<Record<string, string | Uint8Array>>;
  /** The id of a phase, or `'#ALL'`. Default: the rules' own default, or all patterns. */
  phase?: string;
}

const RULES: Rules<SchematronOptions> = { files: SCHEMA_RULES.files, phase: aString, ...READ_RULES };
const aPath = rule('a path or a file URL', (value) => typeof (Object(value).href ?? value) === 'string');

/** Several rule sets can check the one tree. */
export function readTree(source: XmlSource, reading: XmlReadOptions): LightNode {
  const open = openSource(source, reading);
  return new TreeBuilder({ ...reading, limits: open.limits }).read(textOf(open));
}

export let checkTree: (rules: Schematron, root: LightNode) => RulesResult;

/** One report on a document for several rule sets, after the faults that were found before them. */
export let combinedSvrl: (
  all: readonly Schematron[],
  root: LightNode | undefined,
  earlier: readonly XmlIssue[],
) => string;

/** A loaded set of ISO Schematron rules. Load it once, and check many documents. */
export class Schematron {
  readonly #rules: RuleSet;
  readonly #run: ReturnType<typeof createRunner>;
  readonly #reading: XmlReadOptions;

  /** Rules that are missing, broken or not supported throw `SCHEMA_…` at once. */
  static load(path: string | { readonly href: string }, options?: SchematronOptions): Schematron {
    checkArgument('The path of the rules', path, aPath);
    const { files, phase, ...reading } = checkOptions(options, RULES);
    return new Schematron(
      loadRules(new RuleFiles(typeof path === 'string' ? path : path.href, files), phase),
      reading,
    );
  }

  static {
    checkTree = (rules, root) => rules.#resultOf(root);
    combinedSvrl = (all, root, earlier) => {
      const writer = new SvrlWriter(all.map((each) => each.#rules));
      if (earlier.length > 0) writer.addIssues('schema', earlier);
      if (root) for (const each of all) each.#run(root, writer);
      return writer.finish();
    };
  }

  private constructor(rules: RuleSet, reading: XmlReadOptions) {
    this.#rules = rules;
    this.#run = createRunner(this.#rules);
    this.#reading = reading;
  }

  /** A document that is not well-formed has that one error. */
  check(source: XmlSource): RulesResult {
    let root: LightNode;
    try {
      root = readTree(source, this.#reading);
    } catch (error) {
      return { valid: false, errors: readingFaults(error), warnings: [] };
    }
    return this.#resultOf(root);
  }

  /** Throws if there are errors. Its `getErrors()` lists them. */
  validate(source: XmlSource): void {
    const { valid, errors } = this.#resultOf(readTree(source, this.#reading));
    if (!valid) throw summarize('VALIDATION_FAILED', 'The document breaks the rules', errors);
  }

  /** The standard report, as XML text. */
  toSvrl(source: XmlSource): string {
    return combinedSvrl([this], readTree(source, this.#reading), []);
  }

  #resultOf(root: LightNode): RulesResult {
    const collector = new IssueCollector(this.#reading.limits?.maxErrors ?? DEFAULT_LIMITS.maxErrors);
    this.#run(root, collector);
    return collector.result;
  }
}
