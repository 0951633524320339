import type { GmeObject } from '@gme/core';
import type { DiagramLine } from '@gme/core/internal';
import { svg } from 'lit';
import type { Canvas } from '../../canvas/canvas.js';
import { frameAround, framesOf } from '../../canvas/frames.js';
import { rectOfTerminal, sameTerminal, terminalOf, type Terminal } from '../../canvas/terminals.js';
import type { Pointer } from '../../canvas/tool.js';
import { disconnectIcon } from '../../icons/icons.js';
import { describeEnds } from '../../tools/describe.js';
import { panGesture } from '../../tools/pan.js';
import { askAt, warn } from '../feedback.js';
import { text } from '../messages.js';
import { operationDone, type ModeBehavior } from './mode.js';

/** The end that was clicked first. */
function pending(canvas: Canvas): { first?: Terminal | undefined } {
  const state = canvas.state<{ first?: Terminal | undefined }>(pending, () => ({}));
  if (state.first && !canvas.diagram.has(state.first.item)) state.first = undefined;
  return state;
}

const nameOf = ({ item, port }: Terminal): string => (port ?? item).object.name;

function linesAt({ item, port }: Terminal, { diagram }: Canvas): DiagramLine[] {
  const endsOnPort = ({ object, from, to }: DiagramLine): boolean =>
    (from === item.object && object.src?.target === port?.object) ||
    (to === item.object && object.dst?.target === port?.object);
  return diagram.linesAt(item.object).filter((line) => !port || endsOnPort(line));
}

/** The lines among which a click here would delete one. */
function linesMeant(terminal: Terminal, canvas: Canvas): DiagramLine[] {
  const { first } = pending(canvas);
  if (terminal.item.type === 'line') return [terminal.item];
  const lines = linesAt(terminal, canvas);
  if (!first) return terminal.port && lines.length === 1 ? lines : [];
  if (sameTerminal(first, terminal)) return lines.filter(({ from, to }) => from === to);
  const others = new Set(linesAt(first, canvas));
  return lines.filter((line) => others.has(line));
}

async function remove(connection: GmeObject, canvas: Canvas): Promise<void> {
  canvas.select([]);
  await canvas.workspace.commands.run('delete', canvas.host.commandContext({ objects: [connection] }));
  if (!connection.exists) operationDone(canvas);
}

function click(pointer: Pointer, canvas: Canvas): void {
  const words = text(canvas);
  const terminal = terminalOf(pointer.hit);
  const lines = terminal ? linesMeant(terminal, canvas) : [];
  const { first } = pending(canvas);
  pending(canvas).first = undefined;
  if (!terminal) return;
  const items = lines.map(({ object }) => ({
    label: `${object.name} ${describeEnds(object.src!, object.dst!, canvas)}`,
    run: () => remove(object, canvas),
  }));
  if (items.length > 1) void askAt(pointer, canvas, items, { label: words.delete });
  else if (items[0]) void items[0].run();
  else if (sameTerminal(first, terminal)) return;
  else if (first) warn(canvas, words.notConnected(nameOf(first), nameOf(terminal)));
  else if (linesAt(terminal, canvas).length === 0) warn(canvas, words.noConnections(nameOf(terminal)));
  else pending(canvas).first = terminal;
}

/** Deletes a connection by a click on it, on a port that has no other, or on both of its ends. */
export const disconnectMode: ModeBehavior = {
  icon: disconnectIcon,
  edits: true,
  hint: (canvas) => text(canvas).disconnectHint,
  enter: (canvas) => (pending(canvas).first = undefined),
  press: (start, canvas) =>
    start.button === 'left' ? { ...panGesture(start, canvas), click: () => click(start, canvas) } : undefined,
  cursor: ({ hit }) => (terminalOf(hit) ? 'pointer' : 'crosshair'),

  overlay(canvas) {
    const { first } = pending(canvas);
    const terminal = terminalOf(canvas.hovered);
    const doomed = terminal && canvas.diagram.has(terminal.item) ? linesMeant(terminal, canvas) : [];
    return svg`<path class="refused" d=${first ? frameAround(rectOfTerminal(first, canvas), canvas) : ''}></path>
      <path class="refused chosen" d=${framesOf(doomed, canvas)}></path>`;
  },
};
