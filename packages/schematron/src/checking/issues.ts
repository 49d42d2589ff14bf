import type { XmlIssue } from '@xml/core';
import { createIssue } from '@xml/core/internal/errors';
import { limitExceeded } from '@xml/core/internal/options';
import { keepShapes, withoutUndefined } from '@xml/core/internal/runtime';
import { normalize } from '@xml/datatypes';
import { Places } from '@xml/tree';
import { joinedText } from '@xml/xslt/internal';
import type { Labels } from '../model.js';
import { isWarning, labelsOfFinding } from './levels.js';
import type { RuleIssue, RulesResult } from './result.js';
import type { Finding, Listener } from './run.js';

export class IssueCollector implements Listener {
  readonly #places = new Places();
  readonly #errors: RuleIssue[] = [];
  readonly #warnings: RuleIssue[] = [];
  readonly #limit: number;
  readonly #overfull = new Set<RuleIssue[]>();

  constructor(limit: number) {
    this.#limit = limit;
  }

  finding(finding: Finding, rule: Labels | undefined): void {
    const { assertion, node, isError, notes } = finding;
    const labels = labelsOfFinding(finding, rule);
    const list = isWarning(finding, labels) ? this.#warnings : this.#errors;
    if (list.length >= this.#limit) {
      this.#overfull.add(list);
      return;
    }
    const diagnostics = notes.flatMap(([{ kind, id }, items]) =>
      kind === 'diagnostic' ? [{ id, message: normalize(joinedText(items, '', false), 'collapse') }] : [],
    );
    const fields = {
      code: isError ? 'RULE_ERROR' : 'RULE_FAILED',
      message: finding.message || `The test ${assertion?.text} ${assertion?.isReport ? 'holds' : 'fails'}.`,
      ...labels,
      path: this.#places.pathOf(node),
      ...this.#places.positionOf(node),
      test: assertion?.text,
      diagnostics: diagnostics.length > 0 ? diagnostics : undefined,
    };
    list.push(createIssue(withoutUndefined(fields) as XmlIssue));
  }

  get result(): RulesResult {
    const [errors, warnings] = [this.#errors, this.#warnings].map((list) => {
      list.sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
      return this.#overfull.has(list)
        ? [...list, ...limitExceeded(`There are more than ${this.#limit} issues`, 'maxErrors').getErrors()]
        : list;
    });
    return { valid: errors.length === 0, errors, warnings };
  }
}

keepShapes(new IssueCollector(0));
