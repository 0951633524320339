import { GmeError } from '../errors/index.js';
import type { MetaKind } from '../paradigm/paradigm.js';
import type { GmeObject } from '../project/object.js';

/** An object matches when every filled field does. */
export interface SearchCriteria {
  /** Plain words. Each must occur in the object's name, its kind's name or an attribute's value. */
  text?: string;
  /** A regular expression. */
  name?: string;
  /** A regular expression for the kind's name or displayed name. */
  kind?: string;
  /** A regular expression for the role's name or displayed name. */
  role?: string;
  /** Terms such as `age > 18 & height < 6`, joined by `&` and `|` and grouped from the right. */
  attribute?: string;
}

export interface SearchQuery extends SearchCriteria {
  /** A second group of criteria, joined to the first by `combine`. */
  second?: SearchCriteria;
  /** `and` unless given. */
  combine?: 'and' | 'or' | 'xor';
  matchCase?: boolean;
  /** A pattern must match a whole name or value. */
  wholeWord?: boolean;
  metaKinds?: readonly MetaKind[];
  /** Searches only these objects and what they contain. */
  within?: Iterable<GmeObject>;
  /** Searches only these objects, such as an earlier search's results. */
  among?: Iterable<GmeObject>;
  /** Finds only references to this object; with null, references to nothing. */
  refersTo?: GmeObject | null;
  /** The most hits to give. */
  limit?: number;
}

export interface MatchedValue {
  /** The attribute's displayed name. */
  readonly name: string;
  readonly text: string;
}

export interface SearchHit {
  readonly object: GmeObject;
  /** The attributes that made the object match. */
  readonly values: readonly MatchedValue[];
}

/** A query that cannot be understood. */
export class SearchError extends GmeError {
  override readonly name: string = 'SearchError';
  readonly field: keyof SearchCriteria;

  constructor(field: keyof SearchCriteria, message: string) {
    super(message);
    this.field = field;
  }
}
