import type { Side } from '@gme/core';
import { center, contains, inflate, type DiagramLine } from '@gme/core/internal';
import { svg } from 'lit';
import type { Canvas } from '../../canvas/canvas.js';
import { linePath } from '../../canvas/dom.js';
import { frameAround } from '../../canvas/frames.js';
import { text as editorText } from '../../canvas/messages.js';
import { perform, showOutcome } from '../../canvas/outcome.js';
import {
  endOf,
  rectOfTerminal,
  sameTerminal,
  terminalOf,
  terminalsOn,
  type Terminal,
} from '../../canvas/terminals.js';
import type { Gesture, Outcome, Pointer } from '../../canvas/tool.js';
import { describeEnds } from '../../tools/describe.js';
import { text } from '../messages.js';
import { hotspotAt } from '../modes/hotspots.js';
import { storeSides, type EndName } from './sides.js';
import { storeRoute } from './storage.js';

/** A legal end this near the pointer, in pixels on the screen, is taken as meant. */
const snapDistance = 12;

/** Drags one end of a connection to another object or port, or to another side of its box. */
export function reconnectGesture(line: DiagramLine, end: EndName, canvas: Canvas): Gesture {
  const { model, diagram, host } = canvas;
  const { object } = line;
  const route = diagram.routeOf(line)!;
  const anchor = end === 'src' ? route.at(-1)! : route[0]!;
  let tip = anchor;
  let aim: { terminal: Terminal; refusal: string | undefined } | undefined;
  let legal: { area: unknown; terminals: Terminal[] } | undefined;

  const isLegal = (terminal: Terminal): boolean => {
    const [src, dst] = end === 'src' ? [endOf(terminal), object.dst!] : [object.src!, endOf(terminal)];
    return model.connectionRoles(src, dst).some(({ kind }) => kind === object.kind);
  };
  const legalInView = (): Terminal[] => {
    const { area } = canvas.stage;
    if (legal?.area !== area)
      legal = { area, terminals: diagram.boxesIn(area).flatMap(terminalsOn).filter(isLegal) };
    return legal.terminals;
  };

  const terminalAt = ({ hit, point }: Pointer): Terminal | undefined => {
    const under = hit?.item === line ? undefined : terminalOf(hit);
    if (under && (under.port || isLegal(under))) return under;
    const attempt = under?.item.type === 'box' ? under : undefined;
    const away = (terminal: Terminal): number => {
      const { x, y } = center(rectOfTerminal(terminal, canvas));
      return Math.hypot(x - point.x, y - point.y);
    };
    const near = legalInView().filter((each) =>
      contains(inflate(rectOfTerminal(each, canvas), snapDistance * canvas.pixel), point),
    );
    return near.sort((a, b) => away(a) - away(b))[0] ?? attempt;
  };

  const reconnect = (terminal: Terminal, side: Side | undefined): void => {
    const [before, after] = [object[end]!, endOf(terminal)];
    const moves = before.target !== after.target || before.references[0] !== after.references[0];
    if (moves) object.setEnd(end, after);
    if (!moves && !side) return;
    storeSides(object, end, side ? [side] : []);
    storeRoute(object, diagram.aspectIndex, { pins: [] });
  };

  const outcomeAt = (pointer: Pointer): Outcome | undefined => {
    const terminal = contains(canvas.viewport.area, pointer.point) ? terminalAt(pointer) : undefined;
    tip = pointer.point;
    if (!terminal) return (aim = undefined);
    if (!sameTerminal(terminal, aim?.terminal))
      aim = { terminal, refusal: model.project.preview(() => reconnect(terminal, undefined)).refusal };
    const hotspot = hotspotAt(terminal, pointer, canvas);
    tip = hotspot ?? tip;
    return {
      label: text(canvas).reconnect,
      refusal: aim!.refusal,
      run() {
        host.edit(text(canvas).reconnect, () => reconnect(terminal, hotspot?.side));
        if (object.exists)
          host.announce(editorText(canvas).connected(describeEnds(object.src!, object.dst!, canvas)));
      },
    };
  };

  return {
    cursor: 'crosshair',
    drag: (pointer) => showOutcome(canvas, outcomeAt(pointer), pointer.view),
    drop: (pointer) => perform(outcomeAt(pointer), canvas),
    overlay() {
      const frame = (terminal: Terminal): string => frameAround(rectOfTerminal(terminal, canvas), canvas);
      const state = aim?.refusal ? 'refused' : '';
      return svg`<path class="candidate" d=${legalInView().map(frame).join('')}></path>
        <path class="chosen ${state}" d=${aim ? frame(aim.terminal) : ''}></path>
        <path class="rubber-band ${state}" d=${linePath([anchor, tip])}></path>
        <circle class="handle active ${state}" cx=${tip.x} cy=${tip.y} r=${3.5 * canvas.pixel}></circle>`;
    },
  };
}
