import type { JointDefinition } from '../definition.js';
import { means, plainRole, rolesNamed, type Containment, type SpecifiedRole } from './containment.js';
import type { SpecifiedKind, SpecifiedKinds } from './kinds.js';
import { checkShape, mistake, namesIn, unknownName } from './mistakes.js';
import type { JointSpec } from './spec.js';

const JOINT = { from: 'string array!', to: 'string array!', bidirectional: 'boolean' };

/** A way from a container down to a role, as the space-separated role names of the file format. */
interface Way {
  path: string;
  role: SpecifiedRole;
}

/** Turns the kinds and roles that references, sets and connections name into paths of roles. */
export class Relations {
  private readonly reached = new Map<SpecifiedKind, SpecifiedKind[]>();

  constructor(
    private readonly kinds: SpecifiedKinds,
    private readonly containment: Containment,
  ) {}

  /** Gives each connection that no model lists a role in every model where both its ends can be. */
  placeLooseConnections(): void {
    for (const kind of this.kinds.concrete) {
      if (kind.metaKind !== 'connection' || this.holdersOf(kind).length > 0) continue;
      const joints = jointSpecsOf(kind);
      for (const [model, roles] of this.containment) {
        const occurs = (place: string, names: JointSpec['from']): boolean =>
          namesIn(place, names).some((name) => this.endsIn(model, place, name).length > 0);
        const fits = joints.some(
          ({ place, from, to }) => occurs(`${place}.from`, from) && occurs(`${place}.to`, to),
        );
        if (fits && model.metaKind === 'model') roles.push(plainRole(kind, kind.place));
      }
      if (joints.length > 0 && this.holdersOf(kind).length === 0) {
        mistake(kind.place, 'No model holds both of its ends. List them in the "contains" of one model.');
      }
    }
  }

  jointsOf(connection: SpecifiedKind): JointDefinition[] {
    const holders = this.holdersOf(connection);
    const paths = (place: string, names: JointSpec['from']): string[] =>
      this.collect(place, names, connection, (name) =>
        holders.flatMap((model) => this.endsIn(model, place, name)),
      );
    return jointSpecsOf(connection).flatMap(({ place, from, to, bidirectional }) => {
      const joint = { src: paths(`${place}.from`, from), dst: paths(`${place}.to`, to) };
      return bidirectional ? [joint, { src: joint.dst, dst: joint.src }] : [joint];
    });
  }

  membersOf(set: SpecifiedKind): string[] {
    const holders = this.holdersOf(set);
    const paths = set.lineage.flatMap((owner) => {
      const place = `${owner.place}.members`;
      return this.collect(place, owner.spec.members, set, (name) =>
        holders.flatMap((model) =>
          name.includes('/') ? this.follow(model, place, name) : this.childrenMeant(model, place, name),
        ),
      );
    });
    return [...new Set(paths)];
  }

  targetsOf(reference: SpecifiedKind): string[] {
    return [...new Set(this.referredBy(reference).map(({ path }) => path))];
  }

  private referredBy(reference: SpecifiedKind): { path: string; kind: SpecifiedKind }[] {
    return reference.lineage.flatMap((owner) => {
      const place = `${owner.place}.refersTo`;
      return namesIn(place, owner.spec.refersTo).flatMap((name) => {
        const [first, ...steps] = name.split('/');
        const family = this.kinds.family(place, first!);
        if (family.some((kind) => kind.metaKind === 'folder'))
          mistake(place, 'Nothing can refer to a folder.');
        if (steps.length === 0) return family.map((kind) => ({ path: kind.name, kind }));
        const targets = family.flatMap((start) =>
          this.follow(start, place, steps.join('/'), false).map(({ path, role }) => ({
            path: `${start.name} ${path}`,
            kind: role.kind,
          })),
        );
        return targets.length > 0 ? targets : mistake(place, `The path "${name}" leads nowhere.`);
      });
    });
  }

  private collect(
    place: string,
    names: JointSpec['from'] | undefined,
    user: SpecifiedKind,
    find: (name: string) => Way[],
  ): string[] {
    const paths = namesIn(place, names).flatMap((name) => {
      const ways = find(name);
      if (ways.length > 0) return ways.map(({ path }) => path);
      return mistake(place, `"${name}" does not occur in any model that holds "${user.name}".`);
    });
    return [...new Set(paths)];
  }

  private endsIn(model: SpecifiedKind, place: string, name: string): Way[] {
    if (name.includes('/')) return this.follow(model, place, name);
    const ports = this.rolesIn(model).flatMap((child) =>
      this.rolesBelow(child.kind)
        .filter((role) => role.port && means(name, role))
        .map((role) => ({ path: `${child.name} ${role.name}`, role })),
    );
    return this.childrenMeant(model, place, name).concat(ports);
  }

  private childrenMeant(model: SpecifiedKind, place: string, name: string): Way[] {
    this.checkKnown(place, name);
    return this.rolesIn(model)
      .filter((role) => means(name, role))
      .map((role) => ({ path: role.name, role }));
  }

  private follow(model: SpecifiedKind, place: string, path: string, throughReferences = true): Way[] {
    const [first, ...steps] = path.replace(/^\.\//, '').split('/');
    for (const step of [first!, ...steps]) this.checkKnown(place, step);
    let ways = rolesNamed(first!, this.rolesIn(model)).map((role) => ({ path: role.name, role }));
    for (const step of steps) {
      ways = ways.flatMap(({ path, role: { kind } }) =>
        rolesNamed(step, throughReferences ? this.rolesBelow(kind) : this.rolesIn(kind)).map((role) => ({
          path: `${path} ${role.name}`,
          role,
        })),
      );
    }
    return ways;
  }

  private checkKnown(place: string, name: string): void {
    if (this.kinds.byName.has(name)) return;
    const roles = [...this.containment.values()].flat().flatMap((role) => [role.given, role.name]);
    if (!roles.includes(name))
      unknownName(place, 'kind or role', name, [...this.kinds.byName.keys(), ...roles]);
  }

  private holdersOf(kind: SpecifiedKind): SpecifiedKind[] {
    return [...this.containment.keys()].filter(
      (holder) => holder.metaKind === 'model' && this.rolesIn(holder).some((role) => role.kind === kind),
    );
  }

  private rolesIn(kind: SpecifiedKind): SpecifiedRole[] {
    return this.containment.get(kind) ?? [];
  }

  /** The roles of a model, or of the models that a reference may finally refer to. */
  private rolesBelow(kind: SpecifiedKind): SpecifiedRole[] {
    return this.modelsShownBy(kind).flatMap((model) => this.rolesIn(model));
  }

  /** The models whose ports an object of this kind may show. */
  modelsShownBy(start: SpecifiedKind): SpecifiedKind[] {
    let models = this.reached.get(start);
    if (!models) {
      const seen = new Set([start]);
      for (const kind of seen) for (const target of this.referredBy(kind)) seen.add(target.kind);
      this.reached.set(start, (models = [...seen].filter((kind) => kind.metaKind === 'model')));
    }
    return models;
  }
}

export function jointSpecsOf(connection: SpecifiedKind): (JointSpec & { place: string })[] {
  return connection.lineage.flatMap(({ place, spec: { from, to, bidirectional, joints = [] } }) => {
    const specs = joints.map((joint, index) => ({ joint, place: `${place}.joints[${index}]` }));
    if (from !== undefined || to !== undefined) specs.unshift({ joint: { from, to } as JointSpec, place });
    return specs.map(({ joint, place }) => {
      checkShape(place, joint, JOINT);
      return {
        ...joint,
        bidirectional: joint.bidirectional ?? bidirectional ?? connection.spec.bidirectional,
        place,
      };
    });
  });
}
