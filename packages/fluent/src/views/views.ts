import {
  aBoolean,
  aFunction,
  aString,
  checkArgument,
  checkOptions,
  either,
  listOf,
} from '@xml/core/internal/options';
import { setOwn } from '@xml/core/internal/runtime';
import { createRenderer, type Renderer, resolve } from '#renderer';
import type { Untyped } from '../import/element.js';

export interface ViewOptions {
  /**
   * Compiles each view once. Turn it off while you edit views.
   * @defaultValue true
   */
  cache?: boolean;
}

/** The view that a composer is about to add data to. */
export interface ComposedView {
  /** The view's name. */
  readonly name: string;
  /** The data that it has so far. */
  readonly data: Readonly<Record<string, Untyped>>;
  /**
   * Adds a value for this render.
   *
   * @param key - The variable's name in the template.
   * @param value - Its value.
   */
  with(key: string, value: unknown): ComposedView;
}

type Composer = (view: ComposedView) => void;

const slashed = (name: string) => name.replace(/\.edge$/, '').replaceAll('.', '/');

/** What `XML.views` returns: a folder of Edge templates. */
export class Views {
  readonly #directory: string;
  readonly #isCached: boolean;
  readonly #composers: { name: string; compose: Composer }[] = [];
  readonly #shared: Record<string, unknown> = {};
  #renderer: Renderer | undefined;

  /** @internal */
  constructor(directory: string, options?: ViewOptions) {
    checkArgument('The directory', directory, aString);
    this.#directory = resolve(directory);
    this.#isCached = checkOptions(options, { cache: aBoolean }).cache ?? true;
  }

  /**
   * Adds data each time one of these views, includes or components is rendered.
   *
   * @param names - Their names, or `'*'` for all.
   * @param compose - Calls `view.with(key, value)`.
   */
  composer(names: string | readonly string[], compose: Composer): this {
    checkArgument('The view', names, either(aString, listOf(aString)));
    checkArgument('The composer', compose, aFunction);
    for (const name of [names].flat()) this.#composers.push({ name: slashed(name), compose });
    return this;
  }

  /**
   * Gives every view and component a value or a helper function.
   *
   * @param key - The variable's name in the templates.
   * @param value - Its value.
   */
  share(key: string, value: unknown): this {
    setOwn(this.#shared, key, value);
    return this;
  }

  /** @internal */
  render(name: string, data: object): string {
    if (!this.#renderer || !this.#isCached)
      this.#renderer = createRenderer(this.#directory, (view, state) => this.#compose(view, state));
    return this.#renderer(name, data, this.#shared);
  }

  #compose(name: string, state: object): object {
    const composers = this.#composers.filter((each) => each.name === '*' || each.name === slashed(name));
    if (composers.length === 0) return state;
    const data = { ...state };
    const view: ComposedView = {
      name,
      data,
      with(key, value) {
        setOwn<unknown>(data, key, value);
        return view;
      },
    };
    for (const { compose } of composers) compose(view);
    return data;
  }
}
