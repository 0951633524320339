import { randomUUID } from 'node:crypto';
import { mkdir, open, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { GmeError } from '@gme/core';

const CAUSES = new Map([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['ENOTDIR', 'a part of the path is not a folder'],
  ['EEXIST', 'a part of the path is not a folder'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['ERR_FS_FILE_TOO_LARGE', 'it is too large'],
]);

function failure(verb: string, path: string, error: unknown): GmeError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new GmeError(`Cannot ${verb} ${path}: ${CAUSES.get(code) ?? message}.`);
}

/** Reads a file and hands it to `interpret`. Errors that users can mend come out with the file's name. */
export async function readInput<T>(
  path: string,
  interpret: (bytes: Uint8Array) => T | Promise<T>,
): Promise<T> {
  const bytes = await readFile(path).catch((error: unknown) => {
    throw failure('read', path, error);
  });
  try {
    return await interpret(bytes);
  } catch (error) {
    throw error instanceof GmeError ? new GmeError(`${path}: ${error.message}`, { cause: error }) : error;
  }
}

async function replaceFile(path: string, content: string | Uint8Array, mode?: number): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const temporary = join(dirname(path), `.${basename(path).slice(0, 40)}.${randomUUID()}.tmp`);
  const file = await open(temporary, 'wx');
  try {
    try {
      if (mode !== undefined) await file.chmod(mode);
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, path);
  } finally {
    await rm(temporary, { force: true });
  }
}

/** Writes a whole file or nothing. A file that was there keeps its permissions, and a link stays a link. */
export async function writeOutput(path: string, content: string | Uint8Array): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    if (!existing) await replaceFile(path, content);
    else if (existing.isFile()) await replaceFile(await realpath(path), content, existing.mode);
    // A pipe or device cannot be replaced, only written to.
    else await writeFile(path, content);
  } catch (error) {
    throw failure('write', path, error);
  }
}
