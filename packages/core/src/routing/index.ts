export type { BoxEnd, PortEnd, Route, RouteEdge, RouteEnd, SegmentPin } from './edges.js';
export {
  allowedSides,
  type CustomRoute,
  readCustomRoute,
  sidePreference,
  writeCustomRoute,
} from './preferences.js';
export { activePins, dropStraightBends, pinSegment, snapBend } from './reshaping.js';
export { Router } from './router.js';
