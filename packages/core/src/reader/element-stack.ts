import type { Attributes, XmlHandler } from '../handler.js';
import { DEFAULT_LIMITS, type ReaderOptions, tooDeep } from '../options/read-options.js';
import { declarationName, NamespaceScope, type UnboundPrefix } from '../syntax/namespaces.js';
import type { AttributeLists } from './attribute-lists.js';
import type { DocumentRun } from './document-run.js';
import { Entities } from './entities.js';
import type { Repairs } from './repairs.js';

/** The state that a document shares with the entities inside it: open elements, namespaces and the DTD. */
export class ElementStack {
  readonly handler: XmlHandler;
  readonly entities: Entities;
  readonly run: DocumentRun | undefined;
  readonly names: string[] = [];
  attributeLists: AttributeLists | undefined;
  hasRoot = false;
  rootName = '';
  readonly #scope: NamespaceScope;
  readonly #maxDepth: number;
  readonly #onUnbound: UnboundPrefix;
  /** Declarations that the start tag lacked. */
  #added: Attributes | undefined;

  constructor(handler: XmlHandler, options: ReaderOptions, repairs: Repairs, scope = new NamespaceScope()) {
    this.handler = handler;
    this.entities = new Entities(options, repairs);
    this.run = options.run;
    this.#scope = scope;
    this.#maxDepth = options.limits?.maxDepth ?? DEFAULT_LIMITS.maxDepth;
    this.#onUnbound = (prefix, fault) => {
      const uri = repairs.namespaceFor(prefix, fault);
      if (!options.leavesUndeclared) this.#added = { ...this.#added, [declarationName(prefix)]: uri };
      return uri;
    };
  }

  open(name: string, given: Attributes | undefined): void {
    if (this.names.push(name) > this.#maxDepth) throw tooDeep(this.#maxDepth);
    if (!this.hasRoot) this.rootName = name;
    this.hasRoot = true;
    let attributes = this.attributeLists ? this.attributeLists.apply(name, given, this.entities) : given;
    this.#scope.enterChecked(name, attributes, this.#onUnbound);
    if (this.#added !== undefined) {
      attributes = { ...attributes, ...this.#added };
      this.#added = undefined;
    }
    this.handler.startElement(name, attributes);
  }

  close(): void {
    this.handler.endElement(this.names.pop() as string);
    this.#scope.leave();
  }
}
