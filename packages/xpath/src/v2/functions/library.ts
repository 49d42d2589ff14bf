import { type Compiled, type Scope, testOf, usesOf } from '../context.js';
import { condition } from '../operators.js';
import { textOf } from '../values/casts.js';
import { atMostOne } from '../values/items.js';
import { compileCall, nameOfSignature } from './definition.js';
import { NODE_FUNCTIONS } from './nodes.js';
import { NUMBER_FUNCTIONS } from './numbers.js';
import { REGEX_FUNCTIONS } from './regular-expressions.js';
import { SEQUENCE_FUNCTIONS } from './sequences.js';
import { STRING_FUNCTIONS } from './strings.js';
import { TIME_FUNCTIONS } from './times.js';

const LIBRARY = new Map(
  [STRING_FUNCTIONS, REGEX_FUNCTIONS, NUMBER_FUNCTIONS, SEQUENCE_FUNCTIONS, NODE_FUNCTIONS, TIME_FUNCTIONS]
    .flatMap((definitions) => Object.entries(definitions))
    .map((entry) => [nameOfSignature(entry[0]), entry]),
);

export function callLibrary(name: string, args: readonly Compiled[], scope: Scope): Compiled | undefined {
  if (name === 'concat' && args.length > 1) return concat(args, scope.isVersion1);
  if (args.length === 1 && ['boolean', 'not', 'exists', 'empty'].includes(name))
    return question(name, args[0]);
  const definition = LIBRARY.get(name);
  return definition && compileCall(...definition, args, scope);
}

/** These need no more than the first node of a path. */
function question(name: string, argument: Compiled): Compiled {
  const asksForTruth = name === 'boolean' || name === 'not' || argument.type === 'nodes';
  const test: ReturnType<typeof testOf> = asksForTruth
    ? testOf(argument)
    : (focus) => argument.run(focus).length > 0;
  return condition(name === 'not' || name === 'empty' ? (focus) => !test(focus) : test, argument.uses);
}

function concat(args: readonly Compiled[], isVersion1: boolean): Compiled {
  return {
    type: 'other',
    uses: usesOf(args),
    run(focus) {
      let text = '';
      for (const { run } of args)
        text += textOf(
          (isVersion1 ? run(focus)[0] : atMostOne(run(focus), 'An argument of concat()')) ?? '',
          isVersion1,
        );
      return [text];
    },
  };
}
