import type { ObjectEvent } from '../events.js';
import type { AttributeValue, MetaKind, ValueType } from '../paradigm.js';

// What defineParadigm accepts. `Name` is the union of the language's kind names.

type OneOrMore<T> = T | readonly T[];

/** Registry values by `/` path. A colour may be `#rrggbb` or a number. */
export type PreferencesSpec = Readonly<Record<string, string | number | boolean>>;

interface Described {
  /** The name for people. */
  readonly displayName?: string;
  readonly preferences?: PreferencesSpec;
}

export type EnumItemSpec = string | { readonly value: string; readonly displayName: string };

export interface AttributeOptions extends Described {
  /** Follows from `items` or `default` where absent. A number is a `double` unless this says `integer`. */
  readonly type?: ValueType;
  readonly default?: AttributeValue;
  readonly items?: readonly EnumItemSpec[];
  /** False hides it from the attribute browser. */
  readonly viewable?: boolean;
  readonly help?: string;
  /** The height of a text field. */
  readonly lines?: number;
}

/** A type (`'string'`, `'integer'`, `'double'`, `'number'`, `'boolean'`), a default value, enum items, or options. */
export type AttributeSpec = AttributeValue | readonly EnumItemSpec[] | AttributeOptions;

export interface RoleOptions<Name extends string = string> extends Described {
  readonly kind: Name;
  /** How many children the role takes: `1`, `'0..1'`, `'2..*'`. It is checked as a constraint. */
  readonly count?: number | string;
  /** No aspect shows the role. */
  readonly hidden?: boolean;
}

export interface PartOptions {
  /** A role or a kind. */
  readonly role: string;
  /** False shows the children here without letting them be added or deleted here. */
  readonly primary?: boolean;
  /** Overrides the model's `ports` in this aspect. */
  readonly port?: boolean;
  /** The child's aspect that supplies its ports. */
  readonly kindAspect?: string;
  readonly preferences?: PreferencesSpec;
}

export interface AspectOptions extends Described {
  readonly parts: readonly (string | PartOptions)[];
  /** The model's attributes shown in this aspect; all viewable ones where absent. */
  readonly attributes?: readonly string[];
}

export interface JointSpec<End extends string = string> {
  /**
   * A kind or role, as a child of the model, a port of a child or a port of a reference. A path narrows
   * that: `./State` is only a child, `Block/Output` only that port.
   */
  readonly from: OneOrMore<End>;
  readonly to: OneOrMore<End>;
  readonly bidirectional?: boolean;
}

type Path = `${string}/${string}`;

export interface KindSpec<Name extends string = string, Role extends string = string>
  extends Described, Partial<JointSpec<Name | Role | Path>> {
  /** Follows from the other settings or from the bases where absent, and is `atom` if nothing tells. */
  readonly metaKind?: MetaKind;
  /** Kinds whose settings and constraints this one has too. It may stand wherever they may. */
  readonly extends?: OneOrMore<Name>;
  /** Only a base for others: it has no objects. */
  readonly abstract?: boolean;
  readonly attributes?: Readonly<Record<string, AttributeSpec>>;
  /** Model or folder: kinds. For a model also kinds by role name. */
  readonly contains?: readonly Name[] | Readonly<Record<string, Name | RoleOptions<Name>>>;
  /** Model: the roles or kinds that show as ports on it. A kind listed here need not be in `contains`. */
  readonly ports?: readonly (Name | Role)[];
  /** Model. A role that no aspect lists shows in all of them. */
  readonly aspects?: Readonly<Record<string, readonly (Name | Role | PartOptions)[] | AspectOptions>>;
  /** Reference: kinds, or paths of a kind and roles below it. */
  readonly refersTo?: OneOrMore<Name | Path>;
  /** Set: kinds or roles beside it, or paths of roles. */
  readonly members?: OneOrMore<Name | Role | Path>;
  /** Connection: more ways to run than the one that `from` and `to` give. */
  readonly joints?: readonly JointSpec<Name | Role | Path>[];
}

export interface RootSpec<Name extends string = string> extends Described {
  readonly contains?: readonly (Name | 'RootFolder')[];
}

export interface ConstraintOptions<Self = never> {
  /** OCL. It is what an `.xmp` file gets, also where there is a `check`. */
  readonly expression?: string;
  readonly check?: (self: Self) => boolean;
  /** Shown when it is violated. */
  readonly description?: string;
  /** The events that trigger it. With none, it is checked on demand. */
  readonly on?: readonly (keyof typeof ObjectEvent)[];
  /** 1 to 10, and 2 where absent. An edit that triggers and violates a constraint of priority 1 is refused. */
  readonly priority?: number;
  /** Whose events count: the object's (0), also its children's (1, the default), or all its descendants'. */
  readonly depth?: 0 | 1 | 'any';
  readonly namespace?: string;
}

/** OCL, a function, or options. */
export type ConstraintSpec<Self = never> = string | ((self: Self) => boolean) | ConstraintOptions<Self>;

/** An OCL method or attribute that constraints may call. */
export interface FunctionSpec {
  /** The type of `self`; `gme::Project` where absent. */
  readonly context?: string;
  /** As in OCL: `limit : int, role : string`. */
  readonly parameters?: string;
  /** `ocl::Boolean` where absent. */
  readonly returns?: string;
  readonly body: string;
  /** It is read without parentheses. */
  readonly attribute?: boolean;
  readonly namespace?: string;
}

export interface ParadigmHeading {
  readonly name: string;
  readonly displayName?: string;
  readonly version?: string;
  /** Follows from the definition where absent, so that it changes whenever the language does. */
  readonly guid?: string;
  readonly author?: string;
  readonly comment?: string;
  /** A list overloads a name, for other contexts or parameters. */
  readonly functions?: Readonly<Record<string, OneOrMore<FunctionSpec>>>;
}

/** A specification whose names are known only at run time. */
export interface UntypedSpec extends ParadigmHeading {
  readonly kinds: Readonly<Record<string, KindSpec>>;
  readonly root?: readonly string[] | RootSpec;
  readonly constraints?: Readonly<Record<string, Readonly<Record<string, ConstraintSpec>>>>;
}
