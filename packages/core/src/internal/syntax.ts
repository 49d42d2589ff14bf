// The grammar of names and characters, and namespaces. For the other @xml packages.
export {
  codePointName,
  ILLEGAL_CHARACTERS,
  isBlank,
  isNcName,
  isQualifiedName,
  NAME,
  NAME_PART,
  NAME_START,
  NAME_TOKEN,
  NC_NAME,
  splitOnBlanks,
  trimBlanks,
} from '../syntax/characters.js';
export { checkName } from '../syntax/names.js';
export {
  declarationName,
  declaredPrefix,
  localNameOf,
  NamespaceScope,
  prefixOf,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  XSI_NAMESPACE,
} from '../syntax/namespaces.js';
