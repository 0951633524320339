import type { Kind, Paradigm, TargetPath } from '../../paradigm/index.js';

/** The kinds that a paradigm's paths of roles lead to. */
export class Reach {
  readonly #holders = new Map<Kind, Set<Kind>>();
  readonly #targets = new Map<Kind, Set<Kind>>();
  readonly #shown = new Map<Kind, Kind[]>();

  constructor(private readonly paradigm: Paradigm) {
    for (const kind of paradigm.kinds) this.#holders.set(kind, new Set());
    for (const model of paradigm.kinds)
      for (const role of model.roles) this.#holders.get(role.kind)!.add(model);
  }

  /** What a reference may refer to. */
  targets(reference: Kind): Set<Kind> {
    if (!this.#targets.has(reference)) {
      const kinds = reference.targets.flatMap(([first, ...roles]) => {
        const start = this.paradigm.kind(first!);
        return start ? this.#follow([start], roles, (kind) => [kind]) : [];
      });
      this.#targets.set(reference, new Set(kinds));
    }
    return this.#targets.get(reference)!;
  }

  members(set: Kind): Set<Kind> {
    return this.#beside(set, set.targets);
  }

  ends(connection: Kind, end: 'src' | 'dst'): Set<Kind> {
    return this.#beside(
      connection,
      connection.joints.flatMap((joint) => joint[end]),
    );
  }

  #beside(kind: Kind, paths: readonly TargetPath[]): Set<Kind> {
    const holders = [...this.#holders.get(kind)!];
    return new Set(paths.flatMap((path) => this.#follow(holders, path, (step) => this.#modelsShownBy(step))));
  }

  #follow(starts: Kind[], roles: TargetPath, enter: (kind: Kind) => Kind[]): Kind[] {
    let kinds = starts;
    for (const name of roles)
      kinds = [...new Set(kinds.flatMap(enter).flatMap((model) => model.role(name)?.kind ?? []))];
    return kinds;
  }

  #modelsShownBy(start: Kind): Kind[] {
    if (!this.#shown.has(start)) {
      const seen = new Set([start]);
      for (const kind of seen) {
        if (kind.metaKind === 'reference') for (const target of this.targets(kind)) seen.add(target);
      }
      this.#shown.set(
        start,
        [...seen].filter(({ metaKind }) => metaKind === 'model'),
      );
    }
    return this.#shown.get(start)!;
  }
}
