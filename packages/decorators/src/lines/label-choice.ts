import type { Point, Rect } from '@gme/core';
import { inflate, offsetRect, union, type Diagram } from '@gme/core/internal';
import type { Label } from '../contract/decorator.js';
import type { Figure } from '../painter/figure.js';

/** The diagram around a connection. */
export type Surroundings = Pick<Diagram<Figure>, 'boxesIn' | 'linesIn' | 'routeOf' | 'boxOf' | 'lineOf'>;

/** The labels last placed on each route. A route is the same array until it changes, so none can be stale. */
const placed = new WeakMap<readonly Point[], { readonly texts: string; readonly labels: Label[] }>();

/** How far from its route a label can be. */
const LABEL_REACH = 60;
/** What each step down the list of places costs, in square pixels of overlap. */
const RANK_COST = 5;
/** In a thicket no place is good, and looking for one would be slow. */
const MOST_LINES = 40;

function overlap(a: Rect, b: Rect): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return width > 0 && height > 0 ? width * height : 0;
}

function obstaclesIn(area: Rect, own: readonly Point[], surroundings: Surroundings): Rect[] {
  const obstacles: Rect[] = [];
  for (const { rect, figure } of surroundings.boxesIn(area)) {
    obstacles.push(rect);
    for (const label of [figure.label, figure.typeLabel]) if (label) obstacles.push(offsetRect(label, rect));
  }
  for (const line of surroundings.linesIn(inflate(area, LABEL_REACH)).slice(0, MOST_LINES)) {
    const route = surroundings.routeOf(line) ?? [];
    if (route !== own) for (const label of placed.get(route)?.labels ?? []) obstacles.push(inflate(label, 1));
    route.forEach((to, index) => {
      const from = route[index - 1];
      if (from && (from.x === to.x || from.y === to.y)) obstacles.push(inflate(union([from, to])!, 1.5));
    });
  }
  return obstacles;
}

/** Takes from each list of places the first that is free, or else the least covered. Lines drawn earlier keep theirs. */
export function chooseLabels(
  lists: readonly Iterable<Label>[],
  route: readonly Point[],
  texts: string,
  surroundings: Surroundings | undefined,
): Label[] {
  if (!surroundings) return lists.map(([first]) => first!);
  const known = placed.get(route);
  if (known?.texts === texts) return known.labels;
  const labels: Label[] = [];
  for (const list of lists) {
    const places = [...list];
    const obstacles = [
      ...obstaclesIn(union(places)!, route, surroundings),
      ...labels.map((label) => inflate(label, 1)),
    ];
    let [best, least] = [places[0]!, Infinity];
    for (let rank = 0; rank < places.length && rank * RANK_COST < least; rank++) {
      const place = places[rank]!;
      // The letters fill less than the line's height.
      const inked = { x: place.x, y: place.y + 1.5, width: place.width, height: place.height - 3 };
      const cost = obstacles.reduce((sum, obstacle) => sum + 2 * overlap(inked, obstacle), rank * RANK_COST);
      if (cost < least) [best, least] = [place, cost];
    }
    labels.push(best);
  }
  placed.set(route, { texts, labels });
  return labels;
}
