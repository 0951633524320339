// What the test server adds to the repository's own files.
import { createReadStream, existsSync, statSync } from 'node:fs';
import { extname, join, resolve, sep } from 'node:path';
import { build } from 'esbuild';
import { publishedSources } from '../build/workspaces.js';

const CORPUS = resolve('../shared/corpus');

/** Libraries that are CommonJS or made of many small modules. Each is served as one module. */
const BUNDLED = /^(chevrotain|fast-check|axe-core|yjs|elkjs\/lib\/elk(-api|\.bundled)\.js)$/;
const BUNDLES = '/__bundled__/';

/** React's parts are CommonJS and must share one copy, so one module exports the names in use of them all. */
const REACT = {
  react:
    'createContext, createElement, createRef, forwardRef, StrictMode, useCallback, useContext, useEffect, useMemo, useSyncExternalStore, useImperativeHandle, useLayoutEffect, useRef, useState',
  'react/jsx-runtime': 'Fragment, jsx, jsxs',
  'react-dom': 'flushSync',
  'react-dom/client': 'createRoot',
};
const VUE = '/node_modules/vue/dist/vue.esm-browser.js';

async function bundleReact() {
  const contents = Object.entries(REACT)
    .map(([name, names]) => `export { ${names} } from '${name}';`)
    .join('\n');
  const options = { bundle: true, format: 'esm', write: false, logLevel: 'error' };
  return (await build({ stdin: { contents, resolveDir: '.' }, ...options })).outputFiles[0].text;
}

/** The development builds, which have StrictMode's checks and Vue's template compiler. */
export function frameworksPlugin() {
  const path = '/__frameworks__/react.js';
  let react;
  return {
    name: 'gme-frameworks',
    resolveImport: ({ source }) => (Object.hasOwn(REACT, source) ? path : source === 'vue' ? VUE : undefined),
    serve: (context) => (context.path === path ? (react ??= bundleReact()) : undefined),
  };
}

export function bundledLibrariesPlugin() {
  const bundles = new Map();
  const bundle = async (name) => {
    const options = { bundle: true, format: 'esm', write: false, logLevel: 'error' };
    return (await build({ entryPoints: [name], ...options })).outputFiles[0].text;
  };
  return {
    name: 'gme-bundled-libraries',
    resolveImport: ({ source }) => (BUNDLED.test(source) ? `${BUNDLES}${source}.js` : undefined),
    async serve({ path }) {
      const name = path.slice(BUNDLES.length, -'.js'.length);
      if (!path.startsWith(BUNDLES) || !BUNDLED.test(name)) return undefined;
      if (!bundles.has(name)) bundles.set(name, bundle(name));
      return bundles.get(name);
    },
  };
}

export function publishedNamesPlugin() {
  const sources = publishedSources();
  return {
    name: 'gme-published-names',
    resolveImport: ({ source }) => (sources.has(source) ? `/${sources.get(source)}` : undefined),
  };
}

/** Serves the corpus of real projects at /corpus/, byte for byte, when it lies beside the repository. */
export async function serveCorpus(context, next) {
  if (context.path === '/corpus-is-present') {
    context.body = JSON.stringify(existsSync(CORPUS));
    return;
  }
  if (!context.path.startsWith('/corpus/')) return next();
  const file = join(CORPUS, decodeURIComponent(context.path.slice('/corpus/'.length)));
  if (!file.startsWith(CORPUS + sep) || !statSync(file, { throwIfNoEntry: false })?.isFile()) {
    // A missing icon is normal, and a 404 would be listed in the report.
    context.status = 410;
    return;
  }
  context.type = extname(file) || 'bin';
  context.body = createReadStream(file);
}

/** A worker's URL names `x.js`, as imports do, but only imports are resolved to `x.ts` for us. */
export function serveWorkerSource(context, next) {
  const source = context.path.replace(/\.js$/, '.ts');
  if (source.startsWith('/packages/') && existsSync(`.${source}`)) context.path = source;
  return next();
}

/** The repository again below /second-copy/, where a page gets another copy of each module. */
export function serveSecondCopy(context, next) {
  context.path = context.path.replace(/^\/second-copy\//, '/');
  return next();
}
