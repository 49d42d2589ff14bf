import type { XmlErrorCode } from './error-codes.js';

/** Where a fault is. Lines and columns count from 1; columns count UTF-16 code units. */
export interface XmlPlace {
  readonly line?: number;
  readonly column?: number;
  /** A path in the document or the data, such as `/Invoice/Line[2]/ID`. */
  readonly path?: string;
  readonly file?: string;
  /** The text around the fault, with a caret under it. */
  readonly excerpt?: string;
}

/** One fault. It prints as its message. */
export interface XmlIssue extends XmlPlace {
  readonly code: XmlErrorCode;
  readonly message: string;
}

interface ExceptionDetails extends XmlPlace {
  readonly issues?: readonly XmlIssue[];
  readonly cause?: unknown;
}

const BRAND = Symbol.for('@xml/exception');

/** The error that every `@xml` package throws. */
export class XmlException extends Error implements XmlPlace {
  readonly code: XmlErrorCode;
  declare readonly line?: number;
  declare readonly column?: number;
  declare readonly path?: string;
  declare readonly file?: string;
  declare readonly excerpt?: string;
  readonly #issues: readonly XmlIssue[];

  constructor(code: XmlErrorCode, message: string, { issues, cause, ...place }: ExceptionDetails = {}) {
    super(
      withoutControls(issues ? message : message + describePlace(place)),
      cause === undefined ? undefined : { cause },
    );
    this.code = code;
    Object.assign(this, place);
    this.#issues = issues ?? [createIssue({ code, message, ...place })];
  }

  /** Every fault behind this exception: one for a parse error, any number for a failed validation. */
  getErrors(): XmlIssue[] {
    return [...this.#issues];
  }

  static {
    Object.defineProperties(XmlException.prototype, {
      name: { value: 'XmlException', writable: true, configurable: true },
      [BRAND]: { value: true },
    });
    // Packages have their own versions, so an app may hold two copies of this class.
    Object.defineProperty(XmlException, Symbol.hasInstance, {
      value(this: typeof XmlException, value: object) {
        if (this === XmlException) return BRAND in Object(value);
        return Object.prototype.isPrototypeOf.call(this.prototype, value);
      },
    });
  }
}

function describePlace({ file, path, line, column, excerpt }: XmlPlace): string {
  const where = [
    file,
    path,
    line && `line ${line}`,
    column && `column ${column}${line ? '' : ' of the expression'}`,
  ]
    .filter(Boolean)
    .join(', ');
  return (where && ` (${where})`) + (excerpt ? `\n${excerpt}` : '');
}

function printIssue(this: XmlIssue): string {
  return this.message;
}

export function createIssue(fields: XmlIssue): XmlIssue {
  return Object.defineProperty({ ...fields, message: withoutControls(fields.message) }, 'toString', {
    value: printIssue,
  });
}

/** Adds what a caller knows of the place to a fault from deeper down. Other errors pass unchanged. */
export function withPlace(error: unknown, place: XmlPlace, context = ''): unknown {
  if (!(error instanceof XmlException)) return error;
  const issues = error.getErrors();
  if (issues.length !== 1 || issues[0].code !== error.code) return error;
  const { code, message, ...known } = issues[0];
  return new XmlException(code, context + message, { ...place, ...known, cause: error.cause });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Spells control characters as escapes, so that users' text cannot break a line or steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, (character) => {
    const escaped = JSON.stringify(character).slice(1, -1);
    return escaped.length > 1 ? escaped : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

/** A message's own line breaks stay. */
export function withoutControls(message: string): string {
  return message.replace(/[^\P{Cc}\n]/gu, printable);
}

/** Quotes users' text for a message, on one line and cut to a readable length. */
export function quote(text: string): string {
  return printable(JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text));
}

/** Names a value of the wrong kind for a message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'a list';
  const kind = Object.getPrototypeOf(value)?.constructor?.name;
  return kind && kind !== 'Object' ? `an instance of ${kind}` : 'an object';
}
