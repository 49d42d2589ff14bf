import type { TreeNode } from '@xml/core/internal/dom';
import type { Alternative, Focus, Run } from '@xml/xpath/internal/v2';
import type { Program } from '@xml/xslt/internal';

/** The attributes that a report repeats. */
export interface Labels {
  readonly id?: string;
  readonly flag?: string;
  readonly role?: string;
}

/** A diagnostic or a property. */
export interface Note {
  readonly kind: 'diagnostic' | 'property';
  readonly id: string;
  readonly language: string | undefined;
  readonly content: Run;
}

export interface Assertion extends Labels {
  readonly isReport: boolean;
  readonly text: string;
  readonly test: Run<boolean>;
  readonly message: Run<string>;
  readonly subject: Run | undefined;
  readonly notes: readonly Note[];
  /** Its file and line in the rules. */
  readonly origin: string;
}

export interface Rule extends Labels {
  readonly context: string;
  readonly alternatives: readonly Alternative[];
  /** Those of its assertions. */
  readonly ids: readonly (string | undefined)[];
  content(): RuleContent;
}

export interface RuleContent {
  readonly variables: readonly ((focus: Focus) => Focus)[];
  readonly assertions: readonly Assertion[];
}

export interface Pattern extends Labels {
  readonly title: string | undefined;
  readonly documents: Run<readonly TreeNode[]> | undefined;
  readonly rules: readonly Rule[];
}

/** Loaded rules, with only the patterns of their phase. */
export interface RuleSet {
  readonly program: Program;
  /** What is wrong with the rules, but does not stop them. */
  readonly warnings: readonly string[];
  readonly title: string | undefined;
  readonly phase: string | undefined;
  readonly schemaVersion: string | undefined;
  readonly prefixes: ReadonlyMap<string, string>;
  readonly patterns: readonly Pattern[];
  knowsNamespace(uri: string): boolean;
}
