import { type Compiled, type Scope, testOf } from '../context.js';
import { concat, condition } from '../operators.js';
import { COLLATING_FUNCTIONS } from './collations.js';
import { compileCall, takesArguments } from './definition.js';
import { DOCUMENT_FUNCTIONS } from './documents.js';
import { FORMAT_FUNCTIONS } from './formats.js';
import { NODE_FUNCTIONS } from './nodes.js';
import { MATH_FUNCTIONS, NUMBER_FUNCTIONS } from './numbers.js';
import { REGEX_FUNCTIONS } from './regular-expressions.js';
import { SEQUENCE_FUNCTIONS } from './sequences.js';
import { STRING_FUNCTIONS } from './strings.js';
import { TIME_FUNCTIONS } from './times.js';
import { URI_FUNCTIONS } from './uris.js';

const LIBRARY = new Map(
  [
    STRING_FUNCTIONS,
    COLLATING_FUNCTIONS,
    REGEX_FUNCTIONS,
    URI_FUNCTIONS,
    DOCUMENT_FUNCTIONS,
    NUMBER_FUNCTIONS,
    MATH_FUNCTIONS,
    FORMAT_FUNCTIONS,
    SEQUENCE_FUNCTIONS,
    NODE_FUNCTIONS,
    TIME_FUNCTIONS,
  ]
    .flat()
    .map((definition) => [definition.name, definition]),
);

const QUESTIONS = ['boolean', 'not', 'exists', 'empty'];

const NEWER_FUNCTIONS =
  /^(?:for-each(?:-pair)?|filter|fold-(?:left|right)|sort|apply|function-(?:lookup|name|arity)|parse-(?:json|xml(?:-fragment)?|ietf-date)|serialize|json-(?:doc|to-xml)|xml-to-json|analyze-string|random-number-generator|transform|unparsed-text-lines|uri-collection|(?:available-)?environment-variables?|\{.*\/xpath-functions\/(?:map|array)\}.*)$/;

export const isNewerFunction = (name: string): boolean => NEWER_FUNCTIONS.test(name);

export function hasFunction(name: string, arity: number | undefined): boolean {
  if (name === 'concat') return (arity ?? 2) > 1;
  if (QUESTIONS.includes(name)) return (arity ?? 1) === 1;
  const definition = LIBRARY.get(name);
  return definition !== undefined && (arity === undefined || takesArguments(definition, arity));
}

export function callLibrary(name: string, args: readonly Compiled[], scope: Scope): Compiled | undefined {
  if (name === 'current' && scope.isQuery) return undefined;
  if (name === 'concat' && args.length > 1) return concat(args, scope.isVersion1);
  if (args.length === 1 && QUESTIONS.includes(name)) return question(name, args[0]);
  const definition = LIBRARY.get(name);
  return definition && compileCall(definition, args, scope);
}

/** These need no more than the first node of a path. */
function question(name: string, argument: Compiled): Compiled {
  const asksForTruth = name === 'boolean' || name === 'not' || argument.type === 'nodes';
  const test: ReturnType<typeof testOf> = asksForTruth
    ? testOf(argument)
    : (focus) => argument.run(focus).length > 0;
  return condition(name === 'not' || name === 'empty' ? (focus) => !test(focus) : test, argument.uses);
}
