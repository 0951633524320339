export type { BoxEnd, EdgeEnd, PortEnd, Route, RouteEdge, RouteEnd, SegmentPin } from './edges.js';
export { dropStraightBends, snapBend } from './manual.js';
export { activePins, pinSegment } from './pins.js';
export {
  allowedSides,
  type CustomRoute,
  readCustomRoute,
  sidePreference,
  writeCustomRoute,
} from './preferences.js';
export { type RefineOptions, Router } from './router.js';
