// Datatypes §3.3.

import { isNcName, NAME, NAME_TOKEN } from '@xml/core/internal/syntax';
import type { DatatypeParts } from './datatype.js';
import { Datatype, XSD_NAMESPACE } from './datatype.js';
import { compareNumerals, isNumeral } from './decimal.js';
import { PRIMITIVES, STRING } from './primitives.js';

type Range = readonly [min: string | undefined, max: string | undefined];

const INTEGER_TYPES: readonly (readonly [name: string, base: string, ...Range])[] = [
  ['integer', 'decimal', undefined, undefined],
  ['nonPositiveInteger', 'integer', undefined, '0'],
  ['negativeInteger', 'nonPositiveInteger', undefined, '-1'],
  ['long', 'integer', '-9223372036854775808', '9223372036854775807'],
  ['int', 'long', '-2147483648', '2147483647'],
  ['short', 'int', '-32768', '32767'],
  ['byte', 'short', '-128', '127'],
  ['nonNegativeInteger', 'integer', '0', undefined],
  ['positiveInteger', 'nonNegativeInteger', '1', undefined],
  ['unsignedLong', 'nonNegativeInteger', '0', '18446744073709551615'],
  ['unsignedInt', 'unsignedLong', '0', '4294967295'],
  ['unsignedShort', 'unsignedInt', '0', '65535'],
  ['unsignedByte', 'unsignedShort', '0', '255'],
];

/** The bounds of each built-in integer type. */
export const INTEGER_RANGES: ReadonlyMap<string, Range> = new Map(
  INTEGER_TYPES.map(([name, , min, max]) => [name, [min, max]]),
);

const types = new Map<string, Datatype<never>>();

function define(local: string, base: string, parts: DatatypeParts<never> = {}): void {
  types.set(
    local,
    new Datatype(types.get(base), { name: { uri: XSD_NAMESPACE, local }, builtIn: local, ...parts }),
  );
}

function matching(source: string): DatatypeParts<never> {
  const pattern = new RegExp(`^${source}$`, 'u');
  return { accepts: (value) => pattern.test(value) };
}

function integerIn(min: string | undefined, max: string | undefined): DatatypeParts<never> {
  const [low, high] = [Number(min ?? -Infinity), Number(max ?? Infinity)];
  const safeLength = high > 0 ? (max?.length ?? Infinity) - 1 : 0;
  return {
    accepts(value) {
      if (!isNumeral(value, false)) return false;
      // Most are short and positive, and need not be converted.
      if (value.length <= safeLength && value.charCodeAt(0) > 48) return true;
      const rough = Number(value);
      if (value.length < 16) return rough >= low && rough <= high;
      return compareNumerals(value, min ?? value) >= 0 && compareNumerals(value, max ?? value) <= 0;
    },
  };
}

define('anySimpleType', '');
for (const primitive of PRIMITIVES) {
  const whiteSpace = primitive === STRING ? 'preserve' : 'collapse';
  define(primitive.name, 'anySimpleType', { primitive, accepts: primitive.accepts, whiteSpace });
}
define('normalizedString', 'string', { whiteSpace: 'replace' });
define('token', 'normalizedString', { whiteSpace: 'collapse' });
define('language', 'token', {
  accepts: (value) =>
    value.split('-').every((part, index) => (index ? /^[a-z\d]{1,8}$/i : /^[a-z]{1,8}$/i).test(part)),
});
define('NMTOKEN', 'token', matching(NAME_TOKEN));
define('Name', 'token', matching(NAME));
define('NCName', 'Name', { accepts: isNcName });
for (const name of ['ID', 'IDREF', 'ENTITY']) define(name, 'NCName');
for (const [name, item] of Object.entries({ NMTOKENS: 'NMTOKEN', IDREFS: 'IDREF', ENTITIES: 'ENTITY' }))
  define(name, 'anySimpleType', { item: types.get(item), whiteSpace: 'collapse', facets: { minLength: 1 } });
for (const [name, base, min, max] of INTEGER_TYPES) define(name, base, integerIn(min, max));

export const BUILT_IN_TYPES: ReadonlyMap<string, Datatype<never>> = types;

export const builtInType = (name: string): Datatype<never> => types.get(name) as Datatype<never>;

export const ANY_SIMPLE_TYPE = builtInType('anySimpleType');
