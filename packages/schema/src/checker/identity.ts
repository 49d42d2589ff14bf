// cvc-identity-constraint.

import { detached } from '@xml/core/internal/runtime';
import type { Name, Prefixes } from '@xml/datatypes';
import { normalize } from '@xml/datatypes';
import type { IdentityConstraint, IdentityPath, NameTest, SimpleType } from '../components/model.js';
import type { Faults } from './faults.js';
import { KeyTable } from './key-tables.js';
import { aboutValue, sentence } from './messages.js';
import type { OpenElement } from './open-element.js';
import { Place } from './place.js';

/** What a field selects: a value, or why there is none. */
export type FieldValue =
  { type: SimpleType; text: string; prefixes: Prefixes } | 'nil' | 'invalid' | 'complex';

/** One constraint, on one open element that declares it. */
interface Scope {
  readonly constraint: IdentityConstraint;
  readonly depth: number;
  readonly values: Set<string>;
  /** For a keyref, those that could not be settled when they came. */
  readonly references: { key: string; shown: string; place: Place }[];
}

/** An open element that a selector has picked. */
interface Target {
  readonly scope: Scope;
  readonly depth: number;
  /** For each field, `null` if it is nil. */
  readonly fields: ({ key: string; shown: string } | null | undefined)[];
  /** Whether a fault about it is told already. */
  isBroken: boolean;
}

export class IdentityChecker {
  readonly #faults: Faults;
  readonly #scopes: Scope[] = [];
  readonly #targets: Target[] = [];
  /** By depth, the tables that an open keyref will need. */
  readonly #tables: (Map<IdentityConstraint, KeyTable> | undefined)[] = [];

  constructor(faults: Faults) {
    this.#faults = faults;
  }

  get isActive(): boolean {
    return this.#scopes.length > 0;
  }

  get wantsValues(): boolean {
    return this.#targets.length > 0;
  }

  enter(element: OpenElement): void {
    const { depth } = element;
    for (const constraint of element.declaration?.identityConstraints ?? [])
      this.#scopes.push({ constraint, depth, values: new Set(), references: [] });
    for (const scope of this.#scopes) {
      const isSelected = scope.constraint.selector.paths.some((path) => leadsTo(path, scope.depth, element));
      if (isSelected) this.#targets.push({ scope, depth, fields: [], isBroken: false });
    }
  }

  /** Offers the element's own value, or that of one of its attributes, to the fields that are being sought. */
  offer(element: OpenElement, value: FieldValue, attribute?: Name): void {
    for (const target of this.#targets) {
      for (const [index, { paths }] of target.scope.constraint.fields.entries()) {
        const isField = paths.some(
          (path) =>
            (attribute ? path.attribute && passes(path.attribute, attribute) : !path.attribute) &&
            leadsTo(path, target.depth, element),
        );
        if (isField && !target.isBroken) this.#fill(target, index, element, value, attribute);
      }
    }
  }

  leave(element: OpenElement): void {
    const { depth } = element;
    while (this.#targets.at(-1)?.depth === depth) this.#settle(this.#targets.pop() as Target, element);
    if (this.#scopes.at(-1)?.depth === depth) this.#closeScopes(depth);
    const tables = this.#tables[depth];
    if (!tables) return;
    this.#tables[depth] = undefined;
    for (const [constraint, table] of tables) {
      if (this.#isReferredTo(constraint)) this.#tableAt(depth - 1, constraint).takeChild(table);
    }
  }

  #fill(target: Target, index: number, element: OpenElement, value: FieldValue, attribute?: Name): void {
    const { constraint } = target.scope;
    let fault: string | undefined;
    if (target.fields[index] !== undefined) fault = 'evaluates to a node-set with more than one member';
    else if (value === 'complex') fault = 'does evaluate to a node of non-simple type';
    else if (constraint.kind === 'key' && !attribute && element.declaration?.isNillable)
      fault = 'evaluates to an element that is nillable';
    if (fault) {
      const text = `The XPath '${constraint.fields[index].source}' of a field of ${describe(constraint)} ${fault}.`;
      this.#faults.add(element, sentence('IDENTITY_CONSTRAINT', text), attribute?.local);
    }
    target.isBroken = fault !== undefined || value === 'invalid';
    target.fields[index] =
      typeof value === 'string'
        ? null
        : {
            key: value.type.keyOf(value.text, value.prefixes),
            shown: normalize(value.text, value.type.whiteSpace),
          };
  }

  #settle({ scope, fields, isBroken }: Target, element: OpenElement): void {
    const { constraint, values } = scope;
    if (isBroken) return;
    const found = fields.filter((field) => field !== null && field !== undefined);
    if (found.length < constraint.fields.length) {
      const text = `Not all fields of ${describe(constraint)} evaluate to a node.`;
      if (constraint.kind === 'key') this.#faults.add(element, sentence('IDENTITY_CONSTRAINT', text));
      return;
    }
    const key = detached(found.map((field) => field.key).join('\0'));
    const show = () => found.map((field) => field.shown).join("', '");
    if (constraint.target) {
      const keys = this.#scopes.find(
        (other) => other.depth === scope.depth && other.constraint === constraint.target,
      );
      if (!keys?.values.has(key))
        scope.references.push({ key, shown: detached(show()), place: Place.of(element) });
    } else if (values.has(key)) {
      const after = `] in ${describe(constraint)}.`;
      this.#faults.add(element, aboutValue('IDENTITY_CONSTRAINT', 'Duplicate key-sequence [', show(), after));
    } else {
      values.add(key);
    }
  }

  #closeScopes(depth: number): void {
    const first = this.#scopes.findLastIndex((scope) => scope.depth < depth) + 1;
    for (const { constraint, values } of this.#scopes.slice(first)) {
      if (this.#isReferredTo(constraint)) this.#tableAt(depth, constraint).takeOwn(values);
    }
    for (const { constraint, references } of this.#scopes.splice(first)) {
      const table = constraint.target && this.#tables[depth]?.get(constraint.target);
      for (const { key, shown, place } of references) {
        if (table?.has(key)) continue;
        const after = `] of keyref '${constraint.name.local}'.`;
        this.#faults.add(
          place,
          aboutValue('IDENTITY_CONSTRAINT', 'No match found for key-sequence [', shown, after),
        );
      }
    }
  }

  #isReferredTo(constraint: IdentityConstraint): boolean {
    return this.#scopes.some((scope) => scope.constraint.target === constraint);
  }

  #tableAt(depth: number, constraint: IdentityConstraint): KeyTable {
    const tables = this.#tables[depth] ?? new Map<IdentityConstraint, KeyTable>();
    const table = tables.get(constraint) ?? new KeyTable();
    this.#tables[depth] = tables.set(constraint, table);
    return table;
  }
}

const describe = ({ kind, name }: IdentityConstraint) => `${kind} identity-constraint '${name.local}'`;

function passes({ uri, local }: NameTest, name: Name): boolean {
  return (local === undefined || local === name.local) && (uri === undefined || uri === name.uri);
}

/** Whether the path's steps go from the open element at that depth to this one. */
function leadsTo({ isDeep, steps }: IdentityPath, fromDepth: number, element: OpenElement): boolean {
  const spare = element.depth - fromDepth - steps.length;
  if (spare < 0 || (spare > 0 && !isDeep)) return false;
  let step = element;
  for (let index = steps.length - 1; index >= 0; index--) {
    if (!passes(steps[index], step.name)) return false;
    step = step.parent as OpenElement;
  }
  return true;
}
