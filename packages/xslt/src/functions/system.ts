// The functions that tell what this processor has, §16.6.5 and §18. `use-when` has only these.

import { quote } from '@xml/core/internal/errors';
import { getOwn } from '@xml/core/internal/runtime';
import { XSD_NAMESPACE } from '@xml/datatypes';
import type { BuiltIn, Call, Compiled, Scope } from '@xml/xpath/internal/v2';
import {
  builtIn,
  compileCall,
  hasFunction,
  INTEGER,
  isAtomicType,
  one,
  optional,
  raise,
  STRING,
  takesArguments,
} from '@xml/xpath/internal/v2';
import { expand } from '../compiling/scope.js';
import { XSLT } from '../loading/element.js';
import { isInstruction } from '../loading/grammar.js';

export const FUNCTIONS_PREFIX = '{http://www.w3.org/2005/xpath-functions}';

export function callOf(
  definitions: readonly BuiltIn[],
  name: string,
  args: readonly Compiled[],
  scope: Scope,
): Compiled | undefined {
  const definition = definitions.find((each) => each.name === name);
  return definition && compileCall(definition, args, scope);
}

const PROPERTIES: Readonly<Record<string, string>> = {
  version: '2.0',
  vendor: '@xml',
  'product-name': '@xml/xslt',
  'is-schema-aware': 'no',
  'supports-serialization': 'yes',
  'supports-backwards-compatibility': 'yes',
  'supports-namespace-axis': 'yes',
};

/** The local name, if the name is in this namespace. */
function localIn(uri: string, { scope }: Call, name: string, code: string, defaultUri?: string): string {
  const expanded =
    expand(name, scope.namespaces, defaultUri) ?? raise(code, `${quote(name)} is no name here`);
  return expanded.startsWith(`{${uri}}`) ? expanded.slice(uri.length + 2) : '';
}

/** `hasOwn` tells of the functions beside those of XPath. */
export function systemFunctions(hasOwn: (name: string, arity: number | undefined) => boolean): BuiltIn[] {
  const all: BuiltIn[] = [
    builtIn({
      name: 'system-property',
      takes: [one(STRING)],
      gives: 'other',
      call(name) {
        return getOwn(PROPERTIES, localIn(XSLT, this, name, 'XTDE1390')) ?? '';
      },
    }),
    builtIn({
      name: 'element-available',
      takes: [one(STRING)],
      gives: 'boolean',
      call(name) {
        return isInstruction(localIn(XSLT, this, name, 'XTDE1440', this.scope.namespaces.get('')));
      },
    }),
    builtIn({
      name: 'type-available',
      takes: [one(STRING)],
      gives: 'boolean',
      call(name) {
        const local = localIn(XSD_NAMESPACE, this, name, 'XTDE1428', this.scope.namespaces.get(''));
        return isAtomicType(local) || /^(?:anyType|anySimpleType|untyped)$/.test(local);
      },
    }),
    builtIn({
      name: 'function-available',
      takes: [one(STRING), optional(one(INTEGER))],
      gives: 'boolean',
      call(given, count) {
        const arity = count === undefined ? count : Number(count);
        const type = localIn(XSD_NAMESPACE, this, given, 'XTDE1400');
        if (type)
          return isAtomicType(type) && !/^(?:anyAtomicType|NOTATION)$/.test(type) && (arity ?? 1) === 1;
        const name = (expand(given, this.scope.namespaces) as string).replace(FUNCTIONS_PREFIX, '');
        return hasFunction(name, arity) || isAmong(all, name, arity) || hasOwn(name, arity);
      },
    }),
  ];
  return all;
}

export function isAmong(definitions: readonly BuiltIn[], name: string, arity: number | undefined): boolean {
  return definitions.some(
    (each) => each.name === name && (arity === undefined || takesArguments(each, arity)),
  );
}
