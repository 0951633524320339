export type { Point, Rect, Side, Size } from './shapes.js';
