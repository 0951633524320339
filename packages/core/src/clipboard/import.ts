import { hasMadeUpGuid } from '../diff/matching.js';
import { copyData, insertCopies } from '../edits/copy.js';
import { EditError } from '../errors/index.js';
import { readProject } from '../formats/index.js';
import { recordsByKey, topLevelLibraries } from '../library/contents.js';
import type { AnyLanguage, Language } from '../paradigm/index.js';
import type { GmeObject } from '../project/object.js';
import type { Project } from '../project/project.js';
import { createRefusal, refuseIf } from '../rules/access.js';
import { childrenOf, sortedEntries, subtree, type ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import { decodeText } from '../xml/index.js';
import { clip } from './clip.js';
import { isCopiedText, readClipping, type Clipping } from './clipping.js';
import { finder, locator, type Locator } from './locate.js';
import { mergeValues } from './merge-values.js';
import { Merger, type MergeOptions } from './merger.js';
import { describeData, Outcome, type ImportReport } from './outcome.js';
import { checkVocabulary, pasteSupport } from './support.js';

const MODES = ['add', 'merge', 'overwrite'] as const;

export interface ImportOptions {
  /**
   * `add`, the default, makes a new object of each. `merge` reuses the objects that are there already and fills in
   * what they lack. `overwrite` merges too, and takes the incoming side where the two differ.
   */
  readonly mode?: (typeof MODES)[number];
}

/**
 * Brings the objects of another project, of a project's file or of copied text into a folder or model, as one edit.
 * New objects keep their GUIDs where those are free, so a later import recognizes them. Links to other objects are
 * found by GUID, or else by path. Nothing is removed.
 */
export function importObjects<L extends Language = AnyLanguage>(
  source: string | Uint8Array | Project,
  parent: GmeObject<L>,
  { mode = 'add' }: ImportOptions = {},
): ImportReport<L> {
  if (!MODES.includes(mode)) throw new EditError(`The mode is add, merge or overwrite, not "${mode}".`);
  const project = parent.project as Project;
  const destination = parent.record;
  const isFile = typeof source === 'string' || ArrayBuffer.isView(source);
  const content = isFile ? decodeText(source) : source;
  const other =
    typeof content !== 'string'
      ? content
      : isCopiedText(content)
        ? undefined
        : readProject(content, { paradigm: project.paradigm });
  const whole = other
    ? clip(other.store, other.savedParadigm.name, childrenOf(other.store.root))
    : readClipping(content as string);

  return parent.editWith('Import', [], (store) => {
    // An instance takes no objects, but it does take values.
    if (mode === 'add' || !destination.instance) refuseIf(createRefusal(destination));
    checkVocabulary(store, whole);
    const outcome = new Outcome(project);
    const shared = other ? shareLibraries(other.store, outcome) : new Map<string, ObjectRecord | undefined>();
    const clipping = { ...whole, objects: whole.objects.filter(({ id }) => !shared.has(id)) };
    for (const root of pasteSupport(store, clipping, locator(store, clipping))) outcome.added.push(root);
    const outside = locator(store, clipping);
    const locate: Locator = (id) => (shared.has(id) ? shared.get(id) : outside(id));
    const find = finder(store);
    const common = {
      destination,
      locate,
      keepsAccess: !!other,
      keepsGuid: (guid: string) => !find('', guid),
    };
    if (mode === 'add') addAll(clipping, common, outcome);
    else
      new Merger(
        clipping.objects,
        { ...common, scope: other && store.root, overwrites: mode === 'overwrite' },
        outcome,
      ).run();
    if (other) {
      // The root's registry holds the project's constraints and a metamodel's choices. A namespace would rename kinds.
      const registry = sortedEntries(other.store.root.registry ?? []).filter(([key]) => key !== 'Namespace');
      mergeValues(store.root, { registry }, { overwrites: mode === 'overwrite' }, outcome);
    }
    return outcome.report() as ImportReport<L>;
  });
}

/** Attaches the source's libraries, unless the project has them. Gives what stands here for each of their objects. */
function shareLibraries(source: Store, outcome: Outcome): Map<string, ObjectRecord | undefined> {
  const { store } = outcome.project;
  const present = topLevelLibraries(store.ofKind(store.root.kindName));
  const shared = new Map<string, ObjectRecord | undefined>();
  const missing = topLevelLibraries(source.records.values()).filter((library) => {
    const twins = present.filter(({ guid }) => guid.toLowerCase() === library.guid.toLowerCase());
    // Files without GUIDs are all given the same ones, so those say nothing.
    const renamed = childrenOf(library).some(hasMadeUpGuid) ? undefined : twins[0];
    const twin = twins.find(({ libraryName }) => libraryName === library.libraryName) ?? renamed;
    for (const { id } of subtree(library)) shared.set(id, undefined);
    if (!twin) return true;
    const records = recordsByKey(twin);
    for (const [key, { id }] of recordsByKey(library)) shared.set(id, records.get(key));
    return false;
  });
  const copies = new Map<string, ObjectRecord>();
  const libraries = insertCopies(store, copyData(missing, true), {
    ...{ copies, keepsAccess: true, keepsGuid: () => true },
    outside: (id) => shared.get(id)?.id,
    parentOf: () => store.root,
  });
  for (const library of libraries) outcome.added.push(library);
  for (const [id, copy] of copies) shared.set(id, copy.exists ? copy : undefined);
  return shared;
}

function addAll(
  { objects }: Clipping,
  { destination, locate, keepsAccess, keepsGuid }: Omit<MergeOptions, 'scope' | 'overwrites'>,
  outcome: Outcome,
): void {
  const copies = new Map<string, ObjectRecord>();
  const roots = insertCopies(outcome.project.store, objects, {
    ...{ copies, keepsAccess, keepsGuid },
    outside: (id) => locate(id)?.id,
    parentOf: () => destination,
  });
  for (const root of roots) outcome.added.push(root);
  for (const data of objects) {
    const copy = copies.get(data.id);
    const holder = data.parent === undefined ? destination : copies.get(data.parent);
    if (!holder?.exists) continue;
    if (!copy?.exists)
      outcome.drop(
        holder,
        `${describeData(data)} was left out, as ${data.base ? 'its base' : 'one of its ends'} is not in this project.`,
      );
    else if (data.base && !data.inherited && !copy.base) outcome.lack(copy, 'base');
    else if (data.target && !copy.target) outcome.lack(copy, 'target');
    else if (!copy.bound && (data.members?.length ?? 0) > (copy.members?.size ?? 0))
      outcome.lack(copy, 'members');
  }
}
