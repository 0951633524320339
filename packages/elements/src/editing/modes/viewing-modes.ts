import type { GmeObject, Rect } from '@gme/core';
import { union } from '@gme/core/internal';
import { svg } from 'lit';
import type { Canvas } from '../../canvas/canvas.js';
import { rectPath } from '../../canvas/dom.js';
import type { Item } from '../../canvas/tool.js';
import { eyeIcon, zoomInIcon } from '../../icons/icons.js';
import { panGesture } from '../../tools/pan.js';
import { text } from '../messages.js';
import { operationDone, type ModeBehavior } from './mode.js';

const zoomFactor = 1.5;

export const zoomMode: ModeBehavior = {
  icon: zoomInIcon,
  hint: (canvas) => text(canvas).zoomHint,
  cursor: ({ altKey }) => (altKey ? 'zoom-out' : 'zoom-in'),

  press(start, canvas) {
    const { viewport } = canvas;
    let area: Rect = { ...start.point, width: 0, height: 0 };
    const click = (): void => {
      const out = start.button === 'right' || start.altKey;
      viewport.zoomTo(out ? viewport.zoom / zoomFactor : viewport.zoom * zoomFactor, start.view);
      operationDone(canvas);
    };
    return {
      cursor: 'zoom-in',
      click,
      drag: ({ point }) => (area = union([start.point, point])!),
      drop() {
        // A hand that slips during a click means no area.
        if (Math.max(area.width, area.height) < 12 * canvas.pixel) return click();
        viewport.fit(area, Infinity);
        operationDone(canvas);
      },
      overlay: () => svg`<path class="marquee" d=${rectPath(area)}></path>`,
    };
  },
};

function lit(canvas: Canvas): Set<GmeObject | undefined> {
  return canvas.state(lit, () => new Set());
}

/** The objects that light an item: a box itself, a line's ends, and on request all that they connect to. */
function lightsOf(item: Item, withNeighbors: boolean, { diagram }: Canvas): (GmeObject | undefined)[] {
  if (item.type === 'note') return [];
  const own = item.type === 'box' ? [item.object] : [item.from!, item.to!];
  const lines = withNeighbors ? own.flatMap((object) => diagram.linesAt(object)) : [];
  return [...own, ...lines.flatMap(({ from, to }) => [from, to])];
}

export function light(items: readonly Item[], withNeighbors: boolean, canvas: Canvas): void {
  for (const item of items)
    for (const object of lightsOf(item, withNeighbors, canvas)) lit(canvas).add(object);
  canvas.redraw();
}

/** Greys out all but what is clicked, and the lines among that. It starts with the selection. */
export const visualizeMode: ModeBehavior = {
  icon: eyeIcon,
  hint: (canvas) => text(canvas).visualizeHint,
  cursor: ({ hit }) => (hit ? 'pointer' : 'default'),

  enter(canvas) {
    lit(canvas).clear();
    light(canvas.selection, false, canvas);
  },

  press(start, canvas) {
    const { hit, button, shiftKey } = start;
    if (!hit && button === 'right') return undefined;
    const click = (): void => {
      const objects = hit ? lightsOf(hit.item, button === 'right' || shiftKey, canvas) : [];
      const allLit = objects.every((object) => lit(canvas).has(object));
      for (const object of objects) lit(canvas)[allLit ? 'delete' : 'add'](object);
      canvas.redraw();
    };
    return { ...panGesture(start, canvas), click };
  },

  greyed: (item, canvas) =>
    item.type === 'note' || !lightsOf(item, false, canvas).every((object) => lit(canvas).has(object)),
};
