// For the other @xml packages. It follows semver, but is not for users.
export { moduleParts } from './generator/module-parts.js';
export { block, docComment, propertyName, stringLiteral } from './generator/source-text.js';
export { parseUniversalName, universalName, Vocabulary } from './shapes/vocabulary.js';
