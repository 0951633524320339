import type { AttributeValue, MetaKind } from './paradigm.js';

/** What the compiler knows of one kind. */
export interface KindShape {
  metaKind: MetaKind;
  /** Value types by attribute name. */
  attributes: Record<string, AttributeValue>;
  /** Kind names by the role or kind name that `create` accepts. */
  children: Record<string, string>;
}

/** What the compiler knows of a paradigm: its kinds by name, `RootFolder` included. */
export type Language = Record<string, KindShape>;

/** A language known only at run time. Objects of every language are assignable to its objects. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` is assignable both ways
export type AnyLanguage = any;

/** Any kind of any language. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as for AnyLanguage
export type AnyKind = any;

type IfAny<T, Then, Else> = 0 extends 1 & T ? Then : Else;

export type KindName<L> = IfAny<L, string, keyof L & string>;

type KeysOf<Union> = Union extends unknown ? keyof Union : never;
type At<Union, Key> = Union extends unknown ? (Key extends keyof Union ? Union[Key] : never) : never;
type Merged<Union> = { [Key in KeysOf<Union>]: At<Union, Key> };

/** What an object of unknown kind may have: whatever some kind of its language has. */
interface AllKinds<L> {
  attributes: Merged<At<L[keyof L], 'attributes'>>;
  children: Merged<At<L[keyof L], 'children'>>;
}

type Shape<L, K> = IfAny<L, KindShape, IfAny<K, AllKinds<L>, K extends keyof L ? L[K] & {} : never>>;

/** The attributes of kind `K`, as an object type. */
export type AttributesOf<L, K> = Shape<L, K> extends { attributes: infer A } ? A : never;

/** Kind names by what `create` accepts in an object of kind `K`. */
export type ChildrenOf<L, K> = Shape<L, K> extends { children: infer C } ? C : never;

/** The kind that `create(name)` gives in an object of kind `K`. */
export type ChildKind<L, K, Name> = IfAny<
  L,
  AnyKind,
  Name extends keyof ChildrenOf<L, K> ? ChildrenOf<L, K>[Name] : AnyKind
>;

/** A name that is spelled out must be a key of `Table`. One that is only known to be a string is checked when run. */
export type NameIn<Table, Name> = string extends Name
  ? Name
  : Name extends keyof Table
    ? Name
    : keyof Table & string;

/** The type of an attribute of kind `K`. */
export type ValueOf<L, K, Name> = Name extends keyof AttributesOf<L, K>
  ? AttributesOf<L, K>[Name]
  : AttributeValue;
