import { GmeError } from '@gme/core';
import { boxDecorator } from '../box/box.js';
import { CONTRACT_VERSION, type AnyDecorator } from '../contract/decorator.js';
import { Signal } from '../signal/signal.js';

/** Several decorators: a list, or a module as `import * as` gives it, whose other exports are passed over. */
export type DecoratorPackage = readonly AnyDecorator[] | Readonly<Record<string, unknown>>;

/** Gives a decorator, or a module that exports it by default or among others. */
export type DecoratorLoader = () => Promise<AnyDecorator | DecoratorPackage>;

/** @internal */
export interface Registration {
  decorator?: AnyDecorator;
  load?: DecoratorLoader;
  loading?: Promise<void>;
  failure?: { cause: unknown };
}

function check(decorator: AnyDecorator): AnyDecorator {
  if (!decorator || typeof decorator !== 'object')
    throw new GmeError(
      `A decorator is an object, but this is ${decorator ? `a ${typeof decorator}` : decorator}.`,
    );
  const {
    id,
    contract = CONTRACT_VERSION,
    measure,
    draw,
    drawConnection,
  } = Object(decorator) as Record<string, unknown>;
  if (typeof id !== 'string' || !/^\S+$/.test(id))
    throw new GmeError('A decorator needs an id without whitespace.');
  if (typeof drawConnection !== 'function' && (typeof measure !== 'function' || typeof draw !== 'function')) {
    throw new GmeError(`The decorator ${id} needs measure() and draw(), or else drawConnection().`);
  }
  if (Number(contract) > CONTRACT_VERSION) {
    throw new GmeError(
      `The decorator ${id} needs contract ${String(contract)}, but this gme-toolkit has ${CONTRACT_VERSION}. Update gme-toolkit.`,
    );
  }
  return decorator;
}

function isDecorator(value: unknown): value is AnyDecorator {
  return typeof value === 'object' && !!value && ('measure' in value || 'drawConnection' in value);
}

/** The decorators in what a host or a loader gave, each checked. There is at least one. */
export function decoratorsIn(given: AnyDecorator | DecoratorPackage): AnyDecorator[] {
  if (Array.isArray(given) && given.length > 0) return given.map(check);
  const single = isDecorator(given) && 'id' in given;
  const found = single ? [] : [...new Set(Object.values(Object(given)).filter(isDecorator))];
  if (found.length === 0 && Object.prototype.toString.call(given) === '[object Module]')
    throw new GmeError('The module exports no decorator.');
  return (found.length > 0 ? found : [given as AnyDecorator]).map(check);
}

function undoAll(steps: readonly (() => void)[]): () => void {
  return () => steps.forEach((undo) => undo());
}

function builtIn(id: string, registration: Registration): [string, Registration[]] {
  return [id.toLowerCase(), [registration]];
}

/** Decorators by id. What one lacks it takes from its parent. Every method that adds returns a function that undoes it. */
export class DecoratorRegistry {
  readonly #parent: DecoratorRegistry | null;
  readonly #byId: Map<string, Registration[]>;
  readonly #byKind = new Map<string, (AnyDecorator | string)[]>();
  readonly #signal = new Signal();
  #version = 0;

  /** @internal Keeps Vue's proxies off, as for a project. */
  get [Symbol.toStringTag](): string {
    return 'DecoratorRegistry';
  }

  /** With `null` for a parent it stands alone, and has only the built-in decorators. */
  constructor(parent: DecoratorRegistry | null = defaultDecorators) {
    this.#parent = parent;
    this.#byId = new Map(
      parent
        ? []
        : [
            builtIn(boxDecorator.id, { decorator: boxDecorator }),
            builtIn('MGA.Decorator.MetaDecorator', { load: () => import('../meta/meta.js') }),
            builtIn('MGA.UMLDecorator', { load: () => import('../uml/uml.js') }),
          ],
    );
  }

  /** Makes decorators known by their ids, over any that had them. Open diagrams take them up at once. */
  register(decorators: AnyDecorator | DecoratorPackage): () => void {
    return undoAll(
      decoratorsIn(decorators).map((decorator) =>
        this.#add(this.#byId, decorator.id.toLowerCase(), { decorator }),
      ),
    );
  }

  /** `load` runs once, when something first needs the decorator. Box stands in meanwhile. */
  registerLazy(id: string, load: DecoratorLoader): () => void {
    return this.#add(this.#byId, id.toLowerCase(), { load });
  }

  /**
   * Chooses the decorator for a kind, as itself or as a string like the `decorator` preference.
   * It wins over the paradigm's choice; a preference on an object wins over it.
   */
  useFor(kind: string, decorator: AnyDecorator | string): () => void;
  /** Chooses for several kinds at once: `{ Gate: gate, Wire: wire }`. */
  useFor(byKind: Readonly<Record<string, AnyDecorator | string>>): () => void;
  useFor(
    kinds: string | Readonly<Record<string, AnyDecorator | string>>,
    decorator?: AnyDecorator | string,
  ): () => void {
    if (isDecorator(kinds)) throw new GmeError(`Name the kind first: useFor('Kind', decorator).`);
    const choices = Object.entries(typeof kinds === 'string' ? { [kinds]: decorator! } : kinds);
    for (const [, choice] of choices) if (typeof choice !== 'string') check(choice);
    return undoAll(choices.map(([kind, choice]) => this.#add(this.#byKind, kind, choice)));
  }

  /** Hears of changes here and in the parents. */
  subscribe(listener: () => void): () => void {
    const ends = [this.#signal.subscribe(listener), this.#parent?.subscribe(listener)];
    return () => ends.forEach((end) => end?.());
  }

  /** @internal Grows with every change, here or in a parent. */
  get version(): number {
    return this.#version + (this.#parent?.version ?? 0);
  }

  /** @internal */
  choiceFor(kind: string): AnyDecorator | string | undefined {
    return this.#byKind.get(kind)?.at(-1) ?? this.#parent?.choiceFor(kind);
  }

  /** @internal Starts to load a lazy decorator. */
  find(id: string): Registration | undefined {
    const registration = this.#byId.get(id.toLowerCase())?.at(-1);
    if (!registration) return this.#parent?.find(id);
    if (registration.load) registration.loading ??= this.#load(id, registration, registration.load);
    return registration;
  }

  async #load(id: string, registration: Registration, load: DecoratorLoader): Promise<void> {
    try {
      const loaded = await Promise.resolve().then(load);
      const all = decoratorsIn(loaded);
      const usual =
        all.length === 1 ? all[0] : all.find((each) => 'default' in loaded && each === loaded.default);
      registration.decorator = all.find((each) => each.id.toLowerCase() === id.toLowerCase()) ?? usual;
      if (!registration.decorator)
        throw new GmeError(`its module has only ${all.map((each) => each.id).join(', ')}`);
    } catch (cause) {
      registration.failure = { cause };
    }
    this.#changed();
  }

  #add<T>(table: Map<string, T[]>, key: string, value: T): () => void {
    table.set(key, [...(table.get(key) ?? []), value]);
    this.#changed();
    return () => {
      table.set(key, table.get(key)?.filter((each) => each !== value) ?? []);
      this.#changed();
    };
  }

  #changed(): void {
    this.#version++;
    this.#signal.raise();
  }
}

/** The registry on which all others fall back. */
export const defaultDecorators: DecoratorRegistry = /* @__PURE__ */ new DecoratorRegistry(null);
