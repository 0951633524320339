import type { GmeObject } from '@gme/core';
import { contains, offsetRect } from '@gme/core/internal';
import type { Pointer as LocalPointer } from '@gme/decorators';
import { svg } from 'lit';
import type { Canvas } from '../canvas/canvas.js';
import { frameAround } from '../canvas/frames.js';
import { attempt, perform, showOutcome } from '../canvas/outcome.js';
import { pointerAt } from '../canvas/pointer.js';
import { editText } from '../canvas/text-field.js';
import type { Box, Gesture, Outcome, Pointer, Tool } from '../canvas/tool.js';

interface Dropped {
  readonly objects?: readonly GmeObject[];
  readonly fileTypes?: readonly string[];
  readonly files?: readonly File[];
}

/** A pointer as a box's decorator sees it. */
export function localPointer(
  { point, shiftKey, ctrlKey, altKey, metaKey }: Pointer,
  { rect }: Box,
): LocalPointer {
  return { x: point.x - rect.x, y: point.y - rect.y, shiftKey, ctrlKey, altKey, metaKey };
}

/** The box whose decorator may answer for this pointer. A viewer asks none, and a silhouette has no controls. */
function boxUnder({ hit }: Pointer, canvas: Canvas): Box | undefined {
  return hit?.item.type === 'box' && !canvas.locked && !canvas.stage.far ? hit.item : undefined;
}

/** What the decorator of a box would do with objects or files dropped on it. */
function dropOnBox(
  box: Box | undefined,
  pointer: Pointer,
  canvas: Canvas,
  dropped: Dropped,
): Outcome | undefined {
  const { objects = [], fileTypes = [], files = [] } = dropped;
  const action = box?.figure.drop({ ...localPointer(pointer, box), objects, fileTypes });
  if (!box || !action) return undefined;
  const preview = svg`<path class="candidate chosen" d=${frameAround(box.rect, canvas)}></path>`;
  return { label: action.label, preview, run: () => action.run(files) };
}

function takeOver(start: Pointer, box: Box, canvas: Canvas): Gesture | undefined {
  const cursor = box.figure.cursor(localPointer(start, box));
  const gesture = attempt(canvas, () => box.figure.press(localPointer(start, box)));
  if (!gesture) return undefined;
  if (!canvas.isSelected(box)) canvas.select([box]);
  const end = (pointer: Pointer): void => attempt(canvas, () => gesture.end(localPointer(pointer, box)));
  return {
    cursor,
    click: end,
    drop: end,
    cancel: () => attempt(canvas, () => gesture.cancel()),
    drag(pointer) {
      try {
        gesture.move(localPointer(pointer, box));
      } catch (error) {
        canvas.input.cancel();
        canvas.workspace.fail(error);
      }
    },
  };
}

/** Runs what the decorator under the pointer offers for a click. */
export function clickDecorator(pointer: Pointer, canvas: Canvas): void {
  const box = boxUnder(pointer, canvas);
  const action = box?.figure.click(localPointer(pointer, box));
  if (action && !action.disabled) attempt(canvas, () => action.run());
}

/** Offers files from the desktop to the decorator under them. Those that none takes are left to the page. */
function watchFileDrops(canvas: Canvas): void {
  const follow = (event: DragEvent): void => {
    const { dataTransfer, clientX, clientY, shiftKey, ctrlKey, altKey, metaKey } = event;
    const fileTypes = [...(dataTransfer?.items ?? [])]
      .filter(({ kind }) => kind === 'file')
      .map(({ type }) => type);
    if (!dataTransfer || fileTypes.length === 0) return;
    const pointer = pointerAt({ x: clientX, y: clientY }, canvas, { shiftKey, ctrlKey, altKey, metaKey });
    const box = event.type === 'dragleave' ? undefined : boxUnder(pointer, canvas);
    const outcome = dropOnBox(box, pointer, canvas, { fileTypes, files: [...dataTransfer.files] });
    showOutcome(canvas, event.type === 'drop' ? undefined : outcome, pointer.view);
    if (!outcome) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'drop') perform(outcome, canvas);
  };
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    canvas.surface.addEventListener(type, follow, { signal: canvas.signal });
  }
}

/** Gives decorators their turn: cursor, press, double click, text in place and drops. */
export const decoratorTool: Tool = {
  open: watchFileDrops,

  press(pointer, canvas) {
    const box = pointer.button === 'left' ? boxUnder(pointer, canvas) : undefined;
    return box && takeOver(pointer, box, canvas);
  },

  cursor(pointer, canvas) {
    const box = boxUnder(pointer, canvas);
    return box?.figure.cursor(localPointer(pointer, box));
  },

  doubleClick(pointer, canvas) {
    const box = boxUnder(pointer, canvas);
    if (!box) return false;
    const local = localPointer(pointer, box);
    const action = box.figure.doubleClick(local);
    const editable = action ? undefined : box.figure.texts().find((each) => contains(each, local));
    if (action && !action.disabled) attempt(canvas, () => action.run());
    if (editable) {
      const commit = (value: string): void => attempt(canvas, () => editable.commit(value));
      editText(canvas, { ...editable, ...offsetRect(editable, box.rect), commit });
    }
    // Two quick clicks on a control are not meant to open or rename its box.
    return !!(action ?? editable ?? box.figure.click(local));
  },

  drop({ payload }, pointer, canvas) {
    return payload.type === 'objects'
      ? dropOnBox(boxUnder(pointer, canvas), pointer, canvas, payload)
      : undefined;
  },

  endMove({ origins, pointer }, canvas) {
    const box = canvas.diagram
      .boxesIn({ ...pointer.point, width: 0, height: 0 })
      .findLast((each) => !origins.has(each) && contains(each.rect, pointer.point));
    if (!box) return undefined;
    const objects = [...origins.keys()].flatMap((item) => (item.type === 'box' ? [item.object] : []));
    return objects.length > 0 ? dropOnBox(box, pointer, canvas, { objects }) : undefined;
  },
};
