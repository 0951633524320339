import type { Point } from '@gme/core';
import type { AnyDecorator } from '../contract/decorator.js';
import { Painter, type PainterOptions } from '../painter/painter.js';
import { DecoratorRegistry } from '../registry/registry.js';
import type { Sample } from './samples.js';

/** The route along which a connection decorator is tried. */
export const SAMPLE_ROUTE: readonly Point[] = [
  { x: 0, y: 14 },
  { x: 84, y: 14 },
  { x: 84, y: 56 },
  { x: 168, y: 56 },
];

/** A painter that draws every sample with one decorator, whatever its preferences choose. */
export function painterFor(
  decorator: AnyDecorator,
  samples: readonly Sample[],
  parameters = '',
  options: Omit<PainterOptions, 'registry'> = {},
): Painter {
  const registry = new DecoratorRegistry();
  registry.register(decorator);
  for (const { object } of samples) registry.useFor(object.kind.name, `${decorator.id} ${parameters}`);
  return new Painter({ ...options, registry });
}
