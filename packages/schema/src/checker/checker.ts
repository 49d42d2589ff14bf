import type { XmlIssue, XmlLimits } from '@xml/core';
import type { Attributes, Doctype, XmlHandler } from '@xml/core/internal/events';
import { DEFAULT_LIMITS } from '@xml/core/internal/options';
import { keepShapes } from '@xml/core/internal/runtime';
import type { Name } from '@xml/datatypes';
import type { ComplexType, ElementDeclaration, Type } from '../components/model.js';
import type { SchemaModel } from '../components/schema-model.js';
import { compiled } from '../content-models/compile.js';
import {
  type ContentModel,
  type ContentState,
  declarationFor,
  type Leaf,
} from '../content-models/content-model.js';
import { checkAttributes } from './attributes.js';
import { checkEnd, refuseChild, refuseText } from './content.js';
import { Context } from './context.js';
import type { PlaceWriter } from './faults.js';
import { didYouMean, inNamespace, notExpected, sentence } from './messages.js';
import { OpenElement } from './open-element.js';
import type { Origin } from './place.js';
import { Recovery } from './recovery.js';
import { createTranslator, type Translations } from './translations.js';
import { isNilled, namedType, xsiAttribute } from './xsi.js';

/** Gets the events after the checker, with each element's declaration and type. It must not keep an element. */
export interface TypedHandler {
  startElement(element: OpenElement, attributes: Attributes | undefined): void;
  endElement(element: OpenElement): void;
  /** If the element has a `textType`, all its text is also in `element.text` at its end. */
  text(text: string, element: OpenElement): void;
  comment(text: string): void;
  processingInstruction(target: string, data: string): void;
}

/** Tells where the element that is starting comes from, as the reader does. */
export interface Locator {
  readonly position: Origin;
}

/** The sink that checks a document against a schema, in one pass (cvc-assess-elt). */
export class Checker implements XmlHandler {
  readonly context: Context;
  locator: Locator = { position: {} };
  next: TypedHandler | undefined;
  /** The elements that may be the root, if not all global ones may. */
  roots: ReadonlySet<ElementDeclaration> | undefined;
  /** The root's parent. */
  readonly #document = new OpenElement(undefined);
  #open = this.#document;

  constructor(model: SchemaModel, limits?: XmlLimits) {
    this.context = new Context(model, limits?.maxErrors ?? DEFAULT_LIMITS.maxErrors);
  }

  doctype(doctype: Doctype): void {
    this.context.documentRules.doctype(doctype);
  }

  startElement(qualified: string, attributes: Attributes | undefined): void {
    const { context } = this;
    const parent = this.#open;
    const declaresPrefixes = attributes !== undefined && context.enterScope(attributes);
    const name = context.scan(qualified);
    parent.inner ??= new OpenElement(parent);
    const element = parent.inner;
    element.reset(name, this.locator.position, declaresPrefixes);
    this.#open = element;

    if (parent.type !== undefined || parent === this.#document) {
      parent.children.add(name);
      if (parent.state !== undefined) this.#placeChild(parent, element, attributes);
      else if (parent === this.#document) this.#assessGlobal(element, attributes, 'root');
      else refuseChild(context, parent);
    }
    this.next?.startElement(element, attributes);
  }

  text(text: string): void {
    const element = this.#open;
    if (element.keepsText) element.text += text;
    else if (!element.takesText) refuseText(this.context, element, text);
    this.next?.text(text, element);
  }

  endElement(): void {
    const { context } = this;
    const element = this.#open;
    if (element.type !== undefined) {
      checkEnd(context, element);
      if (context.identity.isActive) context.identity.leave(element);
    }
    this.next?.endElement(element);
    element.children.close();
    if (element.declaresPrefixes) context.leaveScope();
    this.#open = element.parent as OpenElement;
  }

  comment(text: string): void {
    this.next?.comment(text);
  }

  processingInstruction(target: string, data: string): void {
    this.next?.processingInstruction(target, data);
  }

  get hasFaults(): boolean {
    return !this.context.faults.isEmpty;
  }

  /** After the last event. */
  finish(translations?: Translations, writePlace?: PlaceWriter): XmlIssue[] {
    this.context.documentRules.finish();
    return this.issuesSoFar(translations, writePlace);
  }

  /** It throws if the document needed an import that was not found. */
  issuesSoFar(translations: Translations = {}, writePlace?: PlaceWriter): XmlIssue[] {
    const { faults, model, schemaFault } = this.context;
    if (schemaFault) throw schemaFault;
    if (faults.isEmpty) return [];
    const word = createTranslator(translations, (key) => model.names.hasLocalName(key));
    return faults.toIssues(word, writePlace);
  }

  /** For a writer: the declaration that a child of this name would have if it came next. */
  declarationAhead(name: Name): ElementDeclaration | undefined {
    const leaf = this.#open.state?.after(name)?.leaf;
    return leaf && declarationFor(leaf, name);
  }

  /** For a writer that has told of a missing child itself: goes on as if that had come. */
  assumeChild(name: Name): void {
    const element = this.#open;
    element.state = element.state?.after(name) ?? element.state;
  }

  #placeChild(parent: OpenElement, element: OpenElement, attributes: Attributes | undefined): void {
    const { name } = element.name;
    const state = parent.recovery === undefined ? (parent.state as ContentState).after(name) : undefined;
    let leaf: Leaf | undefined;
    if (state !== undefined) {
      parent.state = state;
      leaf = state.leaf;
    } else {
      const model = compiled(parent.type as ComplexType).content as ContentModel;
      parent.recovery ??= new Recovery(parent, model, this.context.faults);
      leaf = parent.recovery.place(element);
    }
    if (leaf === undefined) return;
    element.leaf = leaf;
    if (leaf.term.kind === 'element') {
      element.declaration = declarationFor(leaf, name);
      this.#assess(element, attributes, undefined);
    } else if (leaf.term.process !== 'skip') {
      this.#assessGlobal(element, attributes, leaf.term.process);
    }
  }

  #assessGlobal(
    element: OpenElement,
    attributes: Attributes | undefined,
    need: 'root' | 'strict' | 'lax',
  ): void {
    const { context } = this;
    const { elements, anyType } = context.model;
    const { name, uri, local } = element.name;
    element.declaration = elements.get(name);
    if (need === 'root' && this.roots && !this.roots.has(element.declaration as ElementDeclaration)) {
      const leaves = Array.from(this.roots, (term) => ({ min: 1, max: 1, term }));
      context.faults.add(element, notExpected(element.name, leaves, leaves));
      return;
    }
    if (!element.declaration) context.needs(uri);
    if (element.declaration || need === 'lax' || (attributes && xsiAttribute(context, attributes, 'type'))) {
      this.#assess(element, attributes, anyType);
      return;
    }
    const cause =
      need === 'root'
        ? `The schema declares no such root element ${inNamespace(uri)}.${didYouMean(
            local,
            [...elements.keys()].filter((other) => other.uri === uri),
          )}`
        : 'No matching global element declaration available, but demanded by the strict wildcard.';
    context.faults.add(element, sentence('UNEXPECTED_ELEMENT', cause));
  }

  /** cvc-elt and cvc-type. `fallback` is the type of an element that has no declaration. */
  #assess(element: OpenElement, attributes: Attributes | undefined, fallback: Type | undefined): void {
    const { context } = this;
    const { declaration } = element;
    let type = declaration ? declaration.type : fallback;
    if (context.mayUseXsi && attributes !== undefined) {
      const typeText = xsiAttribute(context, attributes, 'type');
      const nilText = xsiAttribute(context, attributes, 'nil');
      if (typeText !== undefined) type = namedType(context, element, typeText);
      if (nilText !== undefined) element.isNil = isNilled(context, element, nilText);
    }
    // The type that was meant is unknown, and checking by another would only add false faults.
    if (type === undefined) return;
    if (declaration?.isAbstract || (!type.isSimple && type.isAbstract)) {
      const cause = `The ${declaration?.isAbstract ? 'element declaration' : 'type definition'} is abstract.`;
      context.faults.add(element, sentence('SCHEMA_VIOLATION', cause));
      return;
    }
    this.#expectContent(element, type);
    if (context.identity.isActive || (declaration && declaration.identityConstraints.length > 0))
      context.identity.enter(element);
    if (!type.isSimple) checkAttributes(context, element, type, attributes);
    else if (attributes !== undefined) checkAttributes(context, element, undefined, attributes);
  }

  #expectContent(element: OpenElement, type: Type): void {
    element.type = type;
    if (element.isNil) {
      element.takesText = false;
    } else if (type.isSimple || type.simpleContent !== undefined) {
      element.textType = type.isSimple ? type : type.simpleContent;
      element.keepsText = true;
    } else {
      element.state = compiled(type).content?.start;
      element.takesText = type.isMixed;
      element.keepsText = type.isMixed && element.declaration?.constraint?.isFixed === true;
    }
  }
}

// No model is needed before the first event.
keepShapes(new Checker(undefined as never));
