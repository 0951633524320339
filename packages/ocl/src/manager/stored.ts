import { EditError, type Constraint, type GmeObject, type Project } from '@gme/core';
import type { ManagedConstraint } from './constraint.js';
import { flagKey } from './flags.js';

/** A constraint that a project holds for itself. */
export interface UserConstraint {
  /** The name of the kind that it applies to. */
  readonly kind: string;
  readonly name: string;
  readonly expression: string;
  readonly description?: string;
  /** From 1, critical, to 10. The default is 2. */
  readonly priority?: number;
  readonly depth?: Constraint['depth'];
  /** `ObjectEvent` bits. The default is 0: it guards no edit. */
  readonly eventMask?: number;
  /** False leaves it off until an object's flag turns it on, which is all that GME knows. The default is true. */
  readonly enabledByDefault?: boolean;
}

const FOLDER = 'ConstraintDefinitions';
const DEFAULT_PRIORITY = 2;

/** The constraints in the registry of a root folder, the project's or a library's. */
export function readStored({ registry }: GmeObject): Required<UserConstraint>[] {
  return registry.subkeys(FOLDER, { own: true }).flatMap((fullName) => {
    const read = (key: string): string | undefined => registry.own(`${FOLDER}/${fullName}/${key}`);
    const expression = read('Expression');
    if (expression === undefined) return [];
    const path = fullName.replace(/^meta::/, '').split('::');
    const name = path.pop()!;
    const depth = read('Depth')?.trim().toLowerCase();
    return {
      kind: path.join('::'),
      name,
      expression,
      description: read('Description') ?? '',
      priority: Number.parseInt(read('Priority') ?? '') || DEFAULT_PRIORITY,
      depth: depth === '0' ? 0 : depth === 'any' ? 'any' : 1,
      eventMask: Number(read('EventMask')) >>> 0,
      enabledByDefault: read('EnabledByDefault') === 'yes',
    };
  });
}

export function fullNameOf({ kind, name }: UserConstraint): string {
  return `meta::${kind}::${name}`;
}

export function validate(
  project: Project,
  { kind, name, priority = DEFAULT_PRIORITY, depth = 1 }: UserConstraint,
): void {
  if (!project.paradigm.kind(kind)) throw new EditError(`The paradigm has no kind '${kind}'.`);
  if (!/^[A-Za-z_]\w*$/.test(name))
    throw new EditError("A constraint's name is letters, digits and _, and starts with no digit.");
  if (!Number.isInteger(priority) || priority < 1 || priority > 10)
    throw new EditError('A priority is a whole number from 1 to 10.');
  if (![0, 1, 'any'].includes(depth)) throw new EditError("A depth is 0, 1 or 'any'.");
}

export function store({ root: { registry } }: Project, constraint: UserConstraint): void {
  const folder = `${FOLDER}/${fullNameOf(constraint)}/`;
  registry.set(`${folder}Expression`, constraint.expression);
  registry.set(`${folder}Description`, constraint.description ?? '');
  registry.set(`${folder}Priority`, String(constraint.priority ?? DEFAULT_PRIORITY));
  registry.set(`${folder}Depth`, String(constraint.depth ?? 1));
  // GME reads a signed number.
  registry.set(`${folder}EventMask`, String((constraint.eventMask ?? 0) | 0));
  if (constraint.enabledByDefault ?? true) registry.set(`${folder}EnabledByDefault`, 'yes');
  else registry.delete(`${folder}EnabledByDefault`);
}

/** Removes a user constraint. Its enable flags go too, or pass to the constraint that takes its place. */
export function discard(
  project: Project,
  { fullName, kindName }: ManagedConstraint,
  successor?: UserConstraint,
): void {
  const { registry: definitions } = project.root;
  for (const spelling of [fullName, fullName.slice('meta::'.length)])
    definitions.deleteTree(`${FOLDER}/${spelling}`);
  const key = flagKey(fullName);
  for (const object of project.objectsOfKind(kindName)) {
    const flag = object.registry.own(key);
    if (flag === undefined || object.refusalTo('edit')) continue;
    object.registry.delete(key);
    if (successor?.kind === kindName) object.registry.set(flagKey(fullNameOf(successor)), flag);
  }
}
