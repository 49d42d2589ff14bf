import type { Compiled, Item, Run, Sequence } from '@xml/xpath/internal/v2';
import { converterFor, Focus, Typed, UNTYPED, USES, withLocal } from '@xml/xpath/internal/v2';
import type { SheetElement } from '../loading/element.js';
import { Ranked } from '../loading/modules.js';
import type { Program } from '../loading/program.js';
import { buildDocument } from '../running/sinks.js';
import type { Transformation } from '../running/transformation.js';
import { compileBody, sequenceOf } from './body.js';
import type { SheetScope } from './scope.js';
import { declaredName, expressionIn, nameIn, placed, typeIn } from './scope.js';

/** The value of a variable, a parameter or a rule's `let`, §9.3. */
export function compileValue(element: SheetElement, scope: SheetScope): Compiled {
  const attribute = element.kind === 'let' ? 'value' : 'select';
  const convert = converterIn(element, scope, `$${element.required('name')}`);
  const { content } = element;
  let value: Pick<Compiled, 'type' | 'run'>;
  if (element.has(attribute)) {
    if (content.length > 0 && element.kind !== 'let')
      element.reject('XTSE0620', 'A variable cannot have both "select" and content.');
    value = expressionIn(element, attribute, scope);
  } else if (convert || content.length === 0) {
    value = { type: 'any', run: convert ? sequenceOf(compileBody(element, scope), element) : () => [''] };
  } else {
    const body = compileBody(element, scope);
    const { baseUri } = element.settings;
    value = {
      type: 'nodes',
      run: (focus) => [buildDocument(focus.state as Transformation, baseUri, (out) => body(focus, out))],
    };
  }
  const { run, type } = value;
  return {
    type: convert ? 'any' : type,
    uses: USES.local,
    run: placed(element, convert ? (focus) => convert(run(focus)) : run),
  };
}

export type Converter = (value: Sequence) => Sequence;

/** Holds a value to the element's `as`. */
export function converterIn(
  element: SheetElement,
  scope: Pick<SheetScope, 'program'>,
  what: string,
  isVersion1 = false,
): Converter | undefined {
  const type = typeIn(element, scope);
  const convert = type && converterFor(type, what, isVersion1);
  return (
    convert &&
    ((value) => {
      try {
        return convert(value);
      } catch (error) {
        throw element.placed(error);
      }
    })
  );
}

/** Adds a variable that is worked out only if it is used. */
export function declareLocal(
  element: SheetElement,
  scope: SheetScope,
): [SheetScope, (focus: Focus) => Focus] {
  const { run, type } = compileValue(element, scope);
  const [inner, variable] = withLocal(scope, nameIn(element, scope), type);
  return [inner, (focus) => focus.with(variable, () => run(focus))];
}

export interface Parameter {
  readonly element: SheetElement;
  readonly name: string;
  /** The given value in its type, or else the default. */
  valueOf(given: Sequence | undefined, focus: Focus): Sequence;
}

export function compileParameter(element: SheetElement, scope: SheetScope): Parameter {
  const name = nameIn(element, scope);
  const convert = converterIn(element, scope, `$${element.required('name')}`);
  const isRequired = element.flag('required');
  if (isRequired && (element.has('select') || element.content.length > 0))
    element.reject('XTSE0010', 'A required parameter has no default.');
  const fallback = compileValue(element, scope).run;
  return {
    element,
    name,
    valueOf(given, focus) {
      if (given) return convert ? convert(given) : given;
      return isRequired
        ? element.fail('XTDE0700', `The parameter $${element.required('name')} is required`)
        : fallback(focus);
    },
  };
}

/** Compiles the global variables and parameters, and gives the scope that has them. Each is worked out when it is first used. */
export function declareGlobals(program: Program): { scope: SheetScope; required: SheetElement[] } {
  const ranked = new Ranked<SheetElement>();
  for (const declaration of program.variables)
    ranked.add(declaredName(declaration.element), declaration.element, declaration);
  const elements = ranked.winners('XTSE0630', (name) => `The variable $${name}`);
  const values = new Map<string, Run>();
  const variables = new Map<string, Compiled>();
  for (const [name, element] of elements) {
    const compute: Run = ({ state }) => {
      const run = state as Transformation;
      if (run.pending.has(element)) throw run.fatal(element, 'XTDE0640', `$${name} depends on itself`);
      return run.whilePending(element, () => (values.get(name) as Run)(new Focus(state, state.root)));
    };
    variables.set(name, { type: 'any', uses: USES.run, run: (focus) => focus.state.once(compute, focus) });
  }
  const scope: SheetScope = { program, variable: (name) => variables.get(name) };
  for (const [name, element] of elements) {
    if (element.flag('tunnel')) element.reject('XTSE0020', "Only a template's parameter can be a tunnel.");
    const others = {
      program,
      variable: (wanted: string) => (wanted === name ? undefined : variables.get(wanted)),
    };
    values.set(
      name,
      element.kind === 'xsl:param'
        ? globalParameter(compileParameter(element, others))
        : compileValue(element, others).run,
    );
  }
  return { scope, required: [...elements.values()].filter((element) => element.flag('required')) };
}

function globalParameter({ element, name, valueOf: valueFor }: Parameter): Run {
  // A caller's string may stand for any type, as it does on a command line.
  const untyped = (item: Item) =>
    typeof item === 'string' && element.has('as') ? new Typed(UNTYPED, item) : item;
  return (focus) => valueFor((focus.state as Transformation).params.get(name)?.map(untyped), focus);
}
