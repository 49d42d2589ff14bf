import { defineConfig } from 'vitest/config';

const project = (name, include) => ({ extends: true, test: { name, include } });

export default defineConfig({
  test: {
    projects: [
      project('unit', ['packages/*/src/**/*.test.ts', 'tests/*.test.ts', 'tests/public-data/*.test.ts']),
      project('packaging', ['tests/packaging/*.test.ts']),
      project('browser', ['tests/browser/*.test.ts']),
    ],
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built packages load as Node would load them for a user.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
