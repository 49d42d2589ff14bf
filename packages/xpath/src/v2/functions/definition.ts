import type { TreeNode } from '@xml/core/internal/dom';
import { ELEMENT_NODE } from '@xml/core/internal/dom';
import type { DateTime, Duration } from '@xml/datatypes';
import type { SequenceType } from '../../syntax/tree.js';
import type { Compiled, Focus, Run, Scope } from '../context.js';
import { USES, usesOf } from '../context.js';
import { CHARACTERS_PER_STEP_BITS } from '../operators.js';
import type { Numeric, QName } from '../values/casts.js';
import { textOf } from '../values/casts.js';
import type { Atom, Item, Sequence, Typed } from '../values/items.js';
import { EMPTY, FALSE, isNodeItem, plain, TRUE } from '../values/items.js';
import { converterFor } from '../values/sequence-types.js';

/** What a function knows of its call besides the arguments. */
export interface Call {
  readonly focus: Focus;
  readonly scope: Scope;
}

/** An XPath type, and the `Value` that a function gets for an item of it. */
interface ItemType<Value> {
  readonly item: SequenceType['item'];
  readonly sample?: Value;
}

export const ITEM: ItemType<Item> = { item: 'item' };
export const NODE: ItemType<TreeNode> = { item: {} };
export const ELEMENT: ItemType<TreeNode> = { item: { nodeType: ELEMENT_NODE } };
export const ATOM: ItemType<Atom> = { item: 'anyAtomicType' };
export const STRING: ItemType<string> = { item: 'string' };
export const DOUBLE: ItemType<number> = { item: 'double' };
export const INTEGER: ItemType<bigint> = { item: 'integer' };
export const NUMERIC: ItemType<Numeric> = { item: 'numeric' };
export const QNAME: ItemType<Typed<QName>> = { item: 'QName' };
export const DURATION: ItemType<Typed<Duration>> = { item: 'duration' };
export const DAY_TIME_DURATION: ItemType<Typed<Duration>> = { item: 'dayTimeDuration' };
export const dateTimeOf = (kind: string): ItemType<Typed<DateTime>> => ({ item: kind });

export interface Parameter<Value> extends SequenceType {
  readonly isOptional?: boolean;
  /** What stands in for a missing argument. */
  readonly fallback?: Compiled;
  /** What the function gets for an empty sequence. */
  readonly empty?: Value;
}

export const one = <Value>({ item }: ItemType<Value>): Parameter<Value> => ({ item, occurrence: '' });
export const maybe = <Value>({ item }: ItemType<Value>): Parameter<Value | undefined> => ({
  item,
  occurrence: '?',
});
export const many = <Value>({ item }: ItemType<Value>): Parameter<readonly Value[]> => ({
  item,
  occurrence: '*',
});
export const optional = <Value>(parameter: Parameter<Value>): Parameter<Value | undefined> => ({
  ...parameter,
  isOptional: true,
});

/** `xs:string?`, where none counts as the empty string. */
export const TEXT: Parameter<string> = { item: 'string', occurrence: '?', empty: '' };

export function orContext<Value>(parameter: Parameter<Value>): Parameter<Value> {
  return { ...parameter, fallback: { type: 'any', uses: USES.item, run: (focus) => [focus.contextItem] } };
}

export function orContextText(parameter: Parameter<string>): Parameter<string> {
  return {
    ...parameter,
    fallback: { type: 'other', uses: USES.item, run: (focus) => [textOf(focus.contextItem)] },
  };
}

type Parameters = readonly Parameter<unknown>[];
type ArgumentsOf<Takes extends Parameters> = {
  -readonly [Index in keyof Takes]: Takes[Index] extends Parameter<infer Value> ? Value : never;
};

export interface BuiltIn<Takes extends Parameters = Parameters> {
  /** `{uri}local`, or the local name of a standard function. */
  readonly name: string;
  readonly takes: Takes;
  /** For optional parameters that come only together. */
  readonly arities?: readonly number[];
  /** `'nodes'` promises document order. */
  readonly gives: Compiled['type'];
  /** What it depends on besides its arguments. */
  readonly uses?: number;
  readonly call: (this: Call, ...args: ArgumentsOf<Takes>) => Item | Sequence | undefined;
}

/** Has the compiler check a function's code against its parameters. */
export function builtIn<const Takes extends Parameters>(definition: BuiltIn<Takes>): BuiltIn {
  return definition as unknown as BuiltIn;
}

export function takesArguments({ takes, arities }: BuiltIn, count: number): boolean {
  return (
    count <= takes.length &&
    (arities?.includes(count) ?? true) &&
    takes.slice(count).every(({ isOptional, fallback }) => isOptional || fallback)
  );
}

/** `undefined` if the number of arguments does not fit. */
export function compileCall(
  definition: BuiltIn,
  given: readonly Compiled[],
  scope: Scope,
): Compiled | undefined {
  if (!takesArguments(definition, given.length)) return undefined;
  const { name, takes, gives, uses = 0, call } = definition;
  const fallback = takes[given.length]?.fallback;
  const args = fallback ? [...given, fallback] : given;
  const readers = args.map(({ run }, index) =>
    readerFor(
      takes[index],
      run,
      `Argument ${index + 1} of ${name.replace(/^\{.*\}/, '')}()`,
      scope.isVersion1,
    ),
  );
  return {
    type: gives,
    uses: usesOf(args) | uses,
    run(focus) {
      const values = new Array(readers.length);
      for (let index = 0; index < readers.length; index++) values[index] = readers[index](focus);
      const result = call.apply({ focus, scope }, values);
      if (typeof result === 'boolean') return result ? TRUE : FALSE;
      if (result === undefined) return EMPTY;
      return Array.isArray(result) ? result : [result as Item];
    },
  };
}

function readerFor(parameter: Parameter<unknown>, run: Run, what: string, isVersion1: boolean): Run<unknown> {
  const { item, occurrence, empty } = parameter;
  const convert = converterFor(parameter, what, isVersion1);
  const unwrap = (each: Item) =>
    item === 'item' || item === 'anyAtomicType' || isNodeItem(each) ? each : plain(each);
  if (occurrence === '*') {
    return (focus) => {
      const items = run(focus);
      focus.state.spend(items.length >> (item === 'item' ? 4 : 0));
      return item === 'item' ? items : convert(items).map(unwrap);
    };
  }
  return (focus) => {
    const value = run(focus);
    // By far the commonest cases need no conversion.
    if (item === 'string' && value.length === 1 && (typeof value[0] === 'string' || isNodeItem(value[0]))) {
      const text = textOf(value[0]);
      if (text.length > 64) focus.state.spend(text.length >> CHARACTERS_PER_STEP_BITS);
      return text;
    }
    const converted = convert(value);
    return converted.length === 0 ? empty : unwrap(converted[0]);
  };
}
