// For the other @xml packages, which pin this package's exact version. None of this is public API.
export { conversionFor } from './conversions.js';
export { readRecords } from './decode-stream.js';
export { StringCopier } from './string-copier.js';
