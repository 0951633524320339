import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/build/workspaces.js';

export default defineConfig({
  cacheDir: '.cache/vitest',
  resolve: { alias: sourceAliases() },
  test: {
    include: ['{packages,tests,demo}/**/*.test.ts'],
    exclude: ['**/*.browser.test.ts', '**/node_modules/**'],
    // By default one core is left idle, which halves a two-core machine.
    maxWorkers: '100%',
    testTimeout: 120_000,
  },
});
