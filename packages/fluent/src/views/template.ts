import { XmlException } from '@xml/core';
import { messageOf, withPlace } from '@xml/core/internal/errors';
import type { Edge, Template } from 'edge.js';
import type { Untyped } from '../import/element.js';
import { helpersFor, Markup, withXmlAttributes } from './helpers.js';
import { PrintedValues } from './printed-values.js';

type Compiled = ReturnType<Template['compileComponent']>;
export type Compile = (name: string, localVariables?: string[]) => Compiled;

/** One rendering. It overrides Edge in a subclass, so an app's own HTML views are not touched. */
export function defineTemplate(
  Base: typeof Template,
  edge: Edge,
  compile: Compile,
): new (
  shared: object,
) => { renderXml(name: string, data: object): string } {
  return class extends Base {
    readonly #values: PrintedValues;
    readonly #globals: object;
    /** `@each` with `@else` asks for the size first, which would use up a generator. */
    readonly #listed = new WeakMap<object, unknown[]>();

    constructor(shared: object) {
      const values = new PrintedValues();
      const globals = { ...edge.globals, ...helpersFor(values), ...shared };
      super(edge.compiler, globals, {}, edge.processor);
      this.#values = values;
      this.#globals = globals;
      // Edge fills a stack with `String.replace`, to which `$` is special.
      const { stacks } = this;
      const push = stacks.pushTo.bind(stacks);
      stacks.pushTo = (name, content) => push(name, content.split('$').join('$$'));
    }

    renderXml(name: string, data: object): string {
      const output: string = compile(name)(this, { ...this.#globals, ...data }, {});
      return this.#values.fillIn(this.stacks.fillPlaceholders(output.replace(/^\r?\n|\r?\n$/g, '')));
    }

    override escape(value: unknown): string {
      return value instanceof Markup ? String(value) : this.#values.placeholderFor(value);
    }

    join(texts: TemplateStringsArray, ...values: unknown[]): string {
      return values.reduce<string>(
        (text, value, index) => `${text}${value ?? ''}${texts[index + 1]}`,
        texts[0],
      );
    }

    override compilePartial(name: string, ...localVariables: string[]): Compiled {
      return compile(name, localVariables);
    }

    override compileComponent(name: string): Compiled {
      return compile(name);
    }

    override getComponentState(...parts: Parameters<Template['getComponentState']>): Untyped {
      const state = super.getComponentState(...parts);
      withXmlAttributes(state.$props, this.#values);
      return state;
    }

    override reThrow(error: unknown, file: string, line: number): never {
      if (error instanceof XmlException) throw withPlace(error, { file, line });
      throw viewFault(error, file, line);
    }

    // Edge's own loop passes over a Map, a Set or a generator without a word.
    loop(list: Untyped, visit: (value: unknown, key: unknown) => void): void {
      let index = 0;
      if (list instanceof Map) for (const [key, value] of list) visit(value, key);
      else if (list?.[Symbol.iterator])
        for (const value of this.#listed.get(list) ?? list) visit(value, index++);
      else if (list?.[Symbol.asyncIterator] || list instanceof Promise)
        throw new Error('@each cannot wait for data. Await it first, or use toFileInChunks().');
      else for (const [key, value] of Object.entries(list ?? {})) visit(value, key);
    }

    size(list: Untyped): number {
      if (typeof list?.next !== 'function')
        return list?.[Symbol.iterator] ? [...list].length : Object.keys(list ?? {}).length;
      const items = this.#listed.get(list) ?? [...list];
      this.#listed.set(list, items);
      return items.length;
    }
  };
}

/** Edge's own errors know their place better than the caller does. */
export function viewFault(cause: unknown, file: string, line?: number): XmlException {
  const known: { filename?: string; line?: number } = Object(cause);
  const place = { file: known.filename ?? file, line: known.line ?? line, cause };
  return new XmlException('VIEW_FAILED', messageOf(cause).replace(/\bstate\./g, ''), place);
}
