import { byId } from '../geometry/grid.js';
import { clamp } from '../geometry/rects.js';
import { GAPS } from './costs.js';
import { compete, jointOf, preference, rank, type Rivalry } from './ordering.js';
import { type Gate, sharedAnchor } from './paths.js';
import type { Segment, Slack } from './segments.js';

/** Keeps the segment at `after` a gap above the one at `before`. The gap is 0 until room is found. */
interface Separation {
  readonly before: number;
  readonly after: number;
  gap: number;
}

const LEGIBLE_GAP = 4;
const MOST_TO_REORDER = 200;

/** Where a segment with no rivals goes. */
export function placeAlone({ low, high, lowWall, highWall, wanted }: Slack): number {
  const gap = Math.min(GAPS[0], Math.floor((highWall - lowWall) / 2));
  return clamp(clamp(wanted, lowWall + gap, highWall - gap), low, high);
}

/** Sorts a bundle of competing segments and gives each its position, as far apart as there is room for. */
export function placeBundle(bundle: Segment[]): number[] {
  if (bundle.length === 1) return [placeAlone(bundle[0]!)];
  bundle.sort((a, b) => a.wanted - b.wanted || byId(a.layer.owner, b.layer.owner) || a.index - b.index);
  const rivalries: Rivalry[] = [];
  for (let j = 1; j < bundle.length; j++) {
    for (let i = 0; i < j; i++) {
      if (!compete(bundle[i]!, bundle[j]!)) continue;
      const weight = preference(bundle[i]!, bundle[j]!);
      rivalries.push(weight < 0 ? { first: j, second: i, weight: -weight } : { first: i, second: j, weight });
    }
  }
  const anchorOf = ({ first, second }: Rivalry): Gate | undefined =>
    sharedAnchor(bundle[first]!.layer.path, bundle[second]!.layer.path);
  const attempt = (joins: (rivalry: Rivalry) => unknown, gap: number): Arrangement => {
    const bus = rivalries.filter(joins);
    const apart = bus.length > 0 ? rivalries.filter((rivalry) => !joins(rivalry)) : rivalries;
    return arrange(bus.length > 0 ? levelled(bundle, bus) : bundle, apart, rank(bundle, apart, gap), bus);
  };
  const better = (a: Arrangement, b: Arrangement): Arrangement => (b.crowding < a.crowding ? b : a);
  let best = attempt((rivalry) => anchorOf(rivalry)?.sharing === 'always', 0);
  // Short of room, the lines of a port join in a bus too. Then crossings are accepted, as the lesser evil.
  if (best.crowding > 0 && rivalries.some(anchorOf)) best = better(best, attempt(anchorOf, 0));
  if (best.crowding > 0 && bundle.length <= MOST_TO_REORDER)
    best = better(best, attempt(anchorOf, LEGIBLE_GAP + 1));
  return best.positions;
}

/** Makes the branches of each joint want one level: that of the branch nearest to it. */
function levelled(bundle: readonly Segment[], bus: readonly Rivalry[]): Slack[] {
  const slacks: Slack[] = bundle.slice();
  for (const { first, second } of bus) {
    const joint = jointOf(bundle[first]!);
    if (!joint || !jointOf(bundle[second]!)) continue;
    const [near, far] =
      (slacks[first]!.wanted - slacks[second]!.wanted) * joint.sign < 0 ? [first, second] : [second, first];
    const { wanted } = slacks[near]!;
    if (clamp(wanted, slacks[far]!.low, slacks[far]!.high) === wanted)
      slacks[far] = { ...slacks[far]!, wanted };
  }
  return slacks;
}

interface Arrangement {
  readonly positions: number[];
  /** How far the gaps fall short of being legible. */
  readonly crowding: number;
}

function arrange(
  bundle: readonly Slack[],
  rivalries: readonly Rivalry[],
  ranks: readonly number[],
  bus: readonly Rivalry[],
): Arrangement {
  const ordered = bundle.slice();
  bundle.forEach((segment, i) => (ordered[ranks[i]!] = segment));
  const separations = rivalries
    .map(({ first, second }) => ({
      before: Math.min(ranks[first]!, ranks[second]!),
      after: Math.max(ranks[first]!, ranks[second]!),
      gap: 0,
    }))
    .sort((a, b) => a.before - b.before);
  const positions = separate(ordered, separations);
  let crowding = 0;
  if (bus.length > 0) join(bus, ranks, ordered, positions);
  for (let i = 0; i < separations.length; i++) {
    const { before, after } = separations[i]!;
    crowding += Math.max(0, LEGIBLE_GAP - Math.abs(positions[after]! - positions[before]!)) ** 2;
  }
  return { positions: ranks.map((place) => positions[place]!), crowding };
}

/** Lays lines of one bus that came to lie close together exactly on each other. */
function join(
  bus: readonly Rivalry[],
  ranks: readonly number[],
  slacks: readonly Slack[],
  positions: number[],
): void {
  const pairs = bus.map(({ first, second }) => ({
    leader: Math.min(ranks[first]!, ranks[second]!),
    follower: Math.max(ranks[first]!, ranks[second]!),
  }));
  for (const { leader, follower } of pairs.sort((a, b) => a.follower - b.follower)) {
    const position = positions[leader]!;
    const { low, high } = slacks[follower]!;
    if (Math.abs(position - positions[follower]!) < GAPS[1] && position >= low && position <= high) {
      positions[follower] = position;
    }
  }
}

function separate(slacks: readonly Slack[], separations: readonly Separation[]): number[] {
  const { floors, ceilings } = chooseGaps(slacks, separations);
  pushUp(floors, slacks, separations);
  pushDown(ceilings, slacks, separations);
  // Crowding everything upwards and crowding it downwards both keep the gaps; their mean is also centred.
  const up = slacks.map(({ wanted }, i) => clamp(wanted, floors[i]!, ceilings[i]!));
  const down = up.slice();
  pushUp(up, slacks, separations);
  pushDown(down, slacks, separations);
  return up.map((position, i) => {
    const { low, high } = slacks[i]!;
    return position === down[i] ? position : clamp(Math.floor((position + down[i]!) / 2), low, high);
  });
}

/**
 * Gives each separation, and each distance from a wall, the widest gap that the tightest row of segments
 * through it allows. Returns the limits that the walls then set.
 */
function chooseGaps(
  slacks: readonly Slack[],
  separations: readonly Separation[],
): { floors: number[]; ceilings: number[] } {
  const floors = slacks.map(({ low }) => low);
  const ceilings = slacks.map(({ high }) => high);
  for (const gap of GAPS) {
    const lowest = slacks.map(({ low, high, lowWall }) => clamp(lowWall + gap, low, high));
    const highest = slacks.map(({ low, high, highWall }) => clamp(highWall - gap, low, high));
    pushUp(lowest, slacks, separations, gap);
    pushDown(highest, slacks, separations, gap);
    let fits = true;
    for (let i = 0; i < separations.length; i++) {
      const separation = separations[i]!;
      if (separation.gap) continue;
      if (lowest[separation.before]! + gap <= highest[separation.after]!) separation.gap = gap;
      else fits = false;
    }
    for (let i = 0; i < slacks.length; i++) {
      const { low, high, lowWall, highWall } = slacks[i]!;
      const floor = clamp(lowWall + gap, low, high);
      const ceiling = clamp(highWall - gap, low, high);
      if (floor <= highest[i]!) floors[i] = Math.max(floors[i]!, floor);
      if (ceiling >= lowest[i]!) ceilings[i] = Math.min(ceilings[i]!, ceiling);
      fits &&= floor <= highest[i]! && ceiling >= lowest[i]!;
    }
    if (fits) break;
  }
  return { floors, ceilings };
}

function pushUp(
  positions: number[],
  slacks: readonly Slack[],
  separations: readonly Separation[],
  trial?: number,
): void {
  for (let i = 0; i < separations.length; i++) {
    const { before, after, gap } = separations[i]!;
    const least = Math.min(positions[before]! + (trial ?? gap), slacks[after]!.high);
    if (positions[after]! < least) positions[after] = least;
  }
}

function pushDown(
  positions: number[],
  slacks: readonly Slack[],
  separations: readonly Separation[],
  trial?: number,
): void {
  for (let i = separations.length - 1; i >= 0; i--) {
    const { before, after, gap } = separations[i]!;
    const most = Math.max(positions[after]! - (trial ?? gap), slacks[before]!.low);
    if (positions[before]! > most) positions[before] = most;
  }
}
