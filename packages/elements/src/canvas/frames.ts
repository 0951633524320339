import type { Rect } from '@gme/core';
import { inflate } from '@gme/core/internal';
import { svg } from 'lit';
import type { Canvas } from './canvas.js';
import { linePath, rectPath } from './dom.js';
import type { Item, Tool } from './tool.js';

/** Path data for a frame that stands a little off a rectangle, whatever the zoom. */
export function frameAround(rect: Rect, canvas: Canvas, gap = 3): string {
  if (canvas.stage.far) return rectPath(inflate(rect, canvas.pixel));
  const { x, y, width, height } = inflate(rect, gap * canvas.pixel);
  const radius = Math.min(gap * canvas.pixel + 2 * gap, width / 2, height / 2);
  const [across, down] = [width - 2 * radius, height - 2 * radius];
  const turn = (dx: number, dy: number): string => `a${radius} ${radius} 0 0 1 ${dx * radius} ${dy * radius}`;
  const topAndRight = `M${x + radius} ${y}h${across}${turn(1, 1)}v${down}${turn(-1, 1)}`;
  return `${topAndRight}h${-across}${turn(-1, -1)}v${-down}${turn(1, -1)}`;
}

/** One path for any number of items. */
export function framesOf(items: readonly Item[], canvas: Canvas): string {
  return items
    .map((item) =>
      item.type === 'line' ? linePath(canvas.diagram.routeOf(item)!) : frameAround(item.rect, canvas),
    )
    .join('');
}

/** Draws what is selected and what is under the pointer. Lines show that themselves, except from far away. */
export const selectionTool: Tool = {
  overlay(canvas) {
    const { diagram, stage, hovered, workspace } = canvas;
    const framed = (item: Item): boolean =>
      (item.type !== 'line' || stage.far) && diagram.has(item) && diagram.touches(item, stage.area);
    let frames = framesOf(canvas.selection.filter(framed), canvas);
    for (const object of workspace.selection) {
      const port = object.parent !== canvas.model && diagram.rectOf(object);
      if (port) frames += frameAround(port, canvas, 2);
    }
    const hover = hovered && !hovered.port && framed(hovered.item) ? framesOf([hovered.item], canvas) : '';
    return svg`<path class="hovered" d=${hover}></path><path class="selected" d=${frames}></path>`;
  },
};
