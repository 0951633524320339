import type { UpgradeRules } from '../migration/index.js';
import type { EnumItem, Paradigm } from '../paradigm/index.js';
import type { CompiledName } from './compile.js';
import { append } from './compiler/values.js';

type Name = Omit<CompiledName, 'object'>;

interface Generation {
  readonly paradigm: Paradigm | undefined;
  readonly names: readonly Name[];
}

const namesByParadigm = new WeakMap<Paradigm, Name[]>();

/** Keeps no objects, so that a paradigm does not hold its metamodel in memory. */
export function rememberNames(paradigm: Paradigm, names: readonly Name[]): void {
  namesByParadigm.set(
    paradigm,
    names.map(({ sort, name, owner, key }) => ({ sort, name, owner, key })),
  );
}

/** As `renamesBetween`, for two paradigms. It gives no rules unless both were compiled from a metamodel. */
export function knownRenames(before: Paradigm, after: Paradigm): UpgradeRules {
  const [old, now] = [before, after].map((paradigm) => ({
    paradigm,
    names: namesByParadigm.get(paradigm) ?? [],
  }));
  return renamesBetween(old!, now!);
}

/**
 * The rules that carry a project from one compilation of a metamodel to a later one: whatever the same object
 * of the metamodel names differently is renamed. No rule removes anything.
 */
export function renamesBetween(before: Generation, after: Generation): UpgradeRules {
  const kinds = pairs(before, after, 'kind');
  const attributes = pairs(before, after, 'attribute');
  const values = attributes.flatMap(([old, now]) => {
    const items = (generation: Generation, { owner, name }: Name): readonly EnumItem[] =>
      generation.paradigm?.kind(owner!)?.attribute(name)?.items ?? [];
    const renamed = renamedItems(items(before, old), items(after, now));
    return renamed.length > 0 ? [[ruleKey(old), Object.fromEntries(renamed)] as const] : [];
  });
  const aspects = pairs(before, after, 'aspect');
  return {
    kinds: renames(kinds),
    roles: renames(pairs(before, after, 'role')),
    attributes: renames(attributes),
    aspects: renames([...replacedAspects(before, after, aspects, kinds), ...aspects]),
    values: Object.fromEntries(values),
  };
}

type Pair = readonly [old: Name, now: Name];

export function pairs(before: Generation, after: Generation, sort: Name['sort']): Pair[] {
  const byKey = new Map(after.names.filter((name) => name.sort === sort).map((name) => [name.key, name]));
  return before.names.flatMap((old) => {
    const now = old.sort === sort ? byKey.get(old.key) : undefined;
    return now ? [[old, now] as const] : [];
  });
}

function ruleKey({ owner, name }: Name): string {
  return owner === undefined ? name : `${owner}.${name}`;
}

/** Where several objects gave one name, it stays as long as one of them keeps it. */
function renames(all: Pair[]): Record<string, string> {
  const kept = new Set(all.filter(([old, now]) => old.name === now.name).map(([old]) => ruleKey(old)));
  return Object.fromEntries(
    all.filter(([old]) => !kept.has(ruleKey(old))).map(([old, now]) => [ruleKey(old), now.name]),
  );
}

/** When a model gets its first aspect or loses its last, its layout moves to the aspect that takes over. */
function replacedAspects(before: Generation, after: Generation, aspects: Pair[], kinds: Pair[]): Pair[] {
  const [olds, nows] = [before, after].map(({ names }) => {
    const byModel = new Map<string | undefined, Name[]>();
    for (const name of names) if (name.sort === 'aspect') append(byModel, name.owner, name);
    return byModel;
  });
  const followed = new Set(aspects.map(([old]) => old.owner));
  return kinds.flatMap(([model, heir]) => {
    const [old, now] = [olds!.get(model.name) ?? [], nows!.get(heir.name) ?? []];
    const isReplaced = old[0] && now[0] && !followed.has(model.name);
    return isReplaced && !old.some(({ name }) => now.some((other) => other.name === name))
      ? [[old[0]!, now[0]!] as const]
      : [];
  });
}

/** Items have no identity. One counts as renamed if it keeps its label, or else its line in an equally long list. */
function renamedItems(before: readonly EnumItem[], after: readonly EnumItem[]): [string, string][] {
  const isIn = (items: readonly EnumItem[], item: EnumItem): boolean =>
    items.some(({ value }) => value === item.value);
  return before.flatMap((item, index): [string, string][] => {
    if (isIn(after, item)) return [];
    const heir =
      after.find(({ displayName }) => displayName === item.displayName) ??
      (before.length === after.length ? after[index] : undefined);
    return heir && !isIn(before, heir) ? [[item.value, heir.value]] : [];
  });
}
