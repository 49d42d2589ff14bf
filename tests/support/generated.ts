import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { folderWith, repository, saveIn, typeErrors, typeErrorsOf } from './index.ts';

/** A folder in which the `@xml` packages can be imported. */
export function projectWithPackages() {
  const folder = folderWith({ 'package.json': '{ "type": "module" }' });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(join(repository, 'tests/node_modules/@xml'), join(folder, 'node_modules/@xml'));
  return folder;
}

/** Saves TypeScript source, and runs it. */
export function importModule(project, name, source) {
  saveIn(project, `${name}.ts`, source);
  return import(
    pathToFileURL(saveIn(project, `${name}.mjs`, transformSync(source, { loader: 'ts' }).code)).href
  );
}

export function typeErrorsIn5And7(file) {
  const flags = ['--module', 'nodenext', '--noUnusedLocals'];
  return (
    typeErrors(file, ...flags) ||
    typeErrorsOf(join(repository, 'tests/node_modules/typescript-5/bin/tsc'), file, flags)
  );
}
