import type { TreeNode } from '@xml/core/internal/dom';
import { contentOf } from '@xml/core/internal/dom';
import { declaredPrefix } from '@xml/core/internal/syntax';
import type { SheetElement } from '../loading/element.js';
import { XSLT } from '../loading/element.js';
import { childrenOfKinds, rejectValidation } from '../loading/grammar.js';
import type { Declaration } from '../loading/modules.js';
import { STANDARD_ATTRIBUTES, standardAttribute } from '../loading/settings.js';
import type { Instruction } from './body.js';
import { compileBody } from './body.js';
import type { SheetScope } from './scope.js';
import { compileTemplate, declaredName, namesIn } from './scope.js';

export function compileLiteralText(
  text: string,
  parent: SheetElement,
  scope: SheetScope,
  isRaw: boolean,
): Instruction {
  if (!parent.settings.expandsText) return (_, out) => void out.text(text, isRaw);
  const run = compileTemplate(text, parent, scope);
  return (focus, out) => void out.text(run(focus), isRaw);
}

const XSLT_ATTRIBUTES = ['use-attribute-sets', 'inherit-namespaces', 'type', 'validation'];

/** §11.1. */
export function compileLiteralElement(element: SheetElement, scope: SheetScope): Instruction {
  const { node, settings } = element;
  const { aliases, attributeSets, embedding } = scope.program;
  const aliased = ({ nodeName, localName, namespaceURI }: TreeNode, isElement: boolean): [string, string] => {
    const alias = namespaceURI || isElement ? aliases.get(namespaceURI ?? '') : undefined;
    return alias
      ? [alias[0] ? `${alias[0]}:${localName}` : `${localName}`, alias[1]]
      : [nodeName, namespaceURI ?? ''];
  };
  const [name, uri] = aliased(node, true);
  const targets = new Set(Array.from(aliases.values(), ([, target]) => target));
  // Rules have no way to exclude a prefix, so their elements take only those that they use.
  const namespaces = (embedding ? [] : [...settings.namespaces]).filter(
    ([, each]) => each !== '' && (targets.has(each) || !(settings.excluded.has(each) || aliases.has(each))),
  );

  rejectValidation(element, standardAttribute(node, 'type'), standardAttribute(node, 'validation'));
  const attributes = (node.attributes ?? []).flatMap((attribute) => {
    const { nodeName, localName, namespaceURI } = attribute;
    if (namespaceURI !== XSLT)
      return declaredPrefix(nodeName) === undefined
        ? [[...aliased(attribute, false), compileTemplate(contentOf(attribute), element, scope)] as const]
        : [];
    if (![...STANDARD_ATTRIBUTES, ...XSLT_ATTRIBUTES].includes(localName as string) && !element.isForwards)
      element.reject('XTSE0805', `There is no attribute "${nodeName}".`);
    return [];
  });
  const addSets = attributeSets.named(element, standardAttribute(node, 'use-attribute-sets'));
  const body = compileBody(element, scope);
  return (focus, out) => {
    out.startElement(name, uri, namespaces);
    addSets?.(focus, out);
    for (let index = 0; index < attributes.length; index++) {
      const attribute = attributes[index];
      out.attribute(attribute[0], attribute[1], attribute[2](focus));
    }
    body(focus, out);
    out.endElement();
  };
}

/** §10.2. */
export class AttributeSets {
  readonly #elements = new Map<string, SheetElement[]>();
  readonly #bodies = new Map<string, Instruction[]>();

  constructor(declarations: readonly Declaration[]) {
    for (const { element } of declarations)
      this.#elements.set(declaredName(element), [
        ...(this.#elements.get(declaredName(element)) ?? []),
        element,
      ]);
    const checked = new Set<string>();
    const check = (name: string, trail: readonly string[]) => {
      for (const element of checked.has(name) ? [] : (this.#elements.get(name) ?? [])) {
        if (trail.includes(name)) element.reject('XTSE0720', `The attribute set ${name} uses itself.`);
        for (const used of namesIn(element, element.attribute('use-attribute-sets')))
          check(used, [...trail, name]);
      }
      checked.add(name);
    };
    for (const name of this.#elements.keys()) check(name, []);
  }

  compile(globals: SheetScope): void {
    const partsOf = (element: SheetElement) => [
      this.named(element, element.attribute('use-attribute-sets')) ?? [],
      compileBody(element, globals, undefined, childrenOfKinds(element, 'attribute')),
    ];
    for (const [name, elements] of this.#elements) this.#bodies.set(name, elements.flatMap(partsOf).flat());
  }

  /** Adds the attributes of the sets in a list. */
  named(element: SheetElement, list: string | undefined): Instruction | undefined {
    const names = namesIn(element, list);
    for (const name of names)
      if (!this.#elements.has(name)) element.reject('XTSE0710', `There is no attribute set ${name}.`);
    if (names.length === 0) return undefined;
    return (focus, out) => {
      focus.state.spend(names.length);
      for (const name of names) for (const body of this.#bodies.get(name) as Instruction[]) body(focus, out);
    };
  }
}
