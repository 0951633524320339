import { EditError } from '../errors/index.js';
import type { GmeObject, Project } from '../project/index.js';
import { NO_KIND_ASPECT } from './compiler/aspects.js';
import { ASPECT_ORDER, NAMESPACE, type Storage } from './compiler/storage.js';
import { isIdentifier } from './metagme/syntax.js';

// What desktop GME asks in dialogs while it compiles. Each function here is one undoable edit of the
// metamodel, stored where GME stores it. Compile again to see its effect.

/** How one aspect of a model shows one role. */
export interface PartChoice {
  /** The child's class. */
  readonly object: GmeObject;
  readonly model: string;
  readonly role: string;
  readonly aspect: string;
  readonly primary: boolean;
  /** False if `primary` is fixed: the role shows only here, or the aspect is read-only. */
  readonly canBeSecondary: boolean;
  /** The child's aspect that supplies its ports. Undefined takes that of the same name, else the first. */
  readonly kindAspect: string | undefined;
  /** What `kindAspect` may be. Empty if there is nothing to choose. */
  readonly kindAspects: readonly string[];
  /** What was chosen: a `primary` that is false, and a `kindAspect` even if it would be taken anyway. */
  readonly stored: { readonly primary?: boolean; readonly kindAspect?: string };
  /** @internal */
  readonly storage: Storage;
  /** @internal Below the storage's nodes for each sort of choice. */
  readonly path: string;
  /** @internal Made of object ids, so that it stays the same when anything is renamed. */
  readonly key: string;
}

/** The name of classes, folders or aspects that were merged into one. */
export interface NameChoice {
  readonly objects: readonly GmeObject[];
  readonly name: string;
  readonly displayName: string;
  /** What `name` may be. */
  readonly names: readonly string[];
  /** The displayed names that the objects have. */
  readonly displayNames: readonly string[];
  /** The class or operator whose name was chosen. Undefined while `name` is only the default. */
  readonly chosen: GmeObject | undefined;
  /** @internal */
  readonly storage: Storage;
}

export interface Choices {
  readonly aspectOrder: readonly string[];
  readonly parts: readonly PartChoice[];
  readonly mergedNames: readonly NameChoice[];
  readonly namespace: string;
  /** @internal */
  readonly aspectNames: ReadonlyMap<GmeObject, string>;
}

/** Aspects that are not listed follow, in the order of their positions. */
export function storeAspectOrder(metamodel: Project, names: readonly string[]): void {
  const { registry } = metamodel.root;
  metamodel.transact('Order aspects', () => {
    registry.deleteTree(ASPECT_ORDER);
    registry.set(ASPECT_ORDER, 'valid');
    for (const [index, name] of [...new Set(names)].entries())
      registry.set(`${ASPECT_ORDER}/${name}`, String(index + 1));
  });
}

/** A `kindAspect` of null goes back to the default. */
export function storePartChoice(
  part: PartChoice,
  { primary, kindAspect }: { primary?: boolean; kindAspect?: string | null },
): void {
  const { role, aspect, storage, path } = part;
  if (primary !== undefined && primary !== part.primary && !part.canBeSecondary) {
    throw new EditError(
      part.primary
        ? `"${role}" shows only in "${aspect}", so it must be primary there.`
        : `"${aspect}" is read-only, so nothing is primary in it.`,
    );
  }
  if (typeof kindAspect === 'string' && !part.kindAspects.includes(kindAspect)) {
    throw new EditError(`The ports of "${role}" cannot come from an aspect "${kindAspect}".`);
  }
  part.object.project.transact('Map aspects', () => {
    if (primary !== undefined) storage.set(`PrimaryAspects/${path}`, primary ? 'yes' : 'no');
    if (kindAspect !== undefined) storage.set(`KindAspects/${path}`, kindAspect ?? NO_KIND_ASPECT);
  });
}

export function storeNameChoice(
  choice: NameChoice,
  { name = choice.name, displayName = choice.displayName }: { name?: string; displayName?: string },
): void {
  if (!choice.names.includes(name))
    throw new EditError(`The merged name must be one of ${choice.names.join(', ')}.`);
  choice.objects[0]!.project.transact('Choose merged name', () => {
    choice.storage.set('myNameIs', name);
    choice.storage.set('myDisplayedNameIs', displayName);
  });
}

/** Kinds and roles are then called `namespace::Name`. An empty text removes the namespace. */
export function storeNamespace(metamodel: Project, namespace: string): void {
  if (namespace && !isIdentifier(namespace)) {
    throw new EditError('A namespace starts with a letter or _, and goes on with letters, digits and _.');
  }
  const { registry } = metamodel.root;
  metamodel.transact('Set namespace', () =>
    namespace ? registry.set(NAMESPACE, namespace) : registry.delete(NAMESPACE),
  );
}
