// For the other @xml packages. It follows semver, but is not for users.
export { Automaton, type Step } from './automaton/automaton.js';
export type { Expression, ExpressionNode } from './automaton/expression.js';
export type { Position } from './automaton/positions.js';
export { ANY_SIMPLE_TYPE, BUILT_IN_TYPES, builtInType, INTEGER_RANGES } from './built-ins.js';
export { Datatype, type DatatypeParts, type Name, type ValueError, XSD_NAMESPACE } from './datatype.js';
export {
  DATE_TIME_KINDS,
  type DateTime,
  type DateTimeKind,
  dayNumber,
  instantOf,
  parseDateTime,
} from './date-time.js';
export { Decimal } from './decimal.js';
export { type Duration, isDuration, parseDuration } from './durations.js';
export { BOUNDS, type Bound, type Count, DIGITS, type Facets, LENGTHS } from './facets.js';
export type { StepCounter } from './patterns/backtracker.js';
export { Pattern } from './patterns/pattern.js';
export { Regex, type RegexMatch } from './patterns/regex.js';
export { type Prefixes, parseFloating } from './primitives.js';
export { isUri } from './uri.js';
export { normalize, type WhiteSpace } from './white-space.js';
