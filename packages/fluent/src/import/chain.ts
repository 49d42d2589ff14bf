import { withPlace } from '@xml/core/internal/errors';
import { aString, checkArgument, oneOf } from '@xml/core/internal/options';
import { runCallback } from './callback.js';
import { type Cast, type CastResult, type CastTarget, castFor } from './casts.js';
import type { Content } from './content.js';
import type { Untyped } from './element.js';
import { KeyPath } from './key-path.js';
import { type Optimization, Optimizer } from './optimizer.js';
import type { AfterCast, Known, Names, Resolved, ValueAt, WithValue } from './shape.js';
import { type ArrayTransformer, type AsList, type Transformer, transformFor } from './transformers.js';

interface Step {
  readonly key: KeyPath;
  run(value: unknown, path: string, optimizer: Optimizer): unknown;
}

type Next<T, Mode extends Optimization, Key extends string, Value> = XmlImport<
  WithValue<T, Names<Key>, Value>,
  Mode
>;

/** A cast that still needs its target. */
interface PendingCast<T, Mode extends Optimization, Key extends string> {
  /** Takes a class, a class with a static `fromCast`, or a Standard Schema such as Zod's. */
  to<Target extends CastTarget>(
    target: Target,
  ): Next<T, Mode, Key, AfterCast<ValueAt<T, Names<Key>>, CastResult<Target>>>;
}

interface AddTransformer<T, Mode extends Optimization, Key extends string, Value = ValueAt<T, Names<Key>>> {
  <Result>(transformer: (value: Resolved<Value>) => Result): Next<T, Mode, Key, Result>;
  (alias: 'array' | typeof ArrayTransformer): Next<T, Mode, Key, AsList<Value>>;
  <Class extends { apply: (value: Resolved<Value>) => unknown }>(
    // A function that the first form refused must not get in by the `apply` that it inherits.
    transformer: Class extends (...values: never) => unknown ? never : Class,
  ): Next<T, Mode, Key, ReturnType<Class['apply']>>;
  (alias: string): Next<T, Mode, Key, Untyped>;
}

/** A step that still needs its transformer. */
interface PendingTransform<T, Mode extends Optimization, Key extends string> {
  /** Takes a function, a class with a static `apply`, or an alias such as `'array'`. */
  with: AddTransformer<T, Mode, Key>;
  /** Another name for `with`. */
  as: AddTransformer<T, Mode, Key>;
}

/**
 * What `XML.import` returns: a document, and the steps to run on it. Each call returns a new chain, and `get`
 * runs it.
 */
export class XmlImport<T = Known, Mode extends Optimization = 'none'> {
  readonly #open: () => Content;
  readonly #steps: readonly Step[];
  readonly #mode: Optimization;

  /** @internal */
  constructor(open: () => Content, steps: readonly Step[] = [], mode: Optimization = 'none') {
    this.#open = open;
    this.#steps = steps;
    this.#mode = mode;
  }

  /**
   * Starts a step that turns an element, or each item of a list, into an instance: `.cast(key).to(target)`.
   *
   * @param key - A name, or a path such as `'order/line'`. A missing key stays missing.
   */
  cast<Key extends string>(key: Key): PendingCast<T, Mode, Key> {
    return { to: (target) => this.#adding(key, castEach(castFor(target))) };
  }

  /**
   * Starts a step that replaces a value: `.transform(key).with(transformer)`.
   *
   * @param key - A name or a path. For a missing key, the transformer gets `undefined`.
   */
  transform<Key extends string>(key: Key): PendingTransform<T, Mode, Key> {
    const add = (transformer: Transformer | string) => {
      const transform = transformFor(transformer);
      return this.#adding(key, (value, path) => runCallback('The transformer', path, () => transform(value)));
    };
    return { with: add, as: add };
  }

  /**
   * Another name for `transform`, as in `.expect(key).as('array')`.
   *
   * @param key - A name or a path.
   */
  expect<Key extends string>(key: Key): PendingTransform<T, Mode, Key> {
    return this.transform(key);
  }

  /**
   * Converts the keys of the result, and those that cast targets get, wherever it stands in the chain.
   *
   * @param mode - `'underscore'` (the default), `'camelcase'` or `'none'`.
   */
  optimize<NewMode extends Optimization = 'underscore'>(
    mode = 'underscore' as NewMode,
  ): XmlImport<T, NewMode> {
    checkArgument('The optimization', mode, oneOf('underscore', 'camelcase', 'none'));
    return new XmlImport(this.#open, this.#steps, mode);
  }

  /**
   * Runs the steps, and returns the root's content.
   *
   * @throws `XmlException` with `CONVERSION_FAILED` if a cast or a transformer fails, or `KEY_COLLISION`.
   */
  get(): Resolved<T, Mode> {
    const { root, rootName, file } = this.#open();
    const optimizer = new Optimizer(this.#mode);
    try {
      for (const { key, run } of this.#steps)
        key.update(root, `/${rootName}`, (value, path) => run(value, path, optimizer), optimizer);
      return optimizer.optimize(root, `/${rootName}`) as Resolved<T, Mode>;
    } catch (error) {
      throw file === undefined ? error : withPlace(error, { file });
    }
  }

  #adding(key: string, run: Step['run']): Untyped {
    checkArgument('The key', key, aString);
    return new XmlImport(this.#open, [...this.#steps, { key: new KeyPath(key), run }], this.#mode);
  }
}

function castEach(cast: Cast): Step['run'] {
  return (value, path, optimizer) => {
    const castOne = (data: unknown, itemPath: string) => {
      const result = cast(optimizer.optimize(data, itemPath), itemPath);
      optimizer.keepIntact(result);
      return result;
    };
    if (Array.isArray(value)) return value.map((item, index) => castOne(item, `${path}[${index + 1}]`));
    return value === undefined ? undefined : castOne(value, path);
  };
}
