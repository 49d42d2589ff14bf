import type { XmlIssue } from '@xml/core';
import { ATTRIBUTE_NODE, isText, walkDom } from '@xml/core/internal/dom';
import { withoutUndefined } from '@xml/core/internal/runtime';
import { XmlWriter } from '@xml/core/internal/writer';
import { Places } from '@xml/tree';
import { isNodeItem, textOf } from '@xml/xpath/internal/v2';
import type { Labels, Pattern, Rule } from '../model.js';
import type { Checker } from './checker.js';
import type { Finding, Listener } from './run.js';

export const SVRL = 'http://purl.oclc.org/dsdl/svrl';

/** Writes the report of ISO/IEC 19757-3, annex D. Several rule sets may go into one. */
export class SvrlWriter implements Listener {
  readonly #writer = new XmlWriter({ invalidCharacters: 'replace' });
  readonly #places = new Places();

  constructor(sets: readonly Checker[]) {
    const { title, phase, schemaVersion }: Partial<Checker> = sets.length === 1 ? sets[0] : {};
    this.#writer.declaration({ version: '1.0', encoding: 'UTF-8' });
    this.#writer.startElement(
      'svrl:schematron-output',
      withoutUndefined({ 'xmlns:svrl': SVRL, title, phase, schemaVersion }),
    );
    for (const [prefix, uri] of new Map(sets.flatMap(({ prefixes }) => [...prefixes])))
      this.#element(1, 'ns-prefix-in-attribute-values', { prefix, uri });
  }

  pattern({ id, title, role }: Pick<Pattern, 'id' | 'title' | 'role'>): void {
    this.#element(1, 'active-pattern', { id, name: title, role });
  }

  rule({ context, id, flag, role }: Pick<Rule, 'context' | 'id' | 'flag' | 'role'>): void {
    this.#element(1, 'fired-rule', { context, id, role, flag });
  }

  finding({ assertion, node, message, notes, isError, level }: Finding): void {
    const { id, text: test = '', isReport } = assertion ?? {};
    let labels: Labels = assertion ?? {};
    if (level === 'warning') labels = { flag: 'warning' };
    if (isError || level === 'error') labels = { flag: 'fatal' };
    const { flag, role } = labels;
    const attributes = { test, id, role, flag, location: this.#places.locationOf(node) };
    this.#element(1, isReport && !isError ? 'successful-report' : 'failed-assert', attributes, () => {
      for (const [{ kind, id: name, language }, items] of notes) {
        this.#element(2, `${kind}-reference`, { [kind]: name }, () =>
          this.#element(0, 'text', { 'xml:lang': language }, () => {
            for (const item of items) {
              if (isNodeItem(item) && !isText(item) && item.nodeType !== ATTRIBUTE_NODE)
                walkDom(item, this.#writer);
              else this.#writer.text(textOf(item));
            }
          }),
        );
      }
      this.#text(message);
    });
  }

  /** Faults that no rule found, such as those against an XSD. */
  addIssues(pattern: string, issues: readonly XmlIssue[]): void {
    this.pattern({ id: pattern, title: undefined });
    this.rule({ context: '/' });
    for (const { code, path = '/', message } of issues) {
      const location = path.replace(/(?<=\/@?)[^/@[]+/g, "*[local-name()='$&']");
      this.#element(1, 'failed-assert', { test: code, flag: 'fatal', location }, () => this.#text(message));
    }
  }

  finish(): string {
    this.#writer.raw('\n');
    this.#writer.endElement('svrl:schematron-output');
    return this.#writer.take();
  }

  #text(text: string): void {
    this.#element(2, 'text', {}, () => this.#writer.text(text));
    this.#writer.raw('\n  ');
  }

  #element(
    depth: number,
    name: string,
    attributes: Record<string, string | undefined>,
    fill?: () => void,
  ): void {
    if (depth > 0) this.#writer.raw(`\n${'  '.repeat(depth)}`);
    this.#writer.startElement(`svrl:${name}`, withoutUndefined(attributes));
    fill?.();
    this.#writer.endElement(`svrl:${name}`);
  }
}
