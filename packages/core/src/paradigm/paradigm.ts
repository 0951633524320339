import type { AnyLanguage, Language } from './language.js';

/** The six sorts of object. All but folders are first-class objects (FCOs). */
export type MetaKind = 'folder' | 'model' | 'atom' | 'reference' | 'set' | 'connection';
export type ValueType = 'string' | 'integer' | 'double' | 'boolean' | 'enum' | 'dynamic';
/** An enum attribute holds its item's value, as a string. */
export type AttributeValue = string | number | boolean;

export interface MetaElement {
  readonly name: string;
  /** The name for people. It equals `name` where the paradigm gives none. */
  readonly displayName: string;
  /** Preferences and other settings, by `/` path. */
  readonly registry: ReadonlyMap<string, string>;
}

export interface EnumItem {
  readonly displayName: string;
  readonly value: string;
}

export interface Attribute extends MetaElement {
  readonly type: ValueType;
  readonly defaultValue: AttributeValue;
  readonly viewable: boolean;
  /** Empty unless `type` is `enum`. */
  readonly items: readonly EnumItem[];
}

/** A place in a model for children of one kind. */
export interface Role extends MetaElement {
  readonly kind: Kind;
}

/** Shows a role in an aspect. */
export interface Part {
  readonly role: Role;
  /** Children of this role may be inserted and deleted in this aspect. */
  readonly primary: boolean;
  /** Children of this role appear as ports on their parent. */
  readonly linked: boolean;
  /** The child's aspect that supplies its ports. */
  readonly kindAspect: string | undefined;
  readonly registry: ReadonlyMap<string, string>;
}

export interface Aspect extends MetaElement {
  /** The model's attributes that this aspect shows. */
  readonly attributes: readonly Attribute[];
  readonly parts: readonly Part[];
  part(role: string): Part | undefined;
}

/** Names leading to a legal target: roles, except that a reference's path starts with a kind. */
export type TargetPath = readonly string[];

/** One way in which a connection may run: any `src` path pairs with any `dst` path. */
export interface Joint {
  readonly src: readonly TargetPath[];
  readonly dst: readonly TargetPath[];
}

export interface Constraint {
  readonly name: string;
  /** Shown when the constraint is violated. */
  readonly description: string;
  /** OCL text. For a `function` it is the whole definition, as the paradigm file spells it. */
  readonly expression: string;
  /** Stands in for `expression` where a language written in TypeScript gives a function. */
  readonly check?: (self: never) => boolean;
  readonly type: 'eventbased' | 'ondemand' | 'function';
  /** Unsigned `ObjectEvent` bits. 0 means on demand only. */
  readonly eventMask: number;
  readonly depth: 0 | 1 | 'any';
  /** Lower runs first; 1 is critical. */
  readonly priority: number;
  readonly namespace: string | undefined;
}

/** Lists that do not apply to the kind's `metaKind` are empty. */
export interface Kind extends MetaElement {
  readonly metaKind: MetaKind;
  readonly attributes: readonly Attribute[];
  readonly constraints: readonly Constraint[];
  /** Folder: the folder kinds and FCO kinds that it may hold. */
  readonly childKinds: readonly Kind[];
  /** Model. */
  readonly roles: readonly Role[];
  /** Model. */
  readonly aspects: readonly Aspect[];
  /** Reference: what it may refer to. Set: what it may hold. */
  readonly targets: readonly TargetPath[];
  /** Connection. */
  readonly joints: readonly Joint[];
  attribute(name: string): Attribute | undefined;
  role(name: string): Role | undefined;
  aspect(name: string): Aspect | undefined;
}

/** A modeling language, read-only: GME's Meta Object Network. */
export interface Paradigm<L extends Language = AnyLanguage> {
  readonly name: string;
  readonly displayName: string;
  readonly guid: string;
  readonly version: string;
  readonly author: string;
  readonly comment: string;
  /** The root folder's kind. */
  readonly root: Kind;
  /** Every kind, the root's included. */
  readonly kinds: readonly Kind[];
  kind(name: string): Kind | undefined;
  /** Carries the static types of a language; it has no value at run time. */
  readonly language?: L;
}

/** The language of a paradigm, for types such as `Project<LanguageOf<typeof workflow>>`. */
export type LanguageOf<P> = P extends Paradigm<infer L> ? L : never;
