import { portsOf } from '../appearance/index.js';
import type { Point, Rect, Size } from '../geometry/index.js';
import type { End, GmeObject } from '../project/index.js';
import { allowedSides, type Route, type RouteEnd, type SegmentPin } from '../routing/index.js';
import type { Box } from './boxes.js';
import type { BoxMeasure, DiagramLine, PortPlace } from './items.js';

/** What users have fixed of a route. */
export interface RouteCustomization {
  readonly pins?: readonly SegmentPin[];
  readonly bends?: readonly Point[];
}

export class Line implements DiagramLine {
  readonly type = 'line';
  from: GmeObject | undefined;
  to: GmeObject | undefined;
  src: End | undefined;
  dst: End | undefined;
  manual = false;
  sidePreference: string | undefined;
  custom: RouteCustomization | undefined;
  preview: RouteCustomization | undefined;

  constructor(
    readonly object: GmeObject,
    readonly order: number,
  ) {}
}

/** Where one end of a line meets `box`; undefined if what it ends on is not shown in this aspect. */
export function routeEndOn(
  box: Box<BoxMeasure>,
  line: Line,
  which: 'src' | 'dst',
  aspectName: string,
): RouteEnd | undefined {
  const { target, references } = line[which]!;
  const id = box.object.id;
  const first = references[0] ?? target;
  const inner = first === box.object ? target : first;
  if (inner !== box.object) {
    const port = box.figure.ports?.find(({ object }) => object === inner);
    if (port) return { box: id, port: meetingPoint(port, box.figure), side: port.side };
    const reachesBox = first === box.object || !inner.known || !line.object.known;
    // A decorator need not draw the ports that an aspect has.
    if (!reachesBox && !portsOf(box.object, aspectName).some(({ object }) => object === inner))
      return undefined;
  }
  return { box: id, sides: allowedSides(which, line.sidePreference, box.sidePreference, box.modelLike) };
}

/** The point of a box's edge at which connections meet a port. */
function meetingPoint(port: PortPlace, box: Size): Point {
  const { side } = port;
  return {
    x: side === 'west' ? 0 : side === 'east' ? box.width : port.x + port.width / 2,
    y: side === 'north' ? 0 : side === 'south' ? box.height : port.y + port.height / 2,
  };
}

/** A slanted segment counts with the rectangle around it. */
export function routeTouches(route: Route, { x, y, width, height }: Rect): boolean {
  for (let i = 1; i < route.length; i++) {
    const a = route[i - 1]!;
    const b = route[i]!;
    const across = Math.max(a.x, b.x) >= x && Math.min(a.x, b.x) <= x + width;
    if (across && Math.max(a.y, b.y) >= y && Math.min(a.y, b.y) <= y + height) return true;
  }
  return false;
}
