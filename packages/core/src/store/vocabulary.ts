import type { Attribute, Kind, MetaKind, Paradigm, Role } from '../paradigm/index.js';
import { NONE, type ObjectRecord } from './record.js';

const NO_REGISTRY: ReadonlyMap<string, string> = /* @__PURE__ */ new Map();

/** Gives every object a kind and a role: the paradigm's, or stand-ins for names that it lacks. */
export class Vocabulary {
  private readonly standIns = new Map<string, Kind | Role | Attribute>();

  constructor(
    readonly paradigm: Paradigm,
    /** What the file's own contents suggest, for the kinds that `paradigm` lacks. */
    private readonly inferred?: Paradigm,
  ) {}

  knownKind(name: string, metaKind: MetaKind): Kind | undefined {
    const kind = this.paradigm.kind(name);
    return kind?.metaKind === metaKind ? kind : undefined;
  }

  /** Sets the record's kind and role. Its parent must have been resolved. */
  resolve(record: ObjectRecord): void {
    const { kindName, metaKind, roleName, parent } = record;
    const known = this.knownKind(kindName, metaKind);
    const kind = (record.kind = known ?? this.standInKind(kindName, metaKind));
    record.known = known !== undefined;
    record.role = undefined;
    if (parent?.metaKind !== 'model') return;
    const named = roleName === undefined ? undefined : parent.kind.role(roleName);
    if (named?.kind.name === kindName) {
      record.role = named;
      return;
    }
    // As GME does on import, fall back on the kind's only role.
    const roles = rolesFor(parent.kind, kindName);
    record.known &&= roles.length === 1;
    const name = roleName ?? kindName;
    record.role =
      roles.length === 1
        ? roles[0]
        : this.standIn(`role ${name} ${metaKind} ${kindName}`, () => ({ ...element(name), kind }));
  }

  standInAttribute(name: string, defaultValue: string): Attribute {
    return this.standIn<Attribute>(`attribute ${name} ${defaultValue}`, () => ({
      ...element(name),
      type: 'string',
      defaultValue,
      viewable: true,
      items: NONE,
    }));
  }

  private standInKind(name: string, metaKind: MetaKind): Kind {
    const inferred = this.inferred?.kind(name);
    if (inferred?.metaKind === metaKind) return inferred;
    const nothing = (): undefined => undefined;
    return this.standIn<Kind>(`kind ${metaKind} ${name}`, () => ({
      ...element(name),
      ...{ attributes: NONE, constraints: NONE, childKinds: NONE, roles: NONE, aspects: NONE },
      ...{ metaKind, targets: NONE, joints: NONE, attribute: nothing, role: nothing, aspect: nothing },
    }));
  }

  private standIn<Element extends Kind | Role | Attribute>(key: string, make: () => Element): Element {
    if (!this.standIns.has(key)) this.standIns.set(key, make());
    return this.standIns.get(key) as Element;
  }
}

function element(name: string): Pick<Kind, 'name' | 'displayName' | 'registry'> {
  return { name, displayName: name, registry: NO_REGISTRY };
}

export function rolesFor(model: Kind, kindName: string): Role[] {
  return model.roles.filter((role) => role.kind.name === kindName);
}
