// For the other @xml packages. It follows semver, but is not for users.
export { createByteWriter } from './byte-writer.js';
export { charsetFor } from './charsets/charset.js';
export { documentFromWritten, documentLike, editDocument, parseKeepingEntities } from './document.js';
export { type Editor, readFragment } from './edits/editor.js';
export type { Select } from './edits/matches.js';
