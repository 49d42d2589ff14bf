// Structures §3.7 to §3.9.
import type { SchemaNode } from '../documents/schema-node.js';
import type { Builder } from './builder.js';
import { buildElement } from './elements.js';
import type { ModelGroup, Particle } from './model.js';
import { readWildcard } from './wildcards.js';

/** None if it may not occur at all. */
export function buildParticle(node: SchemaNode, builder: Builder): Particle | undefined {
  const min = Number(node.get('minOccurs') ?? 1);
  const most = node.get('maxOccurs') ?? 1;
  const max = most === 'unbounded' ? Infinity : Number(most);
  if (min > max) node.fail(`Its minOccurs, ${min}, is above its maxOccurs, ${max}.`);
  if (node.parent?.kind === 'all' && (max > 1 || node.kind === 'any'))
    node.failAsVersion11('A wildcard or a repeating element in xs:all');
  if (max === 0) return undefined;
  const term = termOf(node, builder);
  // cos-all-limited
  const isNested = node.parent?.kind === 'sequence' || node.parent?.kind === 'choice';
  if (term.kind === 'all' && (isNested || (max > 1 && node.kind === 'all')))
    node.fail('An xs:all must be the whole content of a type, and cannot repeat.');
  return { min, max, term, node };
}

function termOf(node: SchemaNode, builder: Builder): Particle['term'] {
  const reference = node.get('ref');
  if (node.kind === 'any') return readWildcard(node, builder.names);
  if (node.kind === 'group')
    return builder.once(builder.definitions.resolve('group', node, reference as string), buildGroup);
  if (node.kind !== 'element') return builder.nested(node, () => modelGroup(node, builder));
  return builder.once(
    reference ? builder.definitions.resolve('element', node, reference) : node,
    buildElement,
  );
}

/** A named group. */
export function buildGroup(node: SchemaNode, builder: Builder): ModelGroup {
  const [content] = node.children;
  return content ? modelGroup(content, builder) : { kind: 'sequence', particles: [] };
}

function modelGroup(node: SchemaNode, builder: Builder): ModelGroup {
  const particles = node.children.map((child) => buildParticle(child, builder));
  return { kind: node.kind as ModelGroup['kind'], particles: particles.filter((each) => each !== undefined) };
}
