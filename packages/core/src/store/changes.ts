import type { EndData, Membership, OtherEndData, OwnData, ProjectInfo } from './data.js';

interface Place {
  readonly parent: string;
  readonly order: number;
  readonly role: string | null;
}

/** What a `set` change can write, with null for "none". */
export interface Fields {
  name: string;
  guid: string;
  relid: number | null;
  relidCounter: number;
  instance: boolean;
  inherited: boolean;
  bound: boolean;
  readOnly: boolean;
  libraryName: string | null;
  base: string | null;
  target: string | null;
  src: EndData | null;
  dst: EndData | null;
  otherEnds: readonly OtherEndData[] | null;
}

interface Swap<Value> {
  readonly before: Value;
  readonly after: Value;
}

export type FieldChange = {
  [Field in keyof Fields]: { readonly op: 'set'; readonly id: string; readonly key: Field } & Swap<
    Fields[Field]
  >;
}[keyof Fields];

/**
 * One primitive, invertible step of a transaction, as JSON. An object is created without links and
 * deleted only after its children and all links to and from it have gone.
 */
export type Change =
  | { readonly op: 'create'; readonly id: string; readonly object: OwnData }
  | { readonly op: 'delete'; readonly id: string; readonly object: OwnData }
  | ({ readonly op: 'move'; readonly id: string } & Swap<Place>)
  | FieldChange
  | ({ readonly op: 'attribute' | 'registry'; readonly id: string; readonly key: string } & Swap<
      string | null
    >)
  | ({ readonly op: 'member'; readonly id: string; readonly key: string } & Swap<Membership | null>)
  | ({ readonly op: 'project'; readonly key: keyof ProjectInfo } & Swap<string | null>);

/** A transaction's changes in the form to store or send: what `JSON.stringify(transaction)` gives. */
export interface ChangeSet {
  readonly format: 'gme-changes';
  readonly version: 1;
  readonly label: string;
  readonly changes: readonly Change[];
}

export function invertChange(change: Change): Change {
  if ('object' in change) return { ...change, op: change.op === 'create' ? 'delete' : 'create' };
  return { ...change, before: change.after, after: change.before } as Change;
}

/** The changes that take `changes` back. */
export function invertChanges(changes: readonly Change[]): Change[] {
  return changes.map(invertChange).reverse();
}
