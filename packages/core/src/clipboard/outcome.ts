import { EditError } from '../errors/index.js';
import type { AnyLanguage, Language } from '../paradigm/index.js';
import type { GmeObject } from '../project/object.js';
import type { Project } from '../project/project.js';
import { describe, outermost, type ObjectRecord } from '../store/record.js';

/** Something to tell the user, and the object that it is about or that lacks something. */
export interface ImportNote<L extends Language = AnyLanguage> {
  readonly object: GmeObject<L>;
  readonly message: string;
}

/** What `importObjects` did. */
export interface ImportReport<L extends Language = AnyLanguage> {
  /** The outermost new objects. */
  readonly added: readonly GmeObject<L>[];
  /** Objects that were there, and took a name, a value, a target, a member or an end. */
  readonly changed: readonly GmeObject<L>[];
  /** Where the two sides differ and the project kept its own. */
  readonly conflicts: readonly ImportNote<L>[];
  /** What could not be brought in: a link to an object that is not here, or an edit that is not allowed. */
  readonly dropped: readonly ImportNote<L>[];
}

const LACKS = {
  base: 'stands alone, as its base is',
  target: 'refers to nothing, as its target is',
  members: 'lacks members that are',
};

/** Collects what an import does, as it goes. */
export class Outcome {
  /** The project's objects before the import. */
  readonly former: ReadonlySet<ObjectRecord>;
  readonly added: ObjectRecord[] = [];
  readonly #changed = new Set<ObjectRecord>();
  readonly #conflicts: [ObjectRecord, string][] = [];
  readonly #dropped: [ObjectRecord, string][] = [];

  constructor(readonly project: Project) {
    this.former = new Set(project.store.records.values());
  }

  conflict(record: ObjectRecord, message: string): void {
    this.#conflicts.push([record, message]);
  }

  drop(record: ObjectRecord, message: string): void {
    this.#dropped.push([record, message]);
  }

  /** Notes a link to something that is not here. */
  lack(record: ObjectRecord, link: keyof typeof LACKS): void {
    this.drop(record, `${describe(record)} ${LACKS[link]} not in this project.`);
  }

  /** Makes an edit or, if it is refused, notes `failure` with the reason and goes on. */
  attempt<Result>(record: ObjectRecord, failure: string, edit: () => Result): Result | undefined {
    try {
      return this.project.transact(failure, edit);
    } catch (error) {
      if (!(error instanceof EditError)) throw error;
      this.drop(record, `${failure}. ${error.message}`);
      return undefined;
    }
  }

  /** Attempts an edit of the record itself. */
  change(record: ObjectRecord, failure: string, edit: () => void): void {
    const isDone = this.attempt(record, failure, () => (edit(), true));
    if (isDone && this.former.has(record)) this.#changed.add(record);
  }

  report(): ImportReport {
    const handleOf = (record: ObjectRecord): GmeObject => this.project.handleOf(record);
    const notes = (list: [ObjectRecord, string][]): ImportNote[] =>
      list.map(([record, message]) => ({ object: handleOf(record), message }));
    return {
      added: outermost(this.added.filter(({ exists }) => exists)).map(handleOf),
      changed: [...this.#changed].filter(({ exists }) => exists).map(handleOf),
      conflicts: notes(this.#conflicts),
      dropped: notes(this.#dropped),
    };
  }
}

/** How messages name an object that is yet to come. */
export function describeData({ kind, name }: { readonly kind: string; readonly name: string }): string {
  return name === '' || name === kind ? kind : `${kind} "${name}"`;
}
