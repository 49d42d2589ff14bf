import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { ownSource } from './build-tools/own-source.js';
import { manifestIn, packages, repository } from './build-tools/packages.js';

const project = (name, include) => ({ extends: true, test: { name, include } });

const own = packages.find(({ folder }) => folder === process.cwd());

export default defineConfig({
  plugins: own ? [ownSource(own)] : [],
  define: { PACKAGE_VERSION: JSON.stringify(manifestIn(join(repository, 'packages/cli')).version) },
  test: {
    projects: [
      project('unit', ['packages/*/src/**/*.test.ts', 'tests/*.test.ts', 'tests/public-data/*.test.ts']),
      project('packaging', ['tests/packaging/*.test.ts']),
      project('browser', ['tests/browser/*.test.ts']),
    ],
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    // A process for each file would take a third of the time. So a test must undo what it changes.
    isolate: false,
    unstubEnvs: true,
    unstubGlobals: true,
    // No test needs this machine's certificates, and reading them slows the start of each Node that a test runs.
    env: { NODE_EXTRA_CA_CERTS: '' },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built packages and the docs' examples load as Node would load them for a user.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//, /\/example-\d+\.js$/] } },
    coverage: {
      include: [`packages/${own?.name ?? '*'}/src/**/*.ts`],
      exclude: ['**/*.d.ts', '**/*.test-d.ts', '**/vendor/**'],
      reporter: ['text-summary'],
      thresholds: { lines: 90 },
    },
  },
});
