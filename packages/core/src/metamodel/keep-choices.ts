import type { GmeObject, Project } from '../project/index.js';
import type { Change } from '../store/changes.js';
import { storeAspectOrder, storeNameChoice, storePartChoice, type Choices } from './choices.js';
import { compileMetamodel } from './compile.js';
import { ASPECT_ORDER, NAMESPACE } from './compiler/storage.js';
import type { LiveLanguage } from './live.js';

// GME stores a choice under the names involved. These functions move it when one of those changes.

/**
 * Makes each edit of the metamodel that renames or moves something take the stored choices along, as part of
 * the same undo step. Gives the function that stops it.
 */
export function keepChoices(language: LiveLanguage): () => void {
  const { metamodel } = language;
  const compile = (): Choices => compileMetamodel(metamodel).choices;
  return metamodel.beforeCommit(({ changes }) => {
    if (!changes.some(mayRename)) return;
    const before = language.compilation.choices;
    const isOrdered = metamodel.root.registry.get(ASPECT_ORDER) === 'valid';
    if (!isOrdered && !before.parts.some(isStored) && !before.mergedNames.some(({ chosen }) => chosen))
      return;
    let after = compile();
    // Merged names come first, since the other choices are stored under them.
    if (followMergedNames(before, after)) after = compile();
    followParts(before, after);
    if (isOrdered) followAspectOrder(metamodel, before, after);
  });
}

/** A line counts because a role is named after the classes that derive from its own. */
export function mayRename(change: Change): boolean {
  if (change.op === 'set') return ['name', 'src', 'dst'].includes(change.key);
  if (change.op === 'attribute') return change.key === 'Rolename' || change.key === 'IsAbstract';
  if (change.op === 'registry') return change.key === NAMESPACE || change.key.endsWith('/myNameIs');
  return change.op === 'move';
}

function isStored({ stored }: Choices['parts'][number]): boolean {
  return stored.primary === false || stored.kindAspect !== undefined;
}

/** Tells whether any moved. */
function followMergedNames(before: Choices, after: Choices): boolean {
  const byObject = new Map(
    after.mergedNames.flatMap((now) => now.objects.map((each) => [each, now] as const)),
  );
  const moves = before.mergedNames.flatMap((old) => {
    const now = old.chosen && byObject.get(old.objects[0]!);
    const name = old.chosen?.name ?? '';
    const isMoved = now && (name !== old.name || !now.storage.isAt(old.storage));
    return isMoved && now.names.includes(name) ? { old, now, name } : [];
  });
  for (const { old } of moves) for (const node of ['myNameIs', 'myDisplayedNameIs']) old.storage.delete(node);
  for (const { old, now, name } of moves) storeNameChoice(now, { name, displayName: old.displayName });
  return moves.length > 0;
}

/** What the aspects that had a name are called now. */
function aspectNames(before: Choices, after: Choices, name: string | undefined): string[] {
  const had = (object: GmeObject): boolean => before.aspectNames.get(object) === name;
  return name === undefined
    ? []
    : [...after.aspectNames].flatMap(([object, now]) => (had(object) ? now : []));
}

function followParts(before: Choices, after: Choices): void {
  const byKey = new Map(after.parts.map((part) => [part.key, part]));
  const moves = before.parts.filter(isStored).flatMap((old) => {
    const now = byKey.get(old.key);
    if (!now) return [];
    const renamed = aspectNames(before, after, old.stored.kindAspect);
    const kindAspect = renamed.find((name) => now.kindAspects.includes(name));
    const isMoved = now.path !== old.path || !now.storage.isAt(old.storage);
    return isMoved || (kindAspect && kindAspect !== old.stored.kindAspect) ? { old, now, kindAspect } : [];
  });
  // All go before any is written, since two things may have swapped names.
  for (const { old } of moves)
    for (const node of ['PrimaryAspects', 'KindAspects']) old.storage.delete(`${node}/${old.path}`);
  for (const { old, now, kindAspect } of moves)
    storePartChoice(now, { primary: now.canBeSecondary ? old.stored.primary : undefined, kindAspect });
}

function followAspectOrder(metamodel: Project, before: Choices, after: Choices): void {
  const isRenamed = [...after.aspectNames].some(
    ([object, now]) => (before.aspectNames.get(object) ?? now) !== now,
  );
  if (!isRenamed) return;
  const order = before.aspectOrder.flatMap((name) => aspectNames(before, after, name));
  storeAspectOrder(metamodel, order);
}
