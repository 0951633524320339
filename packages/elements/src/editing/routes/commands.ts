import { activePins, nearestOnPolyline, type DiagramLine } from '@gme/core/internal';
import type { Canvas } from '../../canvas/canvas.js';
import type { Pointer } from '../../canvas/tool.js';
import type { Command, CommandContext } from '../../commands/command.js';
import { canvasCommand, canvasOf } from '../../editor/commands.js';
import type { MenuItem } from '../../popups/index.js';
import { routeIcon } from '../icons.js';
import { say, text, type Word } from '../messages.js';
import { linesOf, storePreference } from '../subjects.js';
import { isModelManual, routeConnections, routeModels } from './policy.js';
import { removeBend, straightenedBends } from './reshape.js';
import { cornerAt } from './route-tool.js';
import { customRouteOf, isCustomized, routeKey, storeRoute } from './storage.js';

function editableLines(canvas: Canvas, context: CommandContext): DiagramLine[] {
  return linesOf(canvas, context).filter(({ object }) => !object.refusalTo('edit'));
}

function allManual(context: CommandContext): boolean {
  const canvas = canvasOf(context);
  const lines = canvas ? linesOf(canvas, context) : [];
  return lines.length > 0 && lines.every(({ manual }) => manual);
}

function customized(lines: readonly DiagramLine[], { diagram }: Canvas): DiagramLine[] {
  return lines.filter(({ object }) => isCustomized(object, diagram.aspectIndex) && !object.refusalTo('edit'));
}

function resetRoutes(lines: readonly DiagramLine[], canvas: Canvas): void {
  canvas.host.edit(text(canvas).resetRoute, () => {
    for (const { object } of customized(lines, canvas))
      storeRoute(object, canvas.diagram.aspectIndex, { pins: [], bends: [] });
  });
}

const onLines = { group: 'arrange', menus: ['connection'], edits: true };
const onModel = { group: 'arrange', menus: ['canvas'], submenu: say('routing'), edits: true };

function projectCommand(id: string, word: Word, manual: boolean): Command {
  return canvasCommand({
    ...onModel,
    id,
    label: say(word),
    run(canvas) {
      const all = [...canvas.model.project.objects()];
      const models = all.filter((object) => object.metaKind === 'model' && !object.refusalTo('edit'));
      canvas.host.edit(text(canvas)[word], () => routeModels(models, manual, canvas));
    },
  });
}

export const routeCommands: readonly Command[] = [
  canvasCommand({
    ...onLines,
    id: 'route-manually',
    label: (context) => text(context)[allManual(context) ? 'routeAutomatically' : 'routeManually'],
    icon: routeIcon,
    enabled: (canvas, context) => editableLines(canvas, context).length > 0,
    run(canvas, context) {
      const manual = !allManual(context);
      const connections = editableLines(canvas, context).map(({ object }) => object);
      const label = text(context)[manual ? 'routeManually' : 'routeAutomatically'];
      canvas.host.edit(label, () => routeConnections(connections, manual, canvas));
    },
  }),
  canvasCommand({
    ...onLines,
    id: 'reset-route',
    label: say('resetRoute'),
    enabled: (canvas, context) => customized(linesOf(canvas, context), canvas).length > 0,
    run: (canvas, context) => resetRoutes(linesOf(canvas, context), canvas),
  }),
  canvasCommand({
    ...onLines,
    id: 'straighten-route',
    label: say('straightenRoute'),
    enabled: (canvas, context) => editableLines(canvas, context).some(({ manual }) => manual),
    run: (canvas, context) =>
      canvas.host.edit(text(context).straightenRoute, () => {
        const { diagram } = canvas;
        for (const line of editableLines(canvas, context).filter(({ manual }) => manual))
          storeRoute(line.object, diagram.aspectIndex, { bends: straightenedBends(diagram.routeOf(line)!) });
      }),
  }),
  canvasCommand({
    ...onModel,
    id: 'route-model-manually',
    label: say('routeModelManually'),
    icon: routeIcon,
    enabled: ({ model }) => !model.refusalTo('edit'),
    checked(context) {
      const canvas = canvasOf(context);
      return !!canvas && isModelManual(canvas.model, canvas);
    },
    run(canvas) {
      const manual = !isModelManual(canvas.model, canvas);
      const label = text(canvas)[manual ? 'routeManually' : 'routeAutomatically'];
      canvas.host.edit(label, () => routeModels([canvas.model], manual, canvas));
    },
  }),
  canvasCommand({
    ...onModel,
    id: 'reset-model-routes',
    label: say('resetModelRoutes'),
    enabled: (canvas) => customized(canvas.diagram.lines, canvas).length > 0,
    run: (canvas) => resetRoutes(canvas.diagram.lines, canvas),
  }),
  projectCommand('route-project-manually', 'routeProjectManually', true),
  projectCommand('route-project-automatically', 'routeProjectAutomatically', false),
];

/** What a line's menu offers for the very segment or bend that it was opened on. */
export function routeItemsAt(line: DiagramLine, pointer: Pointer, canvas: Canvas): MenuItem[] {
  const { diagram, host, model } = canvas;
  const { object } = line;
  const words = text(canvas);
  const route = diagram.routeOf(line)!;
  const bend = line.manual ? cornerAt(route, pointer, canvas) : undefined;
  const { pins } = customRouteOf(object, diagram.aspectIndex);
  const { segment } = nearestOnPolyline(route, pointer.point)!;
  const pin = line.manual ? undefined : activePins(route, pins).find((each) => each.segment === segment);
  const unpin = (): void =>
    storeRoute(object, diagram.aspectIndex, { pins: pins.filter((each) => each !== pin) });
  const elsewhere = model.kind.aspects.some(
    (_, index) => index !== diagram.aspectIndex && isCustomized(object, index),
  );
  return [
    { label: words.removeBend, disabled: bend === undefined, run: () => removeBend(line, bend!, canvas) },
    { label: words.unpinSegment, disabled: !pin, run: () => host.edit(words.unpinSegment, unpin) },
    {
      label: words.resetEverywhere,
      disabled: !elsewhere,
      run: () => host.edit(words.resetRoute, () => storePreference(object, routeKey, '')),
    },
  ];
}
