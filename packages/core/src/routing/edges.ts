import type { Point, Side } from '../geometry/index.js';

/** An end anywhere on some sides of a box; all four when `sides` is absent or empty. */
export interface BoxEnd {
  readonly box: string;
  readonly sides?: readonly Side[];
}

/** An end at a fixed point, given from the box's top left corner, that leaves by one side. */
export interface PortEnd {
  readonly box: string;
  readonly port: Point;
  readonly side: Side;
}

/** An end on the route of another edge. */
interface EdgeEnd {
  readonly edge: string;
}

export type RouteEnd = BoxEnd | PortEnd | EdgeEnd;

/** Holds one segment of an automatic route at a coordinate, for as long as the route keeps its shape. */
export interface SegmentPin {
  /** Counted from 0 at the source. */
  readonly segment: number;
  readonly segmentCount: number;
  readonly horizontal: boolean;
  /** The y of a horizontal segment, the x of a vertical one. */
  readonly position: number;
}

export interface RouteEdge {
  readonly src: RouteEnd;
  readonly dst: RouteEnd;
  readonly pins?: readonly SegmentPin[];
  /** When present, even if empty, the route is manual: straight lines through these points. */
  readonly bends?: readonly Point[];
}

/** From source to destination; at least two points. */
export type Route = readonly Point[];
