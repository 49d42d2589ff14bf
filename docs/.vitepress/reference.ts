// The site's API reference, which TypeDoc makes from the packages' built types.

import { join } from 'node:path';
import {
  Application,
  Comment,
  CommentTag,
  Converter,
  type DeclarationReflection,
  ReflectionKind,
} from 'typedoc';
import { packages, repository } from '../../build-tools/packages.js';
import { gapsIn } from './reference-gaps.js';

/** The packages that only the others use, and the entry points that only our own code imports. */
const NOT_FOR_USERS = /^@xml\/(?:tree|datatypes)$|internal|generated/;

// Core is first, so that its page is the one for what all packages export.
const entryPoints = packages
  .toSorted((a, b) => Number(b.name === 'core') - Number(a.name === 'core'))
  .flatMap(({ folder, manifest }) =>
    Object.entries<{ types?: string | { default: string } }>(manifest.exports).flatMap(
      ([path, { types }]) => {
        const name: string = manifest.name + path.slice(1);
        if (!types || NOT_FOR_USERS.test(name)) return [];
        return {
          name,
          file: join(folder, typeof types === 'string' ? types : types.default).replaceAll('\\', '/'),
        };
      },
    ),
  );

const PLUGIN_OPTIONS = {
  placeInternalsInOwningModule: true,
  entryFileName: 'index',
  flattenOutputFiles: true,
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  useHTMLEncodedBrackets: true,
  formatWithPrettier: false,
  parametersFormat: 'table',
};

/** Writes a page for each entry point into `docs/reference`, and returns their names. An undocumented export throws. */
export async function writeReference(): Promise<string[]> {
  const app = await Application.bootstrapWithPlugins({
    name: 'API reference',
    entryPoints: entryPoints.map(({ file }) => file),
    tsconfig: join(repository, 'docs/.vitepress/reference.tsconfig.json'),
    plugin: ['typedoc-plugin-markdown', 'typedoc-plugin-missing-exports'],
    out: join(repository, 'docs/reference'),
    router: 'module',
    readme: 'none',
    logLevel: 'Warn',
    excludeExternals: true,
    excludePrivate: true,
    excludeProtected: true,
    excludeReferences: true,
    disableSources: true,
    sort: ['kind', 'alphabetical'],
    groupOrder: ['Functions', 'Classes', 'Variables', 'Interfaces', 'Type Aliases', '*'],
    ...PLUGIN_OPTIONS,
  });
  const exportsOf = new Map<DeclarationReflection, DeclarationReflection[]>();
  const nameModules = ({
    project,
  }: {
    project: { getChildrenByKind(kind: ReflectionKind): DeclarationReflection[] };
  }) => {
    for (const [index, module] of project.getChildrenByKind(ReflectionKind.Module).entries()) {
      module.name = entryPoints[index].name;
      exportsOf.set(module, module.getChildrenByKind(~ReflectionKind.Reference));
    }
  };
  // Before the plugin adds the types that exports refer to, which are shown but need no comments.
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, nameModules, 2e9);
  const groupSupportingTypes = () => {
    for (const [module, exports] of exportsOf) {
      for (const type of module
        .getChildrenByKind(~ReflectionKind.Reference)
        .filter((each) => !exports.includes(each))) {
        type.comment ??= new Comment();
        type.comment.blockTags.push(
          new CommentTag('@group', [{ kind: 'text', text: 'Types that are not exported' }]),
        );
      }
    }
  };
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, groupSupportingTypes, 1);
  const project = await app.convert();
  const gaps = [...exportsOf].flatMap(([module, exports]) => gapsIn(module, exports));
  if (!project || app.logger.hasWarnings() || gaps.length > 0)
    throw new Error(`The API reference is not complete.\n${gaps.join('\n')}`);
  await app.generateOutputs(project);
  return entryPoints.map(({ name }) => name);
}
