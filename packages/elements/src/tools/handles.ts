import type { Point } from '@gme/core';
import { center, contains, distance, inflate } from '@gme/core/internal';
import { svg, type SVGTemplateResult } from 'lit';
import type { Canvas } from '../canvas/canvas.js';
import { canStartAt } from '../canvas/terminals.js';
import type { Box, Pointer } from '../canvas/tool.js';

// Handles are the dots around a box from which a connection is dragged. Lengths are pixels on the screen.
const standOff = 7;
const radius = 4;
const reach = { mouse: 11, touch: 16 };
const smallestZoom = 0.25;

export interface Handle extends Point {
  readonly box: Box;
}

function handlesOf(box: Box, canvas: Canvas): Handle[] {
  if (canvas.locked || canvas.viewport.zoom < smallestZoom || !canStartAt(box, canvas)) return [];
  // In a crowd, handles on every box would leave nowhere to start a marquee.
  if (canvas.stage.far && !canvas.isSelected(box)) return [];
  const { x, y, width, height } = inflate(box.rect, standOff * canvas.pixel);
  const middle = center(box.rect);
  const places = {
    north: { x: middle.x, y },
    east: { x: x + width, y: middle.y },
    south: { x: middle.x, y: y + height },
    west: { x, y: middle.y },
  };
  const { ports, label } = box.figure;
  const coversName = (place: Point): boolean =>
    !!label && contains(inflate(label, canvas.pixel), { x: place.x - box.rect.x, y: place.y - box.rect.y });
  // A side that has ports belongs to them.
  return Object.entries(places)
    .filter(([side, place]) => !ports.some((port) => port.side === side) && !coversName(place))
    .map(([, place]) => ({ ...place, box }));
}

/** The handle under a pointer. A finger cannot hover, so it finds only those of a selected box. */
export function handleAt({ point, touch, hit }: Pointer, canvas: Canvas): Handle | undefined {
  if (hit?.port || canvas.viewport.zoom < smallestZoom) return undefined;
  const limit = (touch ? reach.touch : reach.mouse) * Math.min(canvas.pixel, 1.5);
  const around = inflate({ ...point, width: 0, height: 0 }, limit + standOff * canvas.pixel);
  for (const box of canvas.diagram.boxesIn(around).reverse()) {
    if (touch && !canvas.isSelected(box)) continue;
    // A handle takes little of its own box, and nothing of another's.
    const edge = Math.min(4 * canvas.pixel, box.rect.width / 8, box.rect.height / 8);
    if (contains(inflate(box.rect, -edge), point) || (hit?.item.type === 'box' && hit.item !== box)) continue;
    const handle = handlesOf(box, canvas).find((each) => distance(each, point) <= limit);
    if (handle) return handle;
  }
  return undefined;
}

export function drawHandles(box: Box, active: Handle | undefined, canvas: Canvas): SVGTemplateResult {
  return svg`${handlesOf(box, canvas).map(({ x, y }) => {
    const state = active?.x === x && active.y === y ? 'active' : '';
    return svg`<circle class="handle ${state}" cx=${x} cy=${y} r=${radius * canvas.pixel}></circle>`;
  })}`;
}
