import type { GmeObject, Kind, Project } from '@gme/core';
import { ManagedConstraint, type Origin } from './constraint.js';
import type { OclEngine } from './engine.js';
import { readStored } from './stored.js';

const NONE: readonly ManagedConstraint[] = [];

/** One state of a project's constraints: the paradigm's first, then the user's, then the libraries'. */
export class Catalog {
  /** Every event that some constraint listens to. */
  readonly eventMask: number = 0;
  readonly hasDeepConstraints: boolean;
  readonly byKind = new Map<Kind, ManagedConstraint[]>();

  constructor(readonly all: readonly ManagedConstraint[]) {
    for (const constraint of all) {
      this.eventMask |= constraint.eventMask;
      if (!constraint.kind) continue;
      const list = this.byKind.get(constraint.kind) ?? [];
      list.push(constraint);
      this.byKind.set(constraint.kind, list);
    }
    this.hasDeepConstraints = all.some(({ depth, eventMask }) => depth === 'any' && eventMask !== 0);
  }

  of({ kind }: GmeObject): readonly ManagedConstraint[] {
    return this.byKind.get(kind) ?? NONE;
  }
}

/** Gives the current catalog. It stays the same object, as does each constraint, for as long as nothing changes. */
export class CatalogReader {
  private readonly fixed: ManagedConstraint[];
  private stored = new Map<string, ManagedConstraint>();
  private catalog: Catalog | undefined;
  private readonly shared: Pick<Origin, 'paradigm' | 'engine' | 'timeLimit'>;

  constructor(
    private readonly project: Project,
    engine: OclEngine | undefined,
    timeLimit: number | undefined,
  ) {
    const { paradigm } = project;
    this.shared = { paradigm, engine, timeLimit };
    this.fixed = paradigm.kinds.flatMap(({ name: kindName, constraints }) =>
      constraints
        .filter(({ type }) => type !== 'function')
        .map(
          (each) =>
            new ManagedConstraint(each, {
              ...this.shared,
              source: 'paradigm',
              kindName,
              enabledByDefault: true,
            }),
        ),
    );
  }

  read(): Catalog {
    const root: GmeObject = this.project.root;
    const libraries = this.project
      .objectsOfKind(root.kind.name)
      .filter((folder) => folder.library === folder);
    const stored = new Map<string, ManagedConstraint>();
    let changed = false;
    for (const folder of [root].concat(libraries)) {
      const place =
        folder === root ? ({ source: 'user' } as const) : ({ source: 'library', library: folder } as const);
      for (const entry of readStored(folder)) {
        const key = JSON.stringify([folder.id, entry]);
        const { kind: kindName, enabledByDefault } = entry;
        const known = this.stored.get(key);
        changed ||= !known;
        const definition = { ...entry, type: 'eventbased', namespace: undefined } as const;
        stored.set(
          key,
          known ??
            new ManagedConstraint(definition, { ...this.shared, ...place, kindName, enabledByDefault }),
        );
      }
    }
    if (!this.catalog || changed || stored.size !== this.stored.size)
      this.catalog = new Catalog(this.fixed.concat([...stored.values()]));
    this.stored = stored;
    return this.catalog;
  }
}
