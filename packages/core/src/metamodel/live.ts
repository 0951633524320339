import { GmeError } from '../errors/index.js';
import { upgradeProject } from '../migration/index.js';
import { definitionOf } from '../paradigm/build.js';
import type { Paradigm } from '../paradigm/index.js';
import type { Project, Tracker } from '../project/index.js';
import { compileMetamodel, type Compilation } from './compile.js';
import type { Diagnostic } from './compiler/diagnostics.js';
import { renamesBetween } from './renames.js';

/** The language of a metamodel that is being edited. It is compiled again after each edit that bears on it. */
export class LiveLanguage {
  readonly #tracker: Tracker<undefined>;
  readonly #listeners = new Set<() => void>();
  readonly #unsubscribe: () => void;
  /** What each paradigm that was in force came from. */
  readonly #generations = new WeakMap<Paradigm, Compilation>();
  #compilation!: Compilation;
  #inForce: Compilation | undefined;

  constructor(readonly metamodel: Project) {
    this.#tracker = metamodel.createTracker();
    try {
      this.#compile();
    } catch (error) {
      this.#tracker.dispose();
      throw error;
    }
    this.#unsubscribe = metamodel.subscribe(() => {
      if (this.#tracker.takeStale().length === 0) return;
      this.#compile();
      for (const listener of [...this.#listeners]) listener();
    });
  }

  /** The last good language. It is the same object until the language changes. */
  get paradigm(): Paradigm | undefined {
    return this.#inForce?.paradigm;
  }

  /** The metamodel as it is now, with its diagnostics. */
  get compilation(): Compilation {
    return this.#compilation;
  }

  /** True while new errors keep the metamodel as it is now from coming into force. */
  get isBroken(): boolean {
    return this.#compilation !== this.#inForce;
  }

  /** Those errors. */
  get obstacles(): readonly Diagnostic[] {
    return this.isBroken ? newErrors(this.#inForce, this.#compilation) : [];
  }

  /** Calls `listener` after each compilation. Gives the function that stops it. */
  subscribe(listener: () => void): () => void {
    const entry = (): void => listener();
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  }

  /**
   * The project in the language now in force: itself if it is there already, or else a new project with the
   * same object ids and no undo history. Renames are followed. What the language has lost stays, in `problems`.
   */
  carry(project: Project): Project {
    const { paradigm } = this;
    if (!paradigm || project.paradigm === paradigm) return project;
    const before = this.#generations.get(project.paradigm);
    const rules = before ? renamesBetween(before, this.#inForce!) : {};
    try {
      return upgradeProject(project, paradigm, rules).project;
    } catch (error) {
      if (!(error instanceof GmeError)) throw error;
      // An attribute took the name of a removed one, and an object has a value for each. Both are kept.
      return upgradeProject(project, paradigm, { ...rules, attributes: {} }).project;
    }
  }

  dispose(): void {
    this.#unsubscribe();
    this.#tracker.dispose();
    this.#listeners.clear();
  }

  #compile(): void {
    const next = this.#tracker.run(undefined, () => compileMetamodel(this.metamodel));
    this.#compilation = next;
    if (!next.paradigm || (this.#inForce && newErrors(this.#inForce, next).length > 0)) return;
    const paradigm = this.paradigm && isSame(this.paradigm, next.paradigm) ? this.paradigm : next.paradigm;
    this.#inForce = this.#compilation = { ...next, paradigm };
    this.#generations.set(paradigm, this.#inForce);
  }
}

/** Errors that the metamodel had from the start do not hold the language back. */
function newErrors(before: Compilation | undefined, after: Compilation): Diagnostic[] {
  const keyOf = ({ severity, code, object }: Diagnostic): string => `${severity} ${code} ${object.id}`;
  const known = new Set(before?.diagnostics.map(keyOf));
  const errors = after.diagnostics.filter(({ severity }) => severity === 'error');
  const added = errors.filter((error) => !known.has(keyOf(error)));
  return added.length > 0 || after.paradigm ? added : errors;
}

function isSame(a: Paradigm, b: Paradigm): boolean {
  return JSON.stringify(definitionOf(a)) === JSON.stringify(definitionOf(b));
}
