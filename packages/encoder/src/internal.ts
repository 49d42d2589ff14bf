// For the other @xml packages, which pin this package's exact version. None of this is public API.
export { addAttributes, entriesOf, isList, isMarkup, scalarText, simplify } from './values.js';
export { forVersion } from './version.js';
