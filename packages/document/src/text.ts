// For the other @xml packages: a document's text, with no DOM and none of the charsets' tables.
export { withCharacterReferences } from './character-references.js';
export { checkCharset } from './charsets/label.js';
export { declaring, portableText, splitDeclaration, storedAs } from './saving.js';
