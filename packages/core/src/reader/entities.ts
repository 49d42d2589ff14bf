import { XmlException } from '../errors/exception.js';
import type { ReaderOptions } from '../options/read-options.js';
import { DEFAULT_LIMITS, limitExceeded } from '../options/read-options.js';
import { getOwn } from '../runtime/objects.js';
import { ILLEGAL_CHARACTERS, illegalCharacter, SUSPECT_CHARACTERS } from '../syntax/characters.js';
import { Cursor } from './cursor.js';
import { findMarkupEnd } from './markup.js';
import { PREDEFINED_ENTITIES } from './references.js';
import { KEPT, Repairs } from './repairs.js';

/** What a reference stands for: XML that is still to be parsed, or finished text. */
type Replacement = { readonly xml: string } | { readonly text: string };

type Entity = { readonly xml: string } | 'external' | 'unparsed';

const EXPANSION_PER_INPUT_CHARACTER = 10;
const NOT_LITERAL = new RegExp(`[&${SUSPECT_CHARACTERS}]`, 'gu');

/** The general entities of one document, and the budget for expanding them. */
export class Entities {
  /** Whether an external DTD or a parameter entity may hold declarations that we have not seen (§4.1). */
  mayBeIncomplete = false;
  /** Whether the options stood in for a declaration, so that the text alone would not be readable. */
  neededOptions = false;
  inputLength = 0;
  readonly repairs: Repairs;
  readonly #options: ReaderOptions;
  readonly #declared = new Map<string, Entity>();
  readonly #sizes = new Map<string, number>();
  #spent = 0;
  #depth = 0;

  constructor(options: ReaderOptions, repairs = new Repairs(false)) {
    this.#options = options;
    this.repairs = repairs;
  }

  /** For the next document in the same input. What was spent stays spent. */
  forget(): void {
    this.#declared.clear();
    this.#sizes.clear();
    this.mayBeIncomplete = false;
  }

  /** The first declaration of a name is the one that counts (§4.2). */
  declare(name: string, entity: Entity): void {
    if (this.#declared.has(name) || PREDEFINED_ENTITIES.has(name)) return;
    this.#declared.set(name, entity);
    this.#sizes.clear();
  }

  get isExpanding(): boolean {
    return this.#depth > 0;
  }

  isUnparsed(name: string): boolean {
    return this.#declared.get(name) === 'unparsed';
  }

  /** Counts characters that the DTD adds to the document. */
  spend(characters: number): void {
    this.#spent += characters;
    const limit =
      this.#options.limits?.maxEntityExpansion ??
      Math.max(DEFAULT_LIMITS.maxEntityExpansion, this.inputLength * EXPANSION_PER_INPUT_CHARACTER);
    if (this.#spent <= limit) return;
    const what = `Entities and attribute defaults expand to more than ${limit} characters`;
    throw limitExceeded(what, 'maxEntityExpansion');
  }

  checkDepth(depth: number): void {
    const limit = this.#options.limits?.maxEntityDepth ?? DEFAULT_LIMITS.maxEntityDepth;
    if (depth > limit) throw limitExceeded(`Entities nest deeper than ${limit} levels`, 'maxEntityDepth');
  }

  /** Hands an entity's replacement to `use`. The whole expansion is paid for first, so a bomb never starts. */
  expand<T>(name: string, use: (replacement: Replacement) => T): T {
    const replacement = this.#replacementOf(name);
    if (this.#depth === 0) this.spend(this.#sizeOf(name, []));
    this.checkDepth(++this.#depth);
    const result = use(replacement);
    this.#depth--;
    return result;
  }

  /** Attribute-value normalization, §3.3.3, of the text between the quotes. `moveTo` follows the place in it. */
  attributeValue(raw: string, moveTo?: (offset: number) => void): string {
    if (raw.includes('<')) throw lessThanInAttribute();
    const cursor = new Cursor(raw.replace(/[\t\n\r]/g, ' '));
    let value = '';
    for (const { index } of raw.matchAll(NOT_LITERAL)) {
      if (index < cursor.at) continue;
      value += cursor.takeUpTo(index);
      moveTo?.(index);
      const reference = this.repairs.read(cursor);
      value +=
        'character' in reference
          ? reference.character
          : this.expand(reference.entity, (found) =>
              'text' in found ? found.text : this.attributeValue(found.xml),
            );
    }
    return value + cursor.takeUpTo(raw.length);
  }

  #replacementOf(name: string): Replacement {
    const predefined = PREDEFINED_ENTITIES.get(name);
    if (predefined !== undefined) return { text: predefined };
    const entity = this.#declared.get(name);
    if (typeof entity === 'object') return entity;
    if (entity === 'unparsed') {
      throw new XmlException(
        'INVALID_REFERENCE',
        `The entity &${name}; is unparsed data, which is not text.`,
      );
    }
    const maySkip = !entity && this.mayBeIncomplete;
    const text =
      getOwn(this.#options.entities, name) ??
      (maySkip && this.#options.unknownEntities === 'skip' ? '' : undefined);
    if (text === undefined && (entity || maySkip) && this.#options.keepsUnknownEntities)
      return { text: `&${name};` };
    if (text === undefined) {
      const cause = entity
        ? 'is in another file'
        : maySkip
          ? 'is not declared in what was read of the DTD'
          : 'is not declared';
      const never = entity || maySkip ? ', and other files are never fetched' : '';
      const advice = `Give its text in the "entities" option${maySkip ? ", or set unknownEntities: 'skip'" : ''}.`;
      const fault = () =>
        new XmlException('UNKNOWN_ENTITY', `The entity &${name}; ${cause}${never}. ${advice}`);
      this.repairs.allow(fault, 'UNKNOWN_ENTITY', `The unknown entity &${name};`, KEPT);
      return { text: `&${name};` };
    }
    const illegal = text.match(ILLEGAL_CHARACTERS);
    if (illegal) throw illegalCharacter(illegal[0], ` It is in the text given for &${name};.`);
    this.neededOptions = true;
    return { text };
  }

  /** How many characters must be read to expand the entity, those of inner entities included. */
  #sizeOf(name: string, trail: readonly string[]): number {
    const entity = this.#declared.get(name);
    // The caller's own text is free where the document names it, but not where the DTD multiplies it.
    if (typeof entity !== 'object')
      return trail.length > 0 ? (getOwn(this.#options.entities, name)?.length ?? 0) : 0;
    let size = this.#sizes.get(name);
    if (size !== undefined) return size;
    if (trail.includes(name))
      throw new XmlException('INVALID_REFERENCE', `The entity &${name}; refers to itself.`);
    this.checkDepth(trail.length + 1);
    size = entity.xml.length;
    const inner = [...trail, name];
    const interesting = /<[!?]|&([^&;<]+);/g;
    for (let found = interesting.exec(entity.xml); found; found = interesting.exec(entity.xml)) {
      if (found[1]) {
        size += this.#sizeOf(found[1], inner);
      } else {
        const end = findMarkupEnd(entity.xml, found.index);
        if (end < 0) break;
        interesting.lastIndex = end;
      }
    }
    this.#sizes.set(name, size);
    return size;
  }
}

export function lessThanInAttribute(): XmlException {
  return new XmlException(
    'MALFORMED_MARKUP',
    'An attribute value cannot hold "<". Write &lt;, or add the missing quote.',
  );
}
