import type { GmeObject, Kind, Paradigm, TargetPath } from '@gme/core';
import { commonSupertypeOf, FCO, SET, typeOfKind, type Type } from '../types/types.js';
import type { Run } from '../values/run.js';
import { NULL_FCO, NULL_OBJECT, type EndRole, type Value } from '../values/values.js';
import { END_ROLES, farEnds, opposite, pointsOn } from './connections.js';
import { childrenWhere } from './containment.js';
import type { Feature } from './feature.js';

/** A way from a kind to its neighbours, named by a role or by a kind in lower case. */
export interface Navigation extends Feature {
  /** A role hides a kind's name. */
  readonly isRole: boolean;
  /** The names of the starting end, one of which `name[role]` may give. */
  readonly qualifiers: readonly string[];
  /** For the message about an ambiguous name. */
  readonly description: string;
}

type Follow = (run: Run, object: GmeObject) => Value;

/** The registry nodes in which GME's metamodel interpreter leaves a connection's role names. */
const END_KEYS = { src: 'sName', dst: 'dName' };

function bare(name: string): string {
  return name.slice(name.lastIndexOf(':') + 1);
}

function lowerName(kind: Kind): string {
  return bare(kind.name).replace(/^./, (letter) => letter.toLowerCase());
}

function typeOfAll(kinds: readonly Kind[]): Type {
  return commonSupertypeOf(kinds.map(typeOfKind), FCO);
}

/** Derives every kind's navigations from a paradigm. */
export class Navigations {
  private readonly byKind = new Map<Kind, Navigation[]>();
  private readonly holders = new Map<Kind, Set<Kind>>();
  private readonly kindsByRole = new Map<string, Set<Kind>>();

  constructor(private readonly paradigm: Paradigm) {
    const note = <K>(index: Map<K, Set<Kind>>, key: K, kind: Kind): unknown =>
      index.set(key, (index.get(key) ?? new Set<Kind>()).add(kind));
    for (const kind of paradigm.kinds) {
      for (const child of kind.childKinds) note(this.holders, child, kind);
      for (const role of kind.roles) {
        note(this.holders, role.kind, kind);
        note(this.kindsByRole, role.name, role.kind);
      }
    }
    for (const kind of paradigm.kinds) {
      this.addContainment(kind);
      if (kind.metaKind === 'connection') this.addConnection(kind);
      if (kind.metaKind === 'reference') this.addReference(kind);
      if (kind.metaKind === 'set') this.addSet(kind);
    }
  }

  of(kind: Kind): readonly Navigation[] {
    return this.byKind.get(kind) ?? [];
  }

  private add(
    from: Kind,
    way: { roles?: (string | undefined)[]; kind?: Kind; qualifiers?: string[] },
    result: Type,
    description: string,
    apply: Follow,
  ): void {
    const list = this.byKind.get(from) ?? [];
    const shared = {
      owner: typeOfKind(from),
      parameters: undefined,
      result,
      apply,
      description,
      qualifiers: way.qualifiers ?? [],
    };
    for (const name of new Set(way.roles)) if (name) list.push({ ...shared, name: bare(name), isRole: true });
    if (way.kind) list.push({ ...shared, name: lowerName(way.kind), isRole: false });
    this.byKind.set(from, list);
  }

  /** The kinds at the end of role paths that start beside an object of `owner`. */
  private reached(owner: Kind, paths: readonly TargetPath[]): Kind[] {
    const kinds = new Set<Kind>();
    for (const path of paths) {
      let level = [...(this.holders.get(owner) ?? [])];
      for (const name of path) {
        level = level.flatMap((kind) =>
          kind.metaKind === 'reference'
            ? [...(this.kindsByRole.get(name) ?? [])]
            : (kind.role(name)?.kind ?? []),
        );
      }
      for (const kind of level) kinds.add(kind);
    }
    return [...kinds];
  }

  private addContainment(kind: Kind): void {
    const parts =
      (fits: (child: GmeObject) => boolean): Follow =>
      (run, parent) =>
        run.list(SET, childrenWhere(run, parent, fits));
    for (const role of kind.roles) {
      const follow = parts((child) => child.role?.name === role.name);
      this.add(
        kind,
        { roles: [role.name] },
        SET.of(typeOfKind(role.kind)),
        `the parts in role ${role.name}`,
        follow,
      );
    }
    for (const holder of this.holders.get(kind) ?? []) {
      this.add(
        holder,
        { kind },
        SET.of(typeOfKind(kind)),
        `the children of kind ${kind.name}`,
        parts((child) => child.kind === kind),
      );
      this.add(kind, { kind: holder }, typeOfKind(holder), 'the parent', (_, { parent }) =>
        parent?.kind === holder ? parent : NULL_OBJECT,
      );
    }
  }

  private addConnection(connection: Kind): void {
    const names = (role: EndRole): string[] => [connection.registry.get(END_KEYS[role]) || role];
    const kindsAt = (role: EndRole): Kind[] =>
      this.reached(
        connection,
        connection.joints.flatMap((joint) => joint[role]),
      );
    const ends = { src: kindsAt('src'), dst: kindsAt('dst') };
    for (const role of END_ROLES) {
      const far = opposite(role);
      const end = `the ${role} end`;
      this.add(
        connection,
        { roles: [role, ...names(role)] },
        typeOfAll(ends[role]),
        end,
        (_, object) => object[role]?.target ?? NULL_FCO,
      );
      const beyond =
        (only?: Kind): Follow =>
        (run, object) =>
          run.collect(
            SET,
            farEnds(pointsOn(run, object, connection, role)).filter(
              (each) => each.kind === (only ?? each.kind),
            ),
          );
      const attached: Follow = (run, object) =>
        run.list(
          SET,
          pointsOn(run, object, connection, role).map((point) => point.connection),
        );
      const farEnd = `the ${far} ends of ${connection.name}`;
      const farType = SET.of(typeOfAll(ends[far]));
      for (const kind of ends[role]) {
        this.add(connection, { kind }, typeOfKind(kind), end, (_, object) =>
          object[role]?.target.kind === kind ? object[role].target : NULL_FCO,
        );
        const qualifiers = [role, ...names(role)];
        this.add(
          kind,
          { kind: connection, qualifiers },
          SET.of(typeOfKind(connection)),
          `${lowerName(connection)}[${role}]`,
          attached,
        );
        this.add(kind, { roles: names(far) }, farType, farEnd, beyond());
        for (const other of ends[far])
          this.add(kind, { kind: other }, SET.of(typeOfKind(other)), farEnd, beyond(other));
      }
    }
  }

  private addReference(reference: Kind): void {
    const targets = reference.targets.flatMap(([first, ...roles]) => {
      const kind = roles.reduce((model, role) => model?.role(role)?.kind, this.paradigm.kind(first ?? ''));
      return kind ?? [];
    });
    const roles = [reference.registry.get('rName') || 'ref'];
    this.add(
      reference,
      { roles },
      typeOfAll(targets),
      'the target',
      (_, object) => object.target ?? NULL_FCO,
    );
    for (const kind of new Set(targets)) {
      this.add(reference, { kind }, typeOfKind(kind), 'the target', (_, { target }) =>
        target?.kind === kind ? target : NULL_FCO,
      );
      const way = { roles: [reference.registry.get('rrName')], kind: reference };
      this.add(
        kind,
        way,
        SET.of(typeOfKind(reference)),
        `the ${reference.name} references to it`,
        (run, object) =>
          run.list(
            SET,
            object.referrers.filter((each) => each.kind === reference),
          ),
      );
    }
  }

  private addSet(set: Kind): void {
    const members = this.reached(set, set.targets);
    const roles = [set.registry.get('mName') || 'members'];
    this.add(set, { roles }, SET.of(typeOfAll(members)), 'the members', (run, object) =>
      run.list(SET, object.members),
    );
    for (const kind of members) {
      this.add(set, { kind }, SET.of(typeOfKind(kind)), 'the members', (run, object) =>
        run.list(
          SET,
          object.members.filter((each) => each.kind === kind),
        ),
      );
      const way = { roles: [set.registry.get('sName')], kind: set };
      this.add(kind, way, SET.of(typeOfKind(set)), `the ${set.name} sets that hold it`, (run, object) =>
        run.list(
          SET,
          object.sets.filter((each) => each.kind === set),
        ),
      );
    }
  }
}
