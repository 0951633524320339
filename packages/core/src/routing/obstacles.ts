import { type Bounds, Grid, grow } from '../geometry/grid.js';
import { CLEARANCE, LABEL_CLEARANCE } from './costs.js';
import { type Axis, type Extent, extentOf } from './paths.js';

/** An obstacle seen along one axis, with the two tracks on which routes pass it. */
export interface Profile extends Extent {
  readonly lowTrack: number;
  readonly highTrack: number;
  readonly isLabel: boolean;
}

export interface Obstacle {
  readonly id: string;
  readonly bounds: Bounds;
  readonly isLabel: boolean;
  profiles: readonly [Profile, Profile] | undefined;
}

/** The obstacles in some area, once for each axis, in the same order. */
export type Surroundings = readonly [readonly Profile[], readonly Profile[]];

/** Boxes and labels by place. */
export class Obstacles {
  private readonly grid = new Grid<Obstacle>(384);

  add(obstacle: Obstacle): void {
    this.grid.add(obstacle);
  }

  remove(obstacle: Obstacle): void {
    this.grid.remove(obstacle);
  }

  /** After a box came or went: moves its neighbours' tracks, and gives the neighbours that this changed. */
  retrack(area: Bounds): Bounds[] {
    const changed: Bounds[] = [];
    for (const obstacle of this.grid.search(grow(area, 2 * CLEARANCE))) {
      const before = obstacle.profiles;
      if (!before) continue;
      const after = (obstacle.profiles = this.measure(obstacle));
      if (!sameTracks(before[0], after[0]) || !sameTracks(before[1], after[1])) changed.push(obstacle.bounds);
    }
    return changed;
  }

  within(area: Bounds, ignores: (bounds: Bounds) => boolean): Surroundings {
    const found = this.grid.search(area).filter(({ bounds }) => !ignores(bounds));
    const profiles = found.map((obstacle) => (obstacle.profiles ??= this.measure(obstacle)));
    return [profiles.map((both) => both[0]), profiles.map((both) => both[1])];
  }

  private measure(obstacle: Obstacle): [Profile, Profile] {
    const neighbours = this.grid.search(grow(obstacle.bounds, 2 * CLEARANCE));
    return [profileOf(obstacle, neighbours, 0), profileOf(obstacle, neighbours, 1)];
  }
}

/** A track keeps its distance from the obstacle, but never goes beyond the middle of a gap. */
function profileOf({ bounds, isLabel }: Obstacle, neighbours: readonly Obstacle[], axis: Axis): Profile {
  const { from, to, low, high } = extentOf(bounds, axis);
  let below = isLabel ? LABEL_CLEARANCE : CLEARANCE;
  let above = below;
  for (const neighbour of neighbours) {
    if (neighbour.isLabel) continue;
    const other = extentOf(neighbour.bounds, axis);
    if (other.to < from - CLEARANCE || other.from > to + CLEARANCE) continue;
    if (other.high < low) below = Math.min(below, halfOf(low - other.high));
    if (other.low > high) above = Math.min(above, halfOf(other.low - high));
  }
  return { from, to, low, high, lowTrack: low - below, highTrack: high + above, isLabel };
}

function halfOf(gap: number): number {
  return Math.floor(gap / 2) || gap / 2;
}

function sameTracks(a: Profile, b: Profile): boolean {
  return a.lowTrack === b.lowTrack && a.highTrack === b.highTrack;
}
