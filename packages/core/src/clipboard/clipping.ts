import type { CopyData } from '../edits/copy.js';
import { ReadError } from '../errors/index.js';
import {
  checked,
  flattenObjects,
  isAttributeMap,
  nestObjects,
  textEntries,
} from '../formats/json-objects.js';
import { parseVersioned } from '../formats/json.js';
import { readObjects } from '../formats/read-xme.js';
import type { Paradigm } from '../paradigm/index.js';
import {
  isId,
  isName,
  isRecord,
  isText,
  listOf,
  mapOf,
  META_KINDS,
  optional,
  shaped,
} from '../store/shapes.js';
import { finish } from '../steps/steps.js';
import { parseXml } from '../xml/index.js';

const FORMAT = 'gme-clipboard';
const VERSION = 1;

export interface FolderName {
  readonly kind: string;
  readonly name: string;
}

/** Where an object that was not copied lies, so that its like can be found in another project. */
export interface Place extends FolderName {
  /** Absent directly below the root folder. */
  readonly parent?: string;
  /** How many siblings of the same kind and name come before it. */
  readonly rank?: number;
}

/** Copied objects, as they travel in text. */
export interface Clipping {
  readonly paradigm: string;
  readonly objects: readonly CopyData[];
  /** In a closure: what the objects depend on, pasted only where it is missing. */
  readonly support: readonly CopyData[];
  /** The folders from below the root down to each supporting root, by its id. */
  readonly folders: ReadonlyMap<string, readonly FolderName[]>;
  /** The GUIDs, by id, of the objects that are linked to but not copied. */
  readonly outside: ReadonlyMap<string, string>;
  /** The places of those objects and of their ancestors, by id. */
  readonly places: ReadonlyMap<string, Place>;
}

export function writeClipping(clipping: Clipping, paradigm: Paradigm): string {
  const nest = (objects: readonly CopyData[]): unknown =>
    nestObjects(
      objects.map((data) => ({ ...data, gathered: undefined })),
      paradigm,
    );
  const gathered = [...clipping.objects, ...clipping.support].flatMap(({ id, gathered: values }) =>
    values
      ? [
          [
            id,
            {
              attributes: Object.fromEntries(values.attributes!),
              registry: Object.fromEntries(values.registry!),
            },
          ],
        ]
      : [],
  );
  return JSON.stringify({
    ...{ format: FORMAT, version: VERSION, paradigm: clipping.paradigm },
    objects: nest(clipping.objects),
    support: nest(clipping.support),
    folders: Object.fromEntries(clipping.folders),
    outside: Object.fromEntries(clipping.outside),
    places: Object.fromEntries(clipping.places),
    gathered: Object.fromEntries(gathered),
  });
}

/** Whether text looks like copied objects: ours, or desktop GME's. */
export function isCopiedText(text: string): boolean {
  return /^\s*(\{\s*"format":\s*"gme-clipboard"|<[^]*<clipboard[\s>])/.test(text.slice(0, 2000));
}

export function readClipping(text: string): Clipping {
  if (!isCopiedText(text)) throw new ReadError('The text holds no copied objects.');
  const clipping = /^\s*</.test(text) ? readDesktopClipping(text) : readOwnClipping(text);
  for (const objects of [clipping.objects, clipping.support]) {
    const metaKinds = new Map<string | undefined, string>();
    for (const { id, parent, metaKind } of objects) {
      const holder = parent === undefined ? 'folder' : metaKinds.get(parent);
      if (metaKinds.has(id) || (holder !== 'folder' && (holder !== 'model' || metaKind === 'folder'))) {
        throw new ReadError(`The copied text is damaged at the object ${id}. Copy the objects again.`);
      }
      metaKinds.set(id, metaKind);
    }
  }
  return clipping;
}

function readOwnClipping(text: string): Clipping {
  const shape = {
    ...{
      format: isText,
      version: Number.isInteger,
      paradigm: isText,
      objects: listOf(isRecord),
      support: listOf(isRecord),
    },
    folders: mapOf(isId, listOf(shaped({ kind: isName, name: isText }))),
    outside: mapOf(isId, isText),
    places: optional(
      mapOf(
        isId,
        shaped({ kind: isName, name: isText, parent: optional(isId), rank: optional(Number.isInteger) }),
      ),
    ),
    gathered: mapOf(
      isId,
      shaped({ attributes: optional(isAttributeMap), registry: optional(mapOf(isText, isText)) }),
    ),
  };
  const json = checked(parseVersioned(text, FORMAT, VERSION, 'copied text'), shape, 'The copied text');
  const entries = <Value>(key: string): Map<string, Value> =>
    new Map(Object.entries((json[key] ?? {}) as Record<string, Value>));
  const gathered = entries<Record<string, unknown>>('gathered');
  const flatten = (key: string): CopyData[] =>
    finish(flattenObjects(json[key] as unknown[], (index) => `${key}[${index}]`)).map((data) => {
      const values = gathered.get(data.id);
      return {
        ...data,
        gathered: values && {
          attributes: textEntries(values.attributes),
          registry: textEntries(values.registry),
        },
      };
    });
  return {
    paradigm: json.paradigm as string,
    ...{
      objects: flatten('objects'),
      support: flatten('support'),
      folders: entries('folders'),
      outside: entries('outside'),
      places: entries('places'),
    },
  };
}

function readDesktopClipping(text: string): Clipping {
  const root = parseXml(text);
  const { objects } = finish(readObjects(root.children.filter((child) => META_KINDS.includes(child.tag))));
  const paradigm = root.attributes.get('paradigmnamehint') ?? '';
  return { paradigm, objects, support: [], folders: new Map(), outside: new Map(), places: new Map() };
}
