import { localNameOf, prefixOf, splitOnBlanks, trimBlanks } from '@xml/core/internal/syntax';
import type { Prefixes } from '@xml/datatypes';
import { normalize, parseFloating } from '@xml/datatypes';
import { conversionFor } from '@xml/decoder/internal';
import type { SimpleType } from '@xml/schema/internal';
import type { NumberTypes } from '../options.js';
import { universalName } from '../shapes/vocabulary.js';
import { enumeratedValues, kindOf } from './kinds.js';

/** Turns text that is valid for its type into data. */
export type Reader = (text: string, prefixes: Prefixes) => unknown;

export class Readers {
  readonly #types: NumberTypes;
  readonly #readers = new Map<SimpleType, Reader>();

  constructor(types: NumberTypes = {}) {
    this.#types = types;
  }

  of(type: SimpleType): Reader {
    const known = this.#readers.get(type);
    if (known !== undefined) return known;
    const reader = this.#create(type);
    this.#readers.set(type, reader);
    return reader;
  }

  #create(type: SimpleType): Reader {
    const { item, members, whiteSpace, facets } = type;
    // A pattern on a list or a union is about the spelling, as one on a number is.
    const keepsSpelling = facets.patterns !== undefined && !type.dependsOnPrefixes;
    if (item) {
      const read = keepsSpelling ? (word: string) => word : this.of(item);
      return (text, prefixes) => splitOnBlanks(text).map((word) => read(word, prefixes));
    }
    if (members) {
      return (text, prefixes) => {
        const member = type.memberFor(text, prefixes) as SimpleType;
        return keepsSpelling ? normalize(text, member.whiteSpace) : this.of(member)(text, prefixes);
      };
    }
    const kind = kindOf(type);
    if (kind === 'boolean') return (text) => /[t1]/.test(text);
    if (kind === 'floating') return readFloating;
    // Adding zero turns -0 into 0.
    if (kind === 'safeInteger') return (text) => Number(text) + 0;
    if (kind === 'name') return readName;
    const wanted = kind === 'string' ? undefined : this.#types[kind];
    if ((wanted ?? 'string') === 'string' && type.primitive.name !== 'string' && enumeratedValues(type)) {
      // The generated type lists each value in one form, and `23.00` is the value `23`.
      return (text, prefixes) => facets.enumeration?.get(type.keyOf(text, prefixes));
    }
    if (wanted) {
      const convert = conversionFor(wanted);
      return (text) => convert(trimBlanks(text));
    }
    return type.primitive.name === 'base64Binary' ? trimBlanks : (text) => normalize(text, whiteSpace);
  }
}

function readFloating(text: string): number | string {
  const value = parseFloating(trimBlanks(text));
  return Number.isFinite(value) ? value : String(value).replace('Infinity', 'INF');
}

function readName(text: string, prefixes: Prefixes): string {
  const name = trimBlanks(text);
  return universalName(prefixes.resolve(prefixOf(name)) ?? '', localNameOf(name));
}
