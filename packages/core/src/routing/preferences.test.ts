import { describe, expect, test } from 'vitest';
import {
  allowedSides,
  dropStraightBends,
  readCustomRoute,
  sidePreference,
  snapBend,
  writeCustomRoute,
} from './index.js';

describe('autorouterPref', () => {
  test.each([
    ['src', 'Ew', 'NSns', false, ['east']],
    ['dst', 'Ew', undefined, true, ['west']],
    ['src', 'WSn', undefined, false, ['south']],
    ['dst', 'E', 'Nse', false, ['east', 'south']],
    ['src', '', undefined, true, ['north', 'south']],
    ['src', undefined, 'n', false, ['north', 'east', 'south', 'west']],
  ] as const)(
    '%s with %s on the connection and %s on the object',
    (end, connection, object, isModel, sides) => {
      expect(allowedSides(end, connection, object, isModel)).toEqual(sides);
    },
  );

  test('is written with a capital for the source', () => {
    expect([sidePreference({ src: 'east', dst: 'west' }), sidePreference({ dst: 'north' })]).toEqual([
      'Ew',
      'n',
    ]);
  });
});

describe('customConnectionData', () => {
  const pinned = '0,0,1,3,1,1,0,121,0,0';
  const pin = { segment: 1, segmentCount: 3, horizontal: true, position: 121 };

  test('reads and writes a pin as GME does', () => {
    expect(readCustomRoute(pinned, 0)).toEqual({ pins: [pin], bends: [] });
    expect(writeCustomRoute('-1', 0, { pins: [pin] })).toBe(pinned);
  });

  test.each([
    undefined,
    '',
    '-1',
    'x,y',
    '0,0,-1,3,1,1,0,121,0,0',
    '0,1,1,3,1,1,0,121,0,0',
    '0,0,1,3,2,0,1e99,0',
  ])('finds nothing for the first aspect in %s', (text) =>
    expect(readCustomRoute(text, 0)).toEqual({ pins: [], bends: [] }),
  );

  test('replaces only what it is given, and keeps records that it cannot read', () => {
    const others = `${pinned};0,1,0,2,2,0,5,6,1,9,0;7,later`;
    const bends = [
      { x: 10, y: 20 },
      { x: -30, y: 40 },
    ];
    const text = writeCustomRoute(others, 0, { bends });
    expect(readCustomRoute(text, 0)).toEqual({ pins: [pin], bends });
    expect(writeCustomRoute(text, 0, { bends: [] })).toBe(others);
  });
});

describe('dragging a bend', () => {
  const [previous, next] = [
    { x: 0, y: 0 },
    { x: 200, y: 30 },
  ];

  test('snaps segments within 3 pixels or 4 degrees of an axis', () => {
    expect(snapBend({ x: 197, y: 12 }, previous, next)).toEqual({ x: 200, y: 0 });
    expect(snapBend({ x: 100, y: 12 }, previous, next)).toEqual({ x: 100, y: 12 });
  });

  test('drops a bend that is brought into line', () => {
    const corner = { x: 200, y: 0 };
    expect(dropStraightBends([previous, { x: 90, y: 1 }, corner, next])).toEqual([corner]);
  });
});
