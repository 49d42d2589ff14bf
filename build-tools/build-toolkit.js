// Builds `xml-toolkit`: all packages in one `dist`, straight from their sources. An install from git runs this under
// plain npm, which knows no `workspace:` links.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { bundle, modulesIn } from './bundle.js';
import { manifestIn, packages, repository } from './packages.js';

const manifest = manifestIn(repository);
const dist = join(repository, 'dist');
const declarations = join(dist, 'declarations');

/** `core/index` is in that package, and `index` in `toolkit`. @type {(name: string, root?: string, extension?: string) => string} */
const sourceOf = (name, root = repository, extension = 'ts') =>
  join(
    root,
    name.includes('/')
      ? `packages/${name.replace('/', '/src/')}.${extension}`
      : `toolkit/${name}.${extension}`,
  );

/** @param {string} specifier */
function moduleOf(specifier) {
  const [, name, path = ''] = /^@xml\/(\w+)(\/.*)?$/.exec(specifier) ?? [];
  const [entry] = modulesIn(packages.find((each) => each.name === name)?.manifest.exports[`.${path}`]);
  return entry && `${name}/${entry}`;
}

async function buildTypes() {
  const tsc = join(repository, 'node_modules/typescript/bin/tsc');
  const flags = ['-p', 'toolkit', '--emitDeclarationOnly', '--outDir', declarations];
  execFileSync(process.execPath, [tsc, ...flags], { cwd: repository, stdio: 'inherit' });
  /** @param {string} name */
  const typesOf = (name) => sourceOf(name, declarations, 'd.ts');
  const build = await rollup({
    input: Object.fromEntries(
      modulesIn([manifest.module, manifest.exports]).map((name) => [name, typesOf(name)]),
    ),
    external: /^(?:#|node:)/,
    // It would have us export every type that a public one is made of.
    onwarn: (warning, warn) => warning.message.includes('private shared type') || warn(warning),
    treeshake: { moduleSideEffects: false },
    plugins: [
      { name: 'packages', resolveId: (source) => moduleOf(source) && typesOf(moduleOf(source)) },
      dts(),
    ],
  });
  await build.write({
    dir: dist,
    entryFileNames: '[name].d.ts',
    chunkFileNames: 'types/[name].d.ts',
    hoistTransitiveImports: false,
  });
  rmSync(declarations, { recursive: true });
}

rmSync(dist, { recursive: true, force: true });
await buildTypes();
await bundle({
  folder: repository,
  manifest,
  input: modulesIn([manifest.module, manifest.exports, manifest.imports, manifest.bin]).map((name) =>
    sourceOf(name),
  ),
  nameOf: (path) =>
    relative(repository, path)
      .replaceAll('\\', '/')
      .replace(/^(?:packages|toolkit)\/|src\/|\.ts$/g, ''),
  linker: {
    name: 'packages',
    resolveId(source, importer) {
      // The runtime chooses between this module's two forms.
      if (source === '@xml/core/internal/files') return this.resolve('#files', importer);
      return moduleOf(source) && sourceOf(moduleOf(source));
    },
  },
});
chmodSync(join(repository, manifest.bin.xml), 0o755);
const [, expected] = /from '(.*)'/.exec(readFileSync(join(repository, 'entry.js'), 'utf8')) ?? [];
writeFileSync(join(repository, expected), "export * from './index.js';\n");
