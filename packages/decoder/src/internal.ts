// For the other @xml packages. It follows semver, but is not for users.

export { mergeAttributes } from './attribute-styles.js';
export { conversionFor } from './conversions.js';
export { decodeMatching } from './decode.js';
export { readRecords, somePatterns, streamMatching } from './decode-stream.js';
export { checkDecodeOptions, DECODE_RULES } from './options.js';
export { Patterns } from './patterns.js';
export { snakeCase } from './snake-case.js';
export { StringCopier } from './string-copier.js';
