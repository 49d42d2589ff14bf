import { withPlace } from '@xml/core/internal/errors';
import type { CompiledType, ComplexType } from '../components/model.js';
import { AllModel } from './all-model.js';
import type { ContentModel } from './content-model.js';
import { OrderedModel } from './ordered-model.js';

/** A type is compiled when a document first uses it, so that a large schema starts quickly. */
export function compiled(type: ComplexType): CompiledType {
  if (type.compiled) return type.compiled;
  const uses = [...type.attributes.values()];
  type.compiled = {
    content: contentModelOf(type),
    plainAttributes: new Map(uses.filter(({ name }) => name.uri === '').map((use) => [use.name.local, use])),
    requiredCount: uses.filter(({ isRequired }) => isRequired).length,
    defaulted: uses.filter(({ isRequired, constraint }) => constraint && !isRequired),
  };
  return type.compiled;
}

function contentModelOf({ particle, node }: ComplexType): ContentModel | undefined {
  if (!particle) return undefined;
  try {
    return particle.term.kind === 'all' ? new AllModel(particle) : new OrderedModel(particle);
  } catch (error) {
    throw withPlace(error, { file: node?.document.file, line: node?.line });
  }
}
