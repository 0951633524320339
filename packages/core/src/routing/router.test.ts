import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  contains,
  distanceToPolyline,
  inflate,
  type Point,
  type Rect,
  type Side,
} from '../geometry/index.js';
import { activePins, pinSegment, type Route, type RouteEdge, Router } from './index.js';

type Scene = { boxes: Map<string, Rect>; edges: Map<string, RouteEdge> };

const box = (x: number, y: number, width = 60, height = 40): Rect => ({ x, y, width, height });
const edge = (src: string, dst: string, more = {}): RouteEdge => ({
  src: { box: src },
  dst: { box: dst },
  ...more,
});
const sided = (src: string, from: Side, dst: string, to: Side, more = {}): RouteEdge => ({
  src: { box: src, sides: [from] },
  dst: { box: dst, sides: [to] },
  ...more,
});

function load({ boxes, edges }: Scene): Router {
  const router = new Router();
  for (const [id, rect] of boxes) router.setBox(id, rect);
  for (const [id, value] of edges) router.setEdge(id, value);
  return router;
}

function routed(boxes: Record<string, Rect>, edges: Record<string, RouteEdge>): Router {
  const router = load({ boxes: new Map(Object.entries(boxes)), edges: new Map(Object.entries(edges)) });
  router.refine();
  return router;
}

const routesOf = (router: Router, { edges }: Scene) => [...edges.keys()].sort().map((id) => router.route(id));
const segmentsOf = (route: Route) => route.slice(1).map((to, i): [Point, Point] => [route[i], to]);

function passesThrough(route: Route, { x, y, width, height }: Rect): boolean {
  return segmentsOf(route).some(
    ([a, b]) =>
      Math.max(a.x, b.x) > x &&
      Math.min(a.x, b.x) < x + width &&
      Math.max(a.y, b.y) > y &&
      Math.min(a.y, b.y) < y + height,
  );
}

/** Whether two routes cross, touch or come within 3 pixels. */
function collide(first: Route, second: Route): boolean {
  return segmentsOf(first).some(([a, b]) => {
    const rect = box(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.abs(a.x - b.x), Math.abs(a.y - b.y));
    return passesThrough(second, inflate(rect, 3));
  });
}

function expectApart(router: Router, ids: string[]): void {
  const pairs = ids.flatMap((a, i) => ids.slice(0, i).map((b) => [a, b]));
  expect(pairs.filter(([a, b]) => collide(router.route(a)!, router.route(b)!))).toEqual([]);
}

describe('a single route', () => {
  test('is straight where the boxes line up, from the middle of the smaller', () => {
    const router = routed({ a: box(0, 0, 60, 100), b: box(200, 10) }, { e: edge('a', 'b') });
    expect(router.route('e')).toEqual([
      { x: 60, y: 30 },
      { x: 200, y: 30 },
    ]);
  });

  test('steps across in the middle of the gap', () => {
    const router = routed({ a: box(0, 0), b: box(260, 100) }, { e: sided('a', 'east', 'b', 'west') });
    expect(router.route('e')).toEqual([
      { x: 60, y: 20 },
      { x: 160, y: 20 },
      { x: 160, y: 120 },
      { x: 260, y: 120 },
    ]);
  });

  test('ends on its ports, with room for arrowheads', () => {
    const src = { box: 'a', port: { x: 56, y: 10 }, side: 'east' } as const;
    const dst = { box: 'a', port: { x: 0, y: 30 }, side: 'west' } as const;
    const route = routed({ a: box(100, 100) }, { e: { src, dst } }).route('e')!;
    expect([route[0], route.at(-1)]).toEqual([
      { x: 156, y: 110 },
      { x: 100, y: 130 },
    ]);
    expect(route[1].x).toBeGreaterThanOrEqual(172);
    expect(route.at(-2)!.x).toBeLessThanOrEqual(88);
  });

  test('goes round a wall far longer than itself', () => {
    const wall = box(100, -3000, 20, 6000);
    const route = routed({ a: box(0, 0), b: box(200, 0), wall }, { e: edge('a', 'b') }).route('e')!;
    expect(passesThrough(route, wall)).toBe(false);
  });

  test('goes round a label that it would run along', () => {
    const router = routed({ a: box(0, 0), b: box(400, 0) }, { e: edge('a', 'b') });
    const label = box(150, 10, 160, 16);
    router.setBox('c', box(200, -60), [label]);
    router.refine();
    expect(passesThrough(router.route('e')!, label)).toBe(false);
  });

  test('stops at a name that covers its side, and goes beside one that does not', () => {
    const router = routed({ b: box(0, 200) }, { e: sided('b', 'north', 'a', 'south') });
    router.setBox('a', box(0, 0), [box(-20, 42, 100, 16)]);
    router.refine();
    expect(router.route('e')).toEqual([
      { x: 30, y: 200 },
      { x: 30, y: 58 },
    ]);
    router.setBox('a', box(0, 0), [box(22, 42, 16, 16)]);
    router.refine();
    expect(router.route('e')!.at(-1)!.y).toBe(40);
    expect(passesThrough(router.route('e')!, box(22, 42, 16, 16))).toBe(false);
  });

  test('gives up a side that another box covers', () => {
    const lid = box(60, -20, 40, 80);
    const route = routed({ a: box(0, 0), b: box(300, 0), lid }, { e: sided('a', 'east', 'b', 'west') }).route(
      'e',
    )!;
    expect(passesThrough(route, lid)).toBe(false);
  });

  test('ignores a frame drawn around its ends', () => {
    const router = routed(
      { a: box(0, 0), b: box(200, 0), frame: box(-50, -50, 400, 200) },
      { e: edge('a', 'b') },
    );
    expect(router.route('e')).toHaveLength(2);
  });
});

describe('several routes', () => {
  test('between the same boxes run side by side, in either direction', () => {
    const edges = { e: edge('a', 'b'), f: edge('b', 'a'), g: edge('a', 'b') };
    for (const b of [box(200, 0), box(200, 150), box(-200, 150), box(0, -150)]) {
      expectApart(routed({ a: box(0, 0), b }, edges), ['e', 'f', 'g']);
    }
  });

  test('fan out from one side without crossing', () => {
    const ids = ['p', 'q', 'r', 's', 't', 'u', 'v'];
    const leaves = ids.map((id, i) => [id, box(((i * 3) % 7) * 110 - 310, 220 + (i % 3) * 15)]);
    const edges = ids.map((id) => [id, sided('hub', 'south', id, 'north')]);
    expectApart(
      routed({ hub: box(0, 0, 110, 70), ...Object.fromEntries(leaves) }, Object.fromEntries(edges)),
      ids,
    );
  });

  test('between two rows of ports form a ribbon', () => {
    const ids = ['0', '1', '2', '3', '4', '5'];
    const edges = ids.map((id) => {
      const y = 10 + 14 * Number(id);
      return [
        id,
        {
          src: { box: 'a', port: { x: 100, y }, side: 'east' },
          dst: { box: 'b', port: { x: 0, y }, side: 'west' },
        },
      ];
    });
    for (const [x, y] of [
      [250, 28],
      [250, -200],
      [-250, 250],
    ]) {
      expectApart(routed({ a: box(0, 0, 100, 90), b: box(x, y, 100, 90) }, Object.fromEntries(edges)), ids);
    }
  });

  test('from a joint are drawn as one tree', () => {
    const boxes = { joint: box(200, 0, 21, 18), a: box(0, 100), b: box(90, 140), c: box(320, 180) };
    const router = routed(
      boxes,
      Object.fromEntries(['a', 'b', 'c'].map((id) => [id, sided('joint', 'south', id, 'north')])),
    );
    const trunk = [
      { x: 210.5, y: 18 },
      { x: 210.5, y: 59 },
    ];
    expect(['a', 'b', 'c'].map((id) => router.route(id)!.slice(0, 2))).toEqual([trunk, trunk, trunk]);
  });

  test('from a joint enter boxes by the side that faces it, though another would save a bend', () => {
    const boxes = { joint: box(100, 0, 21, 18), a: box(20, 60), b: box(135, 60), c: box(300, -10) };
    const from = (id: string): RouteEdge => ({ src: { box: 'joint', sides: ['south'] }, dst: { box: id } });
    const router = routed(boxes, { a: from('a'), b: from('b'), c: from('c') });
    const [a, b, c] = ['a', 'b', 'c'].map((id) => router.route(id)!);
    expect([a.at(-1)!.y, b.at(-1)!.y, a[1]]).toEqual([60, 60, b[1]]);
    expect(c.at(-1)!.y).toBeGreaterThan(-10);
  });

  test('that loop on one box nest, and come back on another side', () => {
    const a = box(0, 0, 110, 70);
    const router = routed({ a }, { e: edge('a', 'a'), f: edge('a', 'a') });
    expectApart(router, ['e', 'f']);
    expect(router.route('e')).toHaveLength(5);
    expect(passesThrough(router.route('e')!, a)).toBe(false);
  });
});

describe('an edge that ends on an edge', () => {
  const rider = { src: { box: 'c' }, dst: { edge: 'e' } };
  const boxes = { a: box(0, 0), b: box(300, 0), c: box(150, 150) };

  test('follows its route, and has none without it', () => {
    const router = routed(boxes, {
      top: { src: { box: 'b' }, dst: { edge: 'rider' } },
      rider,
      e: edge('a', 'b'),
    });
    router.setBox('b', box(320, -200));
    router.refine();
    expect(distanceToPolyline(router.route('e')!, router.route('rider')!.at(-1)!)).toBeLessThan(0.01);
    expect(distanceToPolyline(router.route('rider')!, router.route('top')!.at(-1)!)).toBeLessThan(0.01);
    router.removeEdge('e');
    router.refine();
    expect([router.route('rider'), router.route('top')]).toEqual([undefined, undefined]);
  });

  test('has no route when the edges end on each other in a circle', () => {
    const router = routed(boxes, { rider, e: edge('a', 'b') });
    router.setEdge('e', { src: { box: 'a' }, dst: { edge: 'rider' } });
    expect(router.refine()).toBe(true);
    expect([router.route('rider'), router.route('e')]).toEqual([undefined, undefined]);
  });
});

describe('custom routes', () => {
  const boxes = { a: box(0, 0), b: box(260, 100), c: box(200, 50, 20, 20) };
  const pinned = (segment: number, to: Point) => {
    const router = routed(boxes, { e: sided('a', 'east', 'b', 'west') });
    const pins = pinSegment(router.route('e')!, [], segment, to);
    router.setEdge('e', sided('a', 'east', 'b', 'west', { pins }));
    router.refine();
    return { route: router.route('e')!, held: activePins(router.route('e')!, pins).length };
  };

  test('a pin holds a segment where it was dragged', () => {
    expect(pinned(1, { x: 90, y: 0 })).toMatchObject({ route: [{}, { x: 90 }, { x: 90 }, {}], held: 1 });
    expect(pinned(0, { x: 0, y: 5 })).toMatchObject({ route: [{ y: 5 }, { y: 5 }, {}, {}], held: 1 });
  });

  test('a pin is passed over where it would miss its box or cross another', () => {
    expect(pinned(0, { x: 0, y: -30 }).held).toBe(0);
    expect(pinned(1, { x: 210, y: 0 }).held).toBe(0);
  });

  test('a manual route goes through its bends, and its ends follow the boxes', () => {
    const router = routed(boxes, { e: edge('a', 'b', { bends: [{ x: 20, y: 200 }] }) });
    router.setBox('b', box(260, 190));
    expect(router.route('e')).toEqual([
      { x: 20, y: 40 },
      { x: 20, y: 200 },
      { x: 260, y: 200 },
    ]);
    expect(router.takeChanged()).toEqual(['e']);
  });
});

describe('working in steps', () => {
  test('gives a provisional route at once, and refines only the area asked for', () => {
    const [near, far] = [box(100, -20, 40, 80), box(5100, -20, 40, 80)];
    const router = load({
      boxes: new Map(
        Object.entries({ a: box(0, 0), b: box(200, 0), c: box(5000, 0), d: box(5200, 0), near, far }),
      ),
      edges: new Map(Object.entries({ e: edge('a', 'b'), f: edge('c', 'd') })),
    });
    expect(router.edgesIn(box(0, 0, 500, 500))).toEqual(['e']);
    expect(router.refine({ area: box(0, 0, 500, 500) })).toBe(true);
    expect(router.takeChanged()).toEqual(['e']);
    expect([passesThrough(router.route('e')!, near), passesThrough(router.route('f')!, far)]).toEqual([
      false,
      true,
    ]);
    expect(router.settled).toBe(false);
    router.refine();
    expect([passesThrough(router.route('f')!, far), router.settled]).toEqual([false, true]);
  });

  test('refuses a box that is nowhere', () => {
    expect(() => new Router().setBox('a', box(NaN, 0))).toThrow('Box "a" needs a finite position');
  });
});

// Random scenes lie on a lattice, so that boxes often touch, overlap and line up.
const UNIT = 8;
const units = (min: number, max: number) => fc.integer({ min, max }).map((value) => value * UNIT);
const rects = fc.record({ x: units(0, 50), y: units(0, 40), width: units(1, 14), height: units(1, 10) });
const sides = fc.subarray<Side>(['north', 'east', 'south', 'west']);

const scenes = fc.array(rects, { minLength: 2, maxLength: 30, size: 'max' }).chain((list) => {
  const index = fc.nat(list.length - 1);
  const end = fc.oneof(
    fc.tuple(index, sides).map(([i, chosen]) => ({ box: `b${i}`, sides: chosen })),
    fc.tuple(index, fc.boolean()).map(([i, east]) => ({
      box: `b${i}`,
      port: { x: east ? list[i].width : 0, y: 4 },
      side: (east ? 'east' : 'west') as Side,
    })),
  );
  return fc
    .array(fc.record({ src: end, dst: end }), { minLength: 1, maxLength: 14, size: 'max' })
    .map((edges): Scene => ({
      boxes: new Map(list.map((rect, i) => [`b${i}`, rect])),
      edges: new Map(edges.map((value, i) => [`e${i}`, value])),
    }));
});

/** Floods the lattice's free cells from one end, with no help from the router. */
function hasWayRound({ boxes }: Scene, { src, dst }: RouteEdge): boolean {
  const key = ({ x, y }: Point) => `${x},${y}`;
  const all = [...boxes.values()];
  const isFree = (at: Point) =>
    contains(box(-16, -16, 560, 440), at) && !all.some((rect) => contains(rect, at));
  const doors = (end: any): Point[] => {
    const { x, y, width, height } = boxes.get(end.box)!;
    if (end.port) return [{ x: end.side === 'east' ? x + width + 4 : x - 4, y: y + 4 }].filter(isFree);
    const points = [];
    for (let i = 4; i < width; i += UNIT)
      points.push({ x: x + i, y: y - 4 }, { x: x + i, y: y + height + 4 });
    for (let i = 4; i < height; i += UNIT)
      points.push({ x: x - 4, y: y + i }, { x: x + width + 4, y: y + i });
    return points.filter(isFree);
  };
  const reached = new Map(doors(src).map((point) => [key(point), point]));
  for (const { x, y } of reached.values()) {
    for (const next of [
      { x: x + UNIT, y },
      { x: x - UNIT, y },
      { x, y: y + UNIT },
      { x, y: y - UNIT },
    ]) {
      if (!reached.has(key(next)) && isFree(next)) reached.set(key(next), next);
    }
  }
  return doors(dst).some((point) => reached.has(key(point)));
}

describe('in random scenes', () => {
  const runs = { seed: 4, numRuns: Number(process.env.ROUTING_RUNS ?? 100) };

  test('routes are orthogonal, end on their boxes and cross no other where there is a way round', () => {
    fc.assert(
      fc.property(scenes, (scene) => {
        const router = load(scene);
        router.refine();
        for (const [id, value] of scene.edges) {
          const route = router.route(id)!;
          const ends = [value.src, value.dst].map((end: any) => scene.boxes.get(end.box)!);
          expect(segmentsOf(route).every(([a, b]) => (a.x === b.x) !== (a.y === b.y))).toBe(true);
          expect(contains(ends[0], route[0]) && contains(ends[1], route.at(-1)!)).toBe(true);
          const crossed = [...scene.boxes.values()].some(
            (rect) => !ends.includes(rect) && passesThrough(route, rect),
          );
          if (crossed && ends[0] !== ends[1]) expect(hasWayRound(scene, value), id).toBe(false);
        }
      }),
      runs,
    );
  });

  test('routes depend on neither the history of edits nor the order of work', () => {
    fc.assert(
      fc.property(
        scenes,
        fc.array(fc.tuple(fc.nat(), rects, fc.nat(40)), { maxLength: 6 }),
        (scene, edits) => {
          const boxes = new Map([...scene.boxes].reverse());
          const edges = new Map([...scene.edges].reverse());
          edges.set('rider', { src: { box: 'b0' }, dst: { edge: 'e0' } });
          const router = load({ boxes, edges });
          const shown = new Map([...edges.keys()].map((id) => [id, router.route(id)]));
          for (const [choice, rect, steps] of edits) {
            for (let i = 0; i < steps; i++)
              router.refine({ area: i % 3 ? rect : undefined, milliseconds: 0 });
            if (steps % 2) router.refine();
            const id = `b${choice % 30}`;
            if (steps % 7 === 0 && boxes.delete(id)) router.removeBox(id);
            else if (steps % 7 === 1 && edges.delete(`e${choice % 14}`)) router.removeEdge(`e${choice % 14}`);
            else router.setBox(id, boxes.set(id, rect).get(id)!);
          }
          router.refine();
          const fresh = load({ boxes, edges: new Map([...edges].reverse()) });
          fresh.refine();
          const expected = routesOf(fresh, { boxes, edges });
          // A view that repaints only what is reported ends up right.
          for (const id of router.takeChanged()) shown.set(id, router.route(id));
          expect([...edges.keys()].sort().map((id) => shown.get(id))).toEqual(expected);
        },
      ),
      runs,
    );
  });

  test('the same holds while a diagram grows too large to untangle', () => {
    const boxes = new Map(
      Array.from({ length: 144 }, (_, i) => [`b${i}`, box((i % 12) * 130, Math.floor(i / 12) * 100)]),
    );
    const all = Array.from({ length: 270 }, (_, i): [string, RouteEdge] => [
      `e${i}`,
      edge(`b${i >> 1}`, `b${((i >> 1) + (i % 2 ? 11 : 14)) % 144}`),
    ]);
    const router = load({ boxes, edges: new Map(all.slice(0, 60)) });
    router.refine();
    for (const [id, value] of all) router.setEdge(id, value);
    const scene = { boxes, edges: new Map(all) };
    const fresh = load(scene);
    for (const each of [router, fresh]) each.refine();
    expect(routesOf(router, scene)).toEqual(routesOf(fresh, scene));
  });

  test('moving a box leaves the routes of a distant group alone', () => {
    fc.assert(
      fc.property(scenes, rects, (scene, to) => {
        const router = load(scene);
        router.setBox('left', box(2000, 0));
        router.setBox('right', box(2600, 0));
        router.setEdge('far', edge('left', 'right'));
        router.refine();
        router.takeChanged();
        const before = routesOf(router, scene);
        router.setBox('left', { ...to, x: to.x + 1900 });
        router.refine();
        expect(router.takeChanged()).toEqual(['far']);
        routesOf(router, scene).forEach((route, i) => expect(route).toBe(before[i]));
      }),
      { ...runs, numRuns: 20 },
    );
  });
});
