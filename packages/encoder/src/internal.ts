// For the other @xml packages, which pin this package's exact version. None of this is public API.

export { writeDocument } from './encode.js';
export { writeChunks } from './encode-stream.js';
export { checkEncodeOptions, ENCODE_RULES } from './options.js';
export { Output } from './output.js';
export { addAttributes, entriesOf, isList, isMarkup, scalarText, simplify } from './values.js';
export { forVersion } from './version.js';
export type { Pause, Walker } from './walker.js';
