import type { XmlException } from '@xml/core';
import type { Attributes } from '@xml/core/internal/events';
import { declaredPrefix, NamespaceScope, XSI_NAMESPACE } from '@xml/core/internal/syntax';
import type { Name, Prefixes } from '@xml/datatypes';
import type { SimpleType, ValueConstraint } from '../components/model.js';
import type { SchemaModel } from '../components/schema-model.js';
import { DocumentRules } from './document-rules.js';
import { Faults } from './faults.js';
import { IdentityChecker } from './identity.js';
import { invalidValue, notTheFixedValue } from './messages.js';
import type { ScannedName } from './name-cache.js';
import type { OpenElement } from './open-element.js';

/** With the schema's object for it. */
export type AttributeName = Name & { readonly name: Name };

/** What the checks of one document share. */
export class Context {
  readonly model: SchemaModel;
  readonly scope = new NamespaceScope();
  readonly faults: Faults;
  readonly identity: IdentityChecker;
  readonly documentRules: DocumentRules;
  /** Whether any element so far has declared the `xsi` namespace. */
  mayUseXsi = false;
  /** A fault of the schema that the document has brought to light. */
  schemaFault: XmlException | undefined;
  #scopeState = {};

  constructor(model: SchemaModel, maxErrors: number) {
    this.model = model;
    this.faults = new Faults(maxErrors);
    this.identity = new IdentityChecker(this.faults);
    this.documentRules = new DocumentRules(this.faults);
  }

  /** Returns whether there were any declarations, and so whether `leaveScope` is due. */
  enterScope(attributes: Attributes): boolean {
    let declares = false;
    for (const name in attributes) {
      if (declaredPrefix(name) === undefined) continue;
      declares = true;
      this.mayUseXsi ||= attributes[name] === XSI_NAMESPACE;
    }
    if (!declares) return false;
    this.scope.enter(attributes);
    this.#scopeState = {};
    return true;
  }

  leaveScope(): void {
    this.scope.leave();
    this.#scopeState = {};
  }

  scan(qualified: string): ScannedName {
    return this.model.nameCache.scan(qualified, this.scope, this.#scopeState);
  }

  scanAttribute(qualified: string): AttributeName {
    if (qualified.includes(':')) return this.scan(qualified);
    return { uri: '', local: qualified, name: this.model.names.find('', qualified) };
  }

  /** For a name that has no declaration: it may be in an import that was not found. */
  needs(uri: string): void {
    this.schemaFault ??= this.model.missingImport(uri);
  }

  /** Checks the text of an element or of one of its attributes, and returns whether it is valid. */
  checkValue(
    element: OpenElement,
    type: SimpleType,
    text: string,
    prefixes: Prefixes,
    constraint: ValueConstraint | undefined,
    attribute?: string,
  ): boolean {
    const fault = type.errorIn(text, prefixes);
    if (fault) {
      this.faults.add(element, invalidValue(fault, attribute !== undefined), attribute);
      return false;
    }
    if (constraint?.isFixed && !isSameValue(type, text, prefixes, constraint)) {
      const lead = attribute === undefined ? 'The actual value ' : 'The value ';
      this.faults.add(element, notTheFixedValue(lead, text, constraint.text), attribute);
      return false;
    }
    if (type.hasDocumentRules) this.documentRules.note(element, type, text, prefixes, attribute);
    return true;
  }
}

/** cvc-au and cvc-elt.5.2.2.2.2: values are compared, not spellings. */
function isSameValue(type: SimpleType, text: string, prefixes: Prefixes, fixed: ValueConstraint): boolean {
  if (text === fixed.text && !type.dependsOnPrefixes) return true;
  // With `xsi:type`, the fixed value may be none of this type.
  const fault = type.errorIn(fixed.text, fixed.prefixes);
  if (fault && (typeof fault.cause !== 'string' || type.item)) return false;
  return type.keyOf(text, prefixes) === type.keyOf(fixed.text, fixed.prefixes);
}
