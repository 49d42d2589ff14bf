// Builds the package in the working directory, after `tsc` has written its types.
import { join, relative } from 'node:path';
import { bundle, modulesIn } from './bundle.js';
import { manifestIn } from './packages.js';

const folder = process.cwd();
const manifest = manifestIn(folder);
const source = join(folder, 'src');
const entries = manifest.bin ? ['main'] : modulesIn([manifest.exports, manifest.imports]);

await bundle({
  folder,
  manifest,
  input: entries.map((name) => join(source, `${name}.ts`)),
  nameOf: (path) => relative(source, path).replace(/\.ts$/, '').replaceAll('\\', '/'),
});
