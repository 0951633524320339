import { preferencesOf, type Point, type Side } from '@gme/core';
import { distance } from '@gme/core/internal';
import type { Canvas } from '../../canvas/canvas.js';
import type { Terminal } from '../../canvas/terminals.js';
import type { Pointer } from '../../canvas/tool.js';
import { sideMiddles } from '../routes/sides.js';

/** The middle of a box's side. A connection that is drawn to it keeps to that side. */
export type Hotspot = Point & { readonly side: Side };

export function hotspotsOf({ item, port }: Terminal): Hotspot[] {
  return item.type === 'box' && !port && preferencesOf(item.object).isHotspotEnabled
    ? sideMiddles(item.rect)
    : [];
}

export function hotspotAt(terminal: Terminal, { point }: Pointer, canvas: Canvas): Hotspot | undefined {
  if (terminal.item.type !== 'box') return undefined;
  const { width, height } = terminal.item.rect;
  // The middle of a small box must stay free.
  const reach = Math.min(10 * canvas.pixel, width / 4, height / 4);
  return hotspotsOf(terminal).find((hotspot) => distance(hotspot, point) <= reach);
}
