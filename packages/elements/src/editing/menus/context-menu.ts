import type { GmeObject } from '@gme/core';
import { center, endAt } from '@gme/core/internal';
import type { Canvas } from '../../canvas/canvas.js';
import { attempt } from '../../canvas/outcome.js';
import type { Hit, Pointer, Tool } from '../../canvas/tool.js';
import type { CommandContext } from '../../commands/command.js';
import { only } from '../../commands/only.js';
import { metaKindIcons, plusIcon, referenceIcon, selectIcon } from '../../icons/icons.js';
import { showMenu, type MenuEntry, type MenuItem } from '../../popups/index.js';
import { hideTooltip } from '../../popups/tips.js';
import { localPointer } from '../../tools/decorator.js';
import { insertPart } from '../../tools/insert.js';
import { partLabel, partsOf } from '../../workspace/parts.js';
import { annotationList, noteItems } from '../annotations/menus.js';
import { text } from '../messages.js';
import { endingItems } from '../relations/connect-to-new.js';
import { routeItemsAt } from '../routes/commands.js';
import { connectionSideItems } from '../routes/sides.js';
import { boxesOf, linesOf } from '../subjects.js';
import { goToItem, inspectItem } from './navigation-items.js';
import { appearanceItem, membershipItem } from './object-items.js';

/** Items that are no commands, by the group of commands that they follow. */
type Extras = Readonly<Record<string, readonly MenuItem[]>>;

/** Groups that stand together, from the top. Other groups follow them. */
const sectionsOf = (menu: string): string[][] =>
  menu === 'canvas'
    ? [
        ['first', 'insert'],
        ['clipboard', 'edit'],
        ['arrange', 'mode'],
        ['navigate', 'view'],
      ]
    : [['first'], ['insert'], ['navigate'], ['clipboard'], ['edit'], ['arrange', 'mode', 'view']];

function isUseful({ disabled, items }: MenuItem): boolean {
  return !disabled && (items?.some((entry) => entry !== 'separator' && isUseful(entry)) ?? true);
}

/** A menu's commands and extras. It lists only what can be done now, and ends with Delete. */
function compose(name: string, extras: Extras, context: CommandContext): MenuEntry[] {
  const { commands } = context.workspace;
  const groups = new Map<string, MenuItem[]>();
  const add = (group: string, item: MenuItem): unknown =>
    (group === 'first' || isUseful(item)) && groups.set(group, [...(groups.get(group) ?? []), item]);
  const listed = commands.menu(name, context).filter((entry) => entry !== 'separator');
  for (const item of listed) {
    const id = item.id ?? (item.items?.[0] as MenuItem | undefined)?.id ?? '';
    const follows = id === 'open-object' && only(context)?.target;
    const shown = follows ? { ...item, label: text(context).followReference, icon: referenceIcon } : item;
    if (id !== 'delete') add(commands.get(id)?.group ?? 'tools', shown);
  }
  for (const [group, items] of Object.entries(extras)) for (const item of items) add(group, item);
  const remove = name === 'canvas' ? undefined : commands.item('delete', context);
  const deletable =
    remove && isUseful(remove) && !context.objects.some((object) => object.refusalTo('delete'));
  const sections = sectionsOf(name);
  const rest = [...groups.keys()].filter((group) => !sections.flat().includes(group));
  return [
    ...[...sections, rest.filter((group) => group !== 'history'), ['history']].flatMap(
      (section): MenuEntry[] => [...section.flatMap((group) => groups.get(group) ?? []), 'separator'],
    ),
    ...(deletable ? [{ ...remove, danger: true }] : []),
  ].filter((entry, index, all) => entry !== 'separator' || all[index - 1] !== 'separator');
}

function canvasExtras({ point }: Pointer, context: CommandContext, canvas: Canvas): Extras {
  const { model, workspace, locked } = canvas;
  const words = text(canvas);
  const parts = partsOf(model, workspace.aspect).map((part) => ({
    label: partLabel(part),
    icon: metaKindIcons[part.kind.metaKind],
    run: () => insertPart(part, canvas, point),
  }));
  const insert = { label: words.insert, icon: plusIcon, disabled: !!model.refusalTo('create'), items: parts };
  return {
    first: locked || !isUseful(insert) ? [] : [insert],
    insert: locked ? [] : [annotationList(canvas)],
    mode: [{ label: words.mode, icon: selectIcon, items: workspace.commands.menu('mode', context) }],
    tools: [inspectItem([model], canvas)],
  };
}

function decoratorItems({ item }: Hit, pointer: Pointer, canvas: Canvas): MenuItem[] {
  const { painter, diagram } = canvas;
  const actions =
    item.type === 'box'
      ? item.figure.menu(localPointer(pointer, item))
      : item.type === 'line'
        ? painter.connection(item.object, diagram.aspectName).menu()
        : [];
  return actions.map((action) => ({ ...action, run: () => attempt(canvas, () => action.run()) }));
}

function connectToNewItem({ item, port }: Hit, canvas: Canvas): MenuItem[] {
  if (item.type !== 'box') return [];
  const near = { x: item.rect.x + item.rect.width + 110, y: center(item.rect).y };
  return [
    {
      label: text(canvas).connectToNew,
      items: endingItems(endAt(item.object, port?.object), canvas, { near }),
    },
  ];
}

function objectExtras(hit: Hit, pointer: Pointer, context: CommandContext, canvas: Canvas): Extras {
  const { item, port } = hit;
  const object: GmeObject | undefined = only(context);
  const viewing = {
    navigate: object ? [goToItem(object, canvas)] : [],
    tools: [inspectItem(context.objects, canvas)],
  };
  if (canvas.locked) return viewing;
  const connections = linesOf(canvas, context).map((line) => line.object);
  const canRoute = item.type === 'line' && !item.object.refusalTo('edit');
  return {
    ...viewing,
    first: object && !port ? decoratorItems(hit, pointer, canvas) : [],
    edit: object ? [...connectToNewItem(hit, canvas), membershipItem(object, canvas)] : [],
    arrange: canRoute
      ? [...routeItemsAt(item, pointer, canvas), ...connectionSideItems(connections, canvas)]
      : [appearanceItem(boxesOf(canvas, context), canvas)],
  };
}

function entriesAt(pointer: Pointer, canvas: Canvas): MenuEntry[] {
  const { hit, point } = pointer;
  const { workspace, host } = canvas;
  if (!hit) canvas.select([]);
  else if (hit.port) workspace.select([hit.port.object]);
  else if (!canvas.isSelected(hit.item)) canvas.select([hit.item]);
  const context = host.commandContext({ point });
  if (!hit) return compose('canvas', canvasExtras(pointer, context, canvas), context);
  const { item, port } = hit;
  if (item.type === 'note') {
    const alone = canvas.selection.length === 1 && !canvas.locked;
    return compose('annotation', { first: alone ? noteItems(item, canvas) : [] }, context);
  }
  const name = port ? 'port' : item.type === 'line' ? 'connection' : 'object';
  return compose(name, objectExtras(hit, pointer, context, canvas), context);
}

/** The menus of the canvas, of objects, ports, connections and annotations. */
export const contextMenuTool: Tool = {
  menu(pointer, canvas) {
    hideTooltip(canvas.host);
    const { hit } = pointer;
    // A click that waited for this code may be on something that has gone since.
    if (!hit || canvas.diagram.has(hit.item))
      void showMenu(canvas.host, entriesAt(pointer, canvas), pointer.client);
    return true;
  },
};
