import { quote } from '@xml/core/internal/errors';
import type { LightNode } from '@xml/tree';
import { rootElementOf } from '@xml/tree';
import { isUsed, SheetElement } from './element.js';
import type { SheetFile, SheetFiles } from './files.js';
import { elementWithId } from './files.js';
import { checkAttributes, rejectMisplaced } from './grammar.js';
import { standardAttribute } from './settings.js';

/** A top-level element, with its import precedence (§3.10.3). */
export interface Declaration {
  readonly element: SheetElement;
  readonly precedence: number;
  /** The lowest precedence among the modules that its own imports. */
  readonly lowestImported: number;
}

/** The declarations of all modules, from the lowest precedence up. */
export function declarationsOf(files: SheetFiles): Declaration[] {
  const all: Declaration[] = [];
  let level = 0;
  let moduleCount = 0;

  const open = (link: SheetElement, trail: readonly LightNode[]) => {
    const href = checkAttributes(link).required('href');
    const file = link.placing(() => files.include(href, link.file.location, link.settings.baseUri));
    const root = moduleIn(file, files, href.split('#')[1]);
    if (trail.includes(root.node))
      link.reject(link.kind === 'xsl:import' ? 'XTSE0210' : 'XTSE0180', `${href} includes itself.`);
    // Modules that each name the next twice would never end.
    if (++moduleCount > MAX_MODULES) link.reject('', `A stylesheet can have at most ${MAX_MODULES} modules.`);
    return root;
  };

  /** Imports are read as they come, also late ones, and all rank below the module that has them. */
  const ownElements = (root: SheetElement, outer: readonly LightNode[]): SheetElement[] => {
    const trail = [...outer, root.node];
    if (!root.kind) return [root];
    if (!isUsed(checkAttributes(root))) return [];
    return root.content.flatMap((part) => {
      if (typeof part === 'string') return root.reject('XTSE0120', 'A stylesheet cannot hold text.');
      if (!part.node.namespaceURI) part.reject('XTSE0130', `<${part.node.nodeName}> needs a namespace here.`);
      if (part.kind === 'xsl:include') return ownElements(open(part, trail), trail);
      if (part.kind !== 'xsl:import') return part.kind ? part : [];
      addLevel(open(part, trail), trail);
      return [];
    });
  };

  const addLevel = (root: SheetElement, trail: readonly LightNode[]) => {
    const lowestImported = level;
    for (const element of ownElements(root, trail)) all.push({ element, precedence: level, lowestImported });
    level++;
  };

  addLevel(moduleIn(files.openMain(), files, undefined), []);
  return all;
}

const MAX_MODULES = 10_000;

/** A stylesheet, one that is embedded under an id, or a literal result element that stands for one (§3.7). */
function moduleIn(file: SheetFile, files: SheetFiles, id: string | undefined): SheetElement {
  const node = elementWithId(file.root, id);
  const element = new SheetElement(node ?? (rootElementOf(file.root) as LightNode), file, files);
  if (!node) element.reject('XTSE0165', `No element has the id ${quote(id ?? '')}.`);
  if (element.kind === 'xsl:stylesheet' || element.kind === 'xsl:transform') return element;
  if (element.kind) rejectMisplaced(element);
  if (standardAttribute(element.node, 'version') !== undefined) return element;
  return element.reject('XTSE0150', `<${element.node.nodeName}> is no stylesheet.`);
}

/** Values by name. One of higher precedence wins, and two that differ at the highest are an error. */
export class Ranked<Value> {
  readonly #entries = new Map<string, { value: Value; precedence: number; rival?: SheetElement }>();

  /** Declarations must come in rising precedence. */
  add(name: string, value: Value, { element, precedence }: Declaration): void {
    const known = this.#entries.get(name);
    if (known?.precedence !== precedence) this.#entries.set(name, { value, precedence });
    else if (known.value !== value) known.rival = element;
  }

  winners(code: string, describe: (name: string) => string): Map<string, Value> {
    for (const [name, { rival }] of this.#entries) rival?.reject(code, `${describe(name)} is defined twice.`);
    return new Map(Array.from(this.#entries, ([name, { value }]) => [name, value]));
  }
}
