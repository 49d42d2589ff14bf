import type { Name } from '@xml/datatypes';

/** Keeps one object for each name in a schema, so that names compare by identity. */
export class Names {
  readonly #namespaces = new Map<string, Map<string, Name>>();

  intern(uri: string, local: string): Name {
    const locals = this.#namespaces.get(uri) ?? new Map<string, Name>();
    const known = locals.get(local);
    if (known) return known;
    if (locals.size === 0) this.#namespaces.set(uri, locals);
    const name = { uri, local };
    locals.set(local, name);
    return name;
  }

  /** Makes the namespace one that `find` tells from the others. */
  addNamespace(uri: string): void {
    this.intern(uri, '*');
  }

  /**
   * For a name in a document. All that the schema cannot tell apart get one stand-in, so documents add nothing
   * to what a schema remembers.
   */
  find(uri: string, local: string): Name {
    const locals = this.#namespaces.get(uri);
    return locals ? (locals.get(local) ?? this.intern(uri, '*')) : UNKNOWN_NAME;
  }

  hasLocalName(local: string): boolean {
    return [...this.#namespaces.values()].some((locals) => locals.has(local));
  }
}

const UNKNOWN_NAME: Name = { uri: '\0', local: '*' };
