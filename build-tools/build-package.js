// Builds the package in the working directory, after `tsc` has written its types.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { bundle, modulesIn } from './bundle.js';
import { manifestIn, repository } from './packages.js';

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

// For the README's link. The other pages do not come along, so links to them become plain text.
const manual = readFileSync(join(repository, 'docs/packages', `${basename(folder)}.md`), 'utf8');
writeFileSync(
  join(folder, 'dist/manual.md'),
  manual.replace(/\[([^\]]+)\]\((?!https?:|#)[^)\s]+\.md[^)]*\)/g, '$1'),
);
