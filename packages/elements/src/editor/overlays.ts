import type { GmeObject, Point, Rect } from '@gme/core';
import { svg, type SVGTemplateResult } from 'lit';
import { whenLoaded } from '../loading/editing.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Canvas } from '../canvas/canvas.js';
import type { Tool } from '../canvas/tool.js';

/** An open diagram as an overlay sees it. Everything is in the diagram's coordinates. */
export interface OverlayView {
  readonly model: GmeObject;
  readonly aspectName: string;
  /** The length of one pixel of the screen. */
  readonly pixel: number;
  /** Undefined where the diagram does not show the object. */
  rectOf(object: GmeObject): Rect | undefined;
  routeOf(connection: GmeObject): readonly Point[] | undefined;
}

/** A drawing above the diagram in every editor of a workspace. It takes no input from the tools. */
export interface Overlay {
  draw(view: OverlayView): SVGTemplateResult | undefined;
  /** The point is undefined when the pointer has left the diagram. */
  pointerMoved?(point: Point | undefined, view: OverlayView): void;
}

export interface OverlayHandle {
  /** Draws it again in the next frame. Edits and zooming do so by themselves. */
  update(): void;
  remove(): void;
}

function stateOf(workspace: Workspace): { overlays: Set<Overlay>; canvases: Set<Canvas> } {
  return workspace.state(stateOf, () => ({ overlays: new Set(), canvases: new Set() }));
}

/** Draws above the diagram in every editor of the workspace, until the handle removes it. */
export function addOverlay(workspace: Workspace, overlay: Overlay): OverlayHandle {
  const { overlays, canvases } = stateOf(workspace);
  const update = (): void => canvases.forEach((canvas) => canvas.requestPaint());
  overlays.add(overlay);
  // That has the tool which draws it.
  whenLoaded(workspace, update);
  return { update, remove: () => void (overlays.delete(overlay) && update()) };
}

function viewOf({ model, diagram, pixel }: Canvas): OverlayView {
  return {
    model,
    aspectName: diagram.aspectName,
    pixel,
    rectOf: (object) => diagram.rectOf(object),
    routeOf(connection) {
      const line = diagram.lineOf(connection);
      return line && diagram.routeOf(line);
    },
  };
}

export const overlayTool: Tool = {
  open(canvas) {
    const { surface, signal, viewport } = canvas;
    const { overlays, canvases } = stateOf(canvas.workspace);
    const report = (event: Event): void => {
      for (const overlay of overlays) {
        const point =
          event.type === 'pointermove' ? viewport.clientToDiagram(event as PointerEvent) : undefined;
        overlay.pointerMoved?.(point, viewOf(canvas));
      }
    };
    canvases.add(canvas);
    signal.addEventListener('abort', (event) => canvases.delete(canvas) && report(event));
    for (const type of ['pointermove', 'pointerleave']) surface.addEventListener(type, report, { signal });
  },
  overlay(canvas) {
    const { overlays } = stateOf(canvas.workspace);
    if (overlays.size === 0) return undefined;
    return svg`<g pointer-events="none">${Array.from(overlays, (overlay) => overlay.draw(viewOf(canvas)))}</g>`;
  },
};
