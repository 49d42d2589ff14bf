import { XmlException } from '@xml/core';
import { quote } from '@xml/core/internal/errors';
import type { Attributes, XmlHandler } from '@xml/core/internal/events';
import { XmlReader } from '@xml/core/internal/reader';
import { keepShapes } from '@xml/core/internal/runtime';
import { openSource } from '@xml/core/internal/source';
import { declaredPrefix, isBlank, localNameOf, prefixOf, trimBlanks } from '@xml/core/internal/syntax';
import { XSD_NAMESPACE } from '@xml/datatypes';
import { isForOtherVersion } from './conditional-inclusion.js';
import { withoutDocumentation } from './documentation.js';
import { type ElementRule, RULES, VERSION_11_ATTRIBUTES, VERSION_11_ELEMENTS } from './grammar.js';
import { DeclaredPrefixes, PREDECLARED, type SchemaDocument, SchemaNode } from './schema-node.js';

interface Open {
  readonly node: SchemaNode;
  readonly rule: ElementRule;
  /** The slot of the rule that the last child filled, and how many children are in it. */
  slot: number;
  count: number;
}

const NO_ATTRIBUTES: Attributes = {};

/** Reads one schema file into nodes, and holds it to the schema for schemas. */
export function readDocument(
  content: string | Uint8Array,
  file: string,
  keepsDocumentation: boolean,
): SchemaDocument {
  const handler = new DocumentReader(file, keepsDocumentation);
  try {
    const text = openSource(content).content as string;
    handler.reader.end(keepsDocumentation ? text : withoutDocumentation(text));
  } catch (error) {
    throw error instanceof XmlException ? schemaFault(error, file) : error;
  }
  return handler.document;
}

/** It drops the excerpt: a document's hint must not be a way to read lines of other files. */
export function schemaFault(error: XmlException, file: string): XmlException {
  const [{ code, message, line, column }] = error.getErrors();
  const place = { file, line, column };
  if (code.startsWith('SCHEMA_')) return new XmlException(code, message, place);
  return new XmlException('SCHEMA_INVALID', `The schema cannot be read: ${message}`, place);
}

class DocumentReader implements XmlHandler {
  readonly reader: XmlReader = new XmlReader(this);
  readonly document: SchemaDocument;
  readonly #keepsDocumentation: boolean;
  readonly #open: Open[] = [];
  readonly #ids = new Set<string>();
  /** How deep we are in what may hold anything: `appinfo`, `documentation`, or a part for XSD 1.1. */
  #freeDepth = 0;
  #documented: SchemaNode | undefined;

  constructor(file: string, keepsDocumentation: boolean) {
    this.document = { file, targetNamespace: '', isChameleon: false, imported: new Set() } as SchemaDocument;
    this.#keepsDocumentation = keepsDocumentation;
  }

  startElement(name: string, attributes: Attributes = NO_ATTRIBUTES): void {
    if (this.#freeDepth > 0) {
      this.#freeDepth++;
      // Of the many fields in the documentation of UBL and its kin (CCTS), this is the one for people.
      if (this.#documented)
        this.#documented.documentation = isDefinition(name) ? '' : `${this.#documented.documentation}\n`;
      return;
    }
    const parent = this.#open.at(-1);
    const prefixes = withDeclarations(parent?.node.prefixes ?? PREDECLARED, attributes);
    // Editors put `vc:minVersion="1.1"` on the root of schemas that use only 1.0, so there it is ignored.
    if (parent && isForOtherVersion(attributes, prefixes)) {
      this.#freeDepth = 1;
      this.#documented = undefined;
      return;
    }
    const kind = localNameOf(name);
    const isOurs = prefixes.resolve(prefixOf(name)) === XSD_NAMESPACE;
    if (!parent && !(isOurs && kind === 'schema'))
      throw new XmlException('SCHEMA_INVALID', 'The root element is not xs:schema.');
    if (!isOurs) parent?.node.fail(`<${name}> is not in the namespace of XML Schema.`);

    const node = new SchemaNode(
      kind,
      attributes,
      parent?.node,
      this.document,
      prefixes,
      this.reader.position.line,
    );
    const rule = parent ? ruleForChild(parent, node) : RULES.schema;
    this.#checkAttributes(node, rule);
    if (rule === RULES.appinfo || rule === RULES.unread) {
      this.#freeDepth = 1;
      this.#documented =
        this.#keepsDocumentation && kind === 'documentation' ? node.parent?.parent : undefined;
      return;
    }
    if (!parent) this.document.root = node;
    else if (kind !== 'annotation') parent.node.add(node);
    this.#open.push({ node, rule, slot: 0, count: 0 });
  }

  endElement(name: string): void {
    if (this.#freeDepth > 0) {
      this.#freeDepth--;
      if (this.#documented) this.#documented.documentation += '\n';
      if (isDefinition(name)) this.#documented = undefined;
      return;
    }
    const open = this.#open.pop() as Open;
    leaveSlots(open, open.rule.slots.length);
  }

  text(text: string): void {
    if (this.#freeDepth === 0) {
      if (!isBlank(text)) this.#open.at(-1)?.node.fail('Text is not allowed here.');
    } else if (this.#documented) {
      this.#documented.documentation += text;
    }
  }

  #checkAttributes(node: SchemaNode, rule: ElementRule): void {
    const { attributes } = node;
    for (const name in attributes) {
      const known = rule.attributes.get(name);
      if (known) {
        const [expected, accepts] = known;
        const value = trimBlanks(attributes[name]);
        if (!accepts(value)) node.fail(`The attribute '${name}' must be ${expected}, not ${quote(value)}.`);
      } else if (!rule.takesAnyAttribute && !isForeign(name, node)) {
        if (VERSION_11_ATTRIBUTES.has(name)) node.failAsVersion11(`The attribute '${name}'`);
        node.fail(`The attribute '${name}' is not allowed here.`);
      }
    }
    for (const name of rule.required) {
      if (attributes[name] === undefined) node.fail(`The attribute '${name}' is required but missing.`);
    }
    const id = node.get('id');
    if (id === undefined || rule.takesAnyAttribute) return;
    if (this.#ids.has(id)) node.fail(`The id '${id}' is used twice.`);
    this.#ids.add(id);
  }
}

const isDefinition = (name: string) => localNameOf(name) === 'Definition';

function isForeign(attribute: string, { prefixes }: SchemaNode): boolean {
  return (
    attribute === 'xmlns' ||
    (attribute.includes(':') && prefixes.resolve(prefixOf(attribute)) !== XSD_NAMESPACE)
  );
}

function withDeclarations(outer: DeclaredPrefixes, attributes: Attributes): DeclaredPrefixes {
  let uris: Map<string, string> | undefined;
  for (const name in attributes) {
    const prefix = declaredPrefix(name);
    if (prefix === undefined) continue;
    uris ??= new Map();
    uris.set(prefix, attributes[name]);
  }
  return uris ? new DeclaredPrefixes(uris, outer) : outer;
}

function ruleForChild(parent: Open, child: SchemaNode): ElementRule {
  const { slots } = parent.rule;
  const { kind } = child;
  let slot = parent.slot;
  if (parent.count === slots[slot].max) slot++;
  while (slot < slots.length && !slots[slot].rules.has(kind)) slot++;
  if (slot === slots.length || parent.node.children[0]?.kind.endsWith('Content')) {
    if (VERSION_11_ELEMENTS.has(kind)) child.failAsVersion11(`xs:${kind}`);
    child.fail(`It is not allowed at this place in xs:${parent.node.kind}.`);
  }
  leaveSlots(parent, slot);
  parent.count++;
  const name = slots[slot].rules.get(kind) as string;
  const isReference = (name === 'element' || name === 'attribute') && child.attributes.ref !== undefined;
  return RULES[isReference ? `${name}Ref` : name];
}

/** Moves on to a slot, past any that have all that they need. */
function leaveSlots(open: Open, slot: number): void {
  while (open.slot < slot) {
    const { rules, min } = open.rule.slots[open.slot];
    if (open.count < min) open.node.fail(`It needs a child xs:${[...rules.keys()].join(' or xs:')}.`);
    open.slot++;
    open.count = 0;
  }
}

const specimen = new DocumentReader('', false);
keepShapes(specimen, new SchemaNode('', {}, undefined, specimen.document, PREDECLARED, 0));
