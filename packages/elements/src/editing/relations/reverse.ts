import type { GmeObject } from '@gme/core';
import { forcedSide, storeSides } from '../routes/sides.js';
import { customRouteOf, storeRoute } from '../routes/storage.js';

/** A connection that runs the other way, with all that this one has. */
function replace(connection: GmeObject): GmeObject {
  const { parent, name, role, registry } = connection;
  const twin = parent!.connect(connection.dst!, connection.src!, { role: role!.name, name });
  for (const { name: attribute } of connection.kind.attributes)
    if (connection.sourceOf(attribute) === 'own') twin.set(attribute, connection.get(attribute));
  for (const key of registry.keys('', { own: true })) twin.registry.set(key, registry.own(key)!);
  for (const set of connection.sets) set.addMember(twin);
  for (const referrer of connection.referrers) referrer.redirect(twin);
  for (const other of connection.connections)
    for (const end of ['src', 'dst'] as const) if (other[end]?.target === connection) other.setEnd(end, twin);
  connection.delete();
  return twin;
}

function swapEnds(connection: GmeObject): GmeObject {
  const [src, dst] = [connection.src!, connection.dst!];
  const steps = [(): void => connection.setEnd('src', dst), (): void => connection.setEnd('dst', src)];
  // Ends change one at a time, and a paradigm may forbid the loop that lies between.
  for (const order of [steps, steps.toReversed()]) {
    const swap = (): void => order.forEach((step) => step());
    if (!connection.project.preview(swap).refusal) return (swap(), connection);
  }
  return replace(connection);
}

/** Turns a connection round, and leaves its line where it is. Gives the connection, which may be a new one. */
export function reverse(connection: GmeObject): GmeObject {
  const [src, dst] = [forcedSide(connection, 'src'), forcedSide(connection, 'dst')];
  const turned = swapEnds(connection);
  storeSides(turned, 'src', dst ? [dst] : []);
  storeSides(turned, 'dst', src ? [src] : []);
  turned.parent!.kind.aspects.forEach((_, index) => {
    const { pins, bends } = customRouteOf(turned, index);
    storeRoute(turned, index, {
      pins: pins.map((pin) => ({ ...pin, segment: pin.segmentCount - 1 - pin.segment })),
      bends: bends.toReversed(),
    });
  });
  return turned;
}
