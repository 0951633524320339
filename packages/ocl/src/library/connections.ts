import type { GmeObject, Kind } from '@gme/core';
import {
  BAG,
  BOOLEAN,
  CONNECTION_POINT,
  FCO,
  META,
  SEQUENCE,
  SET,
  STRING,
  TYPE,
  type Type,
} from '../types/types.js';
import type { Run } from '../values/run.js';
import { ConnectionPoint, NULL_FCO, type EndRole, type Value } from '../values/values.js';
import { method, property, type Feature } from './feature.js';
import { emptyRole, kindArgument } from './filters.js';

export const END_ROLES: readonly EndRole[] = ['src', 'dst'];

export function opposite(role: EndRole): EndRole {
  return role === 'src' ? 'dst' : 'src';
}

/** The connection ends that lie on an object. */
export function pointsOn(run: Run, object: GmeObject, kind?: Kind, role?: string): ConnectionPoint[] {
  const points: ConnectionPoint[] = [];
  const { connections } = object;
  run.spend(connections.length);
  for (const connection of connections) {
    if (kind && connection.kind !== kind) continue;
    if ((role ?? 'src') === 'src' && connection.src?.target === object)
      points.push(new ConnectionPoint(connection, 'src'));
    if ((role ?? 'dst') === 'dst' && connection.dst?.target === object)
      points.push(new ConnectionPoint(connection, 'dst'));
  }
  return points;
}

export function farEnds(points: readonly ConnectionPoint[]): GmeObject[] {
  const ends: GmeObject[] = [];
  for (const { connection, role } of points) {
    const end = connection[opposite(role)];
    if (end) ends.push(end.target);
  }
  return ends;
}

type Side = 'own' | 'far';
type Argument = Type | string | undefined;

/** Applies the arguments "nothing, role, kind, or role and kind". */
function filtered(
  run: Run,
  object: GmeObject,
  side: Side,
  first: Argument,
  second: Argument,
): ConnectionPoint[] | undefined {
  const role = typeof first === 'string' ? first : undefined;
  const given = role === undefined ? first : second;
  if (role === '') return emptyRole(run);
  const kind = given === undefined ? undefined : kindArgument(run, given, 'connection');
  if (given !== undefined && !kind) return undefined;
  return pointsOn(
    run,
    object,
    kind,
    side === 'far' && (role === 'src' || role === 'dst') ? opposite(role) : role,
  );
}

const WITH_TYPES = [[], [STRING], [TYPE], [STRING, TYPE]];
const WITH_STRINGS = [[], [STRING], [STRING, STRING]];

function query(
  name: string,
  forms: Type[][],
  side: Side,
  result: Type,
  pick: (points: ConnectionPoint[]) => Value[],
): Feature[] {
  const apply = (run: Run, object: GmeObject, first: Argument, second: Argument): Value => {
    const points = filtered(run, object, side, first, second);
    return points && run.collect(result.base, pick(points));
  };
  return forms.flatMap((form) =>
    method(FCO, form[1] === STRING && !name.endsWith('!') ? `${name}!` : name, form, result, apply),
  );
}

function endsOf(connection: GmeObject, role?: string): ConnectionPoint[] {
  return END_ROLES.filter((each) => each === (role ?? each) && connection[each]).map(
    (each) => new ConnectionPoint(connection, each),
  );
}

function usedBy(run: Run, reference: GmeObject, given: Argument): Value {
  const kind = given === undefined ? undefined : kindArgument(run, given, 'connection');
  if (given !== undefined && !kind) return undefined;
  const points = reference.connectionsThrough
    .filter((connection) => connection.kind === (kind ?? connection.kind))
    .flatMap((connection) => endsOf(connection))
    .filter(({ connection, role }) => connection[role]!.references.includes(reference));
  return run.collect(SET, points);
}

export function connectionFeatures(): Feature[][] {
  const forms = [...WITH_TYPES, [STRING, STRING]];
  const points = SET.of(CONNECTION_POINT);
  const isConnectedTo = (
    run: Run,
    object: GmeObject,
    other: GmeObject,
    first: Argument,
    second: Argument,
  ): Value => {
    const found = filtered(run, object, 'far', first, second);
    return found && farEnds(found).includes(other);
  };
  const ends = (run: Run, connection: GmeObject, role?: string): Value =>
    role === '' ? emptyRole(run) : run.list(SET, endsOf(connection, role));
  return [
    query('connectedFCOs', forms, 'far', SET.of(FCO), farEnds),
    query('reverseConnectedFCOs', forms, 'own', SET.of(FCO), farEnds),
    query('bagConnectedFCOs', WITH_TYPES, 'far', BAG.of(FCO), farEnds),
    query('bagReverseConnectedFCOs', WITH_TYPES, 'own', BAG.of(FCO), farEnds),
    query('connected!', WITH_STRINGS, 'far', SET.of(FCO), farEnds),
    query('connectedAs!', WITH_STRINGS, 'own', SET.of(FCO), farEnds),
    query('attachingConnections', forms, 'own', SET.of(META.connection), (found) =>
      found.map((point) => point.connection),
    ),
    query('attachingConnPoints', forms, 'own', points, (found) => found),
    ...forms.map((form) => method(FCO, 'isConnectedTo', [FCO, ...form], BOOLEAN, isConnectedTo)),
    ...[[], [TYPE], [STRING]].map((form) => method(META.reference, 'usedByConnPoints', form, points, usedBy)),

    method(META.connection, 'connectionPoints', [], points, ends),
    method(META.connection, 'connectionPoints', [STRING], points, ends),
    method(
      META.connection,
      'connectionPoint',
      [STRING],
      CONNECTION_POINT,
      (run, connection: GmeObject, role: string) =>
        endsOf(connection, role)[0] ?? run.fail(`The connection has no end "${role}".`),
    ),
    property(CONNECTION_POINT, 'cpRoleName', STRING, (_, point: ConnectionPoint) => point.role),
    method(CONNECTION_POINT, 'owner', [], META.connection, (_, point: ConnectionPoint) => point.connection),
    method(
      CONNECTION_POINT,
      'target',
      [],
      FCO,
      (_, { connection, role }: ConnectionPoint) => connection[role]?.target ?? NULL_FCO,
    ),
    method(
      CONNECTION_POINT,
      'peer',
      [],
      CONNECTION_POINT,
      (run, { connection, role }: ConnectionPoint) =>
        endsOf(connection, opposite(role))[0] ?? run.fail('The connection has only one end.'),
    ),
    method(
      CONNECTION_POINT,
      'usedReferences',
      [],
      SEQUENCE.of(FCO),
      (run, { connection, role }: ConnectionPoint) => run.list(SEQUENCE, connection[role]?.references ?? []),
    ),
  ];
}
