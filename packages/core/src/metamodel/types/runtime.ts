// The part of a generated module that is the same for every paradigm.

/** The module's own names and the globals that it uses. A kind of such a name gets a `_`. */
export const MODULE_NAMES = [
  ...['GmeObject', 'Language', 'TypedObject', 'AnyObject', 'Visitor', 'CreateOptions', 'End'],
  ...['Object', 'Map', 'WeakMap', 'Error', 'Promise', 'Array', 'Symbol', 'NaN', 'Infinity'],
];

/** What every generated class has already. */
export const MEMBER_NAMES = [
  ...['object', 'kind', 'name', 'parent', 'children', 'src', 'dst', 'target', 'members', 'accept', 'untyped'],
  ...['constructor', '__proto__', 'toString', 'toLocaleString', 'valueOf', 'hasOwnProperty', 'then'],
];

export const BASE_CLASS = `export interface CreateOptions {
  name?: string;
  position?: { x: number; y: number };
}

/** A port as a reference shows it: the references run from the connection outward. */
export interface End {
  target: AnyObject;
  references: readonly AnyObject[];
}

/** A typed view of one object. It holds no state: every read and write goes to the project. */
export abstract class TypedObject<K extends keyof Language & string> {
  abstract readonly kind: K;
  protected readonly untyped: GmeObject;

  /** Use \`typed(object)\`, which gives the same view each time. */
  constructor(object: GmeObject) {
    this.untyped = object;
  }

  get object(): GmeObject<Language, K> {
    return this.untyped as GmeObject<Language, K>;
  }

  get name(): string {
    return this.untyped.name;
  }

  set name(name: string) {
    this.untyped.name = name;
  }

  get parent(): AnyObject | undefined {
    return typed(this.untyped.parent);
  }

  get children(): AnyObject[] {
    return typedAll(this.untyped.children);
  }

  /** Calls the visitor's method for this kind. */
  abstract accept(visitor: Visitor): boolean | void;
}`;

export const FUNCTIONS = `const views = new WeakMap<GmeObject, AnyObject>();

/** The typed view of an object, or undefined if the language has no such kind. */
export function typed(object: GmeObject | undefined): AnyObject | undefined {
  const view = object && classes.get(object.kind.name);
  if (!object || !view) return undefined;
  if (!views.has(object)) views.set(object, new view(object));
  return views.get(object);
}

function typedAll<T = AnyObject>(objects: readonly GmeObject[]): T[] {
  return objects.flatMap((object) => typed(object) ?? []) as unknown as T[];
}

function untypedOf(view: { object: unknown } | undefined): GmeObject {
  return view?.object as GmeObject;
}

export function endOf(end: AnyObject | End): { target: GmeObject; references: GmeObject[] } {
  const { target, references } = end instanceof TypedObject ? { target: end, references: [] } : end;
  return { target: untypedOf(target), references: references.map(untypedOf) };
}

export function connectionsAt<T>(object: GmeObject, kind: string, end: 'src' | 'dst'): T[] {
  return typedAll(object.connections.filter((line) => line.kind.name === kind && line[end]?.target === object));
}

/** Visits an object and all inside it, parents first. A method that returns false skips the children. */
export function visit(start: GmeObject | AnyObject, visitor: Visitor): void {
  const stack = [start instanceof TypedObject ? untypedOf(start) : start];
  for (let object = stack.pop(); object; object = stack.pop()) {
    if (typed(object)?.accept(visitor) === false) continue;
    for (const child of [...object.children].reverse()) stack.push(child);
  }
}`;
