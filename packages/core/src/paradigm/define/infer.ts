import type { AnyLanguage, KindShape } from '../language.js';
import type { MetaKind } from '../paradigm.js';

// The rules of this folder again, as types. `K` is the specification's `kinds`, `N` the name of one kind.

type Names<K> = keyof K & string;
type Listed<T> = T extends readonly (infer Item)[] ? Item : T;
type Setting<K, N, Key extends string> = N extends keyof K
  ? K[N] extends Record<Key, infer Value>
    ? Value
    : never
  : never;
type Or<T, Fallback> = [T] extends [never] ? Fallback : T;

/** `N` and all its bases. */
type Lineage<K, N, Seen = never> = [N] extends [never]
  ? Seen
  : Lineage<K, Exclude<Listed<Setting<K, N, 'extends'>>, Seen | N>, Seen | N>;
type Inherited<K, N, Key extends string> = Setting<K, Lineage<K, N>, Key>;

type Concrete<K> = { [N in Names<K>]: K[N] extends { abstract: true } ? never : N }[Names<K>];

/** The concrete kinds among `Base` and its descendants. */
export type Family<K, Base> = {
  [N in Concrete<K>]: [Extract<Lineage<K, N>, Base>] extends [never] ? never : N;
}[Concrete<K>];

type Implies<K, N, Key extends string, Sort> = [Inherited<K, N, Key>] extends [never] ? never : Sort;
type MetaKindOf<K, N> = Or<
  Inherited<K, N, 'metaKind'> & MetaKind,
  Or<
    | Implies<K, N, 'contains', 'model'>
    | Implies<K, N, 'ports', 'model'>
    | Implies<K, N, 'aspects', 'model'>
    | Implies<K, N, 'refersTo', 'reference'>
    | Implies<K, N, 'members', 'set'>
    | Implies<K, N, 'from', 'connection'>
    | Implies<K, N, 'joints', 'connection'>,
    'atom'
  >
>;
type OfSort<K, Sort> = { [N in Concrete<K>]: MetaKindOf<K, N> extends Sort ? N : never }[Concrete<K>];

type ItemValue<Item> = Item extends { value: infer Value } ? Value : Item;
type ValueOfType<Type> = Type extends 'integer' | 'double' | 'number'
  ? number
  : Type extends 'boolean'
    ? boolean
    : string;
type Widened<Value> = Value extends number ? number : Value extends boolean ? boolean : string;
type ValueOf<Spec> = Spec extends readonly (infer Item)[] | { items: readonly (infer Item)[] }
  ? ItemValue<Item>
  : Spec extends string
    ? ValueOfType<Spec>
    : Spec extends { type: infer Type }
      ? ValueOfType<Type>
      : Widened<Spec extends { default: infer Value } ? Value : Spec>;

type KeysOf<T> = T extends unknown ? keyof T & string : never;
type At<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;
type Attributes<K, N> = {
  [A in KeysOf<Inherited<K, N, 'attributes'>>]: ValueOf<
    Or<At<Setting<K, N, 'attributes'>, A>, At<Inherited<K, N, 'attributes'>, A>>
  >;
};

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;
/** Pairs of a name that `create` accepts and the kind that it gives. */
type ByKind<Kind> = Kind extends string ? [Kind, Kind] : never;
type ByRole<Role extends string, Kind, Several = IsUnion<Kind>> = Kind extends string
  ? [Several extends true ? `${Kind}${Role}` : Role, Kind]
  : never;
type Entries<K, Contains> = Contains extends readonly (infer Name)[]
  ? ByKind<Family<K, Name> | Extract<Name, 'RootFolder'>>
  : {
      [Role in Names<Contains>]: RoleEntries<
        K,
        Role,
        Contains[Role] extends { kind: infer Name } ? Name : Contains[Role]
      >;
    }[Names<Contains>];
type RoleEntries<K, Role extends string, Name> =
  ByKind<Family<K, Name>> | (Role extends Name ? never : ByRole<Role, Family<K, Name>>);
type Held<K, N> = Entries<K, Inherited<K, N, 'contains'> | Inherited<K, N, 'ports'>>;
type Children<Entry> = { [E in Entry & [string, string] as E[0]]: E[1] };

type HeldByAnother<K> = { [N in Concrete<K>]: Exclude<At<Held<K, N>, 1>, N> }[Concrete<K>];
type LooseConnections<K, N> =
  MetaKindOf<K, N> extends 'model' ? ByKind<Exclude<OfSort<K, 'connection'>, HeldByAnother<K>>> : never;
type DefaultRoot<K> = Or<
  Exclude<OfSort<K, 'model' | 'folder'>, HeldByAnother<K>>,
  Or<OfSort<K, 'model' | 'folder'>, OfSort<K, 'atom' | 'reference'>>
>;
type RootEntries<K, Root> = Root extends readonly string[]
  ? Entries<K, Root>
  : Root extends { contains: infer Contains }
    ? Entries<K, Contains>
    : ByKind<DefaultRoot<K>>;

type Shapes<K, Root> = {
  [N in Concrete<K> | 'RootFolder']: N extends 'RootFolder'
    ? { metaKind: 'folder'; attributes: Record<never, never>; children: Children<RootEntries<K, Root>> }
    : {
        metaKind: MetaKindOf<K, N>;
        attributes: Attributes<K, N>;
        children: Children<Held<K, N> | LooseConnections<K, N>>;
      };
};

/** Forgets how a type was made, or TypeScript would compare those makings whenever it compares two objects. */
type Plain<T> = T extends string ? T : { [Key in keyof T]: T[Key] };

/** The language that a specification's `kinds` and `root` define. */
export type InferredLanguage<K, Root> = string extends keyof K
  ? AnyLanguage
  : Shapes<K, Root> extends infer L extends Record<string, KindShape>
    ? { [N in keyof L]: { [Part in keyof L[N]]: Plain<L[N][Part]> } }
    : never;

/** The role names that some model of the specification gives. */
export type RoleNames<K> = {
  [N in keyof K]: K[N] extends { contains: infer Contains }
    ? Contains extends readonly unknown[]
      ? never
      : Names<Contains>
    : never;
}[keyof K];
