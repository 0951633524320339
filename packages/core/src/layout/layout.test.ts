import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inflate, intersects, type Rect } from '../geometry/index.js';
import { autoLayout, spreadBoxes } from './index.js';

const overlaps = (rects: Rect[]) =>
  rects.some((a, i) => rects.slice(0, i).some((b) => intersects(inflate(a, -0.1), b)));

describe('spreadBoxes', () => {
  const at = (x: number, y: number) => ({ width: 100, height: 60, position: { x, y } });

  test('leaves alone boxes that do not overlap, even if they touch', () => {
    const boxes = [at(0, 0), at(100, 0), at(-40, 300)];
    expect(spreadBoxes(boxes)).toEqual(boxes.map(({ position }) => position));
  });

  test('keeps a crowded row a row, and a column a column, in their order', () => {
    const row = spreadBoxes([160, 0, 80, 240, 320, 400].map((x) => at(x, 50)));
    expect(row).toEqual([228, 0, 114, 342, 456, 570].map((x) => ({ x, y: 50 })));
    expect(spreadBoxes([at(9, 0), at(9, 50), at(9, 100)])).toEqual([0, 74, 148].map((y) => ({ x: 9, y })));
  });

  test('leaves room for many lines where most connected boxes have to move', () => {
    const boxes = Array.from({ length: 6 }, (_, index) => at(index * 80, 0));
    const links = () => boxes.slice(1).map((_, index): [number, number] => [index, index + 1]);
    expect(spreadBoxes(boxes, links).map(({ x }) => x)).toEqual([0, 142, 284, 426, 568, 710]);
  });

  test('sets a pile, and boxes with no position, in rows below the rest', () => {
    const pile = Array.from({ length: 20 }, () => at(12, 12));
    const [kept, ...rest] = spreadBoxes([at(300, 200), { width: 40, height: 40 }, ...pile]);
    expect(kept).toEqual({ x: 300, y: 200 });
    expect(rest.every(({ y }) => y > 260)).toBe(true);
    expect(new Set(rest.map(({ y }) => y)).size).toBeGreaterThan(2);
  });

  test('makes room for a line between touching boxes that have one', () => {
    expect(spreadBoxes([at(0, 0), at(102, 0)], () => [[0, 1]])[1]).toEqual({ x: 114, y: 0 });
  });

  test('sets connected boxes of a pile near each other', () => {
    const pile = Array.from({ length: 30 }, () => at(12, 12));
    const links = pile.slice(15).map((_, i): [number, number] => [i, 29 - i]);
    const positions = spreadBoxes(pile, () => links);
    const distances = links.map(([a, b]) =>
      Math.hypot(positions[a].x - positions[b].x, positions[a].y - positions[b].y),
    );
    expect(Math.max(...distances)).toBeLessThan(250);
  });

  test('never leaves an overlap, and has nothing to do a second time', () => {
    const coordinate = fc.nat(12).map((value) => value * 20);
    const size = fc.integer({ min: 1, max: 150 });
    const position = fc.option(fc.record({ x: coordinate, y: coordinate }), { nil: undefined });
    fc.assert(
      fc.property(
        fc.array(fc.record({ width: size, height: size, position }), { maxLength: 40, size: 'max' }),
        (boxes) => {
          const positions = spreadBoxes(boxes);
          expect(overlaps(boxes.map((box, i) => ({ ...box, ...positions[i] })))).toBe(false);
          expect(spreadBoxes(boxes.map((box, i) => ({ ...box, position: positions[i] })))).toEqual(positions);
        },
      ),
      { seed: 7 },
    );
  });
});

describe('autoLayout', { timeout: 30_000 }, () => {
  const boxes = ['a', '__proto__', 'c'].map((id) => ({ id, x: 70, y: 35, width: 100, height: 80 }));
  const out = (y: number) => ({ box: 'a', port: { x: 100, y }, side: 'east' as const });

  test('follows the ports: left to right, and in their order from top to bottom', async () => {
    for (const [upper, lower] of [
      ['c', '__proto__'],
      ['__proto__', 'c'],
    ]) {
      const edges = [
        { src: out(60), dst: { box: lower } },
        { src: out(20), dst: { box: upper } },
      ];
      const positions = await autoLayout({ boxes, edges });
      expect(positions.get('a')!.x).toBe(70);
      expect(positions.get(upper)).toEqual({ x: expect.toSatisfy((x) => x > 200), y: 35 });
      expect(positions.get(lower)!.y).toBeGreaterThan(115);
    }
  });

  test('goes down when the sides face that way, leaves room for labels, and skips stray edges', async () => {
    const labelled = boxes.map((box) => ({ ...box, labels: [{ x: 0, y: 115, width: 240, height: 100 }] }));
    const edges = [
      { src: { box: 'a', sides: ['south' as const] }, dst: { box: 'c' } },
      { src: { box: 'a' }, dst: { box: 'elsewhere' } },
      { src: { box: 'c' }, dst: { edge: 'e' } },
    ];
    const positions = await autoLayout({ boxes: labelled, edges });
    expect(positions.get('c')!.x).toBe(positions.get('a')!.x);
    expect(positions.get('c')!.y).toBeGreaterThan(positions.get('a')!.y + 180);
    expect(overlaps([...positions.values()].map((corner) => ({ ...corner, width: 240, height: 180 })))).toBe(
      false,
    );
  });

  test('rejects with the reason when it is cancelled', async () => {
    const controller = new AbortController();
    const layout = autoLayout({ boxes, edges: [] }, { signal: controller.signal });
    controller.abort(new Error('Stopped'));
    await expect(layout).rejects.toThrow(/^Stopped$/);
  });
});
