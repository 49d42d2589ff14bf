// Finding the files that schemas, rules and stylesheets name. For the other @xml packages.
export {
  aPath,
  disk,
  FILE_RULES,
  FileLocator,
  type FileOptions,
  keyOf,
  type LocatedFile,
  type Location,
  pathOf,
  urlOf,
} from '../files/locator.js';
