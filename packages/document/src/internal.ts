// For the other @xml packages, which pin this package's exact version. None of this is public API.
export { withCharacterReferences } from './character-references.js';
export { charsetFor } from './charsets/charset.js';
export { documentFromWritten, documentLike } from './document.js';
export { createByteWriter, declaring, portableText, splitDeclaration, storedAs } from './saving.js';
