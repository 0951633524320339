import { offsetRect } from '@gme/core/internal';
import { svg } from 'lit';
import type { Canvas } from '../canvas/canvas.js';
import { frameAround } from '../canvas/frames.js';
import { terminalOf } from '../canvas/terminals.js';
import type { Tool } from '../canvas/tool.js';
import { ConnectGesture } from './connect-gesture.js';
import { drawHandles, handleAt, type Handle } from './handles.js';
import { selectHit } from './selection.js';

function hoveredHandle(canvas: Canvas): { current?: Handle | undefined } {
  return canvas.state(hoveredHandle, () => ({}));
}

/** Starts a connection by a drag from a port, or from one of the handles around a box. */
export const connectTool: Tool = {
  press(pointer, canvas) {
    if (canvas.locked || pointer.button !== 'left') return undefined;
    const { hit } = pointer;
    const handle = handleAt(pointer, canvas);
    const source = handle ? { item: handle.box } : hit?.port && terminalOf(hit);
    if (!source) return undefined;
    return Object.assign(new ConnectGesture([source], canvas), {
      click: () => selectHit(hit ?? { item: source.item, part: 'body' }, pointer, canvas),
    });
  },

  cursor(pointer, canvas) {
    const state = hoveredHandle(canvas);
    const handle = handleAt(pointer, canvas);
    if (handle?.x !== state.current?.x || handle?.y !== state.current?.y) canvas.requestPaint();
    state.current = handle;
    return handle || (pointer.hit?.port && !canvas.locked) ? 'crosshair' : undefined;
  },

  overlay(canvas) {
    const { hovered, input, diagram, workspace } = canvas;
    if (input.dragging || canvas.locked || workspace.mode !== 'normal') return undefined;
    if (hovered?.port && hovered.item.type === 'box' && diagram.has(hovered.item)) {
      const port = offsetRect(hovered.port, hovered.item.rect);
      return svg`<path class="marquee" d=${frameAround(port, canvas, 2)}></path>`;
    }
    const handle = input.pointer?.touch === false ? hoveredHandle(canvas).current : undefined;
    const selected = workspace.selection.length === 1 ? diagram.boxOf(workspace.selection[0]) : undefined;
    const box = handle?.box ?? (hovered?.item.type === 'box' ? hovered.item : selected);
    return box && diagram.has(box) ? drawHandles(box, handle, canvas) : undefined;
  },
};
