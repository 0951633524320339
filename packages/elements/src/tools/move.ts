import { moveAnnotation, type Point } from '@gme/core';
import type { DiagramNote } from '@gme/core/internal';
import type { Canvas } from '../canvas/canvas.js';
import { text } from '../canvas/messages.js';
import { perform, showOutcome } from '../canvas/outcome.js';
import type { Box, Gesture, Hit, Move, Outcome, Pointer, Tool } from '../canvas/tool.js';
import { connectionByMove } from './connect-gesture.js';
import { clickDecorator } from './decorator.js';
import { withHandOver } from './hand-over.js';
import { panGesture } from './pan.js';
import { extendsSelection, selectHit } from './selection.js';

export type Movable = Box | DiagramNote;

/**
 * Stores the positions that were chosen for display. Call it in an edit that places something, or the rest
 * would be spread out differently next time. Inherited objects go on following their base.
 */
export function keepArrangement({ diagram }: Canvas): void {
  for (const [{ object }, position] of diagram.displaced) {
    if (!object.isInherited && !object.refusalTo('edit')) object.setPosition(diagram.aspectName, position);
  }
}

/** Stores new positions as one undo step. */
export function storePositions(
  canvas: Canvas,
  positions: ReadonlyMap<Movable, Point>,
  label = text(canvas).move,
): void {
  const { diagram, model, host } = canvas;
  const done = host.edit(label, () => {
    keepArrangement(canvas);
    for (const [item, { x, y }] of positions) {
      if (!diagram.has(item)) continue;
      const position = { x: Math.round(x), y: Math.round(y) };
      if (item.type === 'box') item.object.setPosition(diagram.aspectName, position);
      else moveAnnotation(model, item.annotation.name, position, diagram.aspectName);
    }
    return true;
  });
  if (done) host.announce(text(canvas).moved(positions.size));
}

export function destinationsOf({ origins, offset }: Move): Map<Movable, Point> {
  return new Map([...origins].map(([item, { x, y }]) => [item, { x: x + offset.x, y: y + offset.y }]));
}

/** Shows the move while it is dragged, and stores it on release. */
function moveGesture(start: Pointer, grabbed: Movable, canvas: Canvas): Gesture {
  let origins: Map<Movable, Point> | undefined;

  const lift = (): Map<Movable, Point> => {
    const adds = start.shiftKey && !start.ctrlKey && !start.metaKey && !start.altKey;
    if (!canvas.isSelected(grabbed)) canvas.select([grabbed], adds ? 'add' : 'replace');
    const movables = canvas.selection.filter((item) => item.type !== 'line');
    return new Map(movables.map((item) => [item, { x: item.rect.x, y: item.rect.y }]));
  };

  const plan = (pointer: Pointer): { move: Move; outcome: Outcome | undefined } => {
    const { x, y } = pointer.point;
    const offset = { x: Math.round(x - start.point.x), y: Math.round(y - start.point.y) };
    let move: Move = { origins: (origins ??= lift()), grabbed, offset, pointer };
    for (const tool of canvas.tools)
      if (tool.adjustMove) move = { ...move, offset: tool.adjustMove(move, canvas) };
    const outcome = canvas.ask((tool) => tool.endMove?.(move, canvas)) ?? connectionByMove(move, canvas);
    const refusal = outcome
      ? undefined
      : (grabbed.type === 'box' ? grabbed.object : canvas.model).refusalTo('edit');
    return { move, outcome: refusal ? { refusal, run: () => {} } : outcome };
  };

  return {
    cursor: 'grabbing',
    drag(pointer) {
      const { move, outcome } = plan(pointer);
      if (outcome?.preview || outcome?.refusal) canvas.diagram.endPreview();
      else
        for (const [item, position] of destinationsOf(move)) canvas.diagram.previewPosition(item, position);
      showOutcome(canvas, outcome, pointer.view);
    },
    drop(pointer) {
      const { move, outcome } = plan(pointer);
      if (outcome) {
        canvas.diagram.endPreview();
        perform(outcome, canvas);
      } else if (move.offset.x !== 0 || move.offset.y !== 0) storePositions(canvas, destinationsOf(move));
    },
  };
}

function dragGesture(pointer: Pointer, { item }: Hit, canvas: Canvas): Gesture {
  if (item.type !== 'line' && !canvas.locked) return moveGesture(pointer, item, canvas);
  return canvas.locked || pointer.touch ? panGesture(pointer, canvas) : {};
}

function clickOn(hit: Hit, pointer: Pointer, canvas: Canvas): void {
  selectHit(hit, pointer, canvas);
  if (!extendsSelection(pointer)) clickDecorator({ ...pointer, hit }, canvas);
}

/** Selects what is clicked, and moves the selection by a drag. In a viewer the drag pans. */
export const moveTool: Tool = withHandOver({
  press(pointer, canvas) {
    const { hit } = pointer;
    if (!hit) return undefined;
    if (!hit.port && !canvas.isSelected(hit.item) && !extendsSelection(pointer)) canvas.select([hit.item]);
    const click =
      pointer.button === 'left' ? (released: Pointer) => clickOn(hit, released, canvas) : undefined;
    return { ...dragGesture(pointer, hit, canvas), click };
  },
  cursor: ({ hit }) => (hit?.item.type === 'line' ? 'pointer' : undefined),
});
