import { extname } from 'node:path';
import {
  GmeError,
  type GmeObject,
  loadParadigm as paradigmFrom,
  loadProject as projectFrom,
  type Paradigm,
  type Project,
  writeProject,
} from '@gme/core';
import { UsageError } from './command.js';
import { readInput, writeOutput } from './files.js';
import { importOne, isModule } from './modules.js';

/** Whether a file's root element is `paradigm`. Dropping zero bytes is all the decoding that UTF-16 needs here. */
export function holdsParadigm(bytes: Uint8Array): boolean {
  const text = Buffer.from(bytes.subarray(0, 1 << 20))
    .toString('latin1')
    .replaceAll('\0', '');
  return /^[^<{]*</.test(text) && /<(\w+)/.exec(text.replace(/<!--.*?-->/gs, ''))?.[1] === 'paradigm';
}

export function loadParadigm(path: string): Promise<Paradigm> {
  if (isModule(path)) {
    return importOne<Paradigm>(
      path,
      'a paradigm',
      (value) => typeof value.kind === 'function' && !!value.root,
    );
  }
  return readInput(path, (bytes) =>
    paradigmFrom(bytes, {
      onDiagnostic({ severity, message }) {
        if (severity === 'error') console.warn(`${path}: error: ${message}`);
      },
    }),
  );
}

/** Opens the bytes of a project file. Without a paradigm, a metamodel gets MetaGME and any other an inferred one. */
export function openProject(bytes: Uint8Array, paradigm: Paradigm | undefined): Promise<Project> {
  return projectFrom(bytes, { paradigm });
}

export async function loadProject(path: string, paradigmPath?: string): Promise<Project> {
  const paradigm = paradigmPath === undefined ? undefined : await loadParadigm(paradigmPath);
  return readInput(path, (bytes) => openProject(bytes, paradigm));
}

/** The object at a path of names. If there is none, the error says how far the path leads. */
export function findObject(project: Project, path: string): GmeObject {
  const object = project.find(path) ?? project.find(path.replace(/^\/|\/$/g, ''));
  if (object) return object;
  const names = path.split('/');
  let nearest: GmeObject | undefined;
  for (let count = names.length - 1; !nearest; count--)
    nearest = project.find(names.slice(0, count).join('/'));
  const children = [...new Set(nearest.children.map(({ name }) => `"${name}"`))];
  const held = children.slice(0, 12).join(', ') + (children.length > 12 ? ' and more' : '');
  const place = nearest.parent ? `"${nearest.path}"` : 'The root folder';
  throw new GmeError(`There is no object at "${path}". ${place} holds ${held || 'nothing'}.`);
}

/** Checks the name of an output file before any work is done, and gives the function that writes it. */
export function projectWriter(path: string): (project: Project) => Promise<void> {
  const format = extname(path).slice(1).toLowerCase();
  if (format !== 'xme' && format !== 'json') {
    throw new UsageError(`A project is written as .xme or .json, and "${path}" is neither.`);
  }
  return (project) => writeOutput(path, writeProject(project, format));
}
