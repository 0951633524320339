import type { Point } from '@gme/core';
import type { LayoutDirection } from '@gme/core/internal';
import type { Canvas } from '../../canvas/canvas.js';
import type { Command, CommandContext } from '../../commands/command.js';
import { canvasCommand } from '../../editor/commands.js';
import { layoutIcon } from '../../icons/icons.js';
import type { Movable } from '../../tools/move.js';
import * as icons from '../icons.js';
import { say, text, type Word } from '../messages.js';
import { boxesOf, notesOf } from '../subjects.js';
import { aligned, distributed } from './align.js';
import { layOut } from './auto-layout.js';
import { moveItems } from './move-items.js';
import { snapSettings } from './snapping.js';
import { synchAspects } from './synch-aspects.js';

const isEditable = ({ model }: Canvas): boolean => !model.refusalTo('edit');

function itemsOf(canvas: Canvas, context: CommandContext): Movable[] {
  return [...boxesOf(canvas, context), ...notesOf(context)];
}

function alignCommand(
  id: string,
  word: Word & (`align${string}` | `distribute${string}`),
  icon: string,
  arrange: (items: Movable[]) => Map<Movable, Point>,
): Command {
  const least = word.startsWith('align') ? 2 : 3;
  return canvasCommand({
    id,
    label: say(word),
    icon,
    group: 'arrange',
    menus: ['toolbar', 'object', 'annotation'],
    submenu: say('align'),
    edits: true,
    enabled: (canvas, context) => isEditable(canvas) && itemsOf(canvas, context).length >= least,
    run: (canvas, context) => moveItems(canvas, arrange(itemsOf(canvas, context)), text(context)[word]),
  });
}

const arranging = { group: 'arrange', menus: ['toolbar', 'canvas'], submenu: say('arrange'), edits: true };

function layoutCommand(id: string, word: Word, direction?: LayoutDirection): Command {
  return canvasCommand({
    ...arranging,
    id,
    label: say(word),
    ...(!direction && { icon: layoutIcon }),
    enabled: (canvas) => isEditable(canvas) && canvas.diagram.boxCount > 1,
    run: (canvas) => layOut(canvas.diagram.boxes, canvas, direction),
  });
}

function snapCommand(id: string, word: Word, setting: 'grid' | 'guides'): Command {
  return {
    ...arranging,
    id,
    label: say(word),
    checked: ({ workspace }) => snapSettings(workspace)[setting],
    run({ workspace }) {
      snapSettings(workspace)[setting] = !snapSettings(workspace)[setting];
      workspace.refresh();
    },
  };
}

export const arrangeCommands: readonly Command[] = [
  layoutCommand('auto-layout', 'autoLayout'),
  layoutCommand('auto-layout-right', 'layoutRight', 'right'),
  layoutCommand('auto-layout-down', 'layoutDown', 'down'),
  canvasCommand({
    ...arranging,
    id: 'layout-selection',
    label: say('layoutSelection'),
    menus: ['toolbar', 'object'],
    enabled: (canvas, context) => isEditable(canvas) && boxesOf(canvas, context).length > 1,
    run: (canvas, context) => layOut(boxesOf(canvas, context), canvas),
  }),
  alignCommand('align-left', 'alignLeft', icons.alignLeftIcon, (items) => aligned(items, 'x', 0)),
  alignCommand('align-center', 'alignCenter', icons.alignCenterIcon, (items) => aligned(items, 'x', 0.5)),
  alignCommand('align-right', 'alignRight', icons.alignRightIcon, (items) => aligned(items, 'x', 1)),
  alignCommand('align-top', 'alignTop', icons.alignTopIcon, (items) => aligned(items, 'y', 0)),
  alignCommand('align-middle', 'alignMiddle', icons.alignMiddleIcon, (items) => aligned(items, 'y', 0.5)),
  alignCommand('align-bottom', 'alignBottom', icons.alignBottomIcon, (items) => aligned(items, 'y', 1)),
  alignCommand('distribute-across', 'distributeAcross', icons.distributeAcrossIcon, (items) =>
    distributed(items, 'x'),
  ),
  alignCommand('distribute-down', 'distributeDown', icons.distributeDownIcon, (items) =>
    distributed(items, 'y'),
  ),
  canvasCommand({
    ...arranging,
    id: 'synch-aspects',
    label: say('synchAspectsMenu'),
    menus: ['toolbar', 'canvas', 'object'],
    enabled: (canvas) => isEditable(canvas) && canvas.model.kind.aspects.length > 1,
    run: synchAspects,
  }),
  snapCommand('toggle-grid', 'snapToGrid', 'grid'),
  snapCommand('toggle-guides', 'snapToGuides', 'guides'),
];
