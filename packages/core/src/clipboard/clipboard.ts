import { copyData, insertCopies, type CopyData } from '../edits/copy.js';
import { createChild } from '../edits/create.js';
import { EditError } from '../errors/index.js';
import type { AnyLanguage, Language } from '../paradigm/index.js';
import type { GmeObject, PlaceOptions } from '../project/object.js';
import { createRefusal, refuseIf } from '../rules/access.js';
import { mayRefer } from '../rules/relations.js';
import { linkedIds } from '../store/links.js';
import { childrenOf, describe, type ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import { readClipping, writeClipping, type Clipping, type FolderName } from './clipping.js';
import { closureOf } from './closure.js';

export interface PasteOptions extends PlaceOptions {
  /** All but `copy` need the originals to be in the same project. */
  readonly as?: 'copy' | 'reference' | 'subtype' | 'instance';
}

/**
 * Objects as text for `pasteText`, in this or another project. A closure also carries all that they depend on:
 * targets, members, ends and bases.
 */
export function copyText(objects: Iterable<GmeObject>, options: { readonly closure?: boolean } = {}): string {
  const all = [...objects];
  const project = all[0]?.project;
  if (!project || all.some((object) => object.project !== project))
    throw new EditError('Choose objects of one project to copy.');
  const { store } = project;
  const records = all.flatMap(({ record }) => (record === store.root ? childrenOf(record) : [record]));
  const { selection, support } = options.closure ? closureOf(records) : { selection: records, support: [] };
  const data = { objects: copyData(selection, true), support: copyData(support, true) };
  const outside = new Map<string, string>();
  const copied = new Set(data.objects.map(({ id }) => id));
  for (const object of data.objects) {
    // An inherited child keeps its original base when its parent does, even if that base is copied too.
    for (const id of linkedIds(object))
      if (!copied.has(id) || id === object.base) outside.set(id, store.get(id).guid);
  }
  const folders = new Map(support.map((root) => [root.id, foldersAround(store, root)]));
  return writeClipping({ paradigm: project.paradigm.name, ...data, folders, outside }, project.paradigm);
}

/** What comes out of a library becomes the destination's own, so the path starts inside the library. */
function foldersAround(store: Store, record: ObjectRecord): FolderName[] {
  const folders: FolderName[] = [];
  for (let step = record.parent!; step.parent && step.kindName !== store.root.kindName; step = step.parent) {
    folders.unshift({ kind: step.kindName, name: step.name });
  }
  return folders;
}

/**
 * Pastes what `copyText` or desktop GME copied, as one edit, and gives the new objects. Links to objects that were
 * not copied hold where the project has those, by GUID. Otherwise a reference becomes null, and a subtype or
 * instance an archetype with the same values.
 */
export function pasteText<L extends Language = AnyLanguage>(
  text: string,
  parent: GmeObject<L>,
  options: PasteOptions = {},
): GmeObject<L>[] {
  const clipping = readClipping(text);
  return parent.editWith('Paste', [], (store) => {
    refuseIf(createRefusal(parent.record));
    const { as = 'copy', role } = options;
    if (as !== 'copy')
      return originalsOf(store, clipping).map((each) =>
        pasteLink(parent.project.handleOf(each), parent, as, role),
      );
    checkVocabulary(store, clipping);
    pasteSupport(store, clipping);
    const find = finder(store);
    const outside = (id: string): string | undefined => find(id, clipping.outside.get(id))?.id;
    const copies = insertCopies(store, clipping.objects, { role, outside, parentOf: () => parent.record });
    return copies.map((copy) => parent.project.handleOf(copy));
  });
}

/** Finds an object by id and GUID, or by GUID alone, which needs a pass over the project. */
function finder(store: Store): (id: string, guid: string | undefined) => ObjectRecord | undefined {
  let byGuid: Map<string, ObjectRecord> | undefined;
  return (id, guid) => {
    if (guid === undefined) return undefined;
    if (store.records.get(id)?.guid === guid) return store.get(id);
    byGuid ??= new Map(
      [...store.records.values()].reverse().map((record) => [record.guid.toLowerCase(), record]),
    );
    return byGuid.get(guid.toLowerCase());
  };
}

function originalsOf(store: Store, clipping: Clipping): ObjectRecord[] {
  const find = finder(store);
  const roots = clipping.objects.filter((data) => data.parent === undefined);
  const boxes = roots.filter((data) => data.metaKind !== 'connection');
  return (boxes.length > 0 ? boxes : roots).map((data) => {
    const original = find(data.id, data.guid);
    if (!original)
      throw new EditError(`"${data.name}" is not in this project, so it can only be pasted as a copy.`);
    return original;
  });
}

function pasteLink(
  original: GmeObject,
  parent: GmeObject,
  as: PasteOptions['as'],
  role: string | undefined,
): GmeObject {
  if (as !== 'reference') return original.derive(parent, { instance: as === 'instance', role });
  const slot = role ?? referenceSlots(parent, original)[0];
  if (slot === undefined)
    throw new EditError(`${describe(parent.record)} holds no reference to ${describe(original.record)}.`);
  return parent.create(slot, { name: original.name, target: original });
}

function referenceSlots(parent: GmeObject, target: GmeObject): string[] {
  const kinds = parent.kind.childKinds.filter(
    (kind) => kind.metaKind === 'reference' && mayRefer(kind, target.record),
  );
  return [...parent.referenceRolesFor(target), ...kinds].map(({ name }) => name);
}

/** Objects from another language are refused. Those of this project's own stand-in kinds may be copied within it. */
function checkVocabulary(store: Store, { objects, support, paradigm }: Clipping): void {
  const stranger = [...objects, ...support].find(
    ({ kind, metaKind }) => !store.vocabulary.knownKind(kind, metaKind) && store.ofKind(kind).size === 0,
  );
  if (!stranger) return;
  const source = paradigm ? ` It was copied from a project in ${paradigm}.` : '';
  throw new EditError(`This project's paradigm has no kind ${stranger.kind}.${source}`);
}

/** Supporting objects keep their GUIDs, so that a second paste finds them and adds no more. */
function pasteSupport(store: Store, { support, folders }: Clipping): void {
  if (support.length === 0) return;
  const find = finder(store);
  const guids = new Map(support.map(({ id, guid }) => [id, guid]));
  const missing = new Set<string | undefined>();
  const objects = support.filter((data) => {
    const isMissing = data.parent === undefined ? !find(data.id, data.guid) : missing.has(data.parent);
    return isMissing && missing.add(data.id);
  });
  const parentOf = (root: CopyData): ObjectRecord =>
    (folders.get(root.id) ?? []).reduce(
      (parent, { kind, name }) =>
        childrenOf(parent).find((child) => child.kindName === kind && child.name === name) ??
        createChild(store, parent, kind, name),
      store.root,
    );
  const outside = (id: string): string | undefined => find(id, guids.get(id))?.id;
  insertCopies(store, objects, { outside, parentOf, keepsGuid: (guid) => !find('', guid) });
}
