import type { MetaKind } from '../paradigm/index.js';

// A project as plain data, linked by id. Readers produce it and writers consume it.

export interface EndData {
  readonly target: string;
  /** The references that the end runs through, from the connection outward. */
  readonly references?: readonly string[];
  /** The end follows the base connection's. */
  readonly bound?: boolean;
}

/** An end beyond `src` and `dst`. Only files hold such ends; no edit makes one. */
export interface OtherEndData extends EndData {
  readonly role: string;
}

/** An inherited member leaves a derived set when it leaves the base; an own one stays. */
export type Membership = 'own' | 'inherited';

/** What an object holds apart from its links to other objects. */
export interface OwnData {
  metaKind: MetaKind;
  kind: string;
  name: string;
  /** Absent on the root folder. */
  parent?: string;
  /** Sorts siblings; ties go by id. Absent means last. */
  order?: number;
  role?: string;
  guid?: string;
  relid?: number;
  /** The last relid given to a child. */
  relidCounter?: number;
  instance?: boolean;
  /** The object exists because its parent is derived (GME: secondary). */
  inherited?: boolean;
  /** Its target, members or ends follow the base's. */
  bound?: boolean;
  readOnly?: boolean;
  /** Marks a library's root folder, and says where the library came from. */
  libraryName?: string;
  /** Own values, as text. */
  attributes?: [name: string, text: string][];
  registry?: [key: string, text: string][];
}

export interface ObjectData extends OwnData {
  id: string;
  base?: string;
  target?: string;
  members?: [id: string, membership: Membership][];
  src?: EndData;
  dst?: EndData;
  otherEnds?: readonly OtherEndData[];
}

export interface ProjectInfo {
  name: string;
  paradigmName: string;
  paradigmGuid?: string;
  paradigmVersion?: string;
  guid?: string;
  version?: string;
  author?: string;
  comment?: string;
  created?: string;
  modified?: string;
}

export interface ProjectData {
  info: ProjectInfo;
  /** The root folder first, and every parent before its children. */
  objects: ObjectData[];
  /** Attribute defaults that the file states and the paradigm lacks. */
  defaults?: [kind: string, attribute: string, text: string][];
}
