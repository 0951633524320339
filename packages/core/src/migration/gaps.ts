import type { Kind, Paradigm } from '../paradigm/index.js';
import type { GmeObject } from '../project/object.js';
import type { Project } from '../project/project.js';
import { rolesFor } from '../store/vocabulary.js';
import { RuleBook, type UpgradeRules } from './rules.js';

/** A name that a project uses, that the new paradigm lacks, and that no rule covers. */
export interface Gap {
  readonly section: keyof UpgradeRules;
  readonly name: string;
  /** The attribute that a value is of. */
  readonly attribute?: string | undefined;
  /** How many objects use it. */
  readonly count: number;
  /** The names that could take its place, the likeliest first. */
  readonly candidates: readonly string[];
}

/** A candidate, null to drop what has the name, or undefined to leave it as it is. */
export type GapAnswer = string | null | undefined;

/** The objects of one old kind that have a gap, and how well each candidate fits them. */
interface Use {
  readonly name: string;
  readonly attribute?: string;
  readonly key: string;
  readonly count: number;
  readonly fit: ReadonlyMap<string, number>;
}

/** From 0 to 1: the share of their pairs of letters that two names have in common. */
function likeness(one: string, other: string): number {
  const [a, b] = [one, other].map(
    (name) => new Set(Array.from(name.toLowerCase().matchAll(/(?=(..))/g), (match) => match[1])),
  );
  return (2 * [...a!].filter((pair) => b!.has(pair)).length) / (a!.size + b!.size || 1);
}

/** Whether a model has anything placed in an aspect, which would be unseen if the aspect went. */
export function usesAspect(model: GmeObject, aspect: string): boolean {
  return model.children.some((child) => child.position(aspect) !== undefined);
}

class Survey {
  readonly #byKind = new Map<Kind, GmeObject[]>();
  book = new RuleBook({});

  constructor(
    project: Project,
    private readonly paradigm: Paradigm,
  ) {
    for (const object of project.objects()) {
      if (!this.#byKind.has(object.kind)) this.#byKind.set(object.kind, []);
      this.#byKind.get(object.kind)!.push(object);
    }
  }

  *kinds(): Iterable<Use> {
    const used = new Set([...this.#byKind.keys()].map(({ name }) => name));
    for (const [{ name, metaKind }, objects] of this.#byKind) {
      const { parent, attributes, project } = objects[0]!;
      if (!parent || name === project.root.kind.name || this.book.find('kinds', name)) continue;
      if (this.paradigm.kind(name)?.metaKind === metaKind) continue;
      const holder = this.#heir(parent.kind);
      const fit = (kind: Kind): number =>
        2 * Number(!!holder && (holder.childKinds.includes(kind) || rolesFor(holder, kind.name).length > 0)) +
        Number(!used.has(kind.name)) +
        Number(!project.paradigm.kind(kind.name)) +
        attributes.filter((attribute) => kind.attribute(attribute.name)).length / (attributes.length || 1);
      const kinds = this.paradigm.kinds.filter(
        (kind) => kind.metaKind === metaKind && kind !== this.paradigm.root,
      );
      yield { name, key: name, count: objects.length, fit: new Map(kinds.map((k) => [k.name, fit(k)])) };
    }
  }

  /** An object takes its kind's only role, or the one named after its kind, without being asked about. */
  *roles(): Iterable<Use> {
    for (const [, heir, objects] of this.#carried()) {
      for (const { role, parent } of objects) {
        const holder = role && this.#heir(parent!.kind);
        if (!holder || this.book.find('roles', role.name, parent!.kind.name)) continue;
        const names = rolesFor(holder, heir.name).map(({ name }) => name);
        if (names.length < 2 || names.includes(role.name) || names.includes(heir.name)) continue;
        const fit = new Map(names.map((name) => [name, 0]));
        yield { name: role.name, key: `${parent!.kind.name}.${role.name}`, count: 1, fit };
      }
    }
  }

  *attributes(): Iterable<Use> {
    for (const [kind, heir, objects] of this.#carried()) {
      const holders = new Map<string, number>();
      const owned = new Set<string>();
      for (const object of objects) {
        for (const { name } of object.attributes) {
          holders.set(name, (holders.get(name) ?? 0) + 1);
          if (object.sourceOf(name) === 'own') owned.add(name);
        }
      }
      const free = heir.attributes.filter(({ name }) => !owned.has(name));
      const fit = new Map(free.map(({ name }) => [name, Number(!holders.has(name))]));
      for (const [name, count] of holders) {
        if (!heir.attribute(name) && !this.book.find('attributes', name, kind.name))
          yield { name, key: `${kind.name}.${name}`, count, fit };
      }
    }
  }

  *values(): Iterable<Use> {
    for (const [kind, heir, objects] of this.#carried()) {
      for (const object of objects) {
        for (const { name: attribute } of object.attributes) {
          const rule = this.book.find('attributes', attribute, kind.name);
          const items = heir.attribute(rule ? (rule.to ?? '') : attribute)?.items ?? [];
          if (items.length === 0 || object.sourceOf(attribute) !== 'own') continue;
          const name = String(object.get(attribute));
          const replaced = this.book.find('values', attribute, kind.name)?.to ?? {};
          if (items.some(({ value }) => value === name) || Object.hasOwn(replaced, name)) continue;
          const fit = new Map(items.map(({ value }) => [value, 0]));
          yield { name, attribute, key: `${kind.name}.${attribute}`, count: 1, fit };
        }
      }
    }
  }

  *aspects(): Iterable<Use> {
    for (const [kind, heir, objects] of this.#carried()) {
      const fit = new Map(heir.aspects.flatMap(({ name }) => (kind.aspect(name) ? [] : [[name, 0]])));
      for (const { name } of kind.aspects) {
        if (fit.size === 0 || heir.aspect(name) || this.book.find('aspects', name, kind.name)) continue;
        const count = objects.filter((model) => usesAspect(model, name)).length;
        if (count > 0) yield { name, key: `${kind.name}.${name}`, count, fit };
      }
    }
  }

  #heir({ name }: Kind): Kind | undefined {
    const rule = this.book.find('kinds', name);
    return this.paradigm.kind(rule ? (rule.to ?? '') : name);
  }

  *#carried(): Iterable<[old: Kind, heir: Kind, objects: GmeObject[]]> {
    for (const [kind, objects] of this.#byKind) {
      const heir = this.#heir(kind);
      if (heir?.metaKind === kind.metaKind) yield [kind, heir, objects];
    }
  }
}

function gapOf(section: Gap['section'], uses: readonly Use[]): Gap {
  const { name, attribute } = uses[0]!;
  const scores = new Map<string, number>();
  for (const { fit } of uses)
    for (const [candidate, score] of fit) scores.set(candidate, score + 2 * likeness(name, candidate));
  const candidates = [...scores.keys()].sort((a, b) => scores.get(b)! - scores.get(a)!);
  return { section, name, attribute, count: uses.reduce((sum, { count }) => sum + count, 0), candidates };
}

/**
 * Asks what becomes of each name that an upgrade by `given` would leave behind, and gives those rules with the
 * answers added. Kinds are asked first, since what else is missing depends on them.
 */
export function closeGaps(
  project: Project,
  paradigm: Paradigm,
  given: UpgradeRules,
  ask: (gap: Gap) => GapAnswer,
): UpgradeRules {
  const survey = new Survey(project, paradigm);
  let rules = given;
  for (const section of ['kinds', 'roles', 'attributes', 'values', 'aspects'] as const) {
    survey.book = new RuleBook(rules);
    const byName = new Map<string, Use[]>();
    for (const use of survey[section]()) {
      const id = `${use.attribute} ${use.name}`;
      if (!byName.has(id)) byName.set(id, []);
      byName.get(id)!.push(use);
    }
    const entries = new Map<string, unknown>(Object.entries(rules[section] ?? {}));
    for (const uses of byName.values()) {
      const to = ask(gapOf(section, uses));
      for (const { name, attribute, key, fit } of uses) {
        if (to === undefined || (to !== null && !fit.has(to))) continue;
        const others = attribute && (entries.get(key) ?? entries.get(attribute));
        entries.set(key, attribute ? { ...(others as object), [name]: to } : to);
      }
    }
    rules = { ...rules, [section]: Object.fromEntries(entries) };
  }
  return rules;
}
