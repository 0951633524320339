import { connect, createChild, deleteRecords } from '../edits/create.js';
import { derive } from '../edits/derive.js';
import { addMember, refer, removeMember, revert, setEnd } from '../edits/relations.js';
import { rename, resetAttribute, setAttribute, setReadOnly, setRegistry } from '../edits/values.js';
import { EditError } from '../errors/index.js';
import type { Point } from '../geometry/index.js';
import type { AttributeValue } from '../paradigm/index.js';
import type {
  AnyKind,
  AnyLanguage,
  AttributesOf,
  ChildKind,
  ChildrenOf,
  Language,
  NameIn,
  ValueOf,
} from '../paradigm/language.js';
import { createRefusal, deleteRefusal, editRefusal } from '../rules/access.js';
import type { ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import { Facet } from '../store/tracker.js';
import { ObjectView, positionKey, type End } from './view.js';

export interface CreateOptions<L extends Language = AnyLanguage, K = AnyKind> {
  /** By default the displayed name of the role or kind. */
  readonly name?: string;
  readonly attributes?: Partial<AttributesOf<L, K>>;
  /** Used in every aspect that shows the object. */
  readonly position?: Point;
  /** For a reference. */
  readonly target?: GmeObject<L>;
}

export interface ConnectOptions<L extends Language, K, Name> extends Pick<
  CreateOptions<L, K>,
  'name' | 'attributes'
> {
  /** A role or kind. By default the first that fits the ends. */
  readonly role?: Name;
}

export interface PlaceOptions {
  /** By default the object's present role, or else the first for its kind. */
  readonly role?: string;
}

/**
 * A folder, model, atom, reference, set or connection. Each edit is checked against the paradigm; a refused
 * one throws an `EditError` and changes nothing. An edit outside `project.transact` is its own transaction.
 */
export class GmeObject<L extends Language = AnyLanguage, K = AnyKind> extends ObjectView<L, K> {
  /** @internal Vue and its like wrap untagged objects in a proxy, through which private fields cannot be read. */
  get [Symbol.toStringTag](): string {
    return 'GmeObject';
  }

  get name(): string {
    return this.read(Facet.name).name;
  }

  set name(name: string) {
    this.edit('Rename', (store, record) => rename(store, record, name));
  }

  /** What a reference refers to. Setting it is refused while a connection runs through; see `redirect`. */
  get target(): GmeObject<L> | undefined {
    return this.one(this.read(Facet.relations).target);
  }

  set target(target: GmeObject<L> | undefined) {
    this.edit('Refer', (store, record) =>
      refer(store, record, target ? this.recordOf(target) : undefined, false),
    );
  }

  /** Why the object cannot be edited, take a child or be deleted; undefined if it can. */
  refusalTo(action: 'edit' | 'create' | 'delete'): string | undefined {
    const rule = { edit: editRefusal, create: createRefusal, delete: deleteRefusal }[action];
    return rule(this.readAncestors(Facet.place));
  }

  set<Name extends string>(
    name: NameIn<AttributesOf<L, K>, Name>,
    value: NoInfer<ValueOf<L, K, Name>>,
  ): void {
    this.edit(`Set ${name}`, (store, record) => setAttribute(store, record, name, value as AttributeValue));
  }

  /** Removes the own value, so that the inherited or default one shows again. */
  reset<Name extends string>(name: NameIn<AttributesOf<L, K>, Name>): void {
    this.edit(`Reset ${name}`, (store, record) => resetAttribute(store, record, name));
  }

  /** Stores the top-left corner, in whole pixels, for an aspect of the parent. */
  setPosition(aspect: string, { x, y }: Point): void {
    if (!(Math.abs(x) < 2 ** 31 && Math.abs(y) < 2 ** 31))
      throw new EditError(`${x},${y} is not a position.`);
    this.edit('Move', (store, record) =>
      setRegistry(store, record, positionKey(aspect), `${Math.round(x)},${Math.round(y)}`),
    );
  }

  setReadOnly(readOnly: boolean, options: { readonly deep?: boolean } = {}): void {
    const label = readOnly ? 'Make read-only' : 'Make writable';
    this.edit(label, (store, record) => setReadOnly(store, record, readOnly, options.deep ?? false));
  }

  /** Adds a child, named by its role, or by its kind where that has one role here. */
  create<Name extends string>(
    roleOrKind: NameIn<ChildrenOf<L, K>, Name>,
    options: CreateOptions<L, ChildKind<L, K, Name>> = {},
  ): GmeObject<L, ChildKind<L, K, Name>> {
    return this.edit(`Create ${roleOrKind}`, (store, record) =>
      this.initialize(createChild(store, record, roleOrKind, options.name), options as CreateOptions),
    );
  }

  /** Adds a connection to this model. An end is a child, a child's port, or an `End` through references. */
  connect<Name extends string>(
    src: End<L> | GmeObject<L>,
    dst: End<L> | GmeObject<L>,
    options: ConnectOptions<L, ChildKind<L, K, Name>, NameIn<ChildrenOf<L, K>, Name>> = {},
  ): GmeObject<L, ChildKind<L, K, Name>> {
    return this.edit('Connect', (store, record) =>
      this.initialize(
        connect(store, record, this.endPoint(src), this.endPoint(dst), options),
        options as CreateOptions,
      ),
    );
  }

  /** Takes along its contents, all that derives from those, and their connections. See `project.preview`. */
  delete(): void {
    deleteObjects([this]);
  }

  /** Makes a subtype, or an instance, in `parent`. */
  derive(
    parent: GmeObject<L>,
    options: PlaceOptions & { readonly instance?: boolean } = {},
  ): GmeObject<L, K> {
    const label = options.instance ? 'Create instance' : 'Create subtype';
    return this.edit(label, (store, record) =>
      this.one(derive(store, record, this.recordOf(parent), options))!,
    );
  }

  /** Sets a reference's target. Connections through it move to the matching ports, or else are deleted. */
  redirect(target: GmeObject<L> | undefined): void {
    this.edit('Redirect', (store, record) => refer(store, record, target && this.recordOf(target), true));
  }

  addMember(member: GmeObject<L>): void {
    this.edit('Add to set', (store, record) => addMember(store, record, this.recordOf(member)));
  }

  removeMember(member: GmeObject<L>): void {
    this.edit('Remove from set', (store, record) => removeMember(store, record, this.recordOf(member)));
  }

  setEnd(name: 'src' | 'dst', end: End<L> | GmeObject<L>): void {
    this.edit('Reconnect', (store, record) => setEnd(store, record, name, this.endPoint(end)));
  }

  /** Makes the target, members or ends follow the base again. */
  revert(): void {
    this.edit('Revert', revert);
  }

  /** Enough to tell which object this is, in a log or a message. `project.object(id)` leads back. */
  toJSON(): { id: string; kind: string; path: string } {
    return { id: this.id, kind: this.kind.name, path: this.path };
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this.kind.name} ${JSON.stringify(this.path)} (${this.id})`;
  }

  /** @internal */
  editWith<Result>(
    label: string,
    objects: Iterable<GmeObject>,
    edit: (store: Store, records: ObjectRecord[]) => Result,
  ): Result {
    return this.edit(label, (store) =>
      edit(
        store,
        Array.from(objects, (object) => this.recordOf(object)),
      ),
    );
  }

  private edit<Result>(label: string, edit: (store: Store, record: ObjectRecord) => Result): Result {
    return this.project.transact(label, () => edit(this.project.store, this.record));
  }

  private initialize(record: ObjectRecord, { attributes, position, target }: CreateOptions): GmeObject {
    const child = this.one(record)!;
    for (const [name, value] of Object.entries(attributes ?? {})) {
      if (value !== undefined) setAttribute(this.project.store, record, name, value);
    }
    if (target) child.target = target;
    if (!position) return child;
    for (const aspect of this.kind.aspects)
      if (aspect.part(record.roleName!)) child.setPosition(aspect.name, position);
    return child;
  }
}

/** Deletes several objects as one edit. */
export function deleteObjects(objects: Iterable<GmeObject>): void {
  const all = [...objects];
  all[0]?.editWith('Delete', all, deleteRecords);
}
