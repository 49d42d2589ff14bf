export { XmlException } from '@xml/core';
export type { RuleIssue, RulesResult } from './checking/result.js';
export { Schematron, type SchematronOptions } from './schematron.js';
