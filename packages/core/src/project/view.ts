import { noSuchAttribute } from '../edits/values.js';
import { EditError, GmeError } from '../errors/index.js';
import type { Point } from '../geometry/index.js';
import type { Attribute, AttributeValue, Kind, MetaKind, Role } from '../paradigm/index.js';
import { parseValue } from '../paradigm/values.js';
import type {
  AnyKind,
  AnyLanguage,
  AttributesOf,
  ChildKind,
  ChildrenOf,
  KindName,
  Language,
  NameIn,
  ValueOf,
} from '../paradigm/language.js';
import { connectionRoles, mayRefer, type EndPoint } from '../rules/relations.js';
import { libraryOf, NONE, pathOf, referenceChain } from '../store/record.js';
import type { EndRecord, ObjectRecord } from '../store/record.js';
import { Facet } from '../store/tracker.js';
import { rolesFor } from '../store/vocabulary.js';
import { relidOf } from './load.js';
import type { GmeObject } from './object.js';
import { absolutePathOf, findByPath } from './paths.js';
import type { Project } from './project.js';
import { Registry, type ValueSource } from './registry.js';

/** One end of a connection. */
export interface End<L extends Language = AnyLanguage> {
  /** The object or port that the connection ends on. */
  readonly target: GmeObject<L>;
  /** For a port shown on a reference: that reference, and those it leads through to the port's model. */
  readonly references: readonly GmeObject<L>[];
}

const POSITION = /^\s*(-?\d+(?:\.\d+)?)\s*,\s*(-?\d+(?:\.\d+)?)/;

export function positionKey(aspect: string): string {
  return `PartRegs/${aspect}/Position`;
}

/** The reading half of `GmeObject`. Every read here is reported to the running `Tracker`. */
export abstract class ObjectView<L extends Language = AnyLanguage, K = AnyKind> {
  readonly #project: Project<L>;
  readonly #record: ObjectRecord;
  #registry: Registry | undefined;
  /** Stable for the object's life, also across moves and saves. */
  readonly id: string;

  /** @internal */
  constructor(project: Project<L>, record: ObjectRecord) {
    this.#project = project;
    this.#record = record;
    this.id = record.id;
  }

  get project(): Project<L> {
    return this.#project;
  }

  /** @internal */
  get record(): ObjectRecord {
    return this.#record;
  }

  get guid(): string {
    return this.#record.guid;
  }

  /** The object's number within its parent. */
  get relid(): number {
    return relidOf(this.read(Facet.place));
  }

  get metaKind(): MetaKind {
    return this.#record.metaKind;
  }

  get kind(): Kind {
    return this.#record.kind;
  }

  /** Undefined in a folder. */
  get role(): Role | undefined {
    return this.read(Facet.place).role;
  }

  /** False when the paradigm lacks the kind or role, so that a stand-in takes its place. */
  get known(): boolean {
    return this.read(Facet.place).known;
  }

  /** False once deleted. An undo brings back this very object. */
  get exists(): boolean {
    return this.read(Facet.place).exists;
  }

  is<Name extends KindName<L>>(
    kind: Name,
  ): this is GmeObject<L, Name> & { readonly kind: { readonly name: Name } } {
    return this.#record.kindName === kind;
  }

  get parent(): GmeObject<L> | undefined {
    return this.one(this.read(Facet.place).parent);
  }

  get children(): readonly GmeObject<L>[] {
    return this.read(Facet.children).contents?.handles(this.#project) ?? NONE;
  }

  /** The children in a role, or of a kind. */
  childrenOf<Name extends KindName<L>>(kind: Name): GmeObject<L, Name>[];
  childrenOf<Name extends string>(
    role: NameIn<ChildrenOf<L, K>, Name>,
  ): GmeObject<L, ChildKind<L, K, Name>>[];
  childrenOf(name: string): GmeObject<L>[] {
    return this.children.filter(({ record }) => record.kindName === name || record.role?.name === name);
  }

  /** All objects below this one, in document order. */
  *descendants(): Generator<GmeObject<L>> {
    const pending = this.children.toReversed();
    for (let object = pending.pop(); object; object = pending.pop()) {
      yield object;
      const { children } = object;
      for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]!);
    }
  }

  /** The names from below the root folder down to this object, joined by `/`. */
  get path(): string {
    return pathOf(this.readAncestors(Facet.name | Facet.place));
  }

  /** GME's form of `path`, which tells namesakes apart. */
  get absolutePath(): string {
    return absolutePathOf(this.readAncestors(Facet.name | Facet.place | Facet.children));
  }

  find(path: string): GmeObject<L> | undefined {
    return this.one(findByPath(this.#project.store, this.#record, path));
  }

  /** The kind's attributes, then stand-ins for any others that the object holds. */
  get attributes(): readonly Attribute[] {
    const { kind, kindName } = this.#record;
    const { vocabulary, defaults } = this.#project.store;
    const unknown = new Set(defaults.get(kindName)?.keys());
    for (let step: ObjectRecord | undefined = this.#record; step; step = step.base) {
      for (const name of this.read(Facet.attributes, step).attributes?.keys() ?? NONE) unknown.add(name);
    }
    const standIns = [...unknown]
      .filter((name) => !kind.attribute(name))
      .map((name) => vocabulary.standInAttribute(name, defaults.get(kindName)?.get(name) ?? ''));
    return standIns.length > 0 ? [...kind.attributes, ...standIns] : kind.attributes;
  }

  /** The object's own value, else its nearest base's, else the default. Text that fits no value comes as it is. */
  get<Name extends string>(name: NameIn<AttributesOf<L, K>, Name>): ValueOf<L, K, Name>;
  get(name: string): AttributeValue {
    const record = this.#record;
    const attribute = record.kind.attribute(name);
    for (let step: ObjectRecord | undefined = record; step; step = step.base) {
      const text = this.read(Facet.attributes, step).attributes?.get(name);
      if (text !== undefined) return attribute ? (parseValue(attribute.type, text) ?? text) : text;
    }
    const value = attribute?.defaultValue ?? this.#project.store.defaults.get(record.kindName)?.get(name);
    if (value === undefined) throw new GmeError(noSuchAttribute(record, name));
    return value;
  }

  sourceOf<Name extends string>(name: NameIn<AttributesOf<L, K>, Name>): ValueSource {
    for (let step: ObjectRecord | undefined = this.#record; step; step = step.base) {
      if (this.read(Facet.attributes, step).attributes?.has(name))
        return step === this.#record ? 'own' : 'inherited';
    }
    return 'default';
  }

  get registry(): Registry {
    return (this.#registry ??= new Registry(this.#project, this.#record));
  }

  /** The stored top-left corner in an aspect of the parent. */
  position(aspect: string): Point | undefined {
    const match = POSITION.exec(this.registry.get(positionKey(aspect)) ?? '');
    return match ? { x: Number(match[1]), y: Number(match[2]) } : undefined;
  }

  get readOnly(): boolean {
    return this.read(Facet.place).readOnly;
  }

  /** The root folder of the nearest library around this object, which may be the object itself. */
  get library(): GmeObject<L> | undefined {
    return this.one(libraryOf(this.readAncestors(Facet.place)));
  }

  /** On a library's root folder: where the library came from. */
  get libraryName(): string | undefined {
    return this.read(Facet.place).libraryName;
  }

  /** What this object derives from directly. */
  get base(): GmeObject<L, K> | undefined {
    return this.one(this.read(Facet.base).base);
  }

  /** The subtypes and instances that derive from this object directly. */
  get derived(): readonly GmeObject<L, K>[] {
    return this.many(this.read(Facet.derived).derived);
  }

  get isInstance(): boolean {
    return this.read(Facet.place).instance;
  }

  get isSubtype(): boolean {
    return this.read(Facet.base).base !== undefined && !this.isInstance;
  }

  /** The object exists because its parent is derived. GME calls it secondary. */
  get isInherited(): boolean {
    return this.read(Facet.place).inherited;
  }

  /** Its target, members or ends follow its base's. */
  get isBound(): boolean {
    return this.read(Facet.place).bound;
  }

  /** What a reference ends at when followed through other references. */
  get finalTarget(): GmeObject<L> | undefined {
    if (this.metaKind !== 'reference') return undefined;
    const chain = referenceChain(this.#record);
    for (const step of chain) this.read(Facet.relations, step);
    return chain.at(-1)!.metaKind === 'reference' ? undefined : this.one(chain.at(-1));
  }

  get referrers(): readonly GmeObject<L>[] {
    return this.many(this.read(Facet.users).referrers);
  }

  get members(): readonly GmeObject<L>[] {
    return this.many(this.read(Facet.relations).members?.keys());
  }

  /** The sets that hold this object. */
  get sets(): readonly GmeObject<L>[] {
    return this.many(this.read(Facet.users).sets);
  }

  get src(): End<L> | undefined {
    return this.end(this.read(Facet.relations).src);
  }

  get dst(): End<L> | undefined {
    return this.end(this.read(Facet.relations).dst);
  }

  /** The connections that end on this object, in whichever model. */
  get connections(): readonly GmeObject<L>[] {
    return this.many(this.read(Facet.users).connections);
  }

  /** Those of `connections` that start here. */
  get outgoing(): readonly GmeObject<L>[] {
    return this.connections.filter(({ src }) => src?.target.id === this.id);
  }

  /** Those of `connections` that lead here. */
  get incoming(): readonly GmeObject<L>[] {
    return this.connections.filter(({ dst }) => dst?.target.id === this.id);
  }

  /** The connections that reach a port through this reference. */
  get connectionsThrough(): readonly GmeObject<L>[] {
    return this.many(this.read(Facet.users).connectionsThrough);
  }

  /** The roles in which this model can join two ends. */
  connectionRoles(src: End<L> | GmeObject<L>, dst: End<L> | GmeObject<L>): Role[] {
    return connectionRoles(this.#record, this.endPoint(src), this.endPoint(dst));
  }

  /** The roles in which this model can hold a kind. */
  rolesFor(kind: Kind): Role[] {
    return rolesFor(this.kind, kind.name);
  }

  /** The roles in which this model can hold a reference to `target`. */
  referenceRolesFor(target: GmeObject<L>): Role[] {
    return this.kind.roles.filter(
      ({ kind }) => kind.metaKind === 'reference' && mayRefer(kind, target.record),
    );
  }

  /** @internal */
  protected read(facets: number, record = this.#record): ObjectRecord {
    this.#project.store.observation.reader?.(record, facets);
    return record;
  }

  /** @internal */
  protected readAncestors(facets: number): ObjectRecord {
    for (let step: ObjectRecord | undefined = this.#record; step; step = step.parent) this.read(facets, step);
    return this.#record;
  }

  /** @internal */
  protected one(record: ObjectRecord | undefined): GmeObject | undefined {
    return record && this.#project.handleOf(record);
  }

  /** @internal */
  protected recordOf(object: GmeObject): ObjectRecord {
    if (object?.project === this.#project) return object.record;
    throw new EditError(
      `${object?.id ? `"${object.name}"` : String(object)} is not an object of this project.`,
    );
  }

  /** @internal */
  protected endPoint(end: End | GmeObject): EndPoint {
    if (!end || !('references' in end)) return { target: this.recordOf(end), references: NONE };
    return {
      target: this.recordOf(end.target),
      references: end.references.map((each) => this.recordOf(each)),
    };
  }

  private many(records: Iterable<ObjectRecord> | undefined): readonly GmeObject[] {
    if (!records) return NONE;
    const objects: GmeObject[] = [];
    for (const record of records) objects.push(this.#project.handleOf(record));
    return objects;
  }

  private end(end: EndRecord | undefined): End<L> | undefined {
    return end && { target: this.#project.handleOf(end.target), references: this.many(end.references) };
  }
}
