import {
  preferencesOf,
  preferredSizeOf,
  setPreferredSize,
  type GmeObject,
  type NamePosition,
} from '@gme/core';
import type { Canvas } from '../../canvas/canvas.js';
import type { Box } from '../../canvas/tool.js';
import { setIcon } from '../../icons/icons.js';
import type { MenuItem } from '../../popups/index.js';
import { text } from '../messages.js';
import { toggleMember } from '../modes/set-mode.js';
import { objectSideItems } from '../routes/sides.js';
import { storePreference } from '../subjects.js';

/** In the order of the numbers that GME stores. */
const namePositions: readonly NamePosition[] = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW', 'C'];

export function appearanceItem(boxes: readonly Box[], canvas: Canvas): MenuItem {
  const words = text(canvas);
  const { aspectName } = canvas.diagram;
  const objects = boxes.map(({ object }) => object);
  const changeAll = (label: string, change: (object: GmeObject) => void) => (): void =>
    canvas.host.edit(label, () => objects.forEach(change));
  const resizable = boxes.every(({ figure }) => figure.resizable);
  const positions = namePositions.map((position, index) => ({
    label: words[position],
    checked: objects.every((object) => preferencesOf(object).namePosition === position),
    run: changeAll(words.namePosition, (object) => storePreference(object, 'namePosition', `${index}`)),
  }));
  return {
    label: words.appearance,
    disabled: objects.length === 0 || objects.some((object) => object.refusalTo('edit')),
    items: [
      { label: words.namePosition, items: positions },
      ...objectSideItems(objects, canvas),
      'separator',
      {
        label: words.resizable,
        checked: resizable,
        run: changeAll(words.resizable, (object) =>
          storePreference(object, 'itemResizable', `${!resizable}`),
        ),
      },
      {
        label: words.resetSize,
        disabled: !objects.some((object) => preferredSizeOf(object, aspectName)),
        run: changeAll(words.resetSize, (object) => setPreferredSize(object, aspectName, undefined)),
      },
    ],
  };
}

/** The sets of this diagram that an object is in, or could join. */
export function membershipItem(object: GmeObject, canvas: Canvas): MenuItem {
  const sets = canvas.diagram.boxes.map((box) => box.object).filter(({ metaKind }) => metaKind === 'set');
  const items = sets
    .filter((set) => set !== object && !object.project.preview(() => set.addMember(object)).refusal)
    .map((set) => ({
      label: set.name,
      checked: object.sets.includes(set),
      run: () => toggleMember(set, object, canvas),
    }));
  return { label: text(canvas).memberOf, icon: setIcon, items };
}
