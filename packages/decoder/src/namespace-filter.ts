import type { Attributes, XmlHandler } from '@xml/core/internal/events';
import { setOwn } from '@xml/core/internal/runtime';
import {
  declarationName,
  declaredPrefix,
  isQualifiedName,
  localNameOf,
  NamespaceScope,
  prefixOf,
  XML_NAMESPACE,
  XSI_NAMESPACE,
} from '@xml/core/internal/syntax';
import { Relay } from './relay.js';

/** The elements of a SOAP fault whose text is a qualified name, as `parent's namespace` and `name`. */
const FAULT_CODE =
  /^http:\/\/(?:schemas\.xmlsoap\.org\/soap\/envelope\/ faultcode|www\.w3\.org\/2003\/05\/soap-envelope Value)$/;

/** Applies the `namespaces` option to names on their way to another handler. */
export class NamespaceFilter extends Relay {
  readonly #scope = new NamespaceScope();
  /** The caller's prefix for each namespace. Without it, all prefixes are stripped. */
  readonly #prefixes: Map<string, string> | undefined;
  readonly #reserved: Set<string>;
  readonly #openUris: string[] = [];
  /** The text so far of an open fault code. */
  #code: string | undefined;

  constructor(next: XmlHandler, namespaces: 'strip' | Readonly<Record<string, string>>) {
    super(next);
    if (namespaces !== 'strip')
      this.#prefixes = new Map(Object.entries(namespaces).map(([p, uri]) => [uri, p]));
    this.#reserved = new Set(this.#prefixes?.values());
    this.#reserved.delete('');
  }

  override startElement(name: string, attributes: Attributes | undefined): void {
    this.#endCode();
    this.#scope.enter(attributes);
    const local = localNameOf(name);
    if (this.#prefixes && (local === 'faultcode' || local === 'Value'))
      this.#code = FAULT_CODE.test(`${this.#openUris.at(-1)} ${local}`) ? '' : undefined;
    this.#openUris.push(this.#scope.uriOf(name));
    this.next.startElement(this.#elementName(name), attributes && this.#attributes(attributes));
  }

  override endElement(name: string): void {
    this.#endCode();
    this.next.endElement(this.#elementName(name));
    this.#openUris.pop();
    this.#scope.leave();
  }

  override text(text: string): void {
    if (this.#code === undefined) this.next.text(text);
    else this.#code += text;
  }

  #endCode(): void {
    if (this.#code === undefined) return;
    const name = this.#code.trim();
    this.next.text(isQualifiedName(name) && name.includes(':') ? this.#elementName(name) : this.#code);
    this.#code = undefined;
  }

  /** An `xsi:type` gets the caller's prefix. Another value that may be a name keeps its own, declared beside it. */
  #keepResolvable(name: string, key: string, attributes: Attributes): void {
    const isType = name.endsWith(':type') && this.#scope.uriOf(name) === XSI_NAMESPACE;
    const value = attributes[key]?.trim() ?? '';
    if (!(isType || value.includes(':')) || !isQualifiedName(value)) return;
    let prefix = prefixOf(value);
    const uri = this.#scope.resolve(prefix);
    if (!uri) return;
    const isMapped = this.#prefixes?.has(uri);
    if (isType && isMapped) {
      attributes[key] = this.#elementName(value);
    } else if (isType ? this.#reserved.has(prefix) : isMapped && !this.#reserved.has(prefix)) {
      while (this.#reserved.has(prefix) || (this.#scope.resolve(prefix) ?? uri) !== uri) prefix += '_';
      attributes[declarationName(prefix)] = uri;
      if (isType) attributes[key] = `${prefix}:${localNameOf(value)}`;
    }
  }

  #elementName(name: string): string {
    const uri = this.#scope.uriOf(name);
    const isUndeclared = uri === '' && name.includes(':');
    if (uri === XML_NAMESPACE || (isUndeclared && this.#prefixes)) return name;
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
      if (this.#prefixes && declared === undefined) this.#keepResolvable(name, key, renamed);
    }
    return renamed;
  }
}
