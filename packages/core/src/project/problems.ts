import { parseValue } from '../paradigm/values.js';
import { loopRefusal, relationRefusal } from '../rules/relations.js';
import { valueRefusal } from '../rules/values.js';
import { describe, pathOf, subtree, usersOf, type ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import { Facet } from '../store/tracker.js';
import type { GmeObject } from './object.js';

export type ProblemCode =
  | 'inferred-paradigm'
  | 'other-paradigm'
  | 'unknown-kind'
  | 'unknown-role'
  | 'unknown-attribute'
  | 'illegal-child'
  | 'illegal-value'
  | 'illegal-relation'
  | 'ignored-markup';

/** Something in a project that its paradigm does not allow. It is kept, and saved as it was. */
export interface Problem {
  readonly code: ProblemCode;
  readonly message: string;
  /** Absent when the problem is the whole project's. */
  readonly object?: GmeObject;
  readonly path?: string;
}

type Finding = readonly [ProblemCode, string];

/** Lists a project's problems: all on the first call, and after that only where something has changed. */
export class ProblemList {
  private readonly findings = new Map<ObjectRecord, Finding[]>();
  private changed: Set<ObjectRecord> | undefined;
  private list: readonly Problem[] | undefined;

  constructor(
    private readonly store: Store,
    private readonly general: readonly Problem[],
    private readonly handleOf: (record: ObjectRecord) => GmeObject,
  ) {}

  get current(): readonly Problem[] {
    const suspects = this.changed ?? subtree(this.store.root);
    if (!this.changed) this.watch();
    const loops = new Map<ObjectRecord, boolean>();
    for (const record of suspects) {
      const findings = record.exists ? examine(this.store, record, loops) : [];
      if (findings.length > 0) this.findings.set(record, findings);
      if (findings.length > 0 || this.findings.delete(record)) this.list = undefined;
    }
    this.changed!.clear();
    return (this.list ??= [
      ...this.general,
      ...[...this.findings].flatMap(([record, findings]) =>
        findings.map(([code, message]) => this.problem(record, code, message)),
      ),
    ]);
  }

  /** `object` is not enumerable, so that a problem can be logged and turned into JSON. */
  private problem(record: ObjectRecord, code: ProblemCode, message: string): Problem {
    return Object.defineProperty({ code, message, path: pathOf(record) }, 'object', {
      value: this.handleOf(record),
    });
  }

  private watch(): void {
    const changed = (this.changed = new Set<ObjectRecord>());
    this.store.observation.watchers.add((cell, facets) => {
      if (
        !('metaKind' in cell) ||
        !(facets & (Facet.name | Facet.attributes | Facet.place | Facet.relations))
      )
        return;
      const record = cell as ObjectRecord;
      if (record.exists || this.findings.has(record)) changed.add(record);
      else changed.delete(record);
      if (facets & (Facet.name | Facet.place) && this.findings.size > 0) this.list = undefined;
      // Opening one link of a loop of references mends all the others.
      if (facets & Facet.relations) {
        const mended = new Set(record.referrers);
        for (const each of mended) {
          if (!this.findings.has(each)) continue;
          changed.add(each);
          each.referrers?.forEach((referrer) => mended.add(referrer));
        }
      }
      if (facets & Facet.place) for (const user of usersOf(record)) changed.add(user);
    });
  }
}

function examine(store: Store, record: ObjectRecord, loops: Map<ObjectRecord, boolean>): Finding[] {
  const { vocabulary } = store;
  const { parent, kind, kindName, metaKind } = record;
  const isKnown = (each: ObjectRecord): boolean =>
    vocabulary.knownKind(each.kindName, each.metaKind) !== undefined;
  if (!isKnown(record)) {
    return [
      [
        'unknown-kind',
        `The paradigm has no ${metaKind} kind ${kindName}. "${record.name}" is kept as it is.`,
      ],
    ];
  }
  const findings: Finding[] = [];
  if (
    parent?.metaKind === 'model' &&
    isKnown(parent) &&
    parent.kind.role(record.roleName ?? '') !== record.role
  ) {
    const role = record.roleName === undefined ? 'names no role' : `has the role ${record.roleName}`;
    const outcome = record.known
      ? `It is shown as ${record.role!.name}.`
      : `${parent.kindName} has no such role for it.`;
    findings.push(['unknown-role', `${describe(record)} ${role}. ${outcome}`]);
  } else if (parent?.metaKind === 'folder' && isKnown(parent)) {
    const isLibraryRoot = kindName === store.root.kindName;
    if (!isLibraryRoot && !parent.kind.childKinds.includes(kind)) {
      findings.push(['illegal-child', `${describe(parent)} may not contain ${describe(record)}.`]);
    }
  }
  for (const [name, text] of record.attributes ?? []) {
    const attribute = kind.attribute(name);
    const refusal = attribute && valueRefusal(attribute, parseValue(attribute.type, text) ?? text);
    if (refusal) findings.push(['illegal-value', `${describe(record)}: ${refusal}`]);
    if (!attribute)
      findings.push([
        'unknown-attribute',
        `${describe(record)} holds the attribute ${name}, which its kind lacks.`,
      ]);
  }
  const loop =
    loopRefusal(record, loops) && `${describe(record)} leads back to itself, which GME cannot load.`;
  const refusal = relationRefusal(record) ?? loop;
  if (refusal) findings.push(['illegal-relation', refusal]);
  return findings;
}
