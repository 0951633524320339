import { ReadError } from '../errors/index.js';
import { writeJson } from '../formats/json.js';
import { spellings, type ObjectSpelling } from '../formats/spelling.js';
import { loadProject } from '../metamodel/load.js';
import type { Paradigm } from '../paradigm/index.js';
import { projectData } from '../project/open.js';
import type { Project } from '../project/project.js';
import { isId, isText, listOf, mapOf, optional, shaped } from '../store/shapes.js';

/** A project as JSON text, with what makes every peer save the same `.xme`, byte for byte. */
export interface Snapshot {
  readonly project: string;
  readonly spelling?: {
    lineEnd: '\n' | '\r\n';
    objects: Record<string, ObjectSpelling>;
    sourceFirst: string[];
  };
}

const names = /* @__PURE__ */ optional(listOf(isText));
const isSnapshot = /* @__PURE__ */ shaped({
  project: (value) => typeof value === 'string',
  spelling: optional(
    shaped({
      lineEnd: (value) => value === '\n' || value === '\r\n',
      objects: mapOf(isId, shaped({ attributes: names, registry: names, members: names })),
      sourceFirst: listOf(isId),
    }),
  ),
});

export function takeSnapshot(project: Project): Snapshot {
  const text = writeJson(projectData(project), project.paradigm, '');
  const spelling = spellings.get(project.store);
  if (!spelling) return { project: text };
  const { lineEnd, objects, sourceFirst } = spelling;
  return {
    project: text,
    spelling: { lineEnd, objects: Object.fromEntries(objects), sourceFirst: [...sourceFirst] },
  };
}

export async function openSnapshot(
  snapshot: unknown,
  options: { paradigm?: Paradigm; signal?: AbortSignal },
): Promise<Project> {
  if (!isSnapshot(snapshot)) throw new ReadError('The shared project is damaged.');
  const { project: text, spelling } = snapshot as Snapshot;
  const project = await loadProject(text, options);
  if (spelling) {
    const { lineEnd, objects, sourceFirst } = spelling;
    spellings.set(project.store, {
      lineEnd,
      objects: new Map(Object.entries(objects)),
      sourceFirst: new Set(sourceFirst),
    });
  }
  return project;
}
