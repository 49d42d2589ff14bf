import { type XmlErrorCode, XmlException, type XmlIssue } from '@xml/core';
import { createIssue, quote, withPlace } from '@xml/core/internal/errors';
import type { Attributes, XmlHandler } from '@xml/core/internal/events';
import { DEFAULT_LIMITS } from '@xml/core/internal/options';
import { XmlReader } from '@xml/core/internal/reader';
import { readSource } from '@xml/core/internal/source';
import { isBlank, NamespaceScope } from '@xml/core/internal/syntax';
import { legalText } from '@xml/core/internal/writer';
import { splitDeclaration } from '@xml/document/internal/text';
import type { EncodeOptions } from '@xml/encoder';
import { isMarkup, Output } from '@xml/encoder/internal';
import { Checker, nearName, type PlaceWriter, validationFailed } from '@xml/schema/internal';
import type { Plan } from '../plan.js';
import type { BoundFrame } from './frame.js';

const inData: PlaceWriter = ({ origin: { path } }, attribute) => ({
  path: attribute === undefined ? path : `${path}.@attributes.${attribute}`,
});

/** Sends each event to the writer and to the checker, and gathers the faults of the data. */
export class CheckedOutput {
  readonly output: Output;
  readonly checker: Checker;
  readonly #options: EncodeOptions;
  readonly #locator: { position: BoundFrame | undefined } = { position: undefined };
  readonly #issues: XmlIssue[] = [];

  constructor(plan: Plan, options: EncodeOptions) {
    this.#options = options;
    this.output = new Output(options, undefined);
    this.checker = new Checker(plan.model, options.limits);
    this.checker.locator = this.#locator as Checker['locator'];
    this.checker.roots = plan.roots;
  }

  /** The checker must see the text as it is written. */
  legal(text: string): string {
    const policy = this.#options.invalidCharacters;
    return policy === undefined || policy === 'error' ? text : legalText(text, policy);
  }

  open(frame: BoundFrame, name: string, attributes: Attributes | undefined, holdsText: boolean): void {
    this.#locator.position = frame;
    this.output.open(name, attributes, holdsText);
    this.checker.startElement(name, attributes);
  }

  close(name: string): void {
    this.checker.endElement();
    this.output.close(name);
  }

  text(text: string): void {
    this.output.text(text);
    this.checker.text(text);
  }

  textElement(frame: BoundFrame, name: string, text: string): void {
    const { checker } = this;
    this.#locator.position = frame;
    this.output.textElement(name, text);
    checker.startElement(name, undefined);
    checker.text(text);
    checker.endElement();
  }

  /** Copies in markup, which means what it would on its own, whatever namespaces are in force here. */
  markup(frame: BoundFrame, markup: unknown, mayHoldText: boolean): void {
    const { output, checker } = this;
    let depth = 0;
    const handler: XmlHandler = {
      startElement: (name, given) => {
        const mustReset = depth++ === 0 && checker.context.scope.resolve('') !== '';
        this.open(frame, name, mustReset ? { xmlns: '', ...given } : given, true);
      },
      endElement: (name) => {
        depth--;
        this.close(name);
      },
      text: (text) => (depth > 0 || mayHoldText || !isBlank(text)) && this.text(text),
      comment: (text) => output.comment(text),
      processingInstruction: (target, data) => output.instruction(target, data),
    };
    const { limits } = this.#options;
    try {
      if (typeof markup === 'string')
        new XmlReader(handler, { limits }, new NamespaceScope()).end(splitDeclaration(markup).body);
      else if (isMarkup(markup)) readSource(markup as never, handler, { limits });
      else this.refuse('INVALID_VALUE', frame.path, '"@xml" must be XML text or a node.');
    } catch (error) {
      throw withPlace(error, { path: frame.path }, 'In "@xml": ');
    }
  }

  refuse(code: XmlErrorCode, path: string, message: string): void {
    if (this.#issues.length <= (this.#options.limits?.maxErrors ?? DEFAULT_LIMITS.maxErrors))
      this.#issues.push(createIssue({ code, message, path }));
  }

  refuseKey(code: XmlErrorCode, parentPath: string, key: string, known: Iterable<string>): void {
    const keys = [...known];
    const bare = key.replace(/^(?:[^:]*:|@_?)/, '');
    const near = keys.includes(bare) ? bare : nearName(key, keys);
    const listed = keys.slice(0, 20).map((each) => `'${each}'`);
    let advice =
      near === undefined
        ? ` The keys are ${listed.join(', ')}${keys.length > 20 ? ' and more' : ''}.`
        : ` Did you mean '${near}'?`;
    if (keys.length === 0) advice = '';
    this.refuse(
      code,
      parentPath ? `${parentPath}.${key}` : key,
      `The key ${quote(key)} is not known here.${advice}`,
    );
  }

  /** A value that cannot be written is a fault of the data. Other errors pass. */
  refuseValue(path: string, error: unknown): void {
    if (!(error instanceof XmlException)) throw error;
    this.refuse(error.code, path, error.message);
  }

  /** Throws if there are faults. Before the end, those of references to later parts are not known yet. */
  assertValid(isEnd: boolean): void {
    const { checker } = this;
    if (!isEnd && this.#issues.length === 0 && !checker.hasFaults) return;
    const found = isEnd ? checker.finish({}, inData) : checker.issuesSoFar({}, inData);
    // A value that could not be written is at fault for the checker too.
    const told = new Set(this.#issues.map(({ path }) => path));
    const issues = [...this.#issues, ...found.filter(({ path }) => !told.has(path))];
    if (issues.length > 0) throw validationFailed(issues, 'data');
  }
}
