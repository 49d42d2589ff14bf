import { getOwn } from '@xml/core/internal/runtime';
import type { Labels } from '../model.js';
import type { Finding } from './run.js';

export type Level = 'error' | 'warning' | 'off';
export type Levels = Readonly<Record<string, Level>>;

const MILD = /^\s*(?:warn(?:ing)?|info(?:rmation(?:al)?)?)\s*$/i;
const SEVERE = /^\s*(?:fatal|error|critical)\s*$/i;

/** What an assertion does not say, its rule may. */
export function labelsOfFinding({ assertion }: Finding, rule: Labels | undefined): Labels {
  const { flag, role } =
    (assertion?.flag ?? assertion?.role) === undefined ? (rule ?? {}) : (assertion as Labels);
  return { id: assertion?.id ?? rule?.id, flag, role };
}

/** The caller's choice for the assertion, or else for its rule. */
export function chosenLevel(levels: Levels | undefined, assertion: Labels, rule: Labels): Level | undefined {
  return getOwn(levels, assertion.id ?? '') ?? getOwn(levels, rule.id ?? '');
}

/** Where the flag and the role disagree, the stricter one counts. */
export function isWarning({ isError, level }: Finding, { flag = '', role = '' }: Labels): boolean {
  if (isError) return false;
  if (level) return level === 'warning';
  return (MILD.test(flag) || MILD.test(role)) && !SEVERE.test(flag) && !SEVERE.test(role);
}
