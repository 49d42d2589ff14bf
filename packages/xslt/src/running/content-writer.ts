import type { Attributes, XmlHandler } from '@xml/core/internal/events';
import { getOwn, setOwn } from '@xml/core/internal/runtime';
import {
  declarationName,
  localNameOf,
  NamespaceScope,
  prefixOf,
  XML_NAMESPACE,
} from '@xml/core/internal/syntax';
import { normalize } from '@xml/datatypes';
import type { Item } from '@xml/xpath/internal/v2';
import { isNodeItem, raise, textOf } from '@xml/xpath/internal/v2';
import type { Meter, Namespace, Sink } from './sink.js';
import { NO_NAMESPACES, writeNode } from './sink.js';

/** A handler that may also take text that is not to be escaped. */
export interface ResultHandler extends XmlHandler {
  raw?(text: string): void;
}

/** What a node costs in memory, as characters. */
const NODE_SIZE = 24;

/** Makes events of the content of elements and documents (§5.7.1), and declares the namespaces that names need (§5.7.3). */
export class ContentWriter implements Sink {
  readonly isFinal: boolean;
  readonly #handler: ResultHandler;
  readonly #meter: Meter;
  readonly #scope = new NamespaceScope();
  readonly #open: string[] = [];
  /** The start tag that can still get attributes. */
  #name: string | undefined;
  #uri = '';
  #namespaces = NO_NAMESPACES;
  #attributes: [name: string, uri: string, value: string][] = [];
  #declarations: Attributes | undefined;
  #isAfterValue = false;
  /** The depths at which a document node is open, which takes no attributes. */
  readonly #documents: number[] = [];

  constructor(handler: ResultHandler, meter: Meter, isFinal: boolean) {
    this.#handler = handler;
    this.#meter = meter;
    this.isFinal = isFinal;
  }

  startDocument(): void {
    this.#isAfterValue = false;
    this.#documents.push(this.#depth);
  }

  endDocument(): void {
    this.#isAfterValue = false;
    this.#documents.pop();
  }

  startElement(name: string, uri: string, namespaces: readonly Namespace[]): void {
    this.#add(name.length);
    this.#name = name;
    this.#uri = uri;
    this.#namespaces = namespaces;
  }

  endElement(): void {
    this.#flush();
    this.#isAfterValue = false;
    this.#handler.endElement(this.#open.pop() as string);
    this.#scope.leave();
  }

  namespace(prefix: string, uri: string): void {
    this.#checkTagIsOpen('A namespace');
    const bound = this.#namespaces.find(([each]) => each === prefix)?.[1];
    if (bound === undefined && prefix === '' && this.#uri === '')
      raise('XTDE0440', 'An element in no namespace cannot have a default namespace');
    if (bound === undefined) this.#namespaces = [...this.#namespaces, [prefix, uri]];
    else if (bound !== uri) raise('XTDE0430', `The prefix "${prefix}" gets two namespaces`);
  }

  attribute(name: string, uri: string, given: string): void {
    this.#checkTagIsOpen('An attribute');
    const attributes = this.#attributes;
    this.#meter(NODE_SIZE + given.length + attributes.length);
    const value = name === 'xml:id' ? normalize(given, 'collapse') : given;
    for (const other of attributes) {
      if (other[1] !== uri || (uri === '' ? other[0] !== name : localNameOf(other[0]) !== localNameOf(name)))
        continue;
      [other[0], other[2]] = [name, value];
      return;
    }
    attributes.push([name, uri, value]);
  }

  text(text: string, isRaw: boolean): void {
    this.#isAfterValue = false;
    if (text === '') return;
    this.#add(text.length);
    if (isRaw && this.#handler.raw) this.#handler.raw(text);
    else this.#handler.text(text);
  }

  comment(text: string): void {
    this.#add(text.length);
    this.#handler.comment?.(text);
  }

  processingInstruction(target: string, data: string): void {
    this.#add(data.length);
    this.#handler.processingInstruction?.(target, data);
  }

  item(item: Item): void {
    this.copy(item, true);
  }

  copy(item: Item, withNamespaces: boolean): void {
    if (isNodeItem(item)) {
      writeNode(item, this, withNamespaces);
    } else {
      this.text((this.#isAfterValue ? ' ' : '') + textOf(item), false);
      this.#isAfterValue = true;
    }
  }

  get #depth(): number {
    return this.#open.length + Number(this.#name !== undefined);
  }

  #checkTagIsOpen(what: string): void {
    this.#isAfterValue = false;
    const documents = this.#documents;
    if (this.#depth === 0 || (documents.length > 0 && documents[documents.length - 1] === this.#depth))
      raise('XTDE0420', `${what} needs an element`);
    if (this.#name === undefined) raise('XTDE0410', `${what} cannot come after its element's children`);
  }

  #add(length: number): void {
    this.#meter(NODE_SIZE + length);
    this.#isAfterValue = false;
    this.#flush();
  }

  #flush(): void {
    if (this.#name === undefined) return;
    this.#scope.enter();
    this.#declarations = undefined;
    for (const [prefix, uri] of this.#namespaces)
      if (prefix !== '' || this.#uri !== '') this.#declare(prefix, uri);
    const name = this.#fit(this.#name, this.#uri, false);
    let attributes: Attributes | undefined = this.#declarations;
    if (this.#attributes.length > 0) {
      const names = this.#attributes.map(([each, uri]) => (uri === '' ? each : this.#fit(each, uri, true)));
      attributes = this.#declarations ?? {};
      for (let index = 0; index < names.length; index++)
        setOwn(attributes, names[index], this.#attributes[index][2]);
      this.#attributes = [];
    }
    this.#name = undefined;
    this.#open.push(name);
    this.#handler.startElement(name, attributes);
  }

  #declare(prefix: string, uri: string): void {
    if (this.#scope.resolve(prefix) === uri) return;
    this.#scope.bind(prefix, uri);
    this.#declarations ??= {};
    this.#declarations[declarationName(prefix)] = uri;
  }

  /** The name with a prefix that is bound to its namespace: its own, unless this element needs that for another. */
  #fit(name: string, uri: string, isAttribute: boolean): string {
    const wanted = prefixOf(name);
    const isUsable = wanted !== 'xmlns' && !(isAttribute && wanted === '');
    if (isUsable && this.#scope.resolve(wanted) === uri) return name;
    if (uri === XML_NAMESPACE) return `xml:${localNameOf(name)}`;
    const isTaken = (prefix: string) =>
      prefix === 'xml' ||
      getOwn(this.#declarations, declarationName(prefix)) !== undefined ||
      this.#namespaces.some(([each]) => each === prefix) ||
      (isAttribute &&
        (prefixOf(this.#name as string) === prefix ||
          this.#attributes.some(
            ([other, its]) =>
              its !== uri && prefixOf(other) === prefix && this.#scope.resolve(prefix) === its,
          )));
    let prefix = wanted;
    if (uri !== '' && (!isUsable || isTaken(prefix))) {
      prefix = this.#namespaces.find(([each, its]) => each !== '' && its === uri)?.[0] ?? '';
      for (let number = 0; prefix === '' || (this.#scope.resolve(prefix) ?? uri) !== uri; number++)
        prefix = `ns${number}`;
    }
    this.#declare(prefix, uri);
    return prefix === '' ? localNameOf(name) : `${prefix}:${localNameOf(name)}`;
  }
}
