import type { SegmentPin } from './edges.js';
import type { Surroundings } from './obstacles.js';
import { axisOf, type Gate, type Path, withStops } from './paths.js';

/** Moves pinned segments. A pin is passed over if it is for another shape, or would miss or cross a box. */
export function applyPins(path: Path, pins: readonly SegmentPin[], surroundings: Surroundings): Path {
  const count = path.stops.length - 2;
  const fitting = pins.filter(
    ({ segment, segmentCount, horizontal }) =>
      segmentCount === count && segment >= 0 && segment < count && horizontal === !axisOf(path, segment + 1),
  );
  if (fitting.length === 0) return path;
  const allowed = boxesCrossed(path, surroundings);
  const tryPins = (base: Path, chosen: readonly SegmentPin[]): Path => {
    const stops = base.stops.slice();
    for (const { segment, position } of chosen) stops[segment + 1] = position;
    const moved = withStops(base, stops, [...(base.pinned ?? []), ...chosen.map((pin) => pin.segment + 1)]);
    const holds =
      meets(path.src, stops[1]!, stops[2]!) &&
      meets(path.dst, stops[count]!, stops[count - 1]!) &&
      boxesCrossed(moved, surroundings) <= allowed;
    return holds ? moved : base;
  };
  const together = tryPins(path, fitting);
  return together !== path ? together : fitting.reduce((base, pin) => tryPins(base, [pin]), path);
}

function meets(gate: Gate, position: number, turn: number): boolean {
  // The user may put an end nearer to a corner than the router would.
  const give = gate.low < gate.high ? 5 : 0;
  return position >= gate.low - give && position <= gate.high + give && (turn - gate.edge) * gate.sign > 0;
}

function boxesCrossed(path: Path, surroundings: Surroundings): number {
  const { stops } = path;
  let count = 0;
  for (let i = 1; i < stops.length - 1; i++) {
    const from = Math.min(stops[i - 1]!, stops[i + 1]!);
    const to = Math.max(stops[i - 1]!, stops[i + 1]!);
    for (const box of surroundings[axisOf(path, i)]) {
      if (!box.isLabel && box.from < to && box.to > from && box.low <= stops[i]! && box.high >= stops[i]!) {
        count++;
      }
    }
  }
  return count;
}
