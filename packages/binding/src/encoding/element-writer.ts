import { describeValue } from '@xml/core/internal/errors';
import { isBytes, isPlainObject } from '@xml/core/internal/runtime';
import { isNcName, XSI_NAMESPACE } from '@xml/core/internal/syntax';
import type { Name } from '@xml/datatypes';
import { ANY_SIMPLE_TYPE } from '@xml/datatypes';
import { isList } from '@xml/encoder/internal';
import type { ElementDeclaration, SimpleType, ValueConstraint } from '@xml/schema/internal';
import type { Plan } from '../plan.js';
import { undeclaredName } from '../shapes/attribute-keys.js';
import type { Child, Shape } from '../shapes/shape.js';
import { writeValue } from '../values/write.js';
import type { CheckedOutput } from './checked-output.js';
import type { BoundFrame, Task } from './frame.js';
import { DONE, Items } from './items.js';
import type { StartTag } from './start-tag.js';

type Fields = Readonly<Record<string, unknown>>;

const XSI_TYPE: Name = { uri: XSI_NAMESPACE, local: 'type' };
const XSI_NIL: Name = { uri: XSI_NAMESPACE, local: 'nil' };
const NO_FIELDS: Fields = {};

/** Stands for the value of a required key that is not there. */
export const MISSING = Symbol('missing');

/** Writes an element's start, and either all of it or a plan for its children. */
export class ElementWriter {
  readonly #plan: Plan;
  readonly #out: CheckedOutput;
  readonly #tag: StartTag;

  constructor(plan: Plan, out: CheckedOutput, tag: StartTag) {
    this.#plan = plan;
    this.#out = out;
    this.#tag = tag;
  }

  /** Returns whether the element is still open, with its children planned in the frame. */
  write(frame: BoundFrame, declaration: ElementDeclaration, value: unknown): boolean {
    const tag = this.#tag;
    const out = this.#out;
    let shape = this.#plan.shapes.of(declaration.type);
    const fields = isFields(value, shape) ? value : NO_FIELDS;
    const typeKey = fields['@type'];
    if (typeKey !== undefined) shape = this.#shapeNamed(frame, typeKey) ?? shape;
    const content = fields === value ? fields['@value'] : value;
    tag.keepsDefault =
      shape.mayHoldNames &&
      declaration.name.uri !== '' &&
      hasOnlyQualifiedNames(this.#plan, shape, fields, content);
    let text = content === null ? '' : this.#textOf(frame, shape, content);
    if (declaration.constraint?.isFixed && typeof content !== 'string')
      text = spelledAs(declaration.constraint, text, shape);
    frame.shape = shape;
    if (fields === value) this.#planChildren(frame, fields, content === null);
    else if (shape.textType === undefined) this.#planChildren(frame, NO_FIELDS, content === null);

    if (fields['@attributes'] !== undefined) this.#addAttributes(frame, fields['@attributes']);
    if (shape.impliedAttributes.length > 0) this.#addImplied(shape, fields['@attributes']);
    if (content === null) tag.add(XSI_NIL, 'true');
    if (typeKey !== undefined && shape.type.name)
      tag.add(XSI_TYPE, tag.typeName(shape.type.name, declaration.name));
    const name = tag.elementName(declaration.name);
    const attributes = tag.take();
    if (attributes === undefined && shape.textType !== undefined) {
      out.textElement(frame, name, text);
      return false;
    }
    out.open(frame, name, attributes, shape.isMixed || shape.textType !== undefined);
    if (text !== '') out.text(text);
    frame.name = name;
    if (shape.textType === undefined) return true;
    out.close(name);
    return false;
  }

  #shapeNamed(frame: BoundFrame, key: unknown): Shape | undefined {
    const { shapes } = this.#plan;
    const { types } = shapes.vocabulary;
    const type = types.get(key as string);
    if (type) return shapes.of(type);
    this.#out.refuseKey('INVALID_VALUE', `${frame.path}.@type`, String(key), types.keys());
    return undefined;
  }

  #textOf(frame: BoundFrame, { textType, isMixed }: Shape, content: unknown): string {
    if (textType !== undefined) return content === undefined ? '' : this.#write(textType, content, frame, '');
    if (content === undefined) return '';
    if (isMixed) return this.#write(ANY_SIMPLE_TYPE, content, frame, '');
    this.#out.refuse(
      'INVALID_VALUE',
      frame.path,
      `Expected an object with its children, not ${describeValue(content)}.`,
    );
    return '';
  }

  #write(type: SimpleType, value: unknown, frame: BoundFrame, attribute: string): string {
    try {
      return this.#out.legal(writeValue(type, value, this.#tag));
    } catch (error) {
      this.#out.refuseValue(attribute ? `${frame.path}.@attributes.${attribute}` : frame.path, error);
      return '';
    }
  }

  #addAttributes(frame: BoundFrame, given: unknown): void {
    const { shape } = frame;
    if (typeof given !== 'object' || given === null || isList(given) || given instanceof Map) {
      this.#out.refuse(
        'INVALID_VALUE',
        `${frame.path}.@attributes`,
        `Expected an object, not ${describeValue(given)}.`,
      );
      return;
    }
    for (const key of Object.keys(given)) {
      const value = (given as Fields)[key];
      if (value === undefined) continue;
      const use = shape.attributes.get(key)?.use;
      if (use !== undefined) this.#tag.add(use.name, this.#write(use.type, value, frame, key));
      else this.#addUndeclared(frame, key, value);
    }
  }

  #addUndeclared(frame: BoundFrame, key: string, value: unknown): void {
    const { type, attributes } = frame.shape;
    const { model } = this.#plan;
    const name = undeclaredName(key);
    const isAllowed = name.uri === XSI_NAMESPACE || (!type.isSimple && type.attributeWildcard);
    if (!isAllowed || !isNcName(name.local) || key === 'xmlns') {
      this.#out.refuseKey('UNEXPECTED_ATTRIBUTE', `${frame.path}.@attributes`, key, attributes.keys());
      return;
    }
    const global = model.attributes.get(model.names.find(name.uri, name.local));
    this.#tag.add(name, this.#write(global?.type ?? ANY_SIMPLE_TYPE, value, frame, key));
  }

  #addImplied({ impliedAttributes }: Shape, given: unknown): void {
    for (const { key, use } of impliedAttributes) {
      if (Object.hasOwn(Object(given), key) && (given as Fields)[key] !== undefined) continue;
      const { text, prefixes } = use.constraint as ValueConstraint;
      const value = use.type.dependsOnPrefixes ? this.#plan.readers.of(use.type)(text, prefixes) : text;
      this.#tag.add(use.name, writeValue(use.type, value, this.#tag));
    }
  }

  #planChildren(frame: BoundFrame, fields: Fields, isNil: boolean): void {
    const { shape } = frame;
    const tasks: Task[] = [];
    let isSorted = true;
    frame.ordered = undefined;
    for (const key of Object.keys(fields)) {
      const value = fields[key];
      const child = shape.childrenByKey.get(key);
      if (value === undefined) continue;
      if (child !== undefined && !child.isOrdered) {
        isSorted &&=
          child.slots.length === 1 && (tasks.length === 0 || tasks[tasks.length - 1].rank < child.rank);
        addTasks(tasks, child, value);
      } else if (key === '@children' && shape.textType === undefined) {
        frame.ordered = new Items(value);
      } else if (key !== '@value' && key !== '@attributes' && key !== '@type') {
        this.#refuseKey(frame, key, child);
      }
    }
    for (let index = 0; index < shape.required.length && !isNil; index++) {
      const child = shape.required[index];
      if (tasks[index]?.child === child || tasks.some((task) => task.child === child)) continue;
      tasks.push({ child, rank: child.rank, value: MISSING, start: 0, end: 0 });
      isSorted = false;
    }
    frame.tasks = isSorted ? tasks : tasks.sort((a, b) => a.rank - b.rank);
    frame.taskCount = 0;
    frame.items = undefined;
    frame.pending = DONE;
  }

  #refuseKey({ shape, path }: BoundFrame, key: string, ordered: Child | undefined): void {
    const keys = [...shape.childrenByKey.keys()];
    if (shape.textType) keys.push('@value');
    if (shape.mayHaveAttributes) keys.push('@attributes');
    if (shape.hasOrderedChildren) keys.push('@children');
    const home = ordered ? "'@children', since its order carries meaning" : "'@attributes'";
    if (ordered || shape.attributes.has(key))
      this.#out.refuse('UNEXPECTED_ELEMENT', `${path}.${key}`, `'${key}' goes into ${home}.`);
    else this.#out.refuseKey('UNEXPECTED_ELEMENT', path, key, keys);
  }
}

/** A QName in no namespace needs `xmlns=""`, and then the others on its tag need prefixes. */
function hasOnlyQualifiedNames({ model }: Plan, shape: Shape, fields: Fields, content: unknown): boolean {
  const isGlobalName = (key: string) => {
    const { uri, local } = undeclaredName(key);
    return model.attributes.get(model.names.find(uri, local))?.type.dependsOnPrefixes;
  };
  const isQualified = (value: unknown) =>
    value === undefined ||
    value === null ||
    [value].flat().every((name) => typeof name === 'string' && /^\{[^}]/.test(name));
  const mayBeName = (key: string) =>
    shape.attributes.get(key)?.use.type.dependsOnPrefixes ?? isGlobalName(key);
  return (
    (fields['@type'] === undefined || shape.type.name?.uri !== '') &&
    (!shape.textType?.dependsOnPrefixes || isQualified(content)) &&
    !shape.impliedAttributes.some(({ use }) => use.type.dependsOnPrefixes) &&
    Object.entries(Object(fields['@attributes'])).every(
      ([key, value]) => !mayBeName(key) || isQualified(value),
    )
  );
}

/** libxml2 compares an element's fixed value as text, so a number takes the schema's spelling. */
function spelledAs(
  { text: fixed, prefixes }: ValueConstraint,
  text: string,
  { textType: type }: Shape,
): string {
  if (!type || type.dependsOnPrefixes || type.errorIn(text, prefixes) || type.errorIn(fixed, prefixes))
    return text;
  return type.keyOf(text, prefixes) === type.keyOf(fixed, prefixes) ? fixed : text;
}

/** Whether the value has an element's keys, and is not its text. */
function isFields(value: unknown, shape: Shape): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  if (isPlainObject(value)) return true;
  if (isBytes(value) || Symbol.iterator in value || isList(value)) return false;
  return (
    '@value' in value ||
    (shape.textType === undefined && Object.prototype.toString.call(value) === '[object Object]')
  );
}

function addTasks(tasks: Task[], child: Child, value: unknown): void {
  if (child.slots.length === 1) {
    tasks.push({ child, rank: child.rank, value, start: 0, end: Infinity });
    return;
  }
  // A name with several places is dealt out to them in turn.
  const isIterable =
    typeof value === 'object' && value !== null && !isBytes(value) && Symbol.iterator in value;
  const items = isIterable ? [...(value as Iterable<unknown>)] : [value];
  let start = 0;
  for (const { rank, count } of child.slots) {
    tasks.push({ child, rank, value: items, start, end: start + count });
    start += count;
  }
}
