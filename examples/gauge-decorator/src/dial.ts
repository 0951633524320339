import type { Point } from 'gme-toolkit/core';

/** A dial runs clockwise over the top, through this many radians. */
const SWEEP = (4 * Math.PI) / 3;

export interface Dial extends Point {
  readonly radius: number;
}

/** The point on the dial for a share from 0 to 1. */
export function pointAt({ x, y, radius }: Dial, share: number): Point {
  const angle = (share - 0.5) * SWEEP;
  return { x: x + radius * Math.sin(angle), y: y - radius * Math.cos(angle) };
}

/** The share that a point stands for. The gap at the bottom belongs to the nearer end. */
export function shareAt(dial: Dial, { x, y }: Point): number {
  return Math.max(0, Math.min(1, Math.atan2(x - dial.x, dial.y - y) / SWEEP + 0.5));
}

export function isOnDial(dial: Dial, { x, y }: Point): boolean {
  return Math.abs(Math.hypot(x - dial.x, y - dial.y) - dial.radius) <= 9 && y <= pointAt(dial, 0).y + 9;
}

/** Path data from the start of the dial to a share. */
export function arcTo(dial: Dial, share: number): string {
  const [from, to] = [pointAt(dial, 0), pointAt(dial, share)];
  const long = share * SWEEP > Math.PI ? 1 : 0;
  return `M${from.x} ${from.y}A${dial.radius} ${dial.radius} 0 ${long} 1 ${to.x} ${to.y}`;
}
