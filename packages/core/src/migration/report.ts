import type { ParadigmIdentity } from '../paradigm/registry.js';
import type { GmeObject } from '../project/object.js';
import type { Problem } from '../project/problems.js';
import type { Project } from '../project/project.js';

/** One sort of thing that an upgrade does, with all the objects that it does it to. */
export interface UpgradeChange {
  readonly message: string;
  /** Objects, links or values are dropped, as a rule asks. */
  readonly drops: boolean;
  /** Objects of the project as it was before the upgrade. */
  readonly objects: readonly GmeObject[];
}

export interface UpgradeReport {
  readonly from: ParadigmIdentity;
  readonly to: ParadigmIdentity;
  readonly changes: readonly UpgradeChange[];
  /** What the new paradigm does not allow and no rule mends. All of it is kept. */
  readonly problems: readonly Problem[];
  /** Rules that matched nothing in the project, such as `kinds.Stat`. They may be misspelled. */
  readonly unusedRules: readonly string[];
}

export class ChangeList {
  readonly #changes = new Map<string, { drops: boolean; ids: Set<string> }>();

  note(id: string, message: string, drops = false): void {
    if (!this.#changes.has(message)) this.#changes.set(message, { drops, ids: new Set() });
    this.#changes.get(message)!.ids.add(id);
  }

  of(project: Project): UpgradeChange[] {
    return Array.from(this.#changes, ([message, { drops, ids }]) => ({
      message,
      drops,
      objects: Array.from(ids, (id) => project.object(id)!),
    }));
  }
}

/** Problems that differ only in the objects' names, as the first of each sort and how many there are. */
export function groupProblems(problems: readonly Problem[]): { problem: Problem; count: number }[] {
  const groups = new Map<string, { problem: Problem; count: number }>();
  for (const problem of problems) {
    const sort = problem.message.replace(/"[^"]*"/g, '');
    if (!groups.has(sort)) groups.set(sort, { problem, count: 0 });
    groups.get(sort)!.count++;
  }
  return [...groups.values()];
}
