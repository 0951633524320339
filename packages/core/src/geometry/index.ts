export { distanceToPolyline, nearestOnPolyline, type PolylineHit } from './polylines.js';
export { center, contains, inflate, intersects, union } from './rects.js';
export type { Point, Rect, Side, Size } from './shapes.js';
