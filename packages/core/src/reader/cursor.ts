import type { XmlErrorCode } from '../errors/error-codes.js';
import { XmlException } from '../errors/exception.js';
import { ILLEGAL_CHARACTERS, illegalCharacter, NAME, skipBlanks } from '../syntax/characters.js';

const NAME_HERE = new RegExp(NAME, 'uy');

/** A position in text, with the steps that the grammar is written in. After a fault it points at the fault. */
export class Cursor {
  text: string;
  at = 0;
  /** If it returns, `takeUpTo` leaves the character out. */
  onIllegal: ((character: string) => void) | undefined;

  constructor(text = '') {
    this.text = text;
  }

  get atEnd(): boolean {
    return this.at >= this.text.length;
  }

  sees(literal: string): boolean {
    return this.text.startsWith(literal, this.at);
  }

  take(literal: string): boolean {
    const found = this.sees(literal);
    if (found) this.at += literal.length;
    return found;
  }

  /** Takes what a sticky pattern matches here. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  name(): string | undefined {
    return this.match(NAME_HERE)?.[0];
  }

  /** Whether there was any blank space to skip. */
  skipBlanks(): boolean {
    const start = this.at;
    this.at = skipBlanks(this.text, start);
    return this.at > start;
  }

  /** Takes the text up to `end`, which must hold only legal characters. */
  takeUpTo(end: number): string {
    const start = this.at;
    const taken = this.text.slice(start, end).replace(ILLEGAL_CHARACTERS, (character, index) => {
      this.at = start + index;
      if (!this.onIllegal) throw illegalCharacter(character);
      this.onIllegal(character);
      return '';
    });
    this.at = end;
    return taken;
  }

  /** The index of the text that closes a construct. */
  find(closer: string, construct: string): number {
    const index = this.text.indexOf(closer, this.at);
    return index >= 0
      ? index
      : this.fail('UNEXPECTED_END', `This ${construct} is never closed with ${closer}.`);
  }

  fail(code: XmlErrorCode, message: string, at = this.at): never {
    this.at = at;
    throw new XmlException(code, message);
  }
}
