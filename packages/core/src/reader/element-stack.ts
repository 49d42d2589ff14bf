import type { Attributes, XmlHandler } from '../handler.js';
import { NamespaceScope } from '../namespaces.js';
import { DEFAULT_LIMITS, tooDeep, type XmlReadOptions } from '../read-options.js';
import type { AttributeLists } from './attribute-lists.js';
import { Entities } from './entities.js';

/** The state that a document shares with the entities inside it: open elements, namespaces and the DTD. */
export class ElementStack {
  readonly handler: XmlHandler;
  readonly entities: Entities;
  readonly names: string[] = [];
  attributeLists: AttributeLists | undefined;
  hasRoot = false;
  readonly #scope: NamespaceScope;
  readonly #maxDepth: number;

  constructor(handler: XmlHandler, options: XmlReadOptions, scope = new NamespaceScope()) {
    this.handler = handler;
    this.entities = new Entities(options);
    this.#scope = scope;
    this.#maxDepth = options.limits?.maxDepth ?? DEFAULT_LIMITS.maxDepth;
  }

  open(name: string, given: Attributes | undefined): void {
    if (this.names.push(name) > this.#maxDepth) throw tooDeep(this.#maxDepth);
    this.hasRoot = true;
    const attributes = this.attributeLists ? this.attributeLists.apply(name, given, this.entities) : given;
    this.#scope.enterChecked(name, attributes);
    this.handler.startElement(name, attributes);
  }

  close(): void {
    this.handler.endElement(this.names.pop() as string);
    this.#scope.leave();
  }
}
