import { quote, XmlException } from '../errors/exception.js';
import type { Attributes } from '../handler.js';
import { isQualifiedName } from './characters.js';

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

export function prefixOf(name: string): string {
  const colon = name.indexOf(':');
  return colon < 0 ? '' : name.slice(0, colon);
}

export function localNameOf(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The prefix that an attribute of this name declares (`''` for the default namespace), if it declares one. */
export function declaredPrefix(attribute: string): string | undefined {
  if (attribute.charCodeAt(0) !== 120) return undefined;
  if (attribute === 'xmlns') return '';
  return attribute.startsWith('xmlns:') ? attribute.slice(6) : undefined;
}

export function declarationName(prefix: string): string {
  return prefix ? `xmlns:${prefix}` : 'xmlns';
}

/** Gives the namespace for a prefix that has none, or throws. */
export type UnboundPrefix = (prefix: string, fault: () => XmlException) => string;

/** The prefixes in force at the open element. No step costs more than that element's own attributes. */
export class NamespaceScope {
  readonly #uris = new Map<string, string | undefined>();
  readonly #shadowed: { depth: number; prefix: string; uri: string | undefined }[] = [];
  #depth = 0;
  /** The depth of the innermost element that declares anything. */
  #declaredAt = 0;

  /** `''` for no default namespace; `undefined` for an unbound prefix. */
  resolve(prefix: string): string | undefined {
    return this.#uris.get(prefix) ?? (prefix === '' ? '' : prefix === 'xml' ? XML_NAMESPACE : undefined);
  }

  /** The namespace of an element's name. */
  uriOf(name: string): string {
    return this.resolve(prefixOf(name)) ?? '';
  }

  /** The namespace of an attribute's name, which the default namespace does not reach. */
  uriOfAttribute(name: string): string {
    if (declaredPrefix(name) !== undefined) return XMLNS_NAMESPACE;
    return name.includes(':') ? this.uriOf(name) : '';
  }

  /** Binds a prefix until the open element ends. */
  bind(prefix: string, uri: string): void {
    this.#shadowed.push({ depth: this.#depth, prefix, uri: this.#uris.get(prefix) });
    this.#declaredAt = this.#depth;
    this.#uris.set(prefix, uri);
  }

  /** Opens an element that is known to be right. */
  enter(attributes?: Attributes): void {
    this.#depth++;
    for (const name in attributes) {
      const prefix = declaredPrefix(name);
      if (prefix !== undefined) this.bind(prefix, attributes[name]);
    }
  }

  /** Opens an element and holds it to Namespaces in XML 1.0. Its names must be XML names already. */
  enterChecked(name: string, attributes: Attributes | undefined, onUnbound?: UnboundPrefix): void {
    this.#depth++;
    if (attributes !== undefined) this.#checkAttributes(attributes, onUnbound);
    if (name.includes(':')) this.#boundUri(name, onUnbound);
  }

  leave(): void {
    const shadowed = this.#shadowed;
    while (this.#declaredAt === this.#depth) {
      const { prefix, uri } = shadowed[shadowed.length - 1];
      if (uri === undefined) this.#uris.delete(prefix);
      else this.#uris.set(prefix, uri);
      shadowed.pop();
      this.#declaredAt = shadowed.at(-1)?.depth ?? 0;
    }
    this.#depth--;
  }

  #checkAttributes(attributes: Attributes, onUnbound?: UnboundPrefix): void {
    let prefixed: string[] | undefined;
    for (const name in attributes) {
      const prefix = declaredPrefix(name);
      if (prefix !== undefined) {
        checkDeclaration(name, prefix, attributes[name]);
        this.bind(prefix, attributes[name]);
      } else if (name.includes(':')) {
        prefixed ??= [];
        prefixed.push(name);
      }
    }
    if (prefixed === undefined) return;
    const seen = prefixed.length > 1 ? new Map<string, string>() : undefined;
    for (const name of prefixed) {
      const uri = this.#boundUri(name, onUnbound);
      if (!seen) continue;
      const expanded = `${localNameOf(name)} ${uri}`;
      if (seen.has(expanded)) {
        const message = `The attributes "${seen.get(expanded)}" and "${name}" are the same name in one namespace.`;
        throw new XmlException('DUPLICATE_ATTRIBUTE', message);
      }
      seen.set(expanded, name);
    }
  }

  #boundUri(name: string, onUnbound?: UnboundPrefix): string {
    const colon = name.indexOf(':');
    const letter = name.charCodeAt(colon + 1) | 32;
    const isPlain = colon > 0 && letter >= 97 && letter <= 122 && !name.includes(':', colon + 1);
    if (!isPlain) checkQualified(name);
    const prefix = name.slice(0, colon);
    const uri = this.resolve(prefix);
    return uri ?? this.#unbound(name, prefix, onUnbound);
  }

  #unbound(name: string, prefix: string, onUnbound?: UnboundPrefix): string {
    const message = `The prefix of "${name}" is not declared: it needs an xmlns:${prefix} attribute.`;
    const fault = () => new XmlException('UNBOUND_PREFIX', message);
    if (!onUnbound || prefix === 'xmlns') throw fault();
    const uri = onUnbound(prefix, fault);
    this.bind(prefix, uri);
    return uri;
  }
}

function checkQualified(name: string): void {
  if (isQualifiedName(name)) return;
  throw new XmlException('INVALID_NAME', `${quote(name)} is not a valid name: a colon must join two names.`);
}

function checkDeclaration(name: string, prefix: string, uri: string): void {
  checkQualified(name);
  let fault: string | undefined;
  if (prefix === 'xmlns' || uri === XMLNS_NAMESPACE) fault = 'the xmlns prefix and namespace are reserved';
  else if ((prefix === 'xml') !== (uri === XML_NAMESPACE)) fault = `only xml goes with ${XML_NAMESPACE}`;
  else if (prefix !== '' && uri === '') fault = 'a prefix needs a namespace';
  if (fault) throw new XmlException('INVALID_NAMESPACE', `${name}=${quote(uri)} is not allowed: ${fault}.`);
}
