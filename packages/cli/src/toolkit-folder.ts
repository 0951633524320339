import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const TOOLKIT = 'gme-toolkit';

interface Manifest {
  name?: string;
  version?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export function manifestIn(folder: string): Promise<Manifest> {
  return readFile(join(folder, 'package.json'), 'utf8')
    .then((text) => JSON.parse(text) as Manifest)
    .catch(() => ({}));
}

/** The package that this command runs from, installed or checked out. */
export async function toolkitFolder(): Promise<string> {
  let root = fileURLToPath(new URL('.', import.meta.url));
  while ((await manifestIn(root)).name !== TOOLKIT && dirname(root) !== root) root = dirname(root);
  return root;
}
