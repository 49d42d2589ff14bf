import { withPlace } from '@xml/core/internal/errors';
import type { Attributes } from '@xml/core/internal/events';
import { setOwn } from '@xml/core/internal/runtime';
import { declaredPrefix, isBlank, trimBlanks } from '@xml/core/internal/syntax';
import { type Fields, keyCollision, mergeAttributes, placeAttributesBeside } from './attribute-styles.js';
import { type Conversion, guessType } from './conversions.js';
import type { DecodingElement } from './open-element.js';
import type { DecodeOptions } from './options.js';

/** Decides an element's value from its attributes, children and text, as the options ask. */
export class ElementShaper {
  readonly attributesKey: string;
  readonly style: NonNullable<DecodeOptions['attributes']>;
  readonly #valueKey: string;
  readonly #options: DecodeOptions;
  readonly #guess: Conversion | undefined;
  readonly #trim: boolean;

  constructor(options: DecodeOptions) {
    this.attributesKey = options.attributesKey ?? '@attributes';
    this.style = options.attributes ?? 'group';
    this.#valueKey = options.valueKey ?? '@value';
    this.#options = options;
    this.#guess = options.types === 'auto' ? guessType : undefined;
    this.#trim = options.trim ?? false;
  }

  attributesOf(element: DecodingElement, attributes: Attributes): Fields | undefined {
    if (this.style === 'skip') return undefined;
    const { types, rename } = this.#options;
    if (!types && !rename) return attributes;
    const shaped: Fields = {};
    for (const name in attributes) {
      const isDeclaration = declaredPrefix(name) !== undefined;
      const key = rename && !isDeclaration ? rename(name) : name;
      if (Object.hasOwn(shaped, key)) throw keyCollision(key, `the attribute "${name}"`, 'one before it');
      setOwn(
        shaped,
        key,
        isDeclaration ? attributes[name] : this.#attributeValue(element, name, attributes[name]),
      );
    }
    return shaped;
  }

  /** The key of a child in its parent. */
  keyOf(name: string, parent: DecodingElement): string {
    const { rename } = this.#options;
    if (!rename) return name;
    const key = rename(name);
    parent.namesByKey ??= new Map();
    const earlier = parent.namesByKey.get(key) ?? name;
    if (earlier !== name) throw keyCollision(key, `<${earlier}>`, `<${name}>`);
    parent.namesByKey.set(key, name);
    return key;
  }

  /** The object that collects an element's children. Grouped attributes come first in it. */
  contentOf(element: DecodingElement): Fields {
    if (element.content !== undefined) return element.content;
    const content: Fields = {};
    if (element.attributes !== undefined && this.style === 'group')
      setOwn(content, this.attributesKey, element.attributes);
    element.content = content;
    return content;
  }

  valueOf(element: DecodingElement, mustBeObject: boolean): unknown {
    const { match, attributes, markup } = element;
    const isContainer = element.content !== undefined || (match !== undefined && match.lists.length > 0);
    let text = isContainer && isBlank(element.run) ? element.text : element.text + element.run;
    if (this.#trim) text = trimBlanks(text);
    const convert = match?.convert ?? this.#guess;
    const holdsAttributes = attributes !== undefined && this.style !== 'beside';
    const isObject = mustBeObject || match?.isObject;
    if (element.nil && !element.content && !element.ordered && !markup && isBlank(text)) {
      if (!isObject && (element.nil === 'bare' || !holdsAttributes)) return null;
      setOwn(this.contentOf(element), this.#valueKey, null);
      return this.#arranged(element, this.contentOf(element));
    }
    if (!(isContainer || holdsAttributes || element.ordered || isObject || markup !== undefined)) {
      if (text === '' && this.#options.nulls === 'empty') return null;
      return convert ? convert(text) : text;
    }

    const content = this.contentOf(element);
    if (element.ordered) content['@children'] = element.ordered;
    for (const name of match?.lists ?? NONE) {
      const key = this.keyOf(name, element);
      if (!Object.hasOwn(content, key)) setOwn(content, key, []);
    }
    if (markup !== undefined) content['@xml'] = markup;
    if (text !== '') {
      // A child may be called what the caller chose as the key for text.
      setOwn(
        content,
        Object.hasOwn(content, this.#valueKey) ? '@value' : this.#valueKey,
        convert ? convert(text) : text,
      );
    }
    return this.#arranged(element, content);
  }

  #arranged(element: DecodingElement, given: Fields): unknown {
    let content = given;
    if (this.style === 'beside') content = placeAttributesBeside(content);
    else if (this.style === 'merge' && element.attributes)
      content = mergeAttributes(element.attributes, content);
    const { isItem } = this.#options;
    if (!isItem) return content;
    const [key, ...others] = Object.keys(content);
    const isList = others.length === 0 && Array.isArray(content[key]);
    return isList && isItem(element.namesByKey?.get(key) ?? key, element.name) ? content[key] : content;
  }

  #attributeValue(element: DecodingElement, name: string, value: string): unknown {
    const patterns = element.match?.attributes.get(name);
    for (const pattern of patterns ?? []) pattern.hasMatched = true;
    const convert = patterns?.[0].convert ?? this.#guess;
    try {
      return convert ? convert(value) : value;
    } catch (error) {
      throw withPlace(error, { path: `${element.path}/@${name}` });
    }
  }
}

const NONE: readonly string[] = [];
