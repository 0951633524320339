import { GmeError } from '../errors/index.js';
import type { AttributeValue } from '../paradigm/index.js';
import { isRecord, isText } from '../store/shapes.js';

/**
 * How the names of one generation of a paradigm map to the next. Keys are old names and null removes.
 * A key `Kind.name` applies to one kind, and wins over a bare `name`, which applies to all.
 */
export interface UpgradeRules {
  /** Removing a kind deletes its objects. */
  readonly kinds?: Readonly<Record<string, string | null>>;
  /** By `Model.role` or `role`. Removing a role deletes the objects in it. */
  readonly roles?: Readonly<Record<string, string | null>>;
  readonly attributes?: Readonly<Record<string, string | null>>;
  /** By attribute, then by old value. Null lets the inherited or default value show. */
  readonly values?: Readonly<Record<string, Readonly<Record<string, AttributeValue | null>>>>;
  /** By `Model.Aspect` or `Aspect`. Positions and annotations follow. */
  readonly aspects?: Readonly<Record<string, string>>;
}

type Section = keyof UpgradeRules;
type Outcome<S extends Section> = NonNullable<UpgradeRules[S]>[string];

export interface Rule<To> {
  /** The rule's place in the rules, such as `kinds.State`. */
  readonly place: string;
  readonly to: To;
}

const isNameOrNull = (value: unknown): boolean => value === null || isText(value);
const isValue = (value: unknown): boolean =>
  isNameOrNull(value) || ['number', 'boolean'].includes(typeof value);

const SHAPES: Readonly<Record<Section, readonly [check: (value: unknown) => boolean, expected: string]>> = {
  kinds: [isNameOrNull, 'a name or null'],
  roles: [isNameOrNull, 'a name or null'],
  attributes: [isNameOrNull, 'a name or null'],
  values: [
    (map) => isRecord(map) && Object.values(map).every(isValue),
    'an object of new values by old value',
  ],
  aspects: [isText, 'a name'],
};

/** Looks rules up, and remembers which were never needed. Rules often come from a file, so it checks them. */
export class RuleBook {
  readonly #rules = new Map<string, unknown>();
  readonly unused: Set<string>;

  constructor(rules: UpgradeRules) {
    const sections = Object.keys(SHAPES).join(', ');
    if (!isRecord(rules)) throw new GmeError(`Upgrade rules are an object with any of: ${sections}.`);
    for (const [section, entries = {}] of Object.entries(rules)) {
      if (!Object.hasOwn(SHAPES, section)) {
        throw new GmeError(`Upgrade rules have no section "${section}". The sections are: ${sections}.`);
      }
      if (!isRecord(entries))
        throw new GmeError(`The rules for ${section} must be an object keyed by old names.`);
      const [check, expected] = SHAPES[section as Section];
      for (const [key, to] of Object.entries(entries)) {
        if (!check(to)) throw new GmeError(`The rule ${section}.${key} must be ${expected}.`);
        this.#rules.set(`${section}.${key}`, to);
      }
    }
    this.unused = new Set(this.#rules.keys());
  }

  /** Whether a rule renames or removes something of this name. */
  mentions(name: string): boolean {
    return [...this.#rules.keys()].some(
      (place) => !place.startsWith('values.') && place.endsWith(`.${name}`),
    );
  }

  find<S extends Section>(section: S, name: string, kind?: string): Rule<Outcome<S>> | undefined {
    if (this.#rules.size === 0) return undefined;
    const own = `${section}.${kind}.${name}`;
    const place = kind !== undefined && this.#rules.has(own) ? own : `${section}.${name}`;
    if (!this.#rules.has(place)) return undefined;
    this.unused.delete(place);
    return { place, to: this.#rules.get(place) as Outcome<S> };
  }
}
