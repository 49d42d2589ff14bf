import type { XmlErrorCode } from './error-codes.js';

/** Where an error is. */
export interface XmlPlace {
  /** The line in the XML text, from 1. */
  readonly line?: number;
  /** The column, from 1, in UTF-16 code units. */
  readonly column?: number;
  /** A path in the document or the data, such as `/Invoice/Line[2]/ID`. */
  readonly path?: string;
  /** The file, if a package opened it. */
  readonly file?: string;
  /** The text around the error, with a caret under it. */
  readonly excerpt?: string;
}

/** One error, warning or repair, with its place. It prints as its message. */
export interface XmlIssue extends XmlPlace {
  /** What went wrong, such as `'MISSING_ELEMENT'`. */
  readonly code: XmlErrorCode;
  /** The cause, without the place. */
  readonly message: string;
}

interface ExceptionDetails extends XmlPlace {
  readonly issues?: readonly XmlIssue[];
  readonly cause?: unknown;
}

const BRAND = Symbol.for('@xml/exception');

/**
 * The error that every `@xml` package throws. Tell errors apart by `code`, since messages may be reworded.
 *
 * @example
 * ```ts
 * try {
 *   decode('<a><b></a>');
 * } catch (error) {
 *   if (error instanceof XmlException) console.log(error.code, error.line, error.column);
 * }
 * ```
 */
export class XmlException extends Error implements XmlPlace {
  /** What went wrong, such as `'MISMATCHED_TAG'`. */
  readonly code: XmlErrorCode;
  /** The line in the XML text, from 1. */
  declare readonly line?: number;
  /** The column, from 1, in UTF-16 code units. */
  declare readonly column?: number;
  /** The place in the document or the data, such as `/Invoice/Line[2]/ID`. */
  declare readonly path?: string;
  /** The file, if a package opened it. */
  declare readonly file?: string;
  /** The text around the error, with a caret under it. */
  declare readonly excerpt?: string;
  readonly #issues: readonly XmlIssue[];

  /**
   * Makes an error, for example in a validator of your own.
   *
   * @param code - What went wrong.
   * @param message - The cause, without the place.
   * @param details - The place, the `issues` that `getErrors()` returns, and a `cause`.
   */
  constructor(code: XmlErrorCode, message: string, { issues, cause, ...place }: ExceptionDetails = {}) {
    super(
      withoutControls(issues ? message : message + describePlace(place)),
      cause === undefined ? undefined : { cause },
    );
    this.code = code;
    Object.assign(this, place);
    this.#issues = issues ?? [createIssue({ code, message, ...place })];
  }

  /** Returns every error behind this exception: one for a parse error, any number for a failed validation. */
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
