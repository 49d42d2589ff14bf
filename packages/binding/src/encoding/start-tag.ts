import type { Attributes } from '@xml/core/internal/events';
import { setOwn } from '@xml/core/internal/runtime';
import type { NamespaceScope } from '@xml/core/internal/syntax';
import { declarationName, XML_NAMESPACE } from '@xml/core/internal/syntax';
import type { Name } from '@xml/datatypes';
import type { TimeZone } from '../values/dates.js';
import type { ValueContext } from '../values/write.js';
import type { PrefixTable } from './prefix-table.js';

/** Collects the attributes of the next element, with the declarations that its names and values need. */
export class StartTag implements ValueContext {
  readonly timeZone: TimeZone;
  /** Whether no name on this tag is in no namespace, so that the default namespace can stay as it is. */
  keepsDefault = false;
  readonly #table: PrefixTable;
  readonly #scope: NamespaceScope;
  /** The prefix that each namespace was last declared with. It may be out of force by now. */
  readonly #prefixes = new Map([[XML_NAMESPACE, 'xml']]);
  readonly #spellings = new Map<Name, string>();
  #attributes: Attributes | undefined;
  #declares = false;
  /** Whether a value on this tag relies on the default namespace as it is now. */
  #isDefaultInUse = false;

  constructor(table: PrefixTable, scope: NamespaceScope, timeZone: TimeZone) {
    this.timeZone = timeZone;
    this.#table = table;
    this.#scope = scope;
    for (const [name, uri] of Object.entries(table.declarations))
      this.#declare(name.slice('xmlns:'.length), uri);
    // Of several prefixes for one namespace, names get the one that the table chose.
    for (const uri of this.#prefixes.keys())
      this.#prefixes.set(uri, table.chosenFor(uri) ?? this.#prefixFor(uri));
  }

  add({ uri, local }: Name, value: string): void {
    const name = uri === '' ? local : `${this.#prefixFor(uri)}:${local}`;
    this.#attributes ??= {};
    setOwn(this.#attributes, name, value);
  }

  valueName(uri: string, local: string): string {
    const isDefault = this.#resolve('') === uri;
    if (uri !== '' && !(isDefault && this.keepsDefault)) return `${this.#prefixFor(uri)}:${local}`;
    if (!isDefault) this.#declare('', '');
    this.#isDefaultInUse = true;
    return local;
  }

  /** For `xsi:type`. It must come after all other values. */
  typeName({ uri, local }: Name, element: Name): string {
    if (uri === '' || uri !== element.uri || this.#resolve('') !== uri) return this.valueName(uri, local);
    return local;
  }

  /** It must come last before `take`. */
  elementName(name: Name): string {
    const { uri, local } = name;
    if (this.#resolve('') === uri) return local;
    if (uri === '' || (uri === this.#table.defaultNamespace && !this.#isDefaultInUse)) {
      this.#declare('', uri);
      return local;
    }
    const prefix = this.#prefixFor(uri);
    const spelling = this.#spellings.get(name) ?? `${prefix}:${local}`;
    this.#spellings.set(name, spelling);
    return spelling;
  }

  take(): Attributes | undefined {
    const attributes = this.#attributes;
    this.#attributes = undefined;
    this.#declares = false;
    this.#isDefaultInUse = false;
    return attributes;
  }

  #resolve(prefix: string): string | undefined {
    return (
      (this.#declares ? this.#attributes?.[declarationName(prefix)] : undefined) ??
      this.#scope.resolve(prefix)
    );
  }

  #prefixFor(uri: string): string {
    const known = this.#prefixes.get(uri);
    if (known !== undefined && this.#resolve(known) === uri) return known;
    const prefix = this.#table.prefixFor(uri, (each) => this.#resolve(each) !== undefined);
    this.#declare(prefix, uri);
    if (known !== undefined && known !== prefix) this.#spellings.clear();
    return prefix;
  }

  #declare(prefix: string, uri: string): void {
    this.#attributes ??= {};
    this.#attributes[declarationName(prefix)] = uri;
    this.#declares = true;
    if (prefix !== '') this.#prefixes.set(uri, prefix);
  }
}
