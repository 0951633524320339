// Run this after changing a workspace's `exports`. A test fails until you do.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { derivedFields, readJson, sourcePaths } from './build/workspaces.js';

async function update(filepath, change) {
  const json = readJson(filepath);
  change(json);
  writeFileSync(
    filepath,
    await format(JSON.stringify(json, null, 2), { ...(await resolveConfig(filepath)), filepath }),
  );
}

await update('package.json', (manifest) => Object.assign(manifest, derivedFields()));
await update('tsconfig.json', ({ compilerOptions }) => (compilerOptions.paths = sourcePaths()));
