import type { End, GmeObject } from '@gme/core';
import { badgeOf } from '../canvas/badges.js';
import type { Canvas } from '../canvas/canvas.js';
import { text } from '../canvas/messages.js';

const mostNames = 8;

/** An end in words: an object of the open model, or a port of one. */
function describeEnd({ target, references }: End, canvas: Canvas): string {
  const holder = references[0] ?? (target.parent === canvas.model ? undefined : target.parent);
  return holder ? text(canvas).portOf(target.name, holder.name) : target.name;
}

export function describeEnds(src: End, dst: End, canvas: Canvas): string {
  return text(canvas).fromTo(describeEnd(src, canvas), describeEnd(dst, canvas));
}

/** An object's name, kind and connections, for screen readers. */
function describe(object: GmeObject, canvas: Canvas): string {
  const { diagram, painter, workspace } = canvas;
  const words = text(canvas);
  if (object.metaKind === 'connection')
    return painter.connection(object, diagram.aspectName).accessibleName();
  const box = diagram.boxOf(object);
  if (!box) return `${describeEnd({ target: object, references: [] }, canvas)}, ${object.kind.displayName}`;
  const lines = diagram.linesAt(object);
  const names = (ends: End[]): string => {
    const first = ends.slice(0, mostNames).map((end) => describeEnd(end, canvas));
    return first.join(', ') + (ends.length > mostNames ? '…' : '');
  };
  const targets = names(lines.filter(({ from }) => from === object).map((line) => line.object.dst!));
  const sources = names(lines.filter(({ to }) => to === object).map((line) => line.object.src!));
  const sentences = [
    `${box.figure.accessibleName()}.`,
    targets && words.leadsTo(targets),
    sources && words.comesFrom(sources),
    badgeOf(workspace, object)?.text,
  ];
  return sentences.filter(Boolean).join(' ');
}

export function announceSelection(canvas: Canvas): void {
  const [object] = canvas.workspace.selection;
  const [note] = canvas.selectedNotes;
  const count = canvas.workspace.selection.length + canvas.selectedNotes.size;
  if (count !== 1) canvas.host.announce(text(canvas).selected(count));
  else canvas.host.announce(object ? describe(object, canvas) : note!.annotation.text);
}
