// For the other @xml packages. It follows semver, but is not for users.
export { compileBody, sequenceOf } from './compiling/body.js';
export { expressionIn, nameIn, patternIn, type SheetScope } from './compiling/scope.js';
export { compileValue, declareLocal } from './compiling/variables.js';
export { isUsed, SheetElement, XSLT } from './loading/element.js';
export { elementWithId, type SheetFile, SheetFiles } from './loading/files.js';
export { compileStylesheet, Program } from './loading/program.js';
export { joinedText } from './running/sinks.js';
export { transformToTree } from './running/start.js';
export { Transformation } from './running/transformation.js';
