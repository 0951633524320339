// The pages under test: each library as a production bundle, and the scenes.
import { build } from 'esbuild';
import { serveFolder } from '../../scripts/static-server.js';

export const VIEW = { width: 1400, height: 900 };

/** The scene is made for boxes of 100 by 60. Ours are larger and have their name below, so all get more room. */
const BOX = { width: 113, height: 71 };
const STRETCH = { x: 1.15, y: 1.25 };

export const LIBRARIES = {
  gme: { title: 'gme-toolkit', file: 'gme.js', routes: true },
  'react-flow': { title: 'React Flow', file: 'react-flow.jsx' },
  jointjs: { title: 'JointJS', file: 'jointjs.js', routes: true },
  'diagram-js': { title: 'diagram-js', file: 'diagram-js.js' },
};

const STYLE = `
  body { margin: 0; font: 13px sans-serif; overflow: hidden }
  main, main > * { width: ${VIEW.width}px; height: ${VIEW.height}px }
  .box { display: grid; place-items: center; height: 100%; border: 1px solid; background: white }`;

export function spaced({ nodes, edges }) {
  const stretch = ({ x, y, width, height, ports, ...rest }) => ({
    ...rest,
    ...BOX,
    x: Math.round(x * STRETCH.x),
    y: Math.round(y * STRETCH.y),
    ports: ports.map((port) => ({
      ...port,
      x: (port.x / width) * BOX.width,
      y: Math.round((port.y / height) * BOX.height),
    })),
  });
  return { nodes: nodes.map(stretch), edges };
}

/** Serves `NAME.html` for each library and `SIZE.json` for each scene. */
export async function serveSite(names, scenes) {
  const files = {};
  for (const [size, scene] of scenes) files[`${size}.json`] = JSON.stringify(scene);
  for (const name of names) {
    const { outputFiles } = await build({
      stdin: {
        contents: `import * as library from './libraries/${LIBRARIES[name].file}';
          import { expose } from './page.js';
          expose(library);`,
        resolveDir: import.meta.dirname,
      },
      outfile: `${name}.js`,
      bundle: true,
      write: false,
      format: 'esm',
      jsx: 'automatic',
      // Names are kept for the profiler.
      minifySyntax: true,
      define: { 'process.env.NODE_ENV': '"production"' },
      external: ['elkjs/*'],
      logLevel: 'error',
    });
    const textOf = (suffix) => outputFiles.find(({ path }) => path.endsWith(suffix))?.text ?? '';
    files[`${name}.js`] = textOf('.js');
    files[`${name}.html`] =
      `<!doctype html><style>${textOf('.css')}${STYLE}</style><main></main><script type="module" src="${name}.js"></script>`;
  }
  return serveFolder(import.meta.dirname, { files });
}
