import { deleteRegistry, setRegistry } from '../edits/values.js';
import type { ObjectRecord } from '../store/record.js';
import { Facet, registryFacet } from '../store/tracker.js';
import type { Project } from './project.js';

/** Where a value comes from: the object, one of its bases, or the paradigm. */
export type ValueSource = 'own' | 'inherited' | 'default';

/** An object's preferences, positions and other notes: text by `/` path. Each key is inherited on its own. */
export class Registry {
  readonly #project: Project;
  readonly #record: ObjectRecord;

  /** @internal */
  constructor(project: Project, record: ObjectRecord) {
    this.#project = project;
    this.#record = record;
  }

  /** The object's own value, else its nearest base's, else its kind's. */
  get(key: string): string | undefined {
    return (this.holder(key)?.registry ?? this.defaults).get(key);
  }

  /** @internal What the paradigm and the project give to every object of the kind. */
  get defaults(): ReadonlyMap<string, string> {
    return this.#project.store.registryOfKind(this.#record.kind);
  }

  own(key: string): string | undefined {
    this.#project.store.observation.read(this.#record, registryFacet(key));
    return this.#record.registry?.get(key);
  }

  sourceOf(key: string): ValueSource | undefined {
    const holder = this.holder(key);
    if (holder) return holder === this.#record ? 'own' : 'inherited';
    return this.defaults.has(key) ? 'default' : undefined;
  }

  /** Whether the object or a base holds anything but layout. If not, its preferences are its kind's. */
  get hasOverrides(): boolean {
    for (let step: ObjectRecord | undefined = this.#record; step; step = step.base) {
      this.#project.store.observation.read(step, Facet.registry);
      if (step.registry)
        for (const key of step.registry.keys()) if (registryFacet(key) === Facet.registry) return true;
    }
    return false;
  }

  /** The full keys below `prefix`, sorted: the object's own, or those of its bases and kind too. */
  keys(prefix = '', options: { readonly own?: boolean } = {}): string[] {
    const start = prefix === '' ? '' : `${prefix}/`;
    const facets = prefix === '' ? Facet.registry | Facet.layout : registryFacet(prefix);
    const keys = new Set<string>();
    const gather = (values: ReadonlyMap<string, string> | undefined): void => {
      if (values) for (const key of values.keys()) if (key.startsWith(start)) keys.add(key);
    };
    for (
      let step: ObjectRecord | undefined = this.#record;
      step;
      step = options.own ? undefined : step.base
    ) {
      this.#project.store.observation.read(step, facets);
      gather(step.registry);
    }
    if (!options.own) gather(this.defaults);
    return [...keys].sort();
  }

  /** The names one level below `prefix`. */
  subkeys(prefix = '', options: { readonly own?: boolean } = {}): string[] {
    const start = prefix === '' ? 0 : prefix.length + 1;
    return [...new Set(this.keys(prefix, options).map((key) => key.slice(start).split('/', 1)[0]!))];
  }

  set(key: string, value: string): void {
    this.#project.transact(`Set ${key}`, () => setRegistry(this.#project.store, this.#record, key, value));
  }

  /** Removes an own value, so that the inherited one shows again. */
  delete(key: string): void {
    this.#project.transact(`Reset ${key}`, () => deleteRegistry(this.#project.store, this.#record, [key]));
  }

  /** Removes the own value of `key` and all own values below it. */
  deleteTree(key: string): void {
    const keys = [key, ...this.keys(key, { own: true })];
    this.#project.transact(`Reset ${key}`, () => deleteRegistry(this.#project.store, this.#record, keys));
  }

  private holder(key: string): ObjectRecord | undefined {
    const { observation } = this.#project.store;
    const facet = observation.reader ? registryFacet(key) : 0;
    for (let step: ObjectRecord | undefined = this.#record; step; step = step.base) {
      observation.read(step, facet);
      if (step.registry?.has(key)) return step;
    }
    return undefined;
  }
}
