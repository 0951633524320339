import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { GmeError } from '@gme/core';
import { readInput } from './files.js';

export function isModule(path: string): boolean {
  return /\.[cm]?[jt]s$/i.test(path);
}

/** Imports a user's module and gives its default export, or else its only export, that passes `accept`. */
export function importOne<T>(path: string, what: string, accept: (value: Partial<T>) => boolean): Promise<T> {
  return readInput(path, async () => {
    const module: Record<string, unknown> = await import(pathToFileURL(resolve(path)).href).catch((error) => {
      throw new GmeError(
        error?.code === 'ERR_UNKNOWN_FILE_EXTENSION'
          ? 'This Node cannot load it. Give a JavaScript module or, for TypeScript, install tsx and set NODE_OPTIONS="--import tsx".'
          : `It failed to load. ${String(error)}`,
      );
    });
    const fits = (value: unknown): value is T => typeof value === 'object' && value !== null && accept(value);
    if (fits(module.default)) return module.default;
    const [found, ...others] = new Set(Object.values(module).filter(fits));
    if (found && others.length === 0) return found;
    throw new GmeError(
      `The module must export ${what}, as its default export or as the only one of that sort.`,
    );
  });
}
