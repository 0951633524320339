import type { Rect } from '@gme/core';
import { contains, intersects, union } from '@gme/core/internal';
import { svg } from 'lit';
import type { Canvas } from '../canvas/canvas.js';
import { rectPath } from '../canvas/dom.js';
import { framesOf } from '../canvas/frames.js';
import type { Item, Tool } from '../canvas/tool.js';
import { announceSelection } from './describe.js';
import { panGesture } from './pan.js';
import { extendsSelection } from './selection.js';

/** Boxes count when they are touched; lines and annotations, which are often large, when they are enclosed. */
function itemsIn(area: Rect, { diagram }: Canvas): Item[] {
  return [
    ...diagram.boxesIn(area).filter(({ rect }) => intersects(rect, area)),
    ...diagram.linesIn(area).filter((line) => contains(area, union(diagram.routeOf(line)!)!)),
    ...diagram.notes.filter(({ rect }) => contains(area, rect)),
  ];
}

/** On empty canvas a click clears the selection and a drag selects. By finger, or in a viewer, it pans. */
export const marqueeTool: Tool = {
  press(start, canvas) {
    if (start.button === 'right') return panGesture(start, canvas);
    const how = extendsSelection(start) ? 'add' : 'replace';
    const click = (): void => canvas.select([], how);
    if (start.touch || (canvas.locked && how === 'replace')) return { ...panGesture(start, canvas), click };
    let area: Rect = { ...start.point, width: 0, height: 0 };
    return {
      click,
      drag({ point }) {
        area = union([start.point, point])!;
      },
      drop() {
        canvas.select(itemsIn(area, canvas), how);
        announceSelection(canvas);
      },
      overlay: () => svg`<path class="hovered" d=${framesOf(itemsIn(area, canvas), canvas)}></path>
        <path class="marquee" d=${rectPath(area)}></path>`,
    };
  },
};
