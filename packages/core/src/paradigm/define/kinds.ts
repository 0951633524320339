import type { MetaKind } from '../paradigm.js';
import { checkName, checkShape, DESCRIBED, mistake, namesIn, unknownName } from './mistakes.js';
import type { KindSpec } from './spec.js';

const KIND = {
  ...DESCRIBED,
  metaKind: 'string',
  extends: 'string array',
  abstract: 'boolean',
  attributes: 'object',
  contains: 'array object',
  ports: 'array',
  aspects: 'object',
  refersTo: 'string array',
  members: 'string array',
  from: 'string array',
  to: 'string array',
  bidirectional: 'boolean',
  joints: 'array',
};

const META_KINDS: MetaKind[] = ['folder', 'model', 'atom', 'reference', 'set', 'connection'];

/** The meta-kinds that may have a setting. The first is the one that the setting implies. */
const OWNERS: [keyof KindSpec, ...MetaKind[]][] = [
  ['contains', 'model', 'folder'],
  ['ports', 'model'],
  ['aspects', 'model'],
  ['refersTo', 'reference'],
  ['members', 'set'],
  ['from', 'connection'],
  ['to', 'connection'],
  ['joints', 'connection'],
  ['bidirectional', 'connection'],
];

export class SpecifiedKind {
  readonly place: string;
  metaKind: MetaKind = 'atom';
  /** Its bases, each before the kinds that extend it, and last itself. */
  lineage: SpecifiedKind[] = [];
  /** The concrete kinds among itself and its descendants. */
  readonly family: SpecifiedKind[] = [];

  constructor(
    readonly name: string,
    readonly spec: KindSpec,
  ) {
    this.place = `kinds.${name}`;
  }

  is(name: string): boolean {
    return this.lineage.some((kind) => kind.name === name);
  }
}

/** The kinds of a specification, with inheritance and meta-kinds worked out. */
export class SpecifiedKinds {
  readonly byName = new Map<string, SpecifiedKind>();
  readonly concrete: SpecifiedKind[];

  constructor(specs: Readonly<Record<string, KindSpec>>) {
    for (const [name, spec] of Object.entries(specs)) {
      checkName('kinds', name);
      if (name === 'RootFolder') mistake('kinds', 'RootFolder is built in. Say what it holds in "root".');
      checkShape(`kinds.${name}`, spec, KIND);
      this.byName.set(name, new SpecifiedKind(name, spec));
    }
    for (const kind of this.byName.values()) this.traceLineage(kind);
    for (const kind of this.byName.values()) kind.metaKind = metaKindOf(kind);
    this.concrete = [...this.byName.values()].filter((kind) => !kind.spec.abstract);
    if (this.concrete.length === 0) mistake('kinds', 'A language needs a kind that is not abstract.');
    for (const kind of this.concrete) for (const base of kind.lineage) base.family.push(kind);
  }

  get(place: string, name: string): SpecifiedKind {
    return this.byName.get(name) ?? unknownName(place, 'kind', name, this.byName.keys());
  }

  /** The kinds that may stand where the named one is asked for. */
  family(place: string, name: string): SpecifiedKind[] {
    const { family } = this.get(place, name);
    return family.length > 0 ? family : mistake(place, `"${name}" is abstract, and no kind extends it.`);
  }

  private traceLineage(start: SpecifiedKind): void {
    const path = new Set([start]);
    const stack = [start];
    for (let kind = stack.at(-1); kind; kind = stack.at(-1)) {
      const place = `${kind.place}.extends`;
      const bases = namesIn(place, kind.spec.extends).map((name) => this.get(place, name));
      const waiting = bases.find((base) => base.lineage.length === 0);
      if (!waiting) {
        kind.lineage = [...new Set(bases.flatMap((base) => base.lineage)), kind];
        path.delete(stack.pop()!);
      } else if (path.has(waiting)) {
        const loop = [...stack.slice(stack.indexOf(waiting)), waiting].map(({ name }) => name);
        mistake(place, `The bases form a loop: ${loop.join(' extends ')}.`);
      } else {
        path.add(waiting);
        stack.push(waiting);
      }
    }
  }
}

function metaKindOf(kind: SpecifiedKind): MetaKind {
  const stated = kind.lineage.filter(({ spec }) => spec.metaKind !== undefined);
  const implied = kind.lineage.flatMap((owner) =>
    OWNERS.filter(([key]) => owner.spec[key] !== undefined).map(([key, ...sorts]) => ({ owner, key, sorts })),
  );
  const metaKind = stated[0]?.spec.metaKind ?? implied[0]?.sorts[0] ?? 'atom';
  if (!META_KINDS.includes(metaKind)) {
    unknownName(`${stated[0]!.place}.metaKind`, 'meta-kind', metaKind, META_KINDS);
  }
  const source = stated[0] ? `${stated[0].name}.metaKind` : `${implied[0]?.owner.name}.${implied[0]?.key}`;
  const clash = (setting: string, sort: string | undefined): never =>
    mistake(kind.place, `It cannot be both ${metaKind} (by ${source}) and ${sort} (by ${setting}).`);
  for (const { name, spec } of stated)
    if (spec.metaKind !== metaKind) clash(`${name}.metaKind`, spec.metaKind);
  for (const { owner, key, sorts } of implied) {
    if (!sorts.includes(metaKind)) clash(`${owner.name}.${key}`, sorts[0]);
  }
  return metaKind;
}
