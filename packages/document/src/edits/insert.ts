import type { XmlLimits } from '@xml/core';
import { XmlException } from '@xml/core';
import type { TreeNode } from '@xml/core/internal/dom';
import { COMMENT_NODE, contentOf, DOCUMENT_NODE, ELEMENT_NODE } from '@xml/core/internal/dom';
import { withPlace } from '@xml/core/internal/errors';
import { normalizeLineEnds } from '@xml/core/internal/reader';
import type { LightNode } from '@xml/tree';
import { childNodesOf } from '@xml/tree';
import { splitDeclaration } from '../saving.js';
import type { Editor } from './editor.js';
import { readFragment } from './editor.js';
import {
  holdsText,
  indentedParts,
  isBlankText,
  isEmpty,
  isRunningText,
  lineStartIn,
  lineStartOf,
  takesLayout,
} from './indentation.js';
import { partsOf } from './matches.js';
import { removeNodes } from './remove.js';

/** Where markup goes with regard to a match. */
export type Relation = 'append' | 'before' | 'after' | 'replace';

/** The markup is read for every match before any is changed, so a failure leaves the document as it was. */
export function insertMarkup(
  editor: Editor,
  matches: readonly TreeNode[],
  relation: Relation,
  given: string,
  limits: XmlLimits | undefined,
): void {
  const xml = normalizeLineEnds(splitDeclaration(given).body);
  const changes = matches.map((match) => {
    if (relation === 'append' && match.nodeType !== ELEMENT_NODE)
      throw new XmlException('NODE_NOT_FOUND', 'Markup can be appended only to elements.');
    const parent = relation === 'append' ? match : match.parentNode;
    if (!parent)
      throw new XmlException(
        'NODE_NOT_FOUND',
        'Markup cannot stand beside, or in place of, an attribute or the document.',
      );
    const holder = read(xml, parent, relation, limits);
    const nodes = childNodesOf(holder);
    if (parent.nodeType === DOCUMENT_NODE)
      checkTopLevel(nodes, relation === 'replace' && match.nodeType === ELEMENT_NODE);
    if (relation === 'replace' && nodes.length === 0) return () => removeNodes(editor, [match]);

    const isLaidOut =
      parent.nodeType === DOCUMENT_NODE || (!isRunningText(nodes) && takesLayout(editor, parent));
    const lineStart = isLaidOut ? (relation === 'append' ? lineStartIn : lineStartOf)(match) : undefined;
    const parts = lineStart === undefined ? [xml] : indentedParts(holder, xml, lineStart);
    // Outside the root there is no text, and saving gives each node its line.
    const gap = parent.nodeType === DOCUMENT_NODE ? '' : (lineStart ?? '');
    return () => {
      if (holdsText(nodes)) editor.withoutText.delete(parent);
      if (parts.length > 0) PLACES[relation](editor, match, parts.join(gap), gap);
    };
  });
  for (const change of changes) change();
}

function read(xml: string, parent: TreeNode, relation: Relation, limits: XmlLimits | undefined): LightNode {
  try {
    return readFragment(xml, parent, limits);
  } catch (error) {
    throw withPlace(error, {}, `In the markup to ${relation === 'append' ? relation : 'insert'}: `);
  }
}

function checkTopLevel(nodes: readonly TreeNode[], replacesRoot: boolean): void {
  const roots = nodes.filter(({ nodeType }) => nodeType === ELEMENT_NODE).length;
  if (holdsText(nodes)) throw new XmlException('TEXT_OUTSIDE_ROOT', 'There can be no text outside the root.');
  if (roots > Number(replacesRoot))
    throw new XmlException('MULTIPLE_ROOTS', 'A document has only one root element.');
  if (replacesRoot && roots === 0) throw new XmlException('NO_ROOT', 'Only an element can replace the root.');
}

const nodeAfter = (match: TreeNode) => (partsOf(match).at(-1) as TreeNode).nextSibling;

/** `lineStart` is empty where the markup gets no line of its own. */
const PLACES: Record<Relation, (editor: Editor, match: TreeNode, xml: string, lineStart: string) => void> = {
  append(editor, parent, xml, lineStart) {
    const closer = lineStart && isBlankText(parent.lastChild) ? parent.lastChild : null;
    const needsCloser = lineStart && isEmpty(parent) && !(closer && contentOf(closer).includes('\n'));
    editor.insert(
      parent,
      lineStart + xml + (needsCloser ? lineStartOf(parent) : ''),
      needsCloser ? null : closer,
    );
  },
  before(editor, match, xml, lineStart) {
    editor.insert(match.parentNode as TreeNode, xml + lineStart, match);
  },
  after(editor, match, xml, lineStart) {
    // A comment on the same line is about the match, and stays with it.
    const next = nodeAfter(match);
    const beside = isBlankText(next) && !contentOf(next).includes('\n') ? next.nextSibling : next;
    const hasComment = lineStart && beside?.nodeType === COMMENT_NODE;
    editor.insert(match.parentNode as TreeNode, lineStart + xml, hasComment ? beside.nextSibling : next);
  },
  replace(editor, match, xml) {
    const [parent, next] = [match.parentNode as TreeNode, nodeAfter(match)];
    editor.remove(partsOf(match));
    editor.insert(parent, xml, next);
  },
};
