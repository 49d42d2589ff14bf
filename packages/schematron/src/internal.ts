// For the other @xml packages. It follows semver, but is not for users.
export { checkTree, combinedSvrl, idsOf, notApplicable, readTree } from './schematron.js';
