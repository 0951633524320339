import type { MetaKind } from '../paradigm/index.js';

/** Where an object is in one of the two versions. */
export interface DiffPlace {
  /** For `project.object(id)` in that version. */
  readonly id: string;
  readonly guid: string;
  readonly name: string;
  readonly path: string;
}

export interface FieldDifference {
  readonly field:
    | 'attribute'
    | 'registry'
    | 'kind'
    | 'role'
    | 'base'
    | 'derivation'
    | 'readOnly'
    | 'library'
    | 'target'
    | 'member'
    | 'end'
    | 'bound'
    | 'project';
  /** The attribute's name, the registry key, the end's role or the project's property. */
  readonly key?: string;
  /** The value as text, or an object's path. Absent where there is none. */
  readonly before?: string;
  readonly after?: string;
  /** Present where the value is not the object's own. */
  readonly beforeSource?: 'inherited' | 'default';
  readonly afterSource?: 'inherited' | 'default';
}

/** One thing that happened to one object. An object that was moved, renamed and changed has three. */
export interface Difference {
  readonly type: 'added' | 'removed' | 'moved' | 'renamed' | 'changed';
  readonly kind: string;
  readonly metaKind: MetaKind;
  /** Absent when added. */
  readonly before?: DiffPlace;
  /** Absent when removed. */
  readonly after?: DiffPlace;
  /** What changed; or, of an added or removed object, its links and own attributes. */
  readonly fields: readonly FieldDifference[];
  /** How many objects inside an added or removed one came or went with it. */
  readonly contents?: number;
}

/** Plain data, ready for `JSON.stringify`. The two versions are alike when all three lists are empty. */
export interface ProjectDiff {
  /** The project's own properties. */
  readonly project: readonly FieldDifference[];
  readonly changes: readonly Difference[];
  /** Changes to positions and routes. */
  readonly layout: readonly Difference[];
}
