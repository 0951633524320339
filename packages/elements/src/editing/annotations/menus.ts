import { annotationsOf, moveAnnotation, showAnnotation, type Annotation } from '@gme/core';
import type { DiagramNote } from '@gme/core/internal';
import type { Canvas } from '../../canvas/canvas.js';
import { eyeIcon, renameIcon } from '../../icons/icons.js';
import type { MenuEntry, MenuItem } from '../../popups/index.js';
import { text } from '../messages.js';
import { editNote } from './annotation-tool.js';
import { editStyle } from './style-dialog.js';

const longestTitle = 36;

function visibilityItem(
  label: string,
  { name }: Annotation,
  aspect: string,
  shown: boolean,
  canvas: Canvas,
): MenuItem {
  const step = text(canvas)[shown ? 'hideAnnotation' : 'showAnnotation'];
  const run = (): void => canvas.host.edit(step, () => showAnnotation(canvas.model, name, aspect, !shown));
  return { label, checked: shown, run };
}

function aspectItems({ annotation }: DiagramNote, canvas: Canvas): MenuEntry[] {
  const { model, host } = canvas;
  const { aspects } = model.kind;
  const words = text(canvas);
  const placeAlike = (): void => {
    for (const aspect of [undefined, ...annotation.aspects])
      moveAnnotation(model, annotation.name, annotation.position, aspect);
  };
  return [
    ...aspects.map(({ name, displayName }) =>
      visibilityItem(displayName, annotation, name, annotation.aspects.includes(name), canvas),
    ),
    'separator',
    {
      ...visibilityItem(words.allAspects, annotation, '*', false, canvas),
      disabled: annotation.aspects.length === aspects.length,
    },
    {
      label: words.samePlace,
      disabled: annotation.aspects.length < 2,
      run: () => host.edit(words.editAnnotation, placeAlike),
    },
  ];
}

/** What the menu of one annotation offers besides the commands. */
export function noteItems(note: DiagramNote, canvas: Canvas): MenuItem[] {
  const words = text(canvas);
  if (canvas.model.refusalTo('edit')) return [];
  return [
    { label: words.editText, icon: renameIcon, keys: 'F2', run: () => editNote(note, canvas) },
    { label: words.styleMenu, run: () => editStyle(note.annotation, canvas) },
    { label: words.showIn, icon: eyeIcon, items: aspectItems(note, canvas) },
  ];
}

/** All of the model's annotations, to show or hide in this aspect. It reaches those that no aspect shows. */
export function annotationList(canvas: Canvas): MenuItem {
  const { model, diagram } = canvas;
  const items = (model.refusalTo('edit') ? [] : annotationsOf(model)).map((annotation) => {
    const letters = [...(annotation.text.trim().replace(/\s+/g, ' ') || annotation.name)];
    const title = letters.slice(0, longestTitle).join('') + (letters.length > longestTitle ? '…' : '');
    const shown = annotation.aspects.includes(diagram.aspectName);
    return visibilityItem(title, annotation, diagram.aspectName, shown, canvas);
  });
  return { label: text(canvas).annotations, items };
}
