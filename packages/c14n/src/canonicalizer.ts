import type { Attributes, XmlHandler } from '@xml/core/internal/events';
import { keepShapes } from '@xml/core/internal/runtime';
import { declaredPrefix, NamespaceScope, prefixOf } from '@xml/core/internal/syntax';
import {
  type Attribute,
  CanonicalWriter,
  type Namespace,
  type Side,
  spellAttributes,
} from './canonical-writer.js';
import { type CanonicalOptions, inclusivePrefixesOf } from './options.js';

/** The sink for a whole document or element. It needs no DOM. */
export class Canonicalizer implements XmlHandler {
  readonly #writer: CanonicalWriter;
  /** Prefixes that are written where they are declared. Without it, all are. */
  readonly #inclusive: ReadonlySet<string> | undefined;
  readonly #inherited: Attributes | undefined;
  readonly #declared = new NamespaceScope();
  readonly #written = new NamespaceScope();
  #depth = 0;
  #side: Side = 'before';

  /** `inherited` holds the `xml:` attributes that the top element has in place of its own. */
  constructor(writer: CanonicalWriter, options: CanonicalOptions, inherited?: Attributes) {
    this.#writer = writer;
    this.#inclusive = options.exclusive ? inclusivePrefixesOf(options) : undefined;
    this.#inherited = inherited;
  }

  startElement(name: string, given: Attributes | undefined): void {
    const attributes = this.#depth++ === 0 && this.#inherited ? this.#withInherited(given) : given;
    this.#side = 'inside';
    this.#declared.enter(attributes);
    this.#written.enter();
    if (attributes === undefined && this.#inclusive === undefined) {
      this.#writer.markup(`<${name}>`);
      return;
    }
    const namespaces: Namespace[] = [];
    const others: Attribute[] = [];
    if (this.#inclusive) this.#need(prefixOf(name), namespaces);
    for (const key in attributes) {
      const prefix = declaredPrefix(key);
      if (prefix === undefined) {
        const uri = this.#declared.uriOfAttribute(key);
        others.push({ name: key, uri, value: attributes[key] });
        if (this.#inclusive && uri !== '') this.#need(prefixOf(key), namespaces);
      } else if (!this.#inclusive || this.#inclusive.has(prefix)) {
        this.#need(prefix, namespaces);
      }
    }
    this.#writer.markup(`<${name}${spellAttributes(namespaces, others)}>`);
  }

  endElement(name: string): void {
    this.#writer.markup(`</${name}>`);
    this.#declared.leave();
    this.#written.leave();
    if (--this.#depth === 0) this.#side = 'after';
  }

  text(text: string): void {
    this.#writer.text(text);
  }

  comment(text: string): void {
    this.#writer.comment(text, this.#side);
  }

  processingInstruction(target: string, data: string): void {
    this.#writer.instruction(target, data, this.#side);
  }

  /** Declares a prefix here, unless the output has it so already. */
  #need(prefix: string, namespaces: Namespace[]): void {
    const uri = this.#declared.resolve(prefix);
    if (uri === undefined || uri === this.#written.resolve(prefix)) return;
    this.#written.bind(prefix, uri);
    namespaces.push([prefix, uri]);
  }

  #withInherited(given: Attributes | undefined): Attributes {
    const own = Object.entries(given ?? {}).filter(([name]) => !name.startsWith('xml:'));
    return { ...Object.fromEntries(own), ...this.#inherited };
  }
}

keepShapes(new Canonicalizer(new CanonicalWriter({}), {}));
