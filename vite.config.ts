import { defineConfig } from 'vite';

// Serves the demo from source. The package itself is built by scripts/build.js.
export default defineConfig({
  root: 'demo',
  base: './',
  cacheDir: '../.cache/vite',
  worker: { format: 'es' },
});
