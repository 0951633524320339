import { addAnnotation, removeAnnotation, updateAnnotation, type Point } from '@gme/core';
import { center, type DiagramNote } from '@gme/core/internal';
import type { Canvas } from '../../canvas/canvas.js';
import { editText } from '../../canvas/text-field.js';
import type { Tool } from '../../canvas/tool.js';
import type { Command } from '../../commands/command.js';
import { canvasCommand, inEditor } from '../../editor/commands.js';
import { warn } from '../feedback.js';
import { noteIcon } from '../icons.js';
import { say, text } from '../messages.js';

const blankSize = { width: 140, height: 30 };

/** Edits the text where it is drawn. An annotation that is left empty goes. */
export function editNote({ annotation, rect }: DiagramNote, canvas: Canvas): void {
  const { model, host } = canvas;
  const words = text(canvas);
  const refusal = model.refusalTo('edit');
  if (refusal) return warn(canvas, refusal);
  const { name, font } = annotation;
  editText(canvas, {
    ...rect,
    size: font.size,
    weight: font.weight,
    label: words.annotation,
    text: annotation.text,
    multiline: true,
    commit: (value) =>
      host.edit(words.editAnnotation, () =>
        value.trim() ? updateAnnotation(model, name, { text: value }) : removeAnnotation(model, name),
      ),
  });
}

/** Nothing is stored until there is text, so that writing a note is one undo step. */
function writeNote({ x, y }: Point, canvas: Canvas): void {
  const { model, host, diagram } = canvas;
  const words = text(canvas);
  const position = { x: Math.round(x), y: Math.round(y) };
  editText(canvas, {
    ...position,
    ...blankSize,
    size: 13,
    label: words.annotation,
    text: '',
    multiline: true,
    commit(value) {
      if (!value.trim()) return;
      const name = host.edit(words.addAnnotation, () =>
        addAnnotation(model, { text: value, position, aspect: diagram.aspectName }),
      );
      canvas.select(diagram.notes.filter(({ annotation }) => annotation.name === name));
    },
  });
}

export const annotationTool: Tool = {
  doubleClick({ hit }, canvas) {
    if (hit?.item.type !== 'note' || canvas.locked || canvas.workspace.mode !== 'normal') return false;
    editNote(hit.item, canvas);
    return true;
  },

  key({ key }, canvas) {
    if ((key !== 'Enter' && key !== 'F2') || canvas.locked) return false;
    const [item, other] = canvas.selection;
    if (item?.type !== 'note' || other) return false;
    editNote(item, canvas);
    return true;
  },
};

export const annotationCommands: readonly Command[] = [
  canvasCommand({
    id: 'add-annotation',
    label: say('addAnnotation'),
    icon: noteIcon,
    group: 'insert',
    menus: ['canvas', 'toolbar'],
    edits: true,
    enabled: ({ model }, context) => inEditor(context) && !model.refusalTo('edit'),
    run(canvas, { point }) {
      const { input, viewport, diagram } = canvas;
      const pointed = input.pointer?.hit ? undefined : input.pointer?.point;
      writeNote(
        point ?? pointed ?? diagram.freeSpot(blankSize, center(viewport.area), viewport.area),
        canvas,
      );
    },
  }),
];
