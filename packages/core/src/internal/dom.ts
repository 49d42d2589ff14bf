// Reading any W3C DOM. For the other @xml packages.
export {
  ATTRIBUTE_NODE,
  attributesOf,
  CDATA_NODE,
  COMMENT_NODE,
  contentOf,
  DOCTYPE_NODE,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  isDomNode,
  isText,
  isTextType,
  NAMESPACE_NODE,
  namespacesOf,
  nextAfterSubtree,
  nextInTree,
  PROCESSING_INSTRUCTION_NODE,
  selfAndAncestors,
  TEXT_NODE,
  type TreeNode,
} from '../dom/nodes.js';
export { walkDom } from '../dom/walk.js';
