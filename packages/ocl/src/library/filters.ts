import type { GmeObject, Kind, MetaKind } from '@gme/core';
import { SET, STRING, TYPE, type Type } from '../types/types.js';
import type { Run } from '../values/run.js';
import type { Value } from '../values/values.js';
import { method, type Feature } from './feature.js';

/** The kind that an argument names. Fails unless it is one of `metaKind`, or of any FCO for `'fco'`. */
export function kindArgument(run: Run, given: Type | string, metaKind?: MetaKind | 'fco'): Kind | undefined {
  const kind = typeof given === 'string' ? run.names.kind(given) : given.facts.kind;
  if (!kind) return run.fail(`${typeof given === 'string' ? `"${given}"` : given.name} is not a kind.`);
  const fits =
    metaKind === 'fco' ? kind.metaKind !== 'folder' : kind.metaKind === (metaKind ?? kind.metaKind);
  return fits ? kind : run.fail(`${kind.name} is not a kind of ${metaKind === 'fco' ? 'FCO' : metaKind}.`);
}

export function emptyRole(run: Run): undefined {
  return run.fail('A role cannot be the empty string.');
}

/** A method in three forms: with no argument, with a kind, and with a kind's name. */
export function byKind(
  owner: Type,
  name: string,
  element: Type,
  candidates: (run: Run, object: GmeObject) => readonly GmeObject[],
): Feature[] {
  const { metaKind } = element.facts;
  const apply = (run: Run, object: GmeObject, given?: Type | string): Value => {
    const kind = given === undefined ? undefined : kindArgument(run, given, metaKind);
    if (given !== undefined && !kind) return undefined;
    const all = candidates(run, object);
    return run.list(
      SET,
      all.filter((each) => (kind ? each.kind === kind : each.metaKind === metaKind)),
    );
  };
  const result = SET.of(element);
  return method(owner, name, [], result, apply).concat(
    method(owner, name, [TYPE], result, apply),
    method(owner, `${name}!`, [STRING], result, apply),
  );
}
