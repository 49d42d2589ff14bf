import { invalidOption } from '@xml/core/internal/options';

/** Outside Node nothing can be loaded on demand without `await`. */
export function adapterForOwnEngine(): never {
  throw invalidOption(
    'Outside Node, an engine of your own must build on ours: { ...libxml2Engine, compile }.',
  );
}
