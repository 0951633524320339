import type { Bounds } from '../geometry/grid.js';
import type { Draft } from './drafts.js';
import type { Route, RouteEdge } from './edges.js';
import type { Path } from './paths.js';
import type { Layer } from './segments.js';

const NOWHERE: Bounds = { left: 0, top: 0, right: 0, bottom: 0 };

/** An edge and what has been worked out for it so far. */
export class Wire {
  /** The area that its route stays in and depends on. It is in the index exactly when `indexed`. */
  bounds = NOWHERE;
  indexed = false;
  /** The boxes at its ends, as they were when it was last reset. */
  srcBox: Bounds | undefined = undefined;
  dstBox: Bounds | undefined = undefined;
  srcLabels: readonly Bounds[] | undefined = undefined;
  dstLabels: readonly Bounds[] | undefined = undefined;
  /** The stages that it waits for, one bit each. */
  waiting = 0;
  /** The round in which it may leave its draft to cross fewer routes. */
  round = 0;

  draft: Draft | undefined = undefined;
  /** The path after untangling and pinning. */
  path: Path | undefined = undefined;
  /** The path as it is spread, by axis. */
  readonly layers: [Layer<Wire> | undefined, Layer<Wire> | undefined] = [undefined, undefined];
  /** The newest finished path. */
  result: Path | undefined = undefined;
  /** The points last handed out. */
  route: Route | undefined = undefined;

  constructor(
    readonly id: string,
    readonly edge: RouteEdge,
  ) {}
}
