import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { GmeError } from '@gme/core';
import { readInput } from './files.js';

export function isModule(path: string): boolean {
  return /\.[cm]?[jt]s$/i.test(path);
}

/** The file that a name means: itself, or else the entry of a package that is installed for the current folder. */
export async function findModule(name: string): Promise<string | undefined> {
  if (existsSync(name)) return name;
  if (!/^(@[\w.-]+\/)?\w[\w./-]*$/.test(name)) return undefined;
  // Node resolves an import only from the importing module, or from the current folder in a script like this.
  const script = 'process.stdout.write(import.meta.resolve(process.argv[1]))';
  try {
    const { stdout } = await promisify(execFile)(process.execPath, [
      '--input-type=module',
      '-e',
      script,
      name,
    ]);
    return fileURLToPath(stdout);
  } catch {
    return undefined;
  }
}

/** Imports a user's module, named as a file or as a package, and hands its exports to `interpret`. */
export async function importModule<T>(
  name: string,
  interpret: (module: Record<string, unknown>) => T,
): Promise<T> {
  const path = (await findModule(name)) ?? (isModule(name) ? name : undefined);
  if (!path)
    throw new GmeError(`Cannot read ${name}: there is no such file, and no such package is installed here.`);
  return readInput(path, async () => {
    const module: Record<string, unknown> = await import(pathToFileURL(resolve(path)).href).catch((error) => {
      throw new GmeError(
        error?.code === 'ERR_UNKNOWN_FILE_EXTENSION'
          ? 'This Node cannot load it. Give a JavaScript module or, for TypeScript, install tsx and set NODE_OPTIONS="--import tsx".'
          : `It failed to load. ${String(error)}`,
      );
    });
    return interpret(module);
  });
}

/** Imports a user's module and gives its default export, or else its only export, that passes `accept`. */
export function importOne<T>(name: string, what: string, accept: (value: Partial<T>) => boolean): Promise<T> {
  return importModule(name, (module) => {
    const fits = (value: unknown): value is T => typeof value === 'object' && value !== null && accept(value);
    if (fits(module.default)) return module.default;
    const [found, ...others] = new Set(Object.values(module).filter(fits));
    if (found && others.length === 0) return found;
    throw new GmeError(
      `The module must export ${what}, as its default export or as the only one of that sort.`,
    );
  });
}
