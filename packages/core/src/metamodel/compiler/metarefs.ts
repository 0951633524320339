import type { GmeObject, Project } from '../../project/index.js';

const ROOT_METAREF = 1000;

/**
 * Numbers the parts of a paradigm. Desktop GME's binary projects know them only by these numbers, so each
 * keeps the one that GME stored in the metamodel, and a new one never takes that of a deleted one.
 */
export class Metarefs {
  readonly #used = new Set([ROOT_METAREF]);
  readonly #waiting: { metaref?: string }[] = [];

  assign<T extends object>(definition: T, stored: string | undefined): T & { metaref?: string } {
    const metaref = Number(stored);
    if (Number.isInteger(metaref) && metaref > ROOT_METAREF && !this.#used.has(metaref)) {
      this.#used.add(metaref);
      return Object.assign(definition, { metaref: String(metaref) });
    }
    this.#waiting.push(definition);
    return definition;
  }

  finish(project: Project): void {
    if (this.#waiting.length === 0) return;
    let highest = ROOT_METAREF;
    for (const metaref of this.#used) highest = Math.max(highest, metaref);
    const folders: GmeObject[] = [project.root];
    for (const { registry, children } of folders) {
      for (const key of registry.keys('', { own: true })) {
        if (key.includes('/MetaRef')) highest = Math.max(highest, parseInt(registry.get(key)!, 10) || 0);
      }
      for (const child of children) if (child.metaKind === 'folder') folders.push(child);
    }
    for (const definition of this.#waiting) definition.metaref = String(++highest);
  }
}
