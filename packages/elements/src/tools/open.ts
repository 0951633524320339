import { preferencesOf, type Attribute, type GmeObject } from '@gme/core';
import { offsetRect } from '@gme/core/internal';
import type { Canvas } from '../canvas/canvas.js';
import { text } from '../canvas/messages.js';
import { editText } from '../canvas/text-field.js';
import type { Tool } from '../canvas/tool.js';

/** The text attribute that is all of a connection's label, if there is one. */
function labelAttribute(object: GmeObject): Attribute | undefined {
  const format = object.metaKind === 'connection' ? preferencesOf(object).labelFormatStr : '';
  const name = /^%([^%]+)%$/.exec(format ?? '')?.[1];
  const attribute =
    name && !['name', 'kind', 'role'].includes(name) ? object.kind.attribute(name) : undefined;
  return attribute?.type === 'string' && attribute.viewable ? attribute : undefined;
}

/** Edits an object's name where it is drawn, or the attribute that a connection shows in its place. */
export function renameInPlace(object: GmeObject, canvas: Canvas): void {
  const refusal = object.refusalTo('edit');
  if (refusal) return canvas.workspace.notify(refusal, { severity: 'warning' });
  const box = canvas.diagram.boxOf(object);
  const label = box?.figure.label;
  const place = label ? { ...label, ...offsetRect(label, box.rect) } : canvas.diagram.rectOf(object);
  if (!place) return;
  const words = text(canvas);
  const attribute = labelAttribute(object);
  if (attribute) {
    const { name, displayName: label } = attribute;
    const commit = (value: string): void => canvas.host.edit(words.rename, () => object.set(name, value));
    return editText(canvas, { ...place, label, text: String(object.get(name)), commit });
  }
  editText(canvas, {
    ...place,
    label: words.name,
    text: object.name,
    commit(name) {
      canvas.host.edit(words.rename, () => (object.name = name));
      if (object.name === name) canvas.host.announce(words.renamed(name));
    },
  });
}

/** A double click opens a model, follows a reference, and renames anything else. On empty canvas it goes up. */
export const openTool: Tool = {
  doubleClick({ hit }, canvas) {
    const { workspace, model } = canvas;
    const { commands } = workspace;
    if (workspace.mode !== 'normal' || hit?.item.type === 'note') return false;
    if (!hit) {
      if (model.parent?.metaKind === 'model') void commands.run('open-parent');
      return true;
    }
    const context = canvas.host.commandContext({ objects: [hit.item.object] });
    const renames = hit.part === 'label' && commands.canRun('rename', context);
    if (!renames && commands.canRun('open-object', context)) void commands.run('open-object', context);
    else if (hit.item.type === 'box' || labelAttribute(hit.item.object)) void commands.run('rename', context);
    return true;
  },
};
