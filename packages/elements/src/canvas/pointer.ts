import type { Point } from '@gme/core';
import { center, hitTest } from '@gme/core/internal';
import type { Canvas } from './canvas.js';
import type { Hit, Pointer } from './tool.js';

type PointerState = Partial<Omit<Pointer, 'point' | 'view' | 'client' | 'hit'>>;

/** Ports cannot be aimed at below this zoom. */
const portZoom = 0.25;

export function pointerAt(client: Point, canvas: Canvas, state: PointerState = {}): Pointer {
  const { shiftKey = false, ctrlKey = false, altKey = false, metaKey = false } = state;
  const { button = 'left', touch = false } = state;
  const view = canvas.viewport.clientToView(client);
  const point = canvas.viewport.viewToDiagram(view);
  const options = { tolerance: (touch ? 12 : 5) * canvas.pixel, ports: canvas.viewport.zoom >= portZoom };
  const { diagram } = canvas;
  let found: [Hit | undefined] | undefined;
  return {
    ...{ point, view, client, button, touch, shiftKey, ctrlKey, altKey, metaKey },
    get hit() {
      return (found ??= [hitTest(diagram, point, options)])[0];
    },
  };
}

/** Stands in for the pointer when a key asks: on what is selected, or on nothing in the middle of the view. */
export function pointerAtSelection(canvas: Canvas): Pointer {
  const { diagram, viewport, workspace } = canvas;
  const [object] = workspace.selection;
  const holder = object && !diagram.boxOf(object) ? diagram.boxWithPort(object) : undefined;
  const port = holder?.figure.ports.find((each) => each.object === object);
  const item = holder ?? canvas.selection[0];
  const rect = item?.type === 'note' ? item.rect : item && diagram.rectOf(port?.object ?? item.object);
  const pointer = pointerAt(center(viewport.diagramToClient(rect ?? viewport.area)), canvas);
  return { ...pointer, hit: item && { item, part: port ? 'port' : 'body', port } };
}
