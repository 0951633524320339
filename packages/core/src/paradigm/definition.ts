import type { Constraint, EnumItem, MetaKind, ValueType } from './paradigm.js';

// A paradigm as plain data, with names still unresolved. Every source of paradigms produces this.

export interface ElementDefinition {
  name: string;
  displayName?: string;
  metaref?: string;
  /** `/` path and value, in order; a path without a value is a bare node. The last of a path wins. */
  registry?: [path: string, value: string | undefined][];
}

export interface AttributeDefinition extends ElementDefinition {
  type?: ValueType;
  defaultText?: string;
  viewable?: boolean;
  items?: EnumItem[];
}

interface RoleDefinition extends ElementDefinition {
  kind: string;
}

export interface PartDefinition extends Pick<ElementDefinition, 'metaref' | 'registry'> {
  role: string;
  primary?: boolean;
  linked?: boolean;
  kindAspect?: string;
}

export interface AspectDefinition extends ElementDefinition {
  attributes?: string[];
  parts?: PartDefinition[];
}

export interface JointDefinition {
  src: string[];
  dst: string[];
  /** Ends with other names, which only a hand-written file has. They are kept for writing. */
  otherEnds?: [name: string, paths: string[]][];
}

export interface KindDefinition extends ElementDefinition {
  metaKind: MetaKind;
  aliasEnabled?: boolean;
  /** The attributes it has, looked up in `attributeDefinitions` here and then outward. */
  attributes?: string[];
  attributeDefinitions?: AttributeDefinition[];
  constraints?: Partial<Constraint>[];
  /** Kinds defined inside this one. Defining is not permitting. */
  kinds?: KindDefinition[];
  /** Folder: the folder kinds and FCO kinds that it may hold. */
  childKinds?: string[];
  /** Folder: more folder kinds that it may hold. Unlike in `childKinds`, an FCO kind never hides these. */
  subfolders?: string[];
  roles?: RoleDefinition[];
  aspects?: AspectDefinition[];
  /** Space-separated paths. */
  targets?: string[];
  joints?: JointDefinition[];
}

export interface ParadigmDefinition {
  name: string;
  displayName?: string;
  /** Where absent, it is derived from the rest of the definition. */
  guid?: string;
  version?: string;
  author?: string;
  comment?: string;
  created?: string;
  modified?: string;
  root: KindDefinition;
}
