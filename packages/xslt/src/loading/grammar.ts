import { getOwn } from '@xml/core/internal/runtime';
import { splitOnBlanks } from '@xml/core/internal/syntax';
import type { Content, SheetElement } from './element.js';
import { XSLT } from './element.js';
import { STANDARD_ATTRIBUTES } from './settings.js';

// The attributes of each element of XSLT 2.0. A `!` marks one that is required, and `-` an element that must be empty.
const OUTPUT = `method byte-order-mark cdata-section-elements doctype-public doctype-system encoding escape-uri-attributes
  include-content-type indent media-type normalization-form omit-xml-declaration standalone undeclare-prefixes
  use-character-maps html-version`;
const TYPED = 'type validation';
const SHEET = 'version! id default-validation input-type-annotations';

const INSTRUCTIONS: Readonly<Record<string, string>> = {
  'analyze-string': 'select! regex! flags',
  'apply-imports': '',
  'apply-templates': 'select mode',
  attribute: `name! namespace select separator ${TYPED}`,
  'call-template': 'name!',
  choose: '',
  comment: 'select',
  copy: `copy-namespaces inherit-namespaces use-attribute-sets ${TYPED}`,
  'copy-of': `- select! copy-namespaces ${TYPED}`,
  document: TYPED,
  element: `name! namespace inherit-namespaces use-attribute-sets ${TYPED}`,
  fallback: '',
  'for-each': 'select!',
  'for-each-group': 'select! group-by group-adjacent group-starting-with group-ending-with collation',
  if: 'test!',
  message: 'select terminate',
  namespace: 'name! select',
  'next-match': '',
  number: '- value select level count from format lang letter-value ordinal grouping-separator grouping-size',
  'perform-sort': 'select',
  'processing-instruction': 'name! select',
  'result-document': `format href output-version ${OUTPUT} ${TYPED}`,
  sequence: 'select',
  text: 'disable-output-escaping',
  'value-of': 'select separator disable-output-escaping',
  variable: 'name! select as',
};

const OTHERS: Readonly<Record<string, string>> = {
  'attribute-set': 'name! use-attribute-sets',
  'character-map': 'name! use-character-maps',
  'decimal-format':
    '- name decimal-separator grouping-separator infinity minus-sign NaN percent per-mille zero-digit digit pattern-separator',
  function: 'name! as override',
  import: '- href!',
  include: '- href!',
  key: 'name! match! use collation',
  'matching-substring': '',
  mode: '- name on-no-match on-multiple-match warning-on-no-match warning-on-multiple-match streamable',
  'namespace-alias': '- stylesheet-prefix! result-prefix!',
  'non-matching-substring': '',
  otherwise: '',
  output: `- name ${OUTPUT}`,
  'output-character': '- character! string!',
  param: 'name! select as required tunnel',
  'preserve-space': '- elements!',
  sort: 'select lang order collation stable case-order data-type',
  'strip-space': '- elements!',
  stylesheet: SHEET,
  template: 'match name priority mode as',
  transform: SHEET,
  when: 'test!',
  'with-param': 'name! select as tunnel',
};

const NEWER_ELEMENTS =
  splitOnBlanks(`accumulator assert break catch context-item evaluate expose fork global-context-item iterate
  map map-entry merge next-iteration on-completion on-empty on-non-empty package source-document try use-package where-populated`);
const NEWER_ATTRIBUTES =
  /^(?:_.*|static|composite|start-at|use-accumulators|default-mode|select|item-separator|suppress-indentation)$/;

export const isInstruction = (local: string): boolean => Object.hasOwn(INSTRUCTIONS, local);

export const isKnown = ({ node: { localName } }: SheetElement): boolean =>
  isInstruction(localName as string) || Object.hasOwn(OTHERS, localName as string);

/** Rejects by name what we know and lack. */
export function rejectUnsupported(element: SheetElement): void {
  if (element.kind === 'xsl:import-schema')
    element.reject('XTSE1650', '<xsl:import-schema> needs schema awareness, which is not supported.');
  if (NEWER_ELEMENTS.includes(element.node.localName as string))
    element.reject('XTSE0010', `<${element.kind}> is XSLT 3.0, and is not supported.`);
}

export function rejectMisplaced(element: SheetElement): never {
  if (element.kind) rejectUnsupported(element);
  return element.reject('XTSE0010', `<${element.kind ?? element.node.nodeName}> is not supported here.`);
}

export function checkAttributes(element: SheetElement): SheetElement {
  const local = element.node.localName as string;
  const rules = splitOnBlanks(getOwn(INSTRUCTIONS, local) ?? getOwn(OTHERS, local) ?? '');
  for (const rule of rules) if (rule.endsWith('!')) element.required(rule.slice(0, -1));
  for (const { nodeName: name, namespaceURI } of element.node.attributes ?? []) {
    const isOurs = namespaceURI === XSLT || !namespaceURI;
    if (!isOurs || rules.includes(name) || rules.includes(`${name}!`) || STANDARD_ATTRIBUTES.includes(name))
      continue;
    if (!element.isForwards) element.reject('XTSE0090', `<${element.kind}> has no attribute "${name}".`);
    if (NEWER_ATTRIBUTES.test(name) && element.attribute(name) !== 'no')
      element.reject(
        'XTSE0090',
        `The attribute "${name}" of <${element.kind}> is XSLT 3.0, and is not supported.`,
      );
  }
  if (
    rules[0] === '-' &&
    element.content.some((part) => typeof part === 'string' || part.kind !== 'xsl:fallback')
  )
    element.reject('XTSE0260', `<${element.kind}> must be empty.`);
  rejectValidation(
    element,
    element.attribute('type'),
    element.attribute('validation') ?? element.attribute('default-validation'),
  );
  for (const name of ['inherit-namespaces', 'override']) element.flag(name);
  return element;
}

export function rejectValidation(
  element: SheetElement,
  type: string | undefined,
  validation = 'strip',
): void {
  if (type !== undefined || !/^\s*(?:strip|preserve|lax)\s*$/.test(validation))
    element.reject('XTSE1660', 'Types and validation need schema awareness, which is not supported.');
}

/** The children, which must all be of these kinds. */
export function childrenOfKinds(element: SheetElement, ...kinds: string[]): SheetElement[] {
  return element.content.map((part) => {
    if (typeof part === 'string') return element.reject('XTSE0010', `<${element.kind}> cannot hold text.`);
    return kinds.includes(part.kind?.slice(4) ?? '') ? checkAttributes(part) : rejectMisplaced(part);
  });
}

/** The children of one kind that come first, and the rest of the content. */
export function leading(element: SheetElement, kind: string): [SheetElement[], Content] {
  const { content } = element;
  const end = [...content, ''].findIndex((part) => typeof part === 'string' || part.kind !== kind);
  return [(content.slice(0, end) as SheetElement[]).map(checkAttributes), content.slice(end)];
}
