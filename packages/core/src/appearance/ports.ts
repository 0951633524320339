import type { Aspect } from '../paradigm/paradigm.js';
import type { GmeObject } from '../project/index.js';

export interface Port {
  readonly object: GmeObject;
  readonly side: 'west' | 'east';
}

const NO_PORTS: readonly Port[] = [];
/** A port drawn this near the left edge of its model's diagram is on the west side, wherever the others are. */
const WEST_LIMIT = 100;

function aspectInside(box: GmeObject, model: GmeObject, outer: string): Aspect | undefined {
  const named = box.role && box.parent?.kind.aspect(outer)?.part(box.role.name)?.kindAspect;
  const { kind } = model;
  return (named ? kind.aspect(named) : undefined) ?? kind.aspect(outer) ?? kind.aspects[0];
}

/** The paradigm says nothing of a child that it does not know, so its connections tell. */
function isWiredFromOutside(child: GmeObject): boolean {
  return child.connections.some((connection) => connection.parent !== child.parent);
}

/**
 * The ports of a model, or of the model that a reference leads to, as seen in an aspect of the box's parent.
 * They come from top to bottom. The `showPorts` preference is the caller's to honour.
 */
export function portsOf(box: GmeObject, aspect: string): readonly Port[] {
  const model = box.metaKind === 'reference' ? box.finalTarget : box;
  if (model?.metaKind !== 'model' || model.children.length === 0) return NO_PORTS;
  const inside = aspectInside(box, model, aspect);
  const found: { object: GmeObject; x: number; y: number }[] = [];
  let right = 0;
  for (const object of model.children) {
    if (object.metaKind === 'connection') continue;
    const part = object.role && inside?.part(object.role.name);
    if (!(part ? part.linked : !object.known && isWiredFromOutside(object))) continue;
    const position = inside && object.position(inside.name);
    const x = position?.x ?? 0;
    found.push({ object, x, y: position?.y ?? 0 });
    if (x > right) right = x;
  }
  found.sort((a, b) => a.y - b.y || a.x - b.x);
  return found.map(({ object, x }) => ({ object, side: x <= WEST_LIMIT || x < right / 2 ? 'west' : 'east' }));
}
