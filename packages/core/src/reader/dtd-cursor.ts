import { Cursor } from './cursor.js';

const PUBLIC_ID = /^[- \r\na-zA-Z0-9'()+,./:=?;!*#@$_%]*$/;

interface ExternalId {
  readonly publicId?: string;
  readonly systemId?: string;
}

/** The small productions that all declarations in a DTD are made of. */
export class DtdCursor extends Cursor {
  expected(what: string): never {
    if (this.atEnd) this.fail('UNEXPECTED_END', `The DOCTYPE ends where it needs ${what}.`);
    return this.fail('INVALID_DOCTYPE', `The DOCTYPE needs ${what} here.`);
  }

  expect(literal: string): void {
    if (!this.take(literal)) this.expected(`"${literal}"`);
  }

  expectBlanks(): void {
    if (!this.skipBlanks()) this.expected('a space');
  }

  expectName(): string {
    return this.name() ?? this.expected('a name');
  }

  /** Namespaces in XML §7 keeps colons out of the names of entities and notations. */
  expectNcName(): string {
    const start = this.at;
    const name = this.expectName();
    return name.includes(':')
      ? this.fail('INVALID_NAME', `The name "${name}" cannot hold a colon.`, start)
      : name;
  }

  expectClose(): void {
    this.skipBlanks();
    this.expect('>');
  }

  get seesQuote(): boolean {
    return this.sees('"') || this.sees("'");
  }

  /** Steps over an opening quote, and returns the index of the closing one. */
  openQuote(): number {
    if (!this.seesQuote) this.expected('a quoted value');
    return this.find(this.text[this.at++], 'quoted value');
  }

  literal(): string {
    const value = this.takeUpTo(this.openQuote());
    this.at++;
    return value;
  }

  /** ExternalID, §4.2.2. Only a notation may have a public identifier alone. */
  externalId(isNotation = false): ExternalId | undefined {
    if (this.take('SYSTEM')) {
      this.expectBlanks();
      return { systemId: this.literal() };
    }
    if (!this.take('PUBLIC')) return undefined;
    this.expectBlanks();
    const start = this.at;
    const publicId = this.literal();
    if (!PUBLIC_ID.test(publicId)) {
      this.fail('INVALID_DOCTYPE', 'A public identifier holds a character that it cannot have.', start);
    }
    const hasBlanks = this.skipBlanks();
    if (isNotation && !this.seesQuote) return { publicId };
    if (!hasBlanks) this.expected('a space and a system identifier');
    return { publicId, systemId: this.literal() };
  }
}
