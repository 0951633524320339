/** Diagram coordinates are pixels at 100% zoom, from the top left, with y downward. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Point, Size {}

export type Side = 'north' | 'east' | 'south' | 'west';
