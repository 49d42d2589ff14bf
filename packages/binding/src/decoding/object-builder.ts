import type { Attributes } from '@xml/core/internal/events';
import { getOwn, setOwn } from '@xml/core/internal/runtime';
import { declaredPrefix, trimBlanks, XSI_NAMESPACE } from '@xml/core/internal/syntax';
import type { Checker, OpenElement, SimpleType, Type, TypedHandler } from '@xml/schema/internal';
import type { Plan } from '../plan.js';
import { undeclaredKey } from '../shapes/attribute-keys.js';
import type { Shape } from '../shapes/shape.js';
import { MarkupCollector } from './markup-collector.js';
import { OpenValue } from './open-value.js';

type Fields = Record<string, unknown>;

/** The sink that builds the bound shape, for a whole document or for one element of it at a time. */
export class BoundObjectBuilder implements TypedHandler {
  /** The outermost element's key and value, once it has ended. */
  result: [key: string, value: unknown] | undefined;
  readonly #plan: Plan;
  readonly #context: Checker['context'];
  readonly #outside = new OpenValue();
  #open = this.#outside;
  #markup: MarkupCollector | undefined;

  constructor(plan: Plan, context: Checker['context']) {
    this.#plan = plan;
    this.#context = context;
  }

  /** The key of an element in its parent's data. It has none if it can only be kept as markup. */
  keyOf({ type, declaration, leaf, name, parent }: OpenElement): string | undefined {
    if (!type || !declaration) return undefined;
    const { shapes } = this.#plan;
    const shape = parent?.type && shapes.of(parent.type);
    if (leaf?.term.kind === 'element') return shape?.children.get(name.name)?.key;
    const key = shapes.vocabulary.elementKeys.get(name.name) as string;
    // Under a wildcard, the key must not be one that means another declaration there.
    return shape?.childrenByKey.get(key)?.isOrdered ? undefined : key;
  }

  /** What the element's `'@attributes'` would hold. */
  attributesOf(element: OpenElement, attributes: Attributes | undefined): object | undefined {
    const shape = this.#plan.shapes.of(element.type ?? this.#plan.model.anyType);
    return attributes && (this.#fieldsFor(element, shape, attributes)?.['@attributes'] as object | undefined);
  }

  startElement(element: OpenElement, attributes: Attributes | undefined): void {
    if (this.#markup !== undefined) {
      this.#markup.startElement(element.name.qualified, attributes);
      return;
    }
    const parent = this.#open;
    const isDeclared =
      parent !== this.#outside && element.type !== undefined && element.leaf?.term.kind === 'element';
    const child = isDeclared ? parent.shape.children.get(element.name.name) : undefined;
    const key = child !== undefined ? child.key : this.keyOf(element);
    if (key === undefined) {
      this.#startMarkup(element, attributes);
      return;
    }
    const shape = this.#plan.shapes.of(element.type as Type);
    parent.inner ??= new OpenValue(parent);
    this.#open = parent.inner;
    const fields = attributes && this.#fieldsFor(element, shape, attributes);
    this.#open.reset(
      shape,
      key,
      child,
      this.#plan.fillsDefaults ? this.#withDefaults(shape, fields) : fields,
    );
  }

  endElement(element: OpenElement): void {
    if (this.#markup !== undefined) {
      this.#endMarkup(element);
      return;
    }
    const open = this.#open;
    let value: unknown;
    if (element.isNil) value = open.withValue(null);
    else if (element.textType === undefined || open.hasOrderedChildren)
      value = open.completed(this.#plan.hasEmptyLists);
    else value = open.withValue(this.#valueOf(element, element.textType));
    this.#open = open.parent as OpenValue;
    if (this.#open === this.#outside) this.result = [open.key, value];
    else this.#open.add(open, value);
  }

  text(text: string, element: OpenElement): void {
    const open = this.#open;
    if (this.#markup !== undefined) this.#markup.text(text);
    else if (element.textType === undefined || open.hasOrderedChildren) open.addText(text);
  }

  comment(text: string): void {
    this.#markup?.comment(text);
  }

  processingInstruction(target: string, data: string): void {
    this.#markup?.processingInstruction(target, data);
  }

  /** Naming the only type that an element can have says nothing, and must not turn a bare value into an object. */
  #isTypeImplied({ declaration, isNil }: OpenElement, shape: Shape): boolean {
    if (declaration?.type !== shape.type || this.#plan.shapes.vocabulary.hasSubtypes(declaration))
      return false;
    return (
      isNil ||
      (shape.textType !== undefined && (!shape.mayHaveAttributes || declaration.constraint !== undefined))
    );
  }

  #startMarkup({ parent, name }: OpenElement, attributes: Attributes | undefined): void {
    const open = this.#open;
    // Simple content that has an element in it is kept as mixed content is.
    if (open !== this.#outside && parent?.textType && !open.hasOrderedChildren) open.addText(parent.text);
    this.#markup = new MarkupCollector(this.#context.scope);
    this.#markup.startElement(name.qualified, attributes);
  }

  #endMarkup({ name }: OpenElement): void {
    const markup = this.#markup?.endElement(name.qualified);
    if (markup === undefined) return;
    this.#markup = undefined;
    if (this.#open === this.#outside) this.result = ['@xml', markup];
    else this.#open.addOrdered({ '@xml': markup });
  }

  #valueOf({ text, declaration }: OpenElement, type: SimpleType): unknown {
    const constraint = text === '' ? declaration?.constraint : undefined;
    if (!constraint) return this.#read(type, text);
    return this.#plan.fillsDefaults
      ? this.#plan.readers.of(type)(constraint.text, constraint.prefixes)
      : text;
  }

  #withDefaults({ attributes }: Shape, fields: Fields | undefined): Fields | undefined {
    let values = fields?.['@attributes'] as Fields | undefined;
    for (const { key, use } of attributes.values()) {
      if (!use.constraint || getOwn(values, key) !== undefined) continue;
      values ??= {};
      setOwn(values, key, this.#plan.readers.of(use.type)(use.constraint.text, use.constraint.prefixes));
    }
    return values ? { ...fields, '@attributes': values } : fields;
  }

  /** A value that is wrong for its type stays the text that it is. */
  #read(type: SimpleType, text: string): unknown {
    const { faults, scope } = this.#context;
    return faults.isEmpty || !type.errorIn(text, scope) ? this.#plan.readers.of(type)(text, scope) : text;
  }

  #fieldsFor(element: OpenElement, shape: Shape, attributes: Attributes): Fields | undefined {
    let values: Fields | undefined;
    let typeKey: string | undefined;
    for (const qualified in attributes) {
      const text = attributes[qualified];
      let declared = shape.attributes.get(qualified);
      if (declared?.use.name.uri !== '') {
        if (declaredPrefix(qualified) !== undefined) continue;
        const name = this.#context.scanAttribute(qualified);
        declared = shape.attributesByName.get(name.name);
        if (name.uri === XSI_NAMESPACE && name.local === 'type') {
          if (!this.#isTypeImplied(element, shape))
            typeKey = this.#plan.shapes.vocabulary.typeKeys.get(shape.type);
          continue;
        }
        if (name.uri === XSI_NAMESPACE && name.local === 'nil' && isToldByValue(element, shape, text))
          continue;
        if (!declared) {
          const type = this.#context.model.attributes.get(name.name)?.type;
          values ??= {};
          setOwn(values, undeclaredKey(name, shape), type?.dependsOnPrefixes ? this.#read(type, text) : text);
          continue;
        }
      }
      values ??= {};
      setOwn(values, declared.key, this.#read(declared.use.type, text));
    }
    if (typeKey === undefined) return values && { '@attributes': values };
    return values ? { '@type': typeKey, '@attributes': values } : { '@type': typeKey };
  }
}

/** `xsi:nil="false"` says nothing, and must not turn a bare value into an object. */
function isToldByValue({ isNil }: OpenElement, shape: Shape, nil: string): boolean {
  return (
    isNil ||
    (shape.textType !== undefined && !shape.mayHaveAttributes && /^(?:false|0)$/.test(trimBlanks(nil)))
  );
}
