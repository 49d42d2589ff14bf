import { withPlace } from '../errors/exception.js';
import type { Doctype } from '../handler.js';
import { NAME, NAME_TOKEN } from '../syntax/characters.js';
import { AttributeLists } from './attribute-lists.js';
import { skipContentModel } from './content-model.js';
import { DtdCursor } from './dtd-cursor.js';
import { Entities } from './entities.js';
import { readComment, readProcessingInstruction } from './markup.js';
import { readReference } from './references.js';

const ATTRIBUTE_TYPE = /CDATA|ID(?:REFS?)?|ENTIT(?:Y|IES)|NMTOKENS?/y;
const NOTATION_NAME = new RegExp(NAME, 'uy');
const ENUMERATED_TOKEN = new RegExp(NAME_TOKEN, 'uy');

/** Reads a DOCTYPE and its internal subset (§2.8) into entities and attribute lists. */
export class DtdReader {
  readonly attributeLists = new AttributeLists();
  readonly #entities: Entities;
  readonly #standalone: boolean;
  /** `undefined` stands for an external parameter entity. */
  readonly #parameterEntities = new Map<string, string | undefined>();
  /** §5.1: what follows an unread parameter entity is not applied, since that entity may override it. */
  #applies = true;
  #depth = 0;

  constructor(entities: Entities, standalone: boolean) {
    this.#entities = entities;
    this.#standalone = standalone;
  }

  /** doctypedecl, after its `<!DOCTYPE`. */
  doctype(cursor: DtdCursor): Doctype {
    cursor.expectBlanks();
    const name = cursor.expectName();
    const external = cursor.skipBlanks() ? cursor.externalId() : undefined;
    if (external) this.#entities.mayBeIncomplete = !this.#standalone;
    cursor.skipBlanks();
    let internalSubset: string | undefined;
    if (cursor.take('[')) {
      const start = cursor.at;
      this.subset(cursor);
      internalSubset = cursor.text.slice(start, cursor.at);
      cursor.expect(']');
    }
    cursor.expectClose();
    return { name, ...external, internalSubset };
  }

  /** intSubset. It stops at a `]` or at the end. */
  subset(cursor: DtdCursor): void {
    for (cursor.skipBlanks(); !cursor.atEnd && !cursor.sees(']'); cursor.skipBlanks()) {
      if (cursor.take('<!--')) readComment(cursor);
      else if (cursor.take('<?')) readProcessingInstruction(cursor);
      else if (cursor.take('%')) this.#parameterReference(cursor);
      else this.#markupDeclaration(cursor);
    }
  }

  #markupDeclaration(cursor: DtdCursor): void {
    const keyword =
      cursor.match(/<!(ELEMENT|ATTLIST|ENTITY|NOTATION)/y)?.[1] ?? cursor.expected('a declaration');
    cursor.expectBlanks();
    if (keyword === 'ATTLIST') {
      this.#attributeList(cursor);
    } else if (keyword === 'ENTITY') {
      this.#entity(cursor);
    } else if (keyword === 'ELEMENT') {
      cursor.expectName();
      cursor.expectBlanks();
      skipContentModel(cursor);
    } else {
      cursor.expectNcName();
      cursor.expectBlanks();
      if (!cursor.externalId(true)) cursor.expected('SYSTEM or PUBLIC');
    }
    cursor.expectClose();
  }

  #parameterReference(cursor: DtdCursor): void {
    const name = cursor.expectName();
    cursor.expect(';');
    this.#entities.mayBeIncomplete = !this.#standalone;
    const text = this.#parameterEntities.get(name);
    if (text === undefined) {
      if (!this.#standalone) this.#applies = false;
      else if (!this.#parameterEntities.has(name))
        cursor.fail('UNKNOWN_ENTITY', `%${name}; is not declared.`);
      return;
    }
    this.#entities.checkDepth(++this.#depth);
    this.#entities.spend(text.length);
    const inner = new DtdCursor(text);
    try {
      this.subset(inner);
      if (!inner.atEnd) inner.expected('a declaration');
    } catch (error) {
      throw this.#depth-- === 1 ? withPlace(error, {}, `In %${name};: `) : error;
    }
    this.#depth--;
  }

  /** AttlistDecl, §3.3. */
  #attributeList(cursor: DtdCursor): void {
    const element = cursor.expectName();
    while (cursor.skipBlanks() && !cursor.sees('>')) {
      const attribute = cursor.expectName();
      cursor.expectBlanks();
      const type = cursor.match(ATTRIBUTE_TYPE)?.[0] ?? readEnumeration(cursor);
      cursor.expectBlanks();
      let defaultValue: string | undefined;
      if (!cursor.take('#REQUIRED') && !cursor.take('#IMPLIED')) {
        if (cursor.take('#FIXED')) cursor.expectBlanks();
        const raw = cursor.literal();
        if (this.#applies) defaultValue = this.#entities.attributeValue(raw);
      }
      if (this.#applies) this.attributeLists.declare(element, attribute, type, defaultValue);
    }
  }

  /** EntityDecl, §4.2. */
  #entity(cursor: DtdCursor): void {
    const isParameter = cursor.take('%');
    if (isParameter) cursor.expectBlanks();
    const name = cursor.expectNcName();
    cursor.expectBlanks();
    const xml = cursor.externalId() ? undefined : readEntityValue(cursor);
    const isUnparsed = xml === undefined && !isParameter && cursor.skipBlanks() && cursor.take('NDATA');
    if (isUnparsed) {
      cursor.expectBlanks();
      cursor.expectName();
    }
    if (!this.#applies) return;
    if (!isParameter)
      this.#entities.declare(name, xml !== undefined ? { xml } : isUnparsed ? 'unparsed' : 'external');
    else if (!this.#parameterEntities.has(name)) this.#parameterEntities.set(name, xml);
  }
}

/** EnumeratedType, §3.3.1. */
function readEnumeration(cursor: DtdCursor): string {
  const isNotation = cursor.take('NOTATION');
  if (isNotation) cursor.expectBlanks();
  if (!cursor.take('(')) cursor.expected('an attribute type');
  do {
    cursor.skipBlanks();
    if (!cursor.match(isNotation ? NOTATION_NAME : ENUMERATED_TOKEN)) cursor.expected('a name');
    cursor.skipBlanks();
  } while (cursor.take('|'));
  cursor.expect(')');
  return 'ENUMERATION';
}

/** EntityValue, §4.5: character references are replaced now, entity references when the entity is used. */
function readEntityValue(cursor: DtdCursor): string {
  const end = cursor.openQuote();
  const start = cursor.at;
  let value = '';
  for (const { index } of cursor.text.slice(start, end).matchAll(/[&%]/g)) {
    value += cursor.takeUpTo(start + index);
    if (cursor.sees('%')) {
      cursor.fail('INVALID_DOCTYPE', 'An entity value in the internal subset cannot hold "%". Write &#37;.');
    }
    const reference = readReference(cursor);
    value += 'character' in reference ? reference.character : `&${reference.entity};`;
  }
  value += cursor.takeUpTo(end);
  cursor.at++;
  return value;
}

/** What an internal subset declares, for those who have only its text. */
export function readInternalSubset(internalSubset: string): {
  attributeLists: AttributeLists;
  entities: Entities;
} {
  const entities = new Entities({ unknownEntities: 'skip' });
  entities.mayBeIncomplete = true;
  const reader = new DtdReader(entities, false);
  reader.subset(new DtdCursor(internalSubset));
  return { attributeLists: reader.attributeLists, entities };
}
