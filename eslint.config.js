import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { folderLayers } from './scripts/lint/folder-layers.js';

/** The workspaces that each workspace may import. */
const LAYERS = {
  core: [],
  ocl: ['core'],
  decorators: ['core'],
  collab: ['core'],
  elements: ['core', 'ocl', 'decorators'],
  react: ['core', 'ocl', 'decorators', 'elements'],
  cli: ['core', 'ocl', 'decorators'],
  toolkit: ['core', 'decorators', 'elements'],
};
const WITHOUT_DOM = ['core', 'ocl', 'collab'];
const TESTS = ['**/*.test.ts', '**/*.stories.ts', '**/testing/**', 'tests/**'];

/** Names that a page has and that Node or a worker lacks. */
const PAGE_GLOBALS = Object.keys(globals.browser).filter(
  (name) => !(name in globals.builtin) && !(name in globals['shared-node-browser']) && name !== 'Worker',
);

function layerRules(name, allowed, { file = '**', withoutDom = WITHOUT_DOM.includes(name) } = {}) {
  const others = Object.keys(LAYERS).filter((other) => other !== name && !allowed.includes(other));
  const patterns = [
    {
      regex: `^@gme/(${others.join('|')})(/|$)`,
      message: `Imports run one way: ${name} may use ${allowed.join(', ') || 'no other workspace'}.`,
    },
    {
      regex: `^(\\.\\./)+(packages/)?(${Object.keys(LAYERS).join('|')})/src/|^gme-toolkit(/|$)`,
      message: 'Import another workspace by its name, such as @gme/core.',
    },
  ];
  if (name !== 'cli') patterns.push({ regex: '^node:', message: 'This package also runs in browsers.' });
  if (withoutDom) patterns.push({ regex: '^(lit|lit-html|@lit)(/|$)', message: `${name} does not use Lit.` });
  return {
    files: [`packages/${name}/src/${file}`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': withoutDom
        ? ['error', ...PAGE_GLOBALS.map((global) => ({ name: global, message: `${name} has no DOM.` }))]
        : 'off',
      'no-console': name === 'cli' ? 'off' : ['error', { allow: ['warn', 'error'] }],
    },
  };
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/.cache/', 'storybook-static/']),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-new-func': 'error',
      'object-shorthand': 'error',
      // With noUncheckedIndexedAccess, `!` is how code says that an index is in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-extraneous-class': ['error', { allowConstructorOnly: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'max-lines': ['error', 450],
    },
  },
  Object.entries(LAYERS).map(([name, allowed]) => layerRules(name, allowed)),
  // Presence is an entry point of its own, so that the binding needs no DOM.
  layerRules('collab', ['core', 'decorators', 'elements'], { file: 'presence/**', withoutDom: false }),
  layerRules('react', ['collab'], { file: 'presence.ts' }),
  {
    files: ['packages/*/src/**'],
    ignores: TESTS,
    plugins: { gme: { rules: { 'folder-layers': folderLayers } } },
    rules: { 'gme/folder-layers': 'error' },
  },
  {
    files: TESTS,
    languageOptions: { globals: globals.mocha },
    // Chai asserts with getters, as in `expect(x).to.be.true`.
    rules: { '@typescript-eslint/no-unused-expressions': 'off', '@typescript-eslint/no-explicit-any': 'off' },
  },
);
