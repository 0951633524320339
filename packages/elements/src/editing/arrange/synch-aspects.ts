import { annotationsOf, moveAnnotation, type Point } from '@gme/core';
import { intersects } from '@gme/core/internal';
import { html } from 'lit';
import type { Canvas } from '../../canvas/canvas.js';
import type { Box } from '../../canvas/tool.js';
import { showDialog } from '../../popups/index.js';
import type { Movable } from '../../tools/move.js';
import { text } from '../messages.js';
import { withDiagram } from '../routes/policy.js';

/** Gives items the places that they have on the canvas in another aspect. Of two that collide, one gives way. */
function synch(items: readonly Movable[], aspect: string, othersGiveWay: boolean, canvas: Canvas): void {
  const { model } = canvas;
  const places = withDiagram(model, aspect, canvas, (diagram) => {
    const moved = new Map<Box, Point>();
    const put = (box: Box, { x, y }: Point): void => {
      moved.set(box, { x, y });
      diagram.previewPosition(box, { x, y });
    };
    for (const item of items) {
      const box = item.type === 'box' && diagram.boxOf(item.object);
      if (box) put(box, item.rect);
    }
    const synched = new Set(moved.keys());
    for (const box of synched) {
      for (const other of diagram.boxesIn(box.rect)) {
        if (synched.has(other) || !intersects(other.rect, box.rect)) continue;
        const loser = othersGiveWay ? other : box;
        put(loser, diagram.freeSpot(loser.rect, { x: loser.rect.x, y: loser.rect.y }));
      }
    }
    return moved;
  });
  for (const [{ object }, position] of places) object.setPosition(aspect, position);
  const shown = new Set(annotationsOf(model, aspect).map(({ name }) => name));
  for (const item of items) {
    if (item.type === 'note' && shown.has(item.annotation.name))
      moveAnnotation(model, item.annotation.name, item.annotation.position, aspect);
  }
}

/** Asks which aspects are to follow the open one, for the selection or else for everything. */
export async function synchAspects(canvas: Canvas): Promise<void> {
  const { model, diagram, host } = canvas;
  const words = text(canvas);
  const selected = canvas.selection.filter((item) => item.type !== 'line');
  const source = model.kind.aspect(diagram.aspectName)!;
  const targets = model.kind.aspects.filter((aspect) => aspect !== source);
  const result = await showDialog(host, {
    title: words.synchAspects,
    body: html`<p>${(selected.length > 0 ? words.synchSelection : words.synchAll)(source.displayName)}</p>
      <div class="row">
        ${targets.map(
          ({ name, displayName }) =>
            html`<label class="choice"
              ><input type="checkbox" name="aspect" value=${name} checked />${displayName}</label
            >`,
        )}
      </div>
      <label class="choice"><input type="checkbox" name="first" checked />${words.synchFirst}</label>`,
    actions: [{ label: words.synch, value: true, primary: true }],
    signal: canvas.signal,
  });
  if (!result) return;
  const items =
    selected.length > 0 ? selected.filter((item) => diagram.has(item)) : [...diagram.boxes, ...diagram.notes];
  host.edit(words.synchAspects, () => {
    for (const aspect of result.data.getAll('aspect'))
      synch(items, String(aspect), result.data.has('first'), canvas);
  });
}
