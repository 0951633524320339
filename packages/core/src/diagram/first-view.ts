import { portsOf } from '../appearance/index.js';
import { contains, inflate, type Rect } from '../geometry/index.js';
import type { GmeObject } from '../project/index.js';
import { belongsInAspect, childHolding } from './visibility.js';

/** A model with fewer children than this is read at once. */
const fewChildren = 800;
/** A box whose corner is this far outside an area may still reach into it, or stand in the way of its routes. */
const reach = 300;

/** The children that it takes to show one area of a large diagram. */
export interface FirstView {
  readonly children: ReadonlySet<GmeObject>;
  /** How many boxes the whole diagram has. */
  readonly boxCount: number;
}

/**
 * Finds, from stored positions alone, the boxes near an area, their connections, and the boxes at the far
 * ends of those. Undefined where that would save little, or where boxes have yet to be given a place.
 */
export function firstViewOf(model: GmeObject, aspectName: string, area: Rect): FirstView | undefined {
  if (model.children.length < fewChildren) return undefined;
  const around = inflate(area, reach);
  const near: GmeObject[] = [];
  let boxCount = 0;
  for (const child of model.children) {
    if (child.metaKind === 'connection' || !belongsInAspect(child, model, aspectName)) continue;
    const position = child.position(aspectName);
    if (!position) return undefined;
    if (contains(around, position)) near.push(child);
    boxCount++;
  }
  if (near.length > boxCount / 3) return undefined;
  const children = new Set(near);
  for (const box of near) {
    const atPorts = portsOf(box, aspectName).flatMap(({ object }) => object.connections);
    for (const connection of [...box.connections, ...atPorts]) {
      if (connection.parent !== model) continue;
      children.add(connection);
      for (const end of [connection.src, connection.dst]) {
        const holder = childHolding(end?.references[0] ?? end?.target, model);
        if (holder) children.add(holder);
      }
    }
  }
  return { children, boxCount };
}
