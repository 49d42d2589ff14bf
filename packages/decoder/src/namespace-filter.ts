import {
  type Attributes,
  declaredPrefix,
  localNameOf,
  NamespaceScope,
  prefixOf,
  setOwn,
  XML_NAMESPACE,
  type XmlHandler,
} from '@xml/core/internal';

/** Applies the `namespaces` option to names on their way to another handler. */
export class NamespaceFilter implements XmlHandler {
  readonly #next: XmlHandler;
  readonly #scope = new NamespaceScope();
  /** The caller's prefix for each namespace. Without it, all prefixes are stripped. */
  readonly #prefixes: Map<string, string> | undefined;
  readonly #reserved: Set<string>;

  constructor(next: XmlHandler, namespaces: 'strip' | Readonly<Record<string, string>>) {
    this.#next = next;
    if (namespaces !== 'strip')
      this.#prefixes = new Map(Object.entries(namespaces).map(([p, uri]) => [uri, p]));
    this.#reserved = new Set(this.#prefixes?.values());
    this.#reserved.delete('');
  }

  startElement(name: string, attributes: Attributes | undefined): void {
    this.#scope.enter(attributes);
    this.#next.startElement(this.#elementName(name), attributes && this.#attributes(attributes));
  }

  endElement(name: string): void {
    this.#next.endElement(this.#elementName(name));
    this.#scope.leave();
  }

  text(text: string): void {
    this.#next.text(text);
  }

  comment(text: string): void {
    this.#next.comment?.(text);
  }

  processingInstruction(target: string, data: string): void {
    this.#next.processingInstruction?.(target, data);
  }

  #elementName(name: string): string {
    const uri = this.#scope.uriOf(name);
    if (uri === XML_NAMESPACE) return name;
    const prefix = this.#prefixes ? this.#prefixes.get(uri) : '';
    if (prefix !== undefined) return prefix ? `${prefix}:${localNameOf(name)}` : localNameOf(name);
    // The document uses one of the caller's prefixes for something else, and must not pass for it.
    return this.#reserved.has(prefixOf(name)) ? `{${uri}}${localNameOf(name)}` : name;
  }

  #attributes(attributes: Attributes): Attributes | undefined {
    let renamed: Attributes | undefined;
    for (const name in attributes) {
      const value = attributes[name];
      const declared = declaredPrefix(name);
      if (
        declared !== undefined &&
        (!this.#prefixes || this.#prefixes.has(value) || this.#reserved.has(declared))
      ) {
        continue;
      }
      renamed ??= {};
      const key = declared === undefined && name.includes(':') ? this.#elementName(name) : name;
      // Where dropping a prefix would overwrite another attribute, the prefix stays.
      const isTaken = !key.includes(':') && (Object.hasOwn(attributes, key) || Object.hasOwn(renamed, key));
      setOwn(renamed, isTaken ? name : key, value);
    }
    return renamed;
  }
}
