// webgme-engine's Core, in memory, with no server and nothing persisted.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { Core } = require('webgme-engine');
const globConf = require('webgme-engine/config/config.default.js');

const quiet = () => undefined;
const logger = { fork: () => logger, debug: quiet, info: quiet, warn: quiet, error: console.error };

/** Sets up the types and parents, and returns the work of creating `count` nodes among them. */
export function prepareCreation(count, parentCount) {
  const storage = { ID_NAME: '_id', loadObject: quiet, loadPaths: quiet, insertObject: quiet };
  const core = new Core(storage, { globConf, logger });
  const root = core.createNode();
  const base = core.createNode({ parent: root });
  const target = core.createNode({ parent: root, base });
  const parents = Array.from({ length: parentCount }, () => core.createNode({ parent: root, base }));
  return () => {
    for (let index = 0; index < count; index++) {
      const node = core.createNode({ parent: parents[index % parentCount], base });
      core.setAttribute(node, 'name', `Node ${index}`);
      core.setAttribute(node, 'gain', index / 2);
      core.setAttribute(node, 'unit', 'dB');
      core.setPointer(node, 'target', target);
    }
  };
}
