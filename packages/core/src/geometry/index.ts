export { distanceToPolyline, nearestOnPolyline } from './polylines.js';
export { center, clamp, contains, distance, inflate, intersects, union } from './rects.js';
export type { Point, Rect, Side, Size } from './shapes.js';
