import { OnDemand } from '../on-demand/on-demand.js';
import { hasBadges } from './badges.js';
import type { Tool } from './tool.js';

// The parts of drawing that only some diagrams need. `Canvas.need` fetches them.

export const annotationPart = new OnDemand(() => import('./annotations.js'));
export const farViewPart = new OnDemand(() => import('./tile-layer.js'));
export const spreadPart = new OnDemand(() => import('./spread.js'));
const markPart = new OnDemand(() => import('./marks.js'));

/** Draws the selection and the badges that a host sets before the canvas has its tools. */
export const markTool: Tool = {
  overlay: (canvas) =>
    canvas.workspace.selection[0] || hasBadges(canvas.workspace)
      ? canvas.need(markPart)?.drawMarks(canvas)
      : undefined,
};
