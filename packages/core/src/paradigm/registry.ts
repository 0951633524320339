import type { Paradigm } from './paradigm.js';

/** How a project names the paradigm that it was saved with. */
export interface ParadigmIdentity {
  readonly name: string;
  readonly guid?: string;
  readonly version?: string;
}

/**
 * The paradigms that a host knows. Registering one under a name in use keeps the earlier ones as generations,
 * so that old projects open with the language they were saved with while new ones take the current.
 */
export class ParadigmRegistry {
  /** Oldest first. */
  readonly #generations = new Map<string, Paradigm[]>();

  constructor(paradigms: Iterable<Paradigm> = []) {
    for (const paradigm of paradigms) this.register(paradigm);
  }

  get names(): string[] {
    return [...this.#generations.keys()];
  }

  /** Makes a paradigm the current one of its name. It replaces a generation with the same GUID. */
  register(paradigm: Paradigm): void {
    const others = this.generations(paradigm.name).filter((other) => !hasGuid(other, paradigm.guid));
    this.#generations.set(paradigm.name, [...others, paradigm]);
  }

  /** Forgets one generation or, without a GUID, all of a name. Gives whether there was any. */
  unregister(name: string, guid?: string): boolean {
    const all = this.generations(name);
    const rest = all.filter((paradigm) => guid !== undefined && !hasGuid(paradigm, guid));
    if (rest.length > 0) this.#generations.set(name, rest);
    else this.#generations.delete(name);
    return rest.length < all.length;
  }

  current(name: string): Paradigm | undefined {
    return this.generations(name).at(-1);
  }

  /** Oldest first; the last is current. */
  generations(name: string): readonly Paradigm[] {
    return this.#generations.get(name) ?? [];
  }

  /** The generation with that GUID, else the latest with that version, else the current one. */
  find(identity: ParadigmIdentity): Paradigm | undefined {
    return findParadigm(this.generations(identity.name), identity);
  }
}

/** As `ParadigmRegistry.find`, among paradigms of which the later are the newer. */
export function findParadigm(
  paradigms: readonly Paradigm[],
  { name, guid, version }: ParadigmIdentity,
): Paradigm | undefined {
  const all = paradigms.filter((paradigm) => paradigm.name === name);
  return (
    all.findLast((paradigm) => guid && hasGuid(paradigm, guid)) ??
    all.findLast((paradigm) => version && paradigm.version === version) ??
    all.at(-1)
  );
}

function hasGuid(paradigm: Paradigm, guid: string): boolean {
  const digits = (text: string): string => text.replace(/[{}]/g, '').toLowerCase();
  return digits(paradigm.guid) === digits(guid);
}
