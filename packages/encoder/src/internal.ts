// For the other @xml packages. It follows semver, but is not for users.

export { writeDocument } from './encode.js';
export { writeChunks } from './encode-stream.js';
export { checkEncodeOptions, ENCODE_RULES } from './options.js';
export { Output } from './output.js';
export { addAttributes, entriesOf, isList, isMarkup, scalarText, simplify } from './values.js';
export { forVersion } from './version.js';
export type { Pause, Walker } from './walker.js';
