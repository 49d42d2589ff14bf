// For the other @xml packages, which pin this package's exact version. None of this is public API.
export { checkTree, combinedSvrl, idsOf, notApplicable, readTree } from './schematron.js';
