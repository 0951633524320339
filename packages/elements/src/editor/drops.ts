import type { Outcome } from '../canvas/tool.js';
import { perform, showOutcome } from '../canvas/outcome.js';
import { pointerAt } from '../canvas/pointer.js';
import type { Drag, DropFeedback } from '../drag/drag.js';
import type { GmeEditor } from './editor.js';
import { addToFolder } from './folder.js';

// What an editor does with parts and objects that are dragged in from another element.

function outcomeOf(drag: Drag, editor: GmeEditor): Outcome | undefined {
  const { canvas, model } = editor;
  const { payload } = drag;
  if (model?.metaKind === 'folder' && payload.type === 'part')
    return { run: () => addToFolder(editor, payload.kind) };
  const pointer = canvas && pointerAt(drag, canvas);
  if (!canvas || !pointer || pointer.view.y < 0) return undefined;
  return canvas.ask((tool) => tool.drop?.(drag, pointer, canvas));
}

/** Shows what a drop would do. With no drag, it takes that away. */
export function previewDrop(drag: Drag | undefined, editor: GmeEditor): DropFeedback | undefined {
  const outcome = drag && outcomeOf(drag, editor);
  if (editor.canvas) showOutcome(editor.canvas, drag && { preview: outcome?.preview });
  return outcome && { label: outcome.label, refusal: outcome.refusal, ownPreview: !!outcome.preview };
}

export function takeDrop(drag: Drag, editor: GmeEditor): void {
  const outcome = outcomeOf(drag, editor);
  if (editor.canvas) perform(outcome, editor.canvas);
  else outcome?.run();
}
