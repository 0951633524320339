import { EditError } from '../errors/index.js';
import { readProject } from '../formats/index.js';
import { openProject, projectData } from '../project/open.js';
import type { Problem } from '../project/problems.js';
import type { Project } from '../project/project.js';
import type { ObjectData } from '../store/data.js';
import { libraryOf, subtree, type ObjectRecord } from '../store/record.js';

/** A library's file, `.xme` or JSON, or the project itself. */
export type LibrarySource = string | Uint8Array | Project;

/** A library's objects, its root folder first. They must be legal in the host's paradigm. */
export function readLibrary(host: Project, source: LibrarySource): ObjectData[] {
  const isFile = typeof source === 'string' || ArrayBuffer.isView(source);
  const data = projectData(isFile ? readProject(source, { paradigm: host.paradigm }) : source);
  // What the host holds already without its paradigm's blessing, a library may hold too.
  const tolerated = new Set(host.problems.map(signature));
  const { problems } = openProject(data, { paradigm: host.paradigm });
  const [first, ...more] = problems.filter((problem) => problem.object && !tolerated.has(signature(problem)));
  if (first && !host.paradigmIsInferred) {
    const rest = more.length > 0 ? ` There are ${more.length} more such problems.` : '';
    throw new EditError(
      `The library does not fit the paradigm ${host.paradigm.name}. ${first.message}${rest} Upgrade it first.`,
    );
  }
  if (host.paradigmIsInferred && data.info.paradigmName !== host.savedParadigm.name) {
    throw new EditError(
      `The library is in the paradigm ${data.info.paradigmName}, not ${host.savedParadigm.name}.`,
    );
  }
  return data.objects;
}

function signature({ code, object }: Problem): string {
  return `${code} ${object?.kind.name}`;
}

/** GUIDs are unique only within one library, so a key names the nested libraries around the object too. */
export function keysOfData(objects: readonly ObjectData[]): Map<string, string> {
  const keys = new Map<string, string>();
  const scopes = new Map<string | undefined, string>();
  for (const { id, parent, guid, libraryName } of objects) {
    const scope = scopes.get(parent);
    const key = scope === undefined ? '' : `${scope}/${guid!.toLowerCase()}`;
    keys.set(id, key);
    scopes.set(id, scope === undefined || libraryName !== undefined ? key : scope);
  }
  return keys;
}

/** The objects of an attached library, by the same keys. */
export function recordsByKey(root: ObjectRecord): Map<string, ObjectRecord> {
  const records = subtree(root);
  const keys = keysOfData(
    records.map(
      ({ id, parent, guid, libraryName }) => ({ id, parent: parent?.id, guid, libraryName }) as ObjectData,
    ),
  );
  return new Map(records.map((record) => [keys.get(record.id)!, record]));
}

export function topLevelLibraries(records: Iterable<ObjectRecord>): ObjectRecord[] {
  return [...records].filter((record) => record.libraryName !== undefined && !libraryOf(record.parent));
}

/** Splits off the libraries nested in `objects`, innermost first, each with its root first. */
export function splitNested(objects: readonly ObjectData[]): { own: ObjectData[]; nested: ObjectData[][] } {
  const own: ObjectData[] = [];
  const nested: ObjectData[][] = [];
  const homes = new Map<string | undefined, ObjectData[]>();
  for (const data of objects) {
    let home = homes.get(data.parent) ?? own;
    if (data.libraryName !== undefined && data !== objects[0]) nested.unshift((home = []));
    homes.set(data.id, home);
    home.push(data);
  }
  return { own, nested };
}
