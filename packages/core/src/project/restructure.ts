// Edits that change where objects stand in the hierarchy, or what they derive from.

import { copyRecords } from '../edits/copy.js';
import { attach, detach } from '../edits/derive.js';
import { moveRecords } from '../edits/move.js';
import type { AnyLanguage, Language } from '../paradigm/language.js';
import type { ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import type { GmeObject, PlaceOptions } from './object.js';

/** Moves objects together, so that the relations among them stay. */
export function moveObjects(
  objects: Iterable<GmeObject>,
  parent: GmeObject,
  options: PlaceOptions = {},
): void {
  editInto(parent, 'Move', objects, (store, records, place) =>
    moveRecords(store, records, place, options.role),
  );
}

/** Copies objects together, so that the relations among them point to the copies. Gives the outermost copies. */
export function copyObjects<L extends Language = AnyLanguage>(
  objects: Iterable<GmeObject<L>>,
  parent: GmeObject<L>,
  options: PlaceOptions = {},
): GmeObject<L>[] {
  return editInto(parent, 'Copy', objects, (store, records, place) =>
    copyRecords(store, records, place, options.role).map((copy) => parent.project.handleOf(copy)),
  );
}

/** Cuts a subtype or instance from its base. What it inherited becomes its own. */
export function detachObject(object: GmeObject): void {
  object.editWith('Detach', [object], (store, [record]) => detach(store, record!));
}

/** Makes an archetype derive from `base`. Its own values stay, as overrides. */
export function attachObject(
  object: GmeObject,
  base: GmeObject,
  options: { readonly instance?: boolean } = {},
): void {
  object.editWith('Attach', [object, base], (store, [record, baseRecord]) =>
    attach(store, record!, baseRecord!, options.instance ?? false),
  );
}

/** The first object's project checks the parent too, which may be the `undefined` of a path that was not found. */
function editInto<Result>(
  parent: GmeObject,
  label: string,
  objects: Iterable<GmeObject>,
  edit: (store: Store, records: ObjectRecord[], parent: ObjectRecord) => Result,
): Result {
  const all = [parent, ...objects];
  return (all[1] ?? parent).editWith(label, all, (store, [place, ...records]) =>
    edit(store, records, place!),
  );
}
