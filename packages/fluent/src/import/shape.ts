// Types only: what a chain knows of its result, step by step.
import type { Untyped, XmlElement } from './element.js';
import type { Optimization } from './optimizer.js';

/** An element, with the types of the children that steps have named. */
export interface Known<Children = unknown> {
  readonly '~children': Children;
}

type IsUntyped<T> = 0 extends 1 & T ? true : false;

type Split<Key, By extends string> = Key extends `${infer Name}${By}${infer Rest}`
  ? [Name, ...Split<Rest, By>]
  : [Key];

export type Names<Key extends string> = Key extends `/${infer Rest}`
  ? Split<Rest, '/'>
  : Split<Key, Key extends `${string}/${string}` ? '/' : '.'>;

type Child<Children, Name> = Name extends keyof Children ? Children[Name] : Untyped;

export type ValueAt<T, Path> = Path extends [infer Name, ...infer Rest]
  ? IsUntyped<T> extends true
    ? Untyped
    : T extends readonly (infer Item)[]
      ? ValueAt<Item, Path>
      : ValueAt<Child<T extends Known<infer Children> ? Children : T, Name>, Rest>
  : T;

export type WithValue<T, Path, Value> = Path extends [infer Name extends string, ...infer Rest]
  ? IsUntyped<T> extends true
    ? WithValue<Known, Path, Value>
    : T extends readonly (infer Item)[]
      ? WithValue<Item, Path, Value>[]
      : T extends Known<infer Children>
        ? string extends Name
          ? T
          : Known<Omit<Children, Name> & Record<Name, WithValue<Child<Children, Name>, Rest, Value>>>
        : T
  : Value;

/** A list is cast item by item, and an element that nothing is known of may repeat. */
export type AfterCast<T, Result> =
  IsUntyped<T> extends true ? Result | Result[] : T extends readonly unknown[] ? Result[] : Result;

/** The type that callers see. */
export type Resolved<T, Mode extends Optimization = 'none'> =
  IsUntyped<T> extends true
    ? Untyped
    : T extends Known<infer Children>
      ? {
          [Name in keyof Children & string as Spelt<Name, Mode>]: Resolved<Children[Name], Mode>;
        } & XmlElement
      : T extends (infer Item)[]
        ? Resolved<Item, Mode>[]
        : T;

type Spelt<Name extends string, Mode> = Mode extends 'none'
  ? Name
  : Mode extends 'underscore'
    ? Snake<Name>
    : Camel<Snake<Name>>;

type Snake<
  Text,
  Last extends string = ':',
  Done extends string = '',
> = Text extends `${infer Next}${infer Rest}`
  ? Next extends '.' | '-' | '_'
    ? Snake<Rest, '_', Last extends '_' ? Done : `${Done}_`>
    : Snake<Rest, Next, `${Done}${WordBreak<Last, Next, Rest>}${Lowercase<Next>}`>
  : Done;

type WordBreak<Last extends string, Next extends string, Rest> =
  Next extends Lowercase<Next>
    ? ''
    : Last extends ':' | '_'
      ? ''
      : Last extends Lowercase<Last>
        ? '_'
        : Rest extends `${infer After}${string}`
          ? After extends Uppercase<After>
            ? ''
            : '_'
          : '';

type Camel<Text extends string> = Text extends `${infer Word}_${infer Rest}`
  ? Word extends ''
    ? `_${Camel<Rest>}`
    : `${Word}${Camel<Capitalize<Rest>>}`
  : Text;
