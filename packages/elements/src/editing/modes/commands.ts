import { center, clamp, union } from '@gme/core/internal';
import { extentOf } from '../../canvas/framing.js';
import type { Command } from '../../commands/command.js';
import { only } from '../../commands/only.js';
import { canvasCommand, inEditor } from '../../editor/commands.js';
import { eyeIcon, selectIcon, setIcon } from '../../icons/icons.js';
import type { Mode } from '../../workspace/workspace.js';
import { say, type Word } from '../messages.js';
import { boxesOf } from '../subjects.js';
import { stickyRoles } from './connect-mode.js';
import { behaviors } from './mode-tool.js';
import { light } from './viewing-modes.js';

/** Fits the diagram along one axis. Along the other, what is in the middle stays there if it can. */
function fitCommand(length: 'width' | 'height', word: Word): Command {
  return canvasCommand({
    id: `zoom-${length}`,
    label: say(word),
    group: 'view',
    enabled: ({ diagram }) => !!diagram.bounds,
    run(canvas) {
      const { viewport } = canvas;
      const extent = extentOf(canvas)!;
      const strip = { ...extent, width: 0, height: 0, [length]: extent[length] };
      const zoom = Math.min(2, viewport.zoomThatFits(strip));
      const { x, y } = center(viewport.area);
      const middle = {
        x: middleWithin(x, viewport.size.width / zoom, extent.x, extent.width),
        y: middleWithin(y, viewport.size.height / zoom, extent.y, extent.height),
      };
      viewport.centreOn(middle, zoom);
    },
  });
}

/** The nearest middle for a view that shows as much of a stretch of the diagram as it can. */
function middleWithin(middle: number, viewLength: number, start: number, length: number): number {
  const half = Math.min(viewLength, length) / 2;
  return clamp(middle, start + half, start + length - half);
}

function modeCommand(mode: Mode, word: Word, once = false): Command {
  const behavior = behaviors[mode];
  return canvasCommand({
    id: `mode-${mode}${once ? '-once' : ''}`,
    label: say(word),
    icon: behavior?.icon ?? selectIcon,
    group: 'mode',
    menus: once ? ['mode'] : ['toolbar', 'mode'],
    edits: behavior?.edits ?? false,
    visible: ({ workspace }) =>
      mode !== 'set' || !!workspace.project?.paradigm.kinds.some(({ metaKind }) => metaKind === 'set'),
    enabled: (_canvas, context) => inEditor(context),
    checked: ({ workspace }) => workspace.mode === mode && (once ? !workspace.modeIsSticky : true),
    run: ({ workspace }) => workspace.setMode(mode, { once }),
  });
}

export const modeCommands: readonly Command[] = [
  modeCommand('normal', 'normalMode'),
  modeCommand('connect', 'connectMode'),
  modeCommand('disconnect', 'disconnectMode'),
  modeCommand('set', 'setMode'),
  modeCommand('zoom', 'zoomMode'),
  modeCommand('visualize', 'visualizeMode'),
  modeCommand('connect', 'connectOnce', true),
  modeCommand('disconnect', 'disconnectOnce', true),
  {
    id: 'forget-roles',
    label: say('forgetRoles'),
    group: 'tools',
    menus: ['mode'],
    visible: ({ workspace }) => stickyRoles(workspace).length > 0,
    run: ({ workspace }) => stickyRoles(workspace).splice(0),
  },
  canvasCommand({
    id: 'edit-members',
    label: say('editMembers'),
    icon: setIcon,
    group: 'edit',
    menus: ['object'],
    edits: true,
    visible: (context) => only(context)?.metaKind === 'set',
    enabled: (canvas, context) => boxesOf(canvas, context).length > 0 && !only(context)!.refusalTo('edit'),
    run({ workspace }, { objects }) {
      workspace.select(objects);
      workspace.setMode('set');
    },
  }),
  canvasCommand({
    id: 'zoom-selection',
    label: say('zoomSelection'),
    group: 'view',
    enabled: (canvas) => canvas.selection.length > 0,
    run({ selection, diagram, viewport }) {
      const rects = selection.map((item) =>
        item.type === 'line' ? diagram.rectOf(item.object)! : item.type === 'box' ? item.bounds : item.rect,
      );
      viewport.fit(union(rects)!, 2);
    },
  }),
  fitCommand('width', 'zoomWidth'),
  fitCommand('height', 'zoomHeight'),
  canvasCommand({
    id: 'highlight-neighbors',
    label: say('highlightNeighbors'),
    icon: eyeIcon,
    group: 'navigate',
    menus: ['object'],
    enabled: (canvas, context) =>
      boxesOf(canvas, context).some(({ object }) => canvas.diagram.linesAt(object)[0]),
    run(canvas, context) {
      canvas.workspace.setMode('visualize');
      light(boxesOf(canvas, context), true, canvas);
    },
  }),
];
