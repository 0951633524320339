import { defineConfig } from 'vite';
import { sourceAliases } from './scripts/build/workspaces.js';

// Serves the demo from source. The package itself is built by scripts/build.js.
export default defineConfig({
  root: 'demo',
  base: './',
  cacheDir: '../.cache/vite',
  resolve: { alias: sourceAliases() },
  worker: { format: 'es' },
});
