import { XmlException } from '@xml/core';
import type { TreeNode } from '@xml/core/internal/dom';
import { namespacesOf, selfAndAncestors } from '@xml/core/internal/dom';
import type { Location } from '@xml/core/internal/locator';
import { localNameOf, prefixOf } from '@xml/core/internal/syntax';
import { XSD_NAMESPACE } from '@xml/datatypes';
import { isInside } from '@xml/tree';
import type { Compiled, Item, Run, Scope, Sequence } from '@xml/xpath/internal/v2';
import {
  Binding,
  builtIn,
  comparable,
  compileCall,
  converterFor,
  Focus,
  ITEM,
  identityOf,
  many,
  maybe,
  NODE,
  one,
  optional,
  orContext,
  raise,
  STANDARD_PREFIXES,
  STRING,
  textOf,
  USES,
  usesOf,
  withLocal,
} from '@xml/xpath/internal/v2';
import { allNodes } from '../checking/nodes.js';
import type { RuleFiles } from './files.js';
import { compileContent } from './instructions.js';
import type { RuleElement } from './rule-element.js';
import { expressionIn, nameIn, patternIn, type RuleScope, typeIn } from './scope.js';

/** Published rule sets use these without declaring them. */
const ASSUMED_PREFIXES: readonly [string, string][] = [...STANDARD_PREFIXES, ['xsd', XSD_NAMESPACE]];

interface UserFunction {
  readonly element: RuleElement;
  call?(args: readonly Sequence[], focus: Focus): Sequence;
}

type KeyTable = Map<string, TreeNode[]>;

/** What holds for a whole rule set: its prefixes, functions, keys and files. */
export class Declarations {
  readonly #files: RuleFiles;
  readonly #declared: ReadonlyMap<string, string>;
  readonly #isVersion1: boolean;
  readonly #functions = new Map<string, UserFunction>();
  readonly #keys = new Map<string, Run<KeyTable>[]>();
  readonly #scopes = new Map<string, Omit<Scope, 'variable'>>();
  readonly #scopesByParent = new Map<TreeNode, Omit<Scope, 'variable'>>();

  constructor(files: RuleFiles, declared: ReadonlyMap<string, string>, isVersion1: boolean) {
    this.#files = files;
    this.#declared = declared;
    this.#isVersion1 = isVersion1;
  }

  /** In Schematron's own elements, `ns` decides a prefix. In XSLT, the prefixes around the element do. */
  readonly at = (element: RuleElement): Omit<Scope, 'variable'> => {
    const { node, file, kind } = element;
    const isXslt = kind?.startsWith('xsl:') === true;
    const declares = isXslt || node.attributes?.some(({ prefix }) => prefix === 'xmlns');
    const holder = declares ? node : (node.parentNode as TreeNode);
    const known = this.#scopesByParent.get(holder);
    if (known) return known;
    const around = namespacesOf(selfAndAncestors(holder));
    const namespaces = new Map([
      ...ASSUMED_PREFIXES,
      ...(isXslt ? [...this.#declared, ...around] : [...around, ...this.#declared]),
    ]);
    const key = JSON.stringify([file.name, ...namespaces]);
    const scope: Omit<Scope, 'variable'> = this.#scopes.get(key) ?? {
      namespaces,
      defaultUri: '',
      baseUri: file.location.url.href,
      isVersion1: this.#isVersion1,
      shared: new Map(),
      call: (name, args) =>
        this.#callOwn(name, args) ??
        this.#callWithAccess(name, args, { ...scope, variable: () => undefined }, file.location),
    };
    this.#scopes.set(key, scope);
    if (!declares) this.#scopesByParent.set(holder, scope);
    return scope;
  };

  /** All are named before any is compiled, so that they can call each other. */
  declareFunction(element: RuleElement, scope: RuleScope): void {
    const key = `${nameIn(element, scope)} ${element.children.filter(({ kind }) => kind === 'xsl:param').length}`;
    const earlier = this.#functions.get(key);
    if (earlier && earlier.element.node !== element.node)
      element.refuse(`The function ${element.required('name')}() is defined twice.`);
    this.#functions.set(key, { element });
  }

  compileFunctions(globals: RuleScope): void {
    for (const definition of this.#functions.values()) {
      const { element } = definition;
      const name = `${element.required('name')}()`;
      const converter = (typed: RuleElement, what: string) =>
        converterFor(typeIn(typed, globals) ?? { item: 'item', occurrence: '*' }, what);
      let scope = globals;
      const parameters = element.children
        .filter(({ kind }) => kind === 'xsl:param')
        .map((parameter, index) => {
          const [inner, variable] = withLocal(scope, nameIn(parameter, scope));
          scope = inner;
          return { variable, convert: converter(parameter, `Argument ${index + 1} of ${name}`) };
        });
      const body = compileContent(
        element.content.filter((part) => typeof part === 'string' || part.kind !== 'xsl:param'),
        scope,
      );
      const convertResult = converter(element, `The result of ${name}`);
      definition.call = (args, { state }) => {
        const bindings = parameters.reduce<Binding | undefined>(
          (outer, { variable, convert }, index) => new Binding(variable, convert(args[index]), outer),
          undefined,
        );
        return convertResult(body(new Focus(state, undefined, bindings)));
      };
    }
  }

  declareKey(element: RuleElement, scope: RuleScope): void {
    const alternatives = patternIn(element, 'match', scope);
    const use =
      element.attribute('use') === undefined
        ? compileContent(element.content, scope)
        : expressionIn(element, 'use', scope).run;
    const tabulate: Run<KeyTable> = ({ state, node: root }) => {
      const table: KeyTable = new Map();
      for (const node of allNodes(root, alternatives)) {
        if (!alternatives.some(({ matches }) => matches(node, state))) continue;
        for (const value of use(new Focus(state, node))) {
          const nodes = table.get(this.#keyOf(value));
          if (nodes) nodes.push(node);
          else table.set(this.#keyOf(value), [node]);
        }
      }
      return table;
    };
    const name = nameIn(element, scope);
    this.#keys.set(name, [...(this.#keys.get(name) ?? []), tabulate]);
  }

  /** For `document()`, and for a pattern's `documents`. */
  openDocument(reference: string, base: Location): TreeNode {
    try {
      return this.#files.open(reference, base, true).root;
    } catch (error) {
      if (!(error instanceof XmlException)) throw error;
      return raise('FODC0002', error.message.replace(/\.$/, ''));
    }
  }

  #keyOf(value: Item): string {
    return this.#isVersion1 ? textOf(value, true) : identityOf(comparable(value));
  }

  #callOwn(name: string, args: readonly Compiled[]): Compiled | undefined {
    const definition = this.#functions.get(`${name} ${args.length}`);
    const run: Run = (focus) =>
      (definition as Required<UserFunction>).call(
        args.map((argument) => argument.run(focus)),
        focus,
      );
    const isCondition = /:boolean$/.test(definition?.element.attribute('as') ?? '');
    return definition && { type: isCondition ? 'boolean' : 'any', uses: usesOf(args) | USES.run, run };
  }

  #callWithAccess(
    name: string,
    args: readonly Compiled[],
    scope: Scope,
    base: Location,
  ): Compiled | undefined {
    if (!/^(?:key|doc)/.test(name)) return undefined;
    const [keys, keyOf] = [this.#keys, (value: Item) => this.#keyOf(value)];
    const open = (reference: Item) => this.openDocument(textOf(reference), base);
    const isAvailable = (reference: string | undefined) => {
      try {
        return reference !== undefined && Boolean(open(reference));
      } catch {
        return false;
      }
    };
    const uses = USES.run;
    const definitions = [
      builtIn({
        name: 'doc',
        takes: [maybe(STRING)],
        gives: 'nodes',
        uses,
        call: (reference) => (reference === undefined ? reference : open(reference)),
      }),
      builtIn({
        name: 'document',
        takes: [many(ITEM), optional(one(NODE))],
        gives: 'nodes',
        uses,
        call: (references) => [...new Set(references.map(open))],
      }),
      builtIn({ name: 'doc-available', takes: [maybe(STRING)], gives: 'boolean', uses, call: isAvailable }),
      builtIn({
        name: 'key',
        takes: [one(STRING), many(ITEM), orContext(one(NODE))],
        gives: 'nodes',
        uses,
        call(key, values, top) {
          const { state } = this.focus;
          const index = state.indexOf(top);
          const expanded = key.includes(':')
            ? `{${scope.namespaces.get(prefixOf(key))}}${localNameOf(key)}`
            : key;
          const tables = (keys.get(expanded) ?? raise('XTDE1260', `There is no key ${key}`)).map((tabulate) =>
            index.once(tabulate, new Focus(state, index.root)),
          );
          const nodes = state.arrange(
            values.flatMap((value) => tables.flatMap((table) => table.get(keyOf(value)) ?? [])),
          );
          return args.length < 3 ? nodes : nodes.filter((node) => node === top || isInside(node, top));
        },
      }),
    ];
    const definition = definitions.find((each) => each.name === name);
    return definition && compileCall(definition, args, scope);
  }
}
