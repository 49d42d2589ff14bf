// Structures §3.11.

import { quote } from '@xml/core/internal/errors';
import { Cursor } from '@xml/core/internal/reader';
import { NC_NAME } from '@xml/core/internal/syntax';
import type { SchemaNode } from '../documents/schema-node.js';
import type { Builder } from './builder.js';
import type { IdentityConstraint, IdentityPath, IdentityXPath, NameTest } from './model.js';

const NAME_TEST = new RegExp(String.raw`\s*(?:(${NC_NAME}):)?(\*|${NC_NAME})`, 'uy');

export function buildIdentityConstraints(element: SchemaNode, builder: Builder): IdentityConstraint[] {
  return element.children
    .filter(({ kind }) => !kind.endsWith('Type'))
    .map((node) => buildConstraint(node, builder));
}

function buildConstraint(node: SchemaNode, builder: Builder): IdentityConstraint {
  const name = builder.definitions.nameOf(node);
  const [selector, ...fields] = node.children.map(readXPath);
  const constraint: IdentityConstraint = {
    kind: node.kind as 'key',
    name,
    selector,
    fields,
    target: undefined,
  };
  if (builder.identityConstraints.has(name)) node.fail('Another identity constraint has this name.');
  builder.identityConstraints.set(name, constraint);
  const reference = node.get('refer');
  if (reference === undefined) return constraint;
  builder.later(() => {
    // c-props-correct
    const target = builder.identityConstraints.get(builder.definitions.referredName(node, reference));
    if (!target || target.kind === 'keyref')
      node.fail(`There is no key or unique constraint '${reference}'.`);
    if (target?.fields.length !== fields.length) node.fail(`It must have as many fields as '${reference}'.`);
    constraint.target = target;
  });
  return constraint;
}

/** c-selector-xpath and c-fields-xpaths. */
function readXPath(node: SchemaNode): IdentityXPath {
  const source = node.get('xpath') as string;
  return { source, paths: source.split('|').map((text) => readPath(new Cursor(text.trim()), node)) };
}

function readPath(cursor: Cursor, node: SchemaNode): IdentityPath {
  const refuse = () =>
    node.fail(`${quote(node.attributes.xpath)} is not in the subset of XPath that XSD allows here.`);
  const nameTest = (): NameTest => {
    const [, prefix, local] = cursor.match(NAME_TEST) ?? refuse();
    const uri = prefix
      ? (node.prefixes.resolve(prefix) ?? node.fail(`The prefix '${prefix}' is not declared.`))
      : '';
    return local === '*' ? { uri: prefix ? uri : undefined, local: undefined } : { uri, local };
  };
  const isDeep = cursor.match(/\.\s*\/\//y) !== null;
  const steps: NameTest[] = [];
  let attribute: NameTest | undefined;
  do {
    if (cursor.match(/\s*(?:@|attribute\s*::)/y)) {
      attribute = node.kind === 'field' ? nameTest() : refuse();
    } else if (!cursor.match(/\s*\./y)) {
      cursor.match(/\s*child\s*::/y);
      steps.push(nameTest());
    }
  } while (!attribute && cursor.match(/\s*\//y));
  if (!cursor.atEnd) refuse();
  return { isDeep, steps, attribute };
}
