import type { GmeObject } from '../project/object.js';
import { createProject } from '../project/open.js';
import type { Project } from '../project/project.js';
import { outermost, subtree, type ObjectRecord } from '../store/record.js';
import { clip, recordsToCopy } from './clip.js';
import { closureOf, DEPENDENCIES, rootObjectAround, type ClosureRelation } from './closure.js';
import { pasteSupport } from './support.js';

/** How many objects a closure holds where it is pasted, and how many more it brings for other places. */
export function closureSize(
  objects: readonly GmeObject[],
  relations: readonly ClosureRelation[],
): { selection: number; support: number } {
  const { selection, support } = closureOf(recordsToCopy(objects), relations);
  const size = (records: ObjectRecord[]): number => subtree(outermost(records)).length;
  return { selection: size(selection), support: size(support) };
}

/** A new project with the root objects around a closure, whole, in their folders and with their GUIDs. */
export function extractProject(
  objects: readonly GmeObject[],
  relations: readonly ClosureRelation[],
  name: string,
): Project {
  const { store, paradigm } = objects[0]!.project;
  const reached = closureOf(recordsToCopy(objects), relations);
  const roots = [...reached.selection, ...reached.support].map(rootObjectAround);
  const { selection, support } = closureOf(
    roots,
    relations.filter((each) => DEPENDENCIES.includes(each)),
  );
  const project = createProject(paradigm, { name });
  const clipping = clip(store, paradigm.name, [], [...selection, ...support]);
  project.transact('Extract', () => pasteSupport(project.store, clipping, () => undefined));
  return project;
}
