import { GmeError } from '@gme/core';
import { boxDecorator } from '../box/box.js';
import { CONTRACT_VERSION, type AnyDecorator } from '../contract/decorator.js';
import { Signal } from './signal.js';

/** Gives a decorator, or a module that has one as its default export. */
export type DecoratorLoader = () => Promise<AnyDecorator | { readonly default: AnyDecorator }>;

/** @internal */
export interface Registration {
  decorator?: AnyDecorator;
  load?: DecoratorLoader;
  loading?: Promise<void>;
  failure?: { cause: unknown };
}

function check(decorator: AnyDecorator): AnyDecorator {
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

  /** Makes a decorator known by its id, over any that had it. Open diagrams take it up at once. */
  register(decorator: AnyDecorator): () => void {
    return this.#add(this.#byId, check(decorator).id.toLowerCase(), { decorator });
  }

  /** `load` runs once, when something first needs the decorator. Box stands in meanwhile. */
  registerLazy(id: string, load: DecoratorLoader): () => void {
    return this.#add(this.#byId, id.toLowerCase(), { load });
  }

  /**
   * Chooses the decorator for a kind, as itself or as a string like the `decorator` preference.
   * It wins over the paradigm's choice; a preference on an object wins over it.
   */
  useFor(kind: string, decorator: AnyDecorator | string): () => void {
    return this.#add(this.#byKind, kind, typeof decorator === 'string' ? decorator : check(decorator));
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
    if (registration.load) registration.loading ??= this.#load(registration, registration.load);
    return registration;
  }

  async #load(registration: Registration, load: DecoratorLoader): Promise<void> {
    try {
      const loaded = await Promise.resolve().then(load);
      registration.decorator = check('default' in loaded ? loaded.default : loaded);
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
