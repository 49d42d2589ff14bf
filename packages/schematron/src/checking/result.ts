import type { XmlIssue } from '@xml/core';

export interface RuleIssue extends XmlIssue {
  readonly id?: string;
  readonly flag?: string;
  readonly role?: string;
  /** The assertion's XPath. */
  readonly test?: string;
  readonly diagnostics?: readonly { readonly id: string; readonly message: string }[];
}

export interface RulesResult {
  readonly valid: boolean;
  /** Both are in document order. */
  readonly errors: RuleIssue[];
  readonly warnings: RuleIssue[];
  /**
   * False if the rules say nothing about this document: no rule fired, or its root is in a namespace that they neither
   * declare nor name. `check` always sets it.
   */
  readonly applies?: boolean;
}

export type CheckResult = RulesResult & { readonly applies: boolean };
