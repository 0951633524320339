import type { GmeObject } from '../../project/index.js';

// Where GME keeps the answers to its dialogs: in folders' registries, under a key for each object.

export const ASPECT_ORDER = 'AspectRegistry/AspectOrder';
export const NAMESPACE = 'Namespace';

/** A library cannot be edited, so choices about its objects go below this node of the project's root. */
const LIBRARY_CHOICES = 'LibraryChoices';

interface Place {
  readonly holder: GmeObject;
  readonly prefix: string;
}

/** The registry nodes that belong to one object of a metamodel. */
export class Storage {
  /** The first is written; all are read, in order. */
  readonly #places: Place[];

  constructor(places: Place[]) {
    this.#places = places;
  }

  get(path: string): string | undefined {
    for (const { holder, prefix } of this.#places) {
      const value = holder.registry.get(prefix + path);
      if (value) return value;
    }
    return undefined;
  }

  set(path: string, value: string): void {
    const { holder, prefix } = this.#places[0]!;
    holder.registry.set(prefix + path, value);
  }

  delete(path: string): void {
    const { holder, prefix } = this.#places[0]!;
    if (holder.exists) holder.registry.delete(prefix + path);
  }

  isAt(other: Storage): boolean {
    const [here, there] = [this.#places[0]!, other.#places[0]!];
    return here.holder === there.holder && here.prefix === there.prefix;
  }
}

/** The storage of a class, folder or attribute. Name choices have no older places. */
export function storageOf(object: GmeObject, purpose: 'names' | 'rest' = 'rest'): Storage {
  const { library, kind, project } = object;
  const names: string[] = [];
  for (let at = object; at.parent && at !== library; at = at.parent) names.push(at.name);
  const path = names.reverse().join('/');
  const relid = object.relid.toString(16);
  const prefix = `${path}-${relid}-${kind.name}/`;
  const isNested = library?.parent?.library !== undefined;
  const holder = (isNested && purpose === 'rest' ? undefined : object.parent?.parent) ?? project.root;
  const places = [{ holder, prefix }];
  if (library) places.unshift({ holder: project.root, prefix: `${LIBRARY_CHOICES}/${prefix}` });
  if (purpose === 'rest') {
    places.push({ holder, prefix: `${kind.name}s/${path}${relid}/` }, { holder: object, prefix: '' });
  }
  return new Storage(places);
}

/** The storage below a node of the project's root folder. */
export function rootStorage(root: GmeObject, node: string): Storage {
  return new Storage([{ holder: root, prefix: `${node}/` }]);
}
