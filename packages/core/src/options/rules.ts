import { describeValue, XmlException } from '../errors/exception.js';
import { getOwn, isPlainObject } from '../runtime/objects.js';

export interface Rule {
  /** Completes the sentence "The option must be ...". */
  readonly expected: string;
  accepts(value: unknown): boolean;
  /** An error must not show the value. */
  readonly isSecret?: boolean;
}

export type Rules<Options> = Readonly<Record<keyof Options, Rule>>;

export function rule(expected: string, accepts: (value: unknown) => boolean): Rule {
  return { expected, accepts };
}

export const aBoolean: Rule = rule('true or false', (value) => typeof value === 'boolean');
export const aString: Rule = rule('a string', (value) => typeof value === 'string');
export const aDate = rule('a Date', (value) => value instanceof Date && !Number.isNaN(value.getTime()));
export const aFunction: Rule = rule('a function', (value) => typeof value === 'function');
export const anObject: Rule = rule('an object', (value) => typeof value === 'object' && value !== null);

export const secret = (base: Rule): Rule => ({ ...base, isSecret: true });

export function oneOf(...choices: readonly unknown[]): Rule {
  return rule(choices.map(describeValue).join(' or '), (value) => choices.includes(value));
}

export function either(...rules: readonly Rule[]): Rule {
  const expected = rules.map((each) => each.expected).join(' or ');
  return rule(expected, (value) => rules.some((each) => each.accepts(value)));
}

export function listOf(item: Rule): Rule {
  return rule(
    `a list, each item ${item.expected}`,
    (value) => Array.isArray(value) && value.every(item.accepts),
  );
}

export function recordOf(item: Rule): Rule {
  return rule(
    `an object, each value ${item.expected}`,
    (value) => isPlainObject(value) && Object.values(value).every(item.accepts),
  );
}

export function invalidOption(message: string): XmlException {
  return new XmlException('INVALID_OPTION', message);
}

export function checkArgument(name: string, value: unknown, { expected, accepts, isSecret }: Rule): void {
  if (accepts(value)) return;
  const isHidden = isSecret && /string|number|bigint/.test(typeof value);
  throw invalidOption(
    `${name} must be ${expected}, not ${isHidden ? `this ${typeof value}` : describeValue(value)}.`,
  );
}

/** Refuses unknown and mistyped options, and returns a copy without those that are `undefined`. */
export function checkOptions<Options extends object>(
  options: Options | undefined,
  rules: Rules<Options>,
  prefix = '',
): Options {
  const given: Record<string, unknown> = {};
  if (options !== undefined && !isPlainObject(options)) {
    // A password or a key may stand where its options should.
    const isSecret = Object.values<Rule>(rules).some((each) => each.isSecret);
    checkArgument('The options', options, { ...rule('an object', isPlainObject), isSecret });
  }
  for (const [name, value] of Object.entries(options ?? {})) {
    const known = getOwn<Rule>(rules, name);
    if (!known) {
      throw invalidOption(
        `Unknown option "${prefix}${name}". The options are: ${Object.keys(rules).join(', ')}.`,
      );
    }
    if (value === undefined) continue;
    checkArgument(`The option "${prefix}${name}"`, value, known);
    given[name] = value;
  }
  return given as Options;
}
