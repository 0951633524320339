import { posix, resolve } from 'node:path';

/**
 * A browser learns of a chunk's imports only once it has the chunk, which costs a round trip for each level. This
 * has the chunk `importerName` ask for the module's chunk and all that it imports at once.
 */
export function fetchTogether(importerName, module) {
  const handler = (options, bundle) => {
    const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
    const importer = chunks.find(({ name }) => name === importerName);
    const first = chunks.find(({ moduleIds }) => moduleIds.some((id) => resolve(id) === resolve(module)));
    const files = new Set(first.imports);
    for (const file of files) for (const each of bundle[file].imports) files.add(each);
    files.delete(importer.fileName);
    const names = [...files].map((file) => posix.basename(file, '.js')).sort();
    const call = `import(\`./${posix.basename(first.fileName)}\`)`;
    if (!importer.code.includes(call)) throw new Error(`${importer.fileName} has no ${call}.`);
    // The chunk's own import reports a failure.
    const others = `\`${names}\`.split(\`,\`).map(e=>import(\`./\${e}.js\`).catch(()=>{}))`;
    importer.code = importer.code.replace(call, () => `(${others},${call})`);
  };
  return { name: 'gme-fetch-together', enforce: 'post', generateBundle: { order: 'post', handler } };
}
