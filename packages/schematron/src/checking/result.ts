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
}
