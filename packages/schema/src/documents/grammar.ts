// The schema for schemas (Structures §A), as a table.

import { isNcName, isQualifiedName, splitOnBlanks } from '@xml/core/internal/syntax';
import { BOUNDS, DIGITS, isUri, LENGTHS } from '@xml/datatypes';

export type AttributeRule = readonly [expected: string, accepts: (value: string) => boolean];

/** A run of children: the rule for each kind that may stand there, and how many there may be. */
interface Slot {
  readonly rules: ReadonlyMap<string, string>;
  readonly min: number;
  readonly max: number;
}

export interface ElementRule {
  readonly attributes: ReadonlyMap<string, AttributeRule>;
  readonly required: readonly string[];
  readonly slots: readonly Slot[];
  /** libxml2 does not look at the other attributes of some elements. */
  readonly takesAnyAttribute: boolean;
}

const oneOf = (...words: string[]): AttributeRule => [words.join(' or '), (value) => words.includes(value)];
const someOf = (...words: string[]): AttributeRule => [
  `#all or a list of ${words.join(', ')}`,
  (value) => value === '#all' || splitOnBlanks(value).every((word) => words.includes(word)),
];

const TEXT: AttributeRule = ['text', () => true];
const NC_NAME: AttributeRule = ['a name without a colon', isNcName];
const QUALIFIED_NAME: AttributeRule = ['a name', isQualifiedName];
const URI: AttributeRule = ['a URI', isUri];
const BOOLEAN = oneOf('true', 'false', '1', '0');
const FORM = oneOf('qualified', 'unqualified');
const BY_TYPE = someOf('extension', 'restriction');
const BY_ELEMENT = someOf('extension', 'restriction', 'substitution');

const OCCURS: Record<string, AttributeRule> = {
  minOccurs: ['a whole number', (value) => /^(?:\+?\d+|-0+)$/.test(value)],
  maxOccurs: ['a whole number or unbounded', (value) => /^(?:\+?\d+|unbounded)$/.test(value)],
};
const WILDCARD: Record<string, AttributeRule> = {
  namespace: [
    '##any, ##other, or a list of URIs, ##targetNamespace and ##local',
    (value) =>
      /^##(?:any|other)$/.test(value) ||
      splitOnBlanks(value).every((word) => /^##(?:targetNamespace|local)$/.test(word) || isUri(word)),
  ],
  processContents: oneOf('strict', 'lax', 'skip'),
};
const VALUE = { type: QUALIFIED_NAME, default: TEXT, fixed: TEXT };
const ELEMENT = { ...VALUE, nillable: BOOLEAN, block: BY_ELEMENT };

export const FACET_KINDS = [...BOUNDS, ...LENGTHS, ...DIGITS, 'enumeration', 'whiteSpace', 'pattern'];

/** Each word is a kind, with `:rule` after it unless the rule has the same name. */
function slot(words: string, min: number, max: number): Slot {
  const pairs = words.split(' ').map((word) => word.split(':'));
  return { rules: new Map(pairs.map(([kind, rule = kind]) => [kind, rule])), min, max };
}
const optional = (words: string) => slot(words, 0, 1);
const one = (words: string) => slot(words, 1, 1);
const many = (words: string) => slot(words, 0, Infinity);

const FACETS = many(FACET_KINDS.map((kind) => `${kind}:facet`).join(' '));
const PARTICLE = 'group:groupRef all choice sequence';
const NESTED = many('element group:groupRef choice sequence any');
const ATTRIBUTES = [many('attribute attributeGroup:attributeGroupRef'), optional('anyAttribute')];
const ELEMENT_CONTENT = [optional('simpleType complexType'), many('unique key keyref')];
const TYPE_CONTENT = [optional(`simpleContent complexContent ${PARTICLE}`), ...ATTRIBUTES];
const SIMPLE_CONTENT = one('restriction list union');
const IDENTITY = [one('selector'), slot('field:selector', 1, Infinity)];
const DEFINITIONS =
  'annotation simpleType:globalSimpleType complexType:globalComplexType group attributeGroup';

/** An attribute's name ends in `!` if it is required. */
function bare(attributes: Record<string, AttributeRule>, ...slots: Slot[]): ElementRule {
  const entries = Object.entries({ id: NC_NAME, ...attributes });
  return {
    attributes: new Map(entries.map(([name, rule]) => [name.replace('!', ''), rule])),
    required: entries.filter(([name]) => name.endsWith('!')).map(([name]) => name.slice(0, -1)),
    slots,
    takesAnyAttribute: false,
  };
}
const annotated = (attributes: Record<string, AttributeRule>, ...slots: Slot[]) =>
  bare(attributes, optional('annotation'), ...slots);
const lenient = (rule: ElementRule): ElementRule => ({ ...rule, takesAnyAttribute: true });

export const RULES: Readonly<Record<string, ElementRule>> = {
  schema: lenient(
    bare(
      {
        targetNamespace: URI,
        elementFormDefault: FORM,
        attributeFormDefault: FORM,
        blockDefault: BY_ELEMENT,
        finalDefault: someOf('extension', 'restriction', 'list', 'union'),
      },
      many('include import redefine annotation'),
      many(`${DEFINITIONS} element:globalElement attribute:globalAttribute notation`),
    ),
  ),
  include: bare({ 'schemaLocation!': TEXT }, optional('annotation:unread')),
  import: bare({ namespace: URI, schemaLocation: TEXT }, optional('annotation:unread')),
  redefine: bare({ 'schemaLocation!': TEXT }, many(`${DEFINITIONS} annotation:unread`)),
  // libxml2 does not look at the annotations of those three.
  unread: lenient(bare({ id: TEXT })),
  annotation: bare({}, many('appinfo documentation:appinfo')),
  appinfo: bare({ source: TEXT }),
  notation: lenient(annotated({ 'name!': TEXT })),

  globalElement: annotated(
    { ...ELEMENT, 'name!': NC_NAME, substitutionGroup: TEXT, abstract: BOOLEAN, final: BY_TYPE },
    ...ELEMENT_CONTENT,
  ),
  element: annotated({ ...ELEMENT, ...OCCURS, 'name!': NC_NAME, form: FORM }, ...ELEMENT_CONTENT),
  elementRef: annotated({ ...OCCURS, ref: QUALIFIED_NAME }),
  globalAttribute: annotated({ ...VALUE, 'name!': NC_NAME }, optional('simpleType')),
  attribute: annotated(
    { ...VALUE, 'name!': NC_NAME, form: FORM, use: oneOf('optional', 'required', 'prohibited') },
    optional('simpleType'),
  ),
  attributeRef: annotated({
    ref: QUALIFIED_NAME,
    default: TEXT,
    fixed: TEXT,
    use: oneOf('optional', 'required', 'prohibited'),
  }),
  attributeGroup: annotated({ 'name!': NC_NAME }, ...ATTRIBUTES),
  attributeGroupRef: annotated({ 'ref!': QUALIFIED_NAME }),
  anyAttribute: annotated(WILDCARD),

  group: annotated({ 'name!': NC_NAME }, optional('all:namedAll choice:namedGroup sequence:namedGroup')),
  groupRef: annotated({ ...OCCURS, 'ref!': QUALIFIED_NAME }),
  namedGroup: annotated({}, NESTED),
  namedAll: annotated({}, many('element any')),
  sequence: annotated(OCCURS, NESTED),
  choice: annotated(OCCURS, NESTED),
  all: annotated(OCCURS, many('element any')),
  any: annotated({ ...OCCURS, ...WILDCARD }),

  globalComplexType: annotated(
    { 'name!': NC_NAME, mixed: BOOLEAN, abstract: BOOLEAN, block: BY_TYPE, final: BY_TYPE },
    ...TYPE_CONTENT,
  ),
  complexType: annotated({ mixed: BOOLEAN }, ...TYPE_CONTENT),
  simpleContent: annotated({}, one('restriction:simpleRestriction extension:simpleExtension')),
  simpleRestriction: annotated({ 'base!': QUALIFIED_NAME }, optional('simpleType'), FACETS, ...ATTRIBUTES),
  simpleExtension: annotated({ 'base!': QUALIFIED_NAME }, ...ATTRIBUTES),
  complexContent: annotated({ mixed: BOOLEAN }, one('restriction:derivation extension:derivation')),
  derivation: annotated({ 'base!': QUALIFIED_NAME }, optional(PARTICLE), ...ATTRIBUTES),

  globalSimpleType: annotated(
    { 'name!': NC_NAME, final: someOf('restriction', 'list', 'union') },
    SIMPLE_CONTENT,
  ),
  simpleType: annotated({}, SIMPLE_CONTENT),
  restriction: annotated({ base: QUALIFIED_NAME }, optional('simpleType'), FACETS),
  list: annotated({ itemType: QUALIFIED_NAME }, optional('simpleType')),
  union: annotated({ memberTypes: TEXT }, many('simpleType')),
  facet: lenient(annotated({ 'value!': TEXT, id: TEXT })),

  unique: annotated({ 'name!': NC_NAME }, ...IDENTITY),
  key: annotated({ 'name!': NC_NAME }, ...IDENTITY),
  keyref: annotated({ 'name!': NC_NAME, 'refer!': QUALIFIED_NAME }, ...IDENTITY),
  selector: annotated({ 'xpath!': TEXT }),
};

export const VERSION_11_ELEMENTS = new Set(
  'assert assertion alternative openContent defaultOpenContent override explicitTimezone'.split(' '),
);
export const VERSION_11_ATTRIBUTES = new Set(
  'defaultAttributesApply inheritable notNamespace notQName targetNamespace xpathDefaultNamespace'.split(' '),
);
export const VERSION_11_TYPES = new Set(
  'anyAtomicType dateTimeStamp dayTimeDuration yearMonthDuration error'.split(' '),
);
