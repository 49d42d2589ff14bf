// For the other @xml packages, which pin this package's exact version. None of this is public API.
export { checkTree, combinedSvrl, readTree } from './schematron.js';
