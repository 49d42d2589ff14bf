// §10.3.

import type { Compiled } from '@xml/xpath/internal/v2';
import { Binding, Focus, localVariable, USES, usesOf } from '@xml/xpath/internal/v2';
import type { SheetElement } from '../loading/element.js';
import { leading } from '../loading/grammar.js';
import type { Declaration } from '../loading/modules.js';
import { Ranked } from '../loading/modules.js';
import type { Program } from '../loading/program.js';
import type { Sink } from '../running/sink.js';
import { SequenceSink } from '../running/sinks.js';
import type { Transformation } from '../running/transformation.js';
import type { Instruction, TailCall } from './body.js';
import { compileBody } from './body.js';
import { finish } from './calls.js';
import type { SheetScope } from './scope.js';
import { nameIn, typeIn } from './scope.js';
import { rejectTwins } from './templates.js';
import { converterIn } from './variables.js';

export interface FunctionCall extends Compiled {
  /** The call as one that writes to its caller's result, if that is held to the same type. */
  asTailCall?(focus: Focus, out: Sink, type: string): TailCall | undefined;
}

interface UserFunction {
  readonly element: SheetElement;
  readonly parameters: readonly SheetElement[];
  readonly variables: readonly Compiled[];
  body: Instruction;
}

const typeOf = (element: SheetElement) => element.attribute('as')?.trim() ?? '';

export class UserFunctions {
  /** By name and number of parameters. */
  readonly #all: ReadonlyMap<string, UserFunction>;
  readonly #program: Program;

  constructor(declarations: readonly Declaration[], program: Program) {
    const ranked = new Ranked<UserFunction>();
    for (const declaration of declarations) {
      const { element } = declaration;
      const [parameters] = leading(element, 'xsl:param');
      const name = nameIn(element, { program });
      if (!name.startsWith('{') && !program.embedding)
        element.reject('XTSE0740', `The function ${name}() needs a prefix.`);
      const variables = parameters.map(() => localVariable());
      ranked.add(
        `${name} ${parameters.length}`,
        { element, parameters, variables, body: () => undefined },
        declaration,
      );
    }
    this.#all = ranked.winners('XTSE0770', (key) => `The function ${key.replace(/ \d+$/, '')}()`);
    this.#program = program;
  }

  has(name: string, arity: number | undefined): boolean {
    return arity === undefined
      ? [...this.#all.keys()].some((key) => key.startsWith(`${name} `))
      : this.#all.has(`${name} ${arity}`);
  }

  compile(globals: SheetScope): void {
    for (const definition of this.#all.values()) {
      const { element, parameters, variables } = definition;
      const named = parameters.map((parameter) => ({ element: parameter, name: nameIn(parameter, globals) }));
      rejectTwins(named, 'XTSE0580');
      for (const parameter of this.#program.embedding ? [] : parameters) {
        if (
          parameter.has('select') ||
          parameter.content.length > 0 ||
          parameter.flag('tunnel') ||
          !parameter.flag('required', true)
        )
          parameter.reject('XTSE0760', "A function's parameter can have no default.");
        typeIn(parameter, globals);
      }
      typeIn(element, globals);
      const variable = (wanted: string) =>
        variables[named.findIndex(({ name }) => name === wanted)] ?? globals.variable(wanted);
      definition.body = compileBody(
        element,
        { ...globals, variable },
        typeOf(element),
        leading(element, 'xsl:param')[1],
      );
    }
  }

  call(name: string, args: readonly Compiled[], isVersion1: boolean): FunctionCall | undefined {
    const definition = this.#all.get(`${name} ${args.length}`);
    if (!definition) return undefined;
    const { element, parameters, variables } = definition;
    const program = this.#program;
    const label = `${element.required('name')}()`;
    const converters = parameters.map((each, index) =>
      converterIn(each, { program }, `Argument ${index + 1} of ${label}`, isVersion1 && !program.embedding),
    );
    const convert = converterIn(element, { program }, `The result of ${label}`);
    const type = typeOf(element);
    const { baseUri } = element.settings;
    const start = (outer: Focus, out: Sink): TailCall => {
      let bindings: Binding | undefined;
      for (let index = 0; index < args.length; index++) {
        const value = args[index].run(outer);
        bindings = new Binding(variables[index], converters[index]?.(value) ?? value, bindings);
      }
      const focus = new Focus(outer.state, undefined, bindings);
      outer.state.spend(4);
      return () => definition.body(focus, out);
    };
    return {
      type: /:boolean$/.test(type) ? 'boolean' : 'any',
      // In a stylesheet, each call makes nodes of its own.
      uses: usesOf(args) | (program.embedding ? USES.run : USES.local),
      run(focus) {
        const run = focus.state as Transformation;
        const out = new SequenceSink(run, baseUri);
        finish(start(focus, out), run);
        return convert ? convert(out.items) : out.items;
      },
      asTailCall: (focus, out, outerType) =>
        type === outerType && !out.isFinal ? start(focus, out) : undefined,
    };
  }
}
