// Decides which of two parallel segments goes on the low side, so that their routes cross least.

import { GAPS } from './costs.js';
import { axisOf, type Gate, sharedAnchor } from './paths.js';
import { type Segment, turnAt } from './segments.js';

/** Corners closer than this along a line would read as one. */
export const CORNER_GAP = 12;
const LEVEL = 3;
/** Weights, in crossings: two segments lying on each other, and an order that there is no room for. */
const OVERLAP = 4;
const IMPOSSIBLE = 1000;

/** Whether two parallel segments must be kept apart. */
export function compete(a: Segment, b: Segment): boolean {
  if (a.low >= b.high + GAPS[0] || b.low >= a.high + GAPS[0]) return false;
  const shared = Math.min(a.to, b.to) - Math.max(a.from, b.from);
  if (shared <= -CORNER_GAP || a.layer === b.layer || (a.low === a.high && b.low === b.high)) return false;
  if (shared > 0 || (jointOf(a) && jointOf(b) && sharedAnchor(a.layer.path, b.layer.path))) return true;
  return (a.from < b.from ? turn(a, 1) * turn(b, -1) : turn(a, -1) * turn(b, 1)) < 0;
}

/** The joint, if this is the segment that branches from a joint's trunk. */
export function jointOf({ layer: { path }, index }: Segment): Gate | undefined {
  if (index === 2 && path.src.sharing === 'always') return path.src;
  return index === path.stops.length - 3 && path.dst.sharing === 'always' ? path.dst : undefined;
}

/** The side to which a path turns at the segment's `to` (1) or `from` (-1) end. */
function turn({ layer, index, forward }: Segment, end: number): number {
  return turnAt(layer.path.stops, index, end * forward);
}

/** Positive when `a` belongs on the low side of `b`, negative for the high side; the size says how much. */
export function preference(a: Segment, b: Segment): number {
  if (a.layer.owner.id > b.layer.owner.id) return -preference(b, a);
  if (a.high <= b.low) return IMPOSSIBLE;
  if (b.high <= a.low) return -IMPOSSIBLE;
  const byPlace = Math.sign(b.wanted - a.wanted) / 20;
  const shared = Math.min(a.to, b.to) - Math.max(a.from, b.from);
  if (shared <= LEVEL) {
    const end = a.from + a.to < b.from + b.to ? 1 : -1;
    const apart = (turn(b, -end) - turn(a, end)) / 2;
    if (shared <= 0 || Math.abs(apart) === 1) return apart * (shared < -LEVEL ? 0.01 : OVERLAP) + byPlace;
  }
  const behind = vote(a, b, -a.forward);
  const ahead = vote(a, b, a.forward);
  if (behind + ahead !== 0) return behind + ahead;
  if (byPlace && a.layer.path.stops[a.index] !== b.layer.path.stops[b.index]) return byPlace;
  // Routes that run together must break a tie the same way at every segment, or they cross at each corner.
  return (behind || (axisOf(a.layer.path, a.index) ? -a.forward : a.forward)) / 10;
}

/** The order that avoids a crossing at one end, found by following both paths until they part. */
function vote(a: Segment, b: Segment, end: number): number {
  const stopsA = a.layer.path.stops;
  const stopsB = b.layer.path.stops;
  const stepA = end * a.forward;
  const stepB = end * b.forward;
  let fallback = 0;
  let flip = 1;
  for (let i = a.index, j = b.index, heading = end; ; i += stepA, j += stepB) {
    const lead = (stopsB[j + stepB]! - stopsA[i + stepA]!) * heading;
    const turnA = turnAt(stopsA, i, stepA);
    const turnB = turnAt(stopsB, j, stepB);
    if (i === a.index && turnA * turnB < 0 && Math.abs(lead) <= LEVEL) return turnB * OVERLAP;
    const here = flip * (lead > 0 ? -turnA : lead < 0 ? turnB : Math.sign(turnB - turnA));
    if (turnA === 0 || turnA !== turnB) return here || fallback;
    if (lead !== 0) {
      // The next segments lie apart, but may still be free to change places.
      const roomA = a.layer.room;
      const roomB = b.layer.room;
      if (!roomA || !roomB) return here;
      const nextA = 2 * (i + stepA - 1);
      const nextB = 2 * (j + stepB - 1);
      if (roomA[nextA + 1]! < roomB[nextB]! + LEVEL || roomB[nextB + 1]! < roomA[nextA]! + LEVEL) return here;
      fallback ||= here;
    }
    flip *= -heading * turnA;
    heading = turnA;
  }
}

/** Two competing segments, by their places in a list; `weight` is how much the first wants the low side. */
export interface Rivalry {
  readonly first: number;
  readonly second: number;
  readonly weight: number;
}

/**
 * One order for a bundle, as each segment's rank. Where wishes form a circle, the weakest give way. With a
 * `gap`, wishes also give way where they would leave less than that between the segments still to come.
 */
export function rank(segments: readonly Segment[], rivalries: readonly Rivalry[], gap = 0): number[] {
  if (!gap && rivalries.every(({ first, second }) => first < second)) return segments.map((_, i) => i);
  const objections = segments.map(() => 0);
  const followers = segments.map((): Rivalry[] => []);
  const rivals = gap ? rivalsOf(segments, rivalries) : undefined;
  for (const rivalry of rivalries) {
    objections[rivalry.second]! += rivalry.weight;
    followers[rivalry.first]!.push(rivalry);
  }
  const ranks = segments.map(() => -1);
  const lowest = segments.map(({ low }) => low);
  const squeeze = (index: number): number => {
    let position = lowest[index]!;
    let lack = 0;
    for (const rival of rivals![index]!) {
      if (ranks[rival]! >= 0) continue;
      position = Math.max(position + gap, lowest[rival]!);
      lack += Math.max(0, position - segments[rival]!.high);
      position = Math.min(position, segments[rival]!.high);
    }
    return (lack / gap) * OVERLAP;
  };
  for (let next = 0; next < segments.length; next++) {
    let best = -1;
    let least = Infinity;
    for (let i = 0; i < segments.length && least > 1e-6; i++) {
      if (ranks[i]! >= 0 || objections[i]! >= least) continue;
      const cost = objections[i]! + (rivals ? squeeze(i) : 0);
      if (cost >= least - 1e-6) continue;
      best = i;
      least = cost;
    }
    ranks[best] = next;
    for (const { second, weight } of followers[best]!) objections[second]! -= weight;
    if (!rivals) continue;
    for (const rival of rivals[best]!) {
      lowest[rival] = Math.min(segments[rival]!.high, Math.max(lowest[rival]!, lowest[best]! + gap));
    }
  }
  return ranks;
}

/** Each segment's rivals, those with the least room on the high side first. */
function rivalsOf(segments: readonly Segment[], rivalries: readonly Rivalry[]): number[][] {
  const rivals = segments.map((): number[] => []);
  for (const { first, second } of rivalries) {
    rivals[first]!.push(second);
    rivals[second]!.push(first);
  }
  for (const list of rivals) list.sort((a, b) => segments[a]!.high - segments[b]!.high);
  return rivals;
}
