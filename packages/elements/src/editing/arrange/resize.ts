import type { Point, Step } from '@gme/core';
import { inflate } from '@gme/core/internal';
import { svg } from 'lit';
import type { Canvas } from '../../canvas/canvas.js';
import { rectPath } from '../../canvas/dom.js';
import { showOutcome } from '../../canvas/outcome.js';
import type { Box, Gesture, Pointer, Tool } from '../../canvas/tool.js';
import { keepArrangement } from '../../tools/move.js';
import { text } from '../messages.js';
import { editedObject, isNear } from '../subjects.js';
import { gridCell, snapSettings } from './snapping.js';

/** A corner, with the way that it faces along each axis. */
interface Corner extends Point {
  readonly box: Box;
  readonly across: number;
  readonly down: number;
}

function cornersOf(canvas: Canvas): Corner[] {
  const box = canvas.diagram.boxOf(editedObject(canvas));
  if (!box?.figure.resizable) return [];
  const { x, y, width, height } = inflate(box.rect, 3 * canvas.pixel);
  return [-1, 1].flatMap((across) =>
    [-1, 1].map((down) => ({
      box,
      across,
      down,
      x: across < 0 ? x : x + width,
      y: down < 0 ? y : y + height,
    })),
  );
}

function cornerAt(pointer: Pointer, canvas: Canvas): Corner | undefined {
  const corner = cornersOf(canvas).find((each) => isNear(pointer, each, canvas));
  return corner && !pointer.hit?.port ? corner : undefined;
}

const cursorOf = ({ across, down }: Corner): string => (across === down ? 'nwse-resize' : 'nesw-resize');

/** The box is really resized as the pointer moves, since only its decorator knows how it then looks. */
function resizeGesture(start: Pointer, corner: Corner, canvas: Canvas): Gesture {
  const { box, across, down } = corner;
  const { object, rect: old } = box;
  const { project } = object;
  const label = text(canvas).resize;
  const cell = snapSettings(canvas.workspace).grid ? gridCell : 1;
  let step: Step | undefined;
  const resize = ({ point, shiftKey }: Pointer): void => {
    let width = old.width + across * (point.x - start.point.x);
    let height = old.height + down * (point.y - start.point.y);
    if (shiftKey) {
      const scale = Math.max(width / old.width, height / old.height);
      [width, height] = [old.width * scale, old.height * scale];
    }
    keepArrangement(canvas);
    box.figure.resize({ width: Math.round(width / cell) * cell, height: Math.round(height / cell) * cell });
    // The decorator has the last word on the size, and the opposite corner must stay.
    const now = canvas.painter.figure(object, canvas.diagram.aspectName);
    object.setPosition(canvas.diagram.aspectName, {
      x: across < 0 ? old.x + old.width - now.width : old.x,
      y: down < 0 ? old.y + old.height - now.height : old.y,
    });
  };
  return {
    cursor: cursorOf(corner),
    drag(pointer) {
      step ??= project.beginStep(label);
      if (!canvas.host.edit(label, () => (resize(pointer), true))) return canvas.input.cancel();
      showOutcome(
        canvas,
        { label: `${Math.round(box.rect.width)} × ${Math.round(box.rect.height)}` },
        pointer.view,
      );
    },
    cancel: () => step?.cancel(),
    finish: () => step?.end(),
  };
}

/** Handles at the corners of a selected box that may be resized. Shift keeps its proportions. */
export const resizeTool: Tool = {
  press(pointer, canvas) {
    const corner = pointer.button === 'left' ? cornerAt(pointer, canvas) : undefined;
    return corner && resizeGesture(pointer, corner, canvas);
  },

  cursor(pointer, canvas) {
    const corner = cornerAt(pointer, canvas);
    return corner && cursorOf(corner);
  },

  overlay(canvas) {
    const squares = cornersOf(canvas).map(({ x, y }) =>
      rectPath(inflate({ x, y, width: 0, height: 0 }, 3.5 * canvas.pixel)),
    );
    return squares.length > 0 ? svg`<path class="handle resize" d=${squares.join('')}></path>` : undefined;
  },
};
