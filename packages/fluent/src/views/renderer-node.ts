import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { XmlException } from '@xml/core';
import { decodeBytes } from '@xml/core/internal/charsets';
import { withPlace } from '@xml/core/internal/errors';
import { withFile } from '@xml/core/internal/files';
import { loadEdge } from '../vendor/edge.lazy.cjs';
import { refuseStrayTags } from './stray-tags.js';
import { type Compile, defineTemplate, viewFault } from './template.js';

export { resolve } from 'node:path';

export type Renderer = (name: string, data: object, shared: object) => string;

export function createRenderer(
  directory: string,
  compose: (name: string, state: object) => object,
): Renderer {
  const { Edge, Template } = loadEdge();
  const edge = new Edge({ cache: true }).mount(directory);
  // Edge reads every file as UTF-8, and keeps a byte-order mark.
  edge.processor.process('raw', ({ path }) =>
    withFile(path, (bytes) => decodeBytes(bytes).text.replace(/^\uFEFF/, '')),
  );
  // Edge prints a value through a template literal, which spells out null. A tag lets us print it instead.
  edge.processor.process('compiled', ({ compiled }) =>
    compiled.replace(/^(\w+ \+= )(?=`)/gm, '$1template.join'),
  );
  // This finds the tags of the `components` folder.
  edge.createRenderer();
  const components = edge.loader
    .listComponents()
    .flatMap((disk) => disk.components.map(({ tagName }) => tagName));
  const isTag = (name: string) => Object.hasOwn(edge.tags, name) || components.includes(name);

  // Edge's own cache leaves out includes, which it compiles again on each turn of a loop.
  const cache = new Map<string, ReturnType<Compile>>();
  const compile: Compile = (name, localVariables = []) => {
    const key = JSON.stringify([name, localVariables]);
    const cached = cache.get(key);
    if (cached) return cached;
    const file = findView(directory, name);
    try {
      refuseStrayTags(edge.compiler.tokenize(file), isTag, file);
      const run = edge.compiler.compile(file, localVariables);
      cache.set(key, (template, state, ...rest) => run(template, compose(name, state), ...rest));
    } catch (error) {
      throw error instanceof XmlException ? error : viewFault(error, file);
    }
    return compile(name, localVariables);
  };

  const XmlTemplate = defineTemplate(Template, edge, compile);
  return (name, data, shared) => {
    try {
      return new XmlTemplate(shared).renderXml(name, data);
    } catch (error) {
      const fault = error instanceof XmlException ? error : viewFault(error, findView(directory, name));
      throw withPlace(fault, {}, `In the view "${name}": `);
    }
  };
}

/** `feeds.rss` and `feeds/rss` both name `feeds/rss.edge`. */
function findView(directory: string, name: string): string {
  const stem = name.replace(/\.edge$/, '');
  const staysInside = !stem.split(/[\\/]/).includes('..');
  const files = [stem, stem.replaceAll('.', '/')].map((path) => join(directory, `${path}.edge`));
  const file = staysInside ? files.find(existsSync) : undefined;
  if (file) return file;
  throw new XmlException('VIEW_FAILED', `There is no view ${stem}.edge in ${directory}.`);
}
