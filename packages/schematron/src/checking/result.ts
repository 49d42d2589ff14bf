import type { XmlIssue } from '@xml/core';

/** A failed assertion, a report that fired, or a test that could not be evaluated. */
export interface RuleIssue extends XmlIssue {
  /** The assertion's id, such as `'BR-CO-16'`. */
  readonly id?: string;
  /** Its `flag`, such as `'fatal'`. */
  readonly flag?: string;
  /** Its `role`, such as `'warning'`. */
  readonly role?: string;
  /** The assertion's XPath. */
  readonly test?: string;
  /** The diagnostics that it refers to, with their text filled in. */
  readonly diagnostics?: readonly { readonly id: string; readonly message: string }[];
}

/** What `Schematron.check` returns. */
export interface RulesResult {
  /** Whether there are no errors. Warnings do not count. */
  readonly valid: boolean;
  /** The issues that make the document invalid, in document order. */
  readonly errors: RuleIssue[];
  /** The other issues, in document order. */
  readonly warnings: RuleIssue[];
  /**
   * False if the rules say nothing about this document: no rule fired, or its root is in a namespace that they neither
   * declare nor name. `check` always sets it.
   */
  readonly applies?: boolean;
}

export type CheckResult = RulesResult & { readonly applies: boolean };
