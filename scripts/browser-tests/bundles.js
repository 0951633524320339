// Serves each TypeScript file that a page asks for as a bundle. As hundreds of modules, it takes seconds to load.
// What the source loads on demand still comes in files of its own, and each page has its own copy of the toolkit.
import { existsSync, statSync } from 'node:fs';
import { basename, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import { isWorker, sourceFiles } from '../build/workspaces.js';

const FOLDER = '__bundles__';
const LIBRARY = '/__libraries__/';

/** Large libraries that share nothing with the rest. Each is bundled once for all tests. */
const LIBRARIES = /^(axe-core|chevrotain|fast-check|elkjs\/lib\/elk\.bundled\.js)$/;

const libraries = {
  name: 'gme-libraries',
  setup: ({ onResolve }) =>
    onResolve({ filter: LIBRARIES }, ({ path }) => ({ path: LIBRARY + path, external: true })),
};

const OPTIONS = {
  bundle: true,
  format: 'esm',
  target: 'es2022',
  tsconfig: 'tsconfig.json',
  // The development builds have Lit's warnings, StrictMode's checks and Vue's template compiler.
  conditions: ['development', 'module'],
  alias: { vue: 'vue/dist/vue.esm-browser.js' },
  external: ['/__web-dev-server__*'],
  write: false,
  logLevel: 'error',
};

/** Makes a script tell the page what it holds, for `hasLoaded`. It goes on the first line, to keep the source map true. */
const announced = (sources, text) =>
  `(globalThis.loadedSources ??= []).push(${JSON.stringify(sources.join())});${text}`;

/** The test files share one build, which costs little more than that of one. Other scripts get their own. */
export function serveBundles(testFiles) {
  const workers = new Map(
    sourceFiles()
      .filter(isWorker)
      .map((file) => [basename(file).replace(/ts$/, 'js'), file]),
  );
  const outputs = new Map();
  const builds = new Map();
  let count = 0;

  /** Gives each file's address, and a way to ask whether a source has changed since. */
  async function bundle(files) {
    const [outdir, started] = [`${FOLDER}/${count++}`, Date.now()];
    const { outputFiles, metafile } = await build({
      ...OPTIONS,
      entryPoints: files.map((file, index) => ({ in: file, out: `entry${index}` })),
      outdir,
      splitting: true,
      sourcemap: true,
      sourcesContent: false,
      metafile: true,
      plugins: [libraries],
    });
    for (const { path, text } of outputFiles) {
      const name = relative('.', path).replaceAll('\\', '/');
      const sources = Object.keys(metafile.outputs[name].inputs);
      outputs.set(`/${name}`, name.endsWith('.js') ? announced(sources, text) : text);
    }
    const isNewer = (input) => statSync(input, { throwIfNoEntry: false })?.mtimeMs > started;
    return {
      addressOf: (file) => `/${outdir}/entry${files.indexOf(file)}.js`,
      isStale: () => Object.keys(metafile.inputs).some(isNewer),
    };
  }

  async function entry(file) {
    const files = testFiles.has(file) ? [...testFiles] : [file];
    const last = await builds.get(files[0])?.catch(() => undefined);
    if (!last || last.isStale()) builds.set(files[0], bundle(files));
    return `export * from '${(await builds.get(files[0])).addressOf(file)}';`;
  }

  function whole(name) {
    const text = async () =>
      announced([name], (await build({ ...OPTIONS, entryPoints: [name] })).outputFiles[0].text);
    if (!outputs.has(name)) outputs.set(name, text());
    return outputs.get(name);
  }

  function contentOf(path) {
    if (/\.tsx?$/.test(path)) return existsSync(`.${path}`) ? entry(resolve(`.${path}`)) : undefined;
    const library = path.slice(LIBRARY.length);
    if (path.startsWith(LIBRARY) && LIBRARIES.test(library)) return whole(library);
    if (!path.startsWith(`/${FOLDER}/`)) return undefined;
    return workers.has(basename(path)) ? whole(`./${workers.get(basename(path))}`) : outputs.get(path);
  }

  return async (context, next) => {
    const content = await contentOf(context.path);
    if (content === undefined) return next();
    context.type = context.path.endsWith('.map') ? 'json' : 'js';
    context.body = content;
  };
}
