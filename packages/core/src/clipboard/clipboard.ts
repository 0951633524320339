import { insertCopies } from '../edits/copy.js';
import { EditError } from '../errors/index.js';
import type { AnyLanguage, Language } from '../paradigm/index.js';
import type { GmeObject, PlaceOptions } from '../project/object.js';
import { createRefusal, refuseIf } from '../rules/access.js';
import { mayRefer } from '../rules/relations.js';
import { describe, type ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import { readClipping, writeClipping, type Clipping } from './clipping.js';
import { clip, recordsToCopy } from './clip.js';
import { closureOf, DEPENDENCIES, type ClosureRelation } from './closure.js';
import { finder, guidLocator } from './locate.js';
import { checkVocabulary, pasteSupport } from './support.js';

export interface PasteOptions extends PlaceOptions {
  /** All but `copy` need the originals to be in the same project. */
  readonly as?: 'copy' | 'reference' | 'subtype' | 'instance';
}

export interface CopyOptions {
  /**
   * Also carries the objects that these relations lead to. `true` stands for all that the objects depend on:
   * `targets`, `members` and `bases`.
   */
  readonly closure?: boolean | readonly ClosureRelation[];
}

/** Objects as text for `pasteText` and `importObjects`, in this or another project. */
export function copyText(objects: Iterable<GmeObject>, { closure }: CopyOptions = {}): string {
  const all = [...objects];
  const project = all[0]?.project;
  if (!project || all.some((object) => object.project !== project))
    throw new EditError('Choose objects of one project to copy.');
  const { store, paradigm } = project;
  const records = recordsToCopy(all);
  const { selection, support } = closure
    ? closureOf(records, closure === true ? DEPENDENCIES : closure)
    : { selection: records, support: [] };
  return writeClipping(clip(store, paradigm.name, selection, support), paradigm);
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
    pasteSupport(store, clipping, guidLocator(store, clipping));
    const locate = guidLocator(store, clipping);
    const outside = (id: string): string | undefined => locate(id)?.id;
    const copies = insertCopies(store, clipping.objects, { role, outside, parentOf: () => parent.record });
    return copies.map((copy) => parent.project.handleOf(copy));
  });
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
