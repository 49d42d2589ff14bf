import { dirname, join } from 'node:path';
import { modulesIn } from './bundle.js';

/**
 * For a package's `test` script: its name then means its source, so that the coverage of that can be measured.
 *
 * @param {(typeof import('./packages.js').packages)[number]} own
 * @returns {import('vitest/config').Plugin}
 */
export function ownSource({ folder, manifest }) {
  const source = join(folder, 'src');
  return {
    name: 'own-source',
    enforce: 'pre',
    resolveId(name, importer = '') {
      // It requires a built file.
      if (name.endsWith('.lazy.cjs'))
        return join(dirname(importer), name).replace(source, join(folder, 'dist'));
      const path = name.replace(manifest.name, '.');
      const target = manifest.imports?.[name] ?? (path === name ? undefined : manifest.exports[path]);
      const [entry] = modulesIn(target?.node ?? target);
      return entry && join(source, `${entry}.ts`);
    },
  };
}
