import type { GmeObject, Point, Rect, Side } from '@gme/core';
import { allowedSides, center, sidePreference } from '@gme/core/internal';
import type { Canvas } from '../../canvas/canvas.js';
import type { MenuItem } from '../../popups/index.js';
import { text } from '../messages.js';
import { storePreference } from '../subjects.js';

// `autorouterPref`: on a connection it forces a side, on an object it lists the sides allowed.

export type EndName = 'src' | 'dst';

const key = 'autorouterPref';
const sides: readonly Side[] = ['north', 'east', 'south', 'west'];

export function isModelLike(object: GmeObject): boolean {
  return (object.finalTarget ?? object).metaKind === 'model';
}

/** The middle of each side of a rectangle. */
export function sideMiddles(rect: Rect): (Point & { side: Side })[] {
  const { x, y } = center(rect);
  return [
    { side: 'north', x, y: rect.y },
    { side: 'east', x: rect.x + rect.width, y },
    { side: 'south', x, y: rect.y + rect.height },
    { side: 'west', x: rect.x, y },
  ];
}

/** Replaces the sides of one end, and keeps the other's. */
export function storeSides(object: GmeObject, end: EndName, chosen: readonly Side[]): void {
  const kept = (object.registry.get(key) ?? '').replace(end === 'src' ? /[NESW]/g : /[nesw]/g, '');
  const letters = chosen.map((side) => sidePreference({ [end]: side })).join('');
  storePreference(object, key, end === 'src' ? letters + kept : kept + letters);
}

export function forcedSide(connection: GmeObject, end: EndName): Side | undefined {
  const [side, other] = allowedSides(end, connection.registry.get(key), undefined, false);
  return other ? undefined : side;
}

function changeAll(
  objects: readonly GmeObject[],
  end: EndName,
  chosen: readonly Side[],
  canvas: Canvas,
): void {
  canvas.host.edit(text(canvas).changeSides, () =>
    objects.forEach((object) => storeSides(object, end, chosen)),
  );
}

/** The submenus that force the side of each end. An end on a port has no choice. */
export function connectionSideItems(connections: readonly GmeObject[], canvas: Canvas): MenuItem[] {
  const words = text(canvas);
  return (['src', 'dst'] as const).map((end) => ({
    label: end === 'src' ? words.leavesFrom : words.arrivesAt,
    disabled: !connections.some((connection) => canvas.diagram.boxOf(connection[end]?.target)),
    items: [undefined, ...sides].map((side) => ({
      label: words[side ?? 'automatic'],
      checked: connections.every((connection) => forcedSide(connection, end) === side),
      run: () => changeAll(connections, end, side ? [side] : [], canvas),
    })),
  }));
}

/** The submenus that limit the sides on which connections meet objects. */
export function objectSideItems(objects: readonly GmeObject[], canvas: Canvas): MenuItem[] {
  const words = text(canvas);
  return (['src', 'dst'] as const).map((end) => {
    const allowedOn = (object: GmeObject): Side[] =>
      allowedSides(end, undefined, object.registry.get(key), isModelLike(object));
    const common = sides.filter((side) => objects.every((object) => allowedOn(object).includes(side)));
    const toggled = (side: Side): Side[] => sides.filter((each) => common.includes(each) !== (each === side));
    return {
      label: end === 'src' ? words.outgoingSides : words.incomingSides,
      items: sides.map((side) => ({
        label: words[side],
        checked: common.includes(side),
        run: () => changeAll(objects, end, toggled(side), canvas),
      })),
    };
  });
}
