import type { Compiled, Run } from '@xml/xpath/internal/v2';
import { Focus, raise, USES } from '@xml/xpath/internal/v2';
import type { SheetScope } from '@xml/xslt/internal';
import { compileValue, nameIn } from '@xml/xslt/internal';
import type { RuleElement } from './rule-element.js';

export const isVariable = ({ kind }: RuleElement): boolean =>
  kind === 'let' || kind === 'xsl:variable' || kind === 'xsl:param';

export function refuseTwins(variables: readonly RuleElement[]): void {
  const names = new Set<string>();
  for (const element of variables) {
    const name = element.required('name');
    if (names.has(name)) element.refuse(`The variable $${name} is defined twice.`);
    names.add(name);
  }
}

/** The variables of the schema, its phases and its patterns. Each is worked out once, from the root, when it is used. */
export class GlobalVariables {
  /** Published rule sets use one pattern's variable in another, so a name that is not in scope is looked for here. */
  readonly #anywhere = new Map<string, Compiled>();
  readonly #uncompiled: (() => void)[] = [];

  readonly find = (name: string): Compiled | undefined => this.#anywhere.get(name);

  /** The scope inside an element with these children. */
  declare(children: readonly RuleElement[], outer: SheetScope): SheetScope {
    const elements = children.filter(isVariable);
    refuseTwins(elements);
    const own = new Map<string, Compiled>();
    const scope: SheetScope = { ...outer, variable: (name) => own.get(name) ?? outer.variable(name) };
    for (const element of elements) {
      const name = nameIn(element, outer);
      let value: Run;
      let isRunning = false;
      const compute: Run = ({ state }) => {
        if (isRunning) raise('XTDE0640', `$${name} depends on itself`);
        isRunning = true;
        try {
          return value(new Focus(state, state.root));
        } finally {
          isRunning = false;
        }
      };
      const variable: Compiled = {
        type: 'any',
        uses: USES.run,
        run: (focus) => focus.state.once(compute, focus),
      };
      own.set(name, variable);
      if (!this.#anywhere.has(name)) this.#anywhere.set(name, variable);
      this.#uncompiled.push(() => {
        value = compileValue(element, {
          ...scope,
          variable: (wanted) => (wanted === name ? outer : scope).variable(wanted),
        }).run;
      });
    }
    return scope;
  }

  /** Once all are declared. */
  compile(): void {
    for (const compile of this.#uncompiled) compile();
  }
}
