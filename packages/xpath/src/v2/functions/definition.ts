import { type Compiled, type Focus, type Scope, USES, usesOf } from '../context.js';
import type { SequenceType } from '../syntax/tree.js';
import { textOf } from '../values/casts.js';
import { EMPTY, FALSE, type Item, isNodeItem, plain, type Sequence, TRUE } from '../values/items.js';
import { converterFor } from '../values/sequence-types.js';

export interface Call {
  readonly focus: Focus;
  readonly scope: Scope;
}

type Implementation = (this: Call, ...args: never[]) => Item | Sequence | undefined;

/**
 * Functions by their signatures, as in `'substring(string?, double, [double]): other'`.
 *
 * An argument in brackets may be left out. After `=.` the context item stands in for it, and after `=text` its string.
 * A sequence comes as an array, and one item as itself; an empty `string?` comes as `''`, unless it is marked `??`.
 * After the result's type may follow what else the function uses.
 */
export type Definitions = Readonly<Record<string, Implementation>>;

const PARAMETER = /^(\[)?(\w+)(\?\?|[?*+]?)(?:=(\.|text))?\]?$/;

const DEFAULTS: Readonly<Record<string, Compiled>> = {
  '.': { type: 'any', uses: USES.item, run: (focus) => [focus.contextItem] },
  text: { type: 'other', uses: USES.item, run: (focus) => [textOf(focus.contextItem)] },
};

export const nameOfSignature = (signature: string): string => signature.slice(0, signature.indexOf('('));

/** `undefined` if the number of arguments does not fit. */
export function compileCall(
  signature: string,
  implementation: Implementation,
  given: readonly Compiled[],
  scope: Scope,
): Compiled | undefined {
  const [, name, list, type, extra] = /^(.*)\((.*)\): (\w+)(?: uses (\w+))?$/.exec(signature) as string[];
  const parameters = list ? list.split(', ').map((each) => PARAMETER.exec(each) as RegExpExecArray) : [];
  const required = parameters.filter(([, bracket, , , fallback]) => !bracket && !fallback).length;
  if (given.length < required || given.length > parameters.length) return undefined;
  const fallback = parameters[given.length]?.[4];
  const args = fallback ? [...given, DEFAULTS[fallback]] : given;
  const readers = args.map(({ run }, index) => {
    const [, , item, mark] = parameters[index];
    const expected = { item: item === 'node' ? {} : item, occurrence: mark.slice(0, 1) } as SequenceType;
    const convert = converterFor(expected, `Argument ${index + 1} of ${name}()`, scope.isVersion1);
    const unwrap = (each: Item) =>
      item === 'item' || item === 'anyAtomicType' || isNodeItem(each) ? each : plain(each);
    if (mark === '*' || mark === '+')
      return (focus: Focus) => (item === 'item' ? run(focus) : convert(run(focus)).map(unwrap));
    const none = item === 'string' && mark === '?' ? '' : undefined;
    const takesText = item === 'string' && mark !== '';
    return (focus: Focus) => {
      const value = run(focus);
      // By far the commonest cases need no conversion.
      if (takesText && value.length === 1 && (typeof value[0] === 'string' || isNodeItem(value[0])))
        return textOf(value[0]);
      const converted = convert(value);
      return converted.length === 0 ? none : unwrap(converted[0]);
    };
  });
  return {
    type: type as Compiled['type'],
    uses: usesOf(args) | (extra ? USES[extra as keyof typeof USES] : 0),
    run(focus) {
      const values = new Array(readers.length);
      for (let index = 0; index < readers.length; index++) values[index] = readers[index](focus);
      const result = implementation.apply({ focus, scope }, values as never[]);
      if (typeof result === 'boolean') return result ? TRUE : FALSE;
      return result === undefined ? EMPTY : Array.isArray(result) ? result : [result];
    },
  };
}
