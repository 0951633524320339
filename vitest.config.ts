import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/build/workspaces.js';

const exclude = ['**/*.browser.test.ts', '**/node_modules/**'];

/** Tests of code that keeps no global state. They share their loaded modules, which saves a second for each file. */
const STATELESS = ['packages/{core,ocl,collab}/**/*.test.ts', 'tests/{corpus/*,*-corpus,metamodels}.test.ts'];

export default defineConfig({
  cacheDir: '.cache/vitest',
  resolve: { alias: sourceAliases() },
  test: {
    // By default one core is left idle, which halves a two-core machine.
    maxWorkers: '100%',
    testTimeout: 240_000,
    projects: [
      { extends: true, test: { name: 'shared', include: STATELESS, exclude, isolate: false } },
      {
        extends: true,
        test: {
          name: 'isolated',
          include: ['{packages,tests,demo}/**/*.test.ts'],
          exclude: [...exclude, ...STATELESS],
        },
      },
    ],
  },
});
