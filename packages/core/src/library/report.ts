import type { AnyLanguage, Language } from '../paradigm/index.js';
import type { GmeObject } from '../project/object.js';
import { describe, objectData, pathOf, type ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';

export interface RefreshEntry<L extends Language = AnyLanguage> {
  readonly object: GmeObject<L>;
  /** For what is gone: the path that it had. */
  readonly path: string;
  readonly message: string;
}

export interface RefreshReport<L extends Language = AnyLanguage> {
  /** Library objects. */
  readonly added: readonly RefreshEntry<L>[];
  readonly changed: readonly RefreshEntry<L>[];
  readonly removed: readonly RefreshEntry<L>[];
  /** What the project itself lost: objects, connections, targets and redirections. */
  readonly dropped: readonly RefreshEntry<L>[];
}

interface Before {
  readonly name: string;
  readonly path: string;
  readonly content: string;
  readonly target: ObjectRecord | undefined;
  readonly bound: boolean;
}

/** Remembers how things stood before a refresh, to tell afterwards what it did. */
export class RefreshWatch {
  private readonly before = new Map<ObjectRecord, Before>();
  private readonly firstChange: number;

  constructor(
    private readonly store: Store,
    private readonly library: readonly ObjectRecord[],
    private readonly dependents: readonly ObjectRecord[],
  ) {
    this.firstChange = store.log!.length;
    for (const record of [...library, ...dependents]) {
      const { name, target, bound } = record;
      this.before.set(record, { name, target, bound, path: pathOf(record), content: contentOf(record) });
    }
  }

  formerName(record: ObjectRecord): string | undefined {
    return this.before.get(record)?.name;
  }

  report(added: readonly ObjectRecord[], handleOf: (record: ObjectRecord) => GmeObject): RefreshReport {
    const entry = (record: ObjectRecord, what: string): RefreshEntry => ({
      object: handleOf(record),
      path: record.exists ? pathOf(record) : (this.before.get(record)?.path ?? record.name),
      message: `${describe(record)} ${what}.`,
    });
    const library = new Set(this.library);
    const dropped: RefreshEntry[] = [];
    for (const change of this.store.log!.slice(this.firstChange)) {
      const record = change.op === 'delete' ? this.store.recall(change.id)! : undefined;
      // An inherited object that held nothing of its own is no loss beyond its base's.
      if (!record || library.has(record) || (record.inherited && !record.attributes && !record.registry))
        continue;
      dropped.push(
        entry(
          record,
          record.metaKind === 'connection'
            ? 'was deleted, as it lost an end or its base'
            : 'was deleted with its base',
        ),
      );
    }
    for (const record of new Set(this.dependents)) {
      const { target, bound } = this.before.get(record)!;
      if (!record.exists || !target || bound) continue;
      if (record.bound)
        dropped.push(entry(record, `no longer refers to ${describe(target)}, and follows its base`));
      else if (!record.target) dropped.push(entry(record, `lost its target, ${describe(target)}`));
    }
    const isChanged = (record: ObjectRecord): boolean =>
      record.exists && contentOf(record) !== this.before.get(record)!.content;
    return {
      added: added.map((record) => entry(record, 'is new')),
      changed: this.library.filter(isChanged).map((record) => entry(record, 'has changed')),
      removed: this.library.filter((record) => !record.exists).map((record) => entry(record, 'is gone')),
      dropped,
    };
  }
}

function contentOf(record: ObjectRecord): string {
  return JSON.stringify({ ...objectData(record), order: undefined, relidCounter: undefined });
}
