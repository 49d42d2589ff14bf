import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/src/**/*.test.ts', 'tests/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built packages load as Node would load them for a user.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
