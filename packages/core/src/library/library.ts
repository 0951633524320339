import { Cascade, withCascade } from '../edits/cascade.js';
import { basesFirst } from '../edits/counterparts.js';
import { conform, realign } from '../edits/mirror.js';
import { dropMember } from '../edits/relations.js';
import { EditError } from '../errors/index.js';
import type { AnyLanguage, Language } from '../paradigm/index.js';
import type { GmeObject } from '../project/object.js';
import type { Project } from '../project/project.js';
import { createRefusal, existenceRefusal, libraryRefusal, refuseIf, textRefusal } from '../rules/access.js';
import { memberRefusal } from '../rules/relations.js';
import { describe, libraryOf, subtree, usersOf, withDerived, type ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import { readLibrary, topLevelLibraries, type LibrarySource } from './contents.js';
import { INCLUDES, Installation } from './install.js';
import { RefreshWatch, type RefreshReport } from './report.js';

/** The libraries attached to a project, without those nested in them. */
export function librariesOf<L extends Language = AnyLanguage>(project: Project<L>): GmeObject<L>[] {
  const roots = (project as Project).objectsOfKind(project.root.kind.name).map(({ record }) => record);
  return topLevelLibraries(roots).map((record) => project.handleOf(record));
}

/**
 * Copies another project in as a read-only library, and gives its root folder. `name` says where it came from.
 * With `optimize`, libraries nested in it move to the top level, or are shared if they are there already.
 */
export function attachLibrary<L extends Language = AnyLanguage>(
  folder: GmeObject<L>,
  source: LibrarySource,
  name: string,
  options: { readonly optimize?: boolean } = {},
): GmeObject<L> {
  const { project, record: place } = folder;
  refuseIf(createRefusal(place) ?? nameRefusal(name));
  if (place.parent && !place.kind.childKinds.includes(project.paradigm.root)) {
    throw new EditError(`${describe(place)} cannot hold a library. Attach it to the root folder.`);
  }
  const objects = readLibrary(project as Project, source);
  return folder.editWith('Attach library', [], (store) => {
    const installation = new Installation(store);
    const root = installation.install(objects, place, name, options.optimize ?? false);
    if (options.optimize) withCascade(store, (cascade) => conform(cascade, basesFirst(installation.kept)));
    return project.handleOf(root);
  });
}

/**
 * Replaces a library's contents by a newer version's, as one edit. Objects match by GUID and keep their identity,
 * so the project's references, connections, subtypes and instances carry on where their objects still exist.
 */
export function refreshLibrary<L extends Language = AnyLanguage>(
  library: GmeObject<L>,
  source: LibrarySource,
  options: { readonly name?: string } = {},
): RefreshReport<L> {
  const { project, record: root } = library;
  refuseIf(topLevelRefusal(root) ?? nameRefusal(options.name ?? root.libraryName));
  const objects = readLibrary(project as Project, source);
  return library.editWith('Refresh library', [], (store) => {
    const former = subtree(root);
    const inside = new Set(former);
    const derived = [...withDerived(former)].filter((record) => !inside.has(record));
    const users = [...new Set([...former, ...derived].flatMap(usersOf))].filter(
      (record) => !inside.has(record),
    );
    const watch = new RefreshWatch(store, former, [...derived, ...users]);

    const installation = new Installation(store);
    const cascade = new Cascade(store, { rewire: true, revert: true });
    cascade.guard(users);
    const optimize = root.registry?.has(INCLUDES) ?? false;
    installation.install(objects, root.parent!, options.name ?? root.libraryName!, optimize, root);
    const { kept } = installation;
    realign(
      cascade,
      subtree(root).filter((record) => record !== root && kept.has(record)),
      (model) => !inside.has(model) && !kept.has(model),
    );
    cascade.destroy(former.filter((record) => !kept.has(record) && !mirrorsSharedLibrary(record, inside)));
    const followers = basesFirst(
      [...withDerived(subtree(root))].filter((record) => !inside.has(record) && !kept.has(record)),
    );
    for (const record of followers) followLibrary(store, record, watch);
    conform(cascade, [...(optimize ? basesFirst(kept) : []), ...followers]);
    for (const record of [...followers, ...users]) cascade.affect(record);
    for (const set of users)
      if (set.exists && set.members && cascade.hasSpoiled(set)) dropUnreachable(store, set);
    cascade.settle();
    return watch.report(installation.added, (record) => project.handleOf(record));
  });
}

function dropUnreachable(store: Store, set: ObjectRecord): void {
  for (const member of [...set.members!.keys()])
    if (memberRefusal(set, member)) dropMember(store, set, member);
}

/** Such an object follows this project's copy of the shared library, whatever the file says. */
function mirrorsSharedLibrary(record: ObjectRecord, inside: ReadonlySet<ObjectRecord>): boolean {
  return record.inherited && record.base !== undefined && !inside.has(record.base);
}

/** Names follow as after a rename. What derives from a library object that became an instance is one too. */
function followLibrary(store: Store, record: ObjectRecord, watch: RefreshWatch): void {
  const base = record.base!;
  if (record.inherited) {
    if (record.name === watch.formerName(base)) store.set(record, 'name', base.name);
    store.move(record, record.parent!, base.roleName);
  }
  if (record.instance || !(base.instance || (record.inherited && record.parent!.instance))) return;
  const addition = [...(record.contents?.all ?? [])].find((child) => !child.inherited);
  if (addition) {
    throw new EditError(
      `${describe(base)} has become an instance, but ${describe(record)} adds ${describe(addition)} to it. Detach that first.`,
    );
  }
  store.set(record, 'instance', true);
}

/** Makes a library, and those nested in it, an ordinary editable folder. To remove a library, delete its root. */
export function detachLibrary(library: GmeObject): void {
  refuseIf(topLevelRefusal(library.record));
  library.editWith('Detach library', [], (store) => {
    for (const record of subtree(library.record)) store.set(record, 'libraryName', null);
  });
}

function topLevelRefusal(root: ObjectRecord): string | undefined {
  if (root.libraryName === undefined) return `${describe(root)} is not a library.`;
  return existenceRefusal(root) ?? libraryRefusal(root, libraryOf(root.parent));
}

function nameRefusal(name: unknown): string | undefined {
  return name === '' ? 'A library needs a name.' : textRefusal(name, "A library's name");
}
