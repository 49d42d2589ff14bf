import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { rolldown } from 'rolldown';
import { vendor } from './vendor.js';

/** Its dependency has top-level await, which CommonJS cannot load. */
const ESM_ONLY = /libxml2[\\/]wasm/;

/** The paths under `dist`, without extensions, of the ES modules that a field of a manifest names. @param {unknown} field @returns {string[]} */
export function modulesIn(field) {
  if (typeof field !== 'string') return [...new Set(Object.values(field ?? {}).flatMap(modulesIn))];
  return /^\.\/dist\/(?!cjs\/)(.*)\.js$/.exec(field)?.slice(1) ?? [];
}

/**
 * `x.lazy.cjs` requires `x.js` when it is called. It is copied as it is, since the bundler would load `x` at once.
 *
 * @param {(source: string) => string} nameOf
 * @returns {import('rolldown').Plugin}
 */
function lazyModules(nameOf) {
  return {
    name: 'lazy-modules',
    resolveId(source, importer) {
      if (!importer || !source.endsWith('.lazy.cjs')) return null;
      const path = join(dirname(importer), source);
      this.emitFile({ type: 'asset', fileName: nameOf(path), source: readFileSync(path) });
      this.emitFile({ type: 'chunk', id: path.replace(/lazy\.cjs$/, 'ts'), preserveSignature: 'strict' });
      return { id: source, external: true };
    },
  };
}

/**
 * Writes `dist` as ES modules, with one file for each source file, so that an app's bundler can drop what it does not
 * use. `dist/cjs` is CommonJS in few files, which Node loads fastest. The types must be in `dist` already.
 *
 * @param {object} project
 * @param {string} project.folder
 * @param {{ version: string, imports?: Record<string, { node: string }> }} project.manifest
 * @param {string[]} project.input
 * @param {(source: string) => string} project.nameOf  A source file's path under `dist`, without its extension.
 * @param {import('rolldown').Plugin} [project.linker]  Resolves imports that would else stay external.
 */
export async function bundle({ folder, manifest, input, nameOf, linker }) {
  const dist = join(folder, 'dist');
  /** @type {import('rolldown').Plugin} */
  const externals = {
    name: 'externals',
    resolveId: (source) =>
      /^[.\0]/.test(source) || isAbsolute(source) ? null : { id: source, external: true },
  };
  /** Bundlers take the ES modules, so CommonJS needs only Node's form of a module. @type {import('rolldown').Plugin} */
  const nodeForms = {
    name: 'node-forms',
    resolveId(source) {
      const [name] = modulesIn(manifest.imports?.[source]?.node);
      return input.find((path) => nameOf(path) === name);
    },
  };
  const hasLazyModules =
    linker !== undefined ||
    readdirSync(join(folder, 'src'), { recursive: true }).some((name) => /\.lazy\.cjs$/.test(`${name}`));
  const plugins = [linker, lazyModules(nameOf), vendor(), externals];
  /** @type {(format: 'esm' | 'cjs', dir: string, entries: string[]) => Promise<void>} */
  const write = async (format, dir, entries) => {
    const transform = { target: 'es2022', define: { PACKAGE_VERSION: JSON.stringify(manifest.version) } };
    const build = await rolldown({
      input: entries,
      platform: format === 'cjs' ? 'node' : 'neutral',
      plugins: [format === 'cjs' && nodeForms, ...plugins],
      // Inlining leaves bare imports behind, of which esbuild warns.
      optimization: { inlineConst: false },
      transform,
      tsconfig: false,
      makeAbsoluteExternalsRelative: false,
    });
    await build.write({
      format,
      dir,
      // A lazy module is found by its place beside the file that imports it.
      preserveModules: format === 'esm' || hasLazyModules,
      chunkFileNames: 'shared/[name].js',
      // The command would else load a second, slower copy of the packages.
      dynamicImportInCjs: false,
      polyfillRequire: false,
      exports: 'named',
      entryFileNames: ({ facadeModuleId, name }) =>
        `${facadeModuleId && isAbsolute(facadeModuleId) ? nameOf(facadeModuleId) : name}.js`,
    });
  };

  const forms = modulesIn(manifest.imports);
  const forBoth = input.filter((source) => !ESM_ONLY.test(source) && !forms.includes(nameOf(source)));
  if (forBoth.length > 0) {
    const cjs = join(dist, 'cjs');
    for (const entry of readdirSync(dist).filter((name) => name !== 'cjs'))
      cpSync(join(dist, entry), join(cjs, entry), {
        recursive: true,
        filter: (path) => path.endsWith('.d.ts') || statSync(path).isDirectory(),
      });
    await write('cjs', cjs, forBoth);
    writeFileSync(join(cjs, 'package.json'), '{ "type": "commonjs" }\n');
  }
  await write('esm', dist, input);
}
