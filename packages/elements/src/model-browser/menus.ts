import type { GmeObject, MetaKind } from '@gme/core';
import { metaKindIcons, plusIcon, renameIcon } from '../icons/icons.js';
import type { MenuEntry, MenuItem } from '../popups/index.js';
import { addPart, partLabel, partsOf } from '../workspace/parts.js';
import { isContainer } from '../workspace/view.js';
import { text } from './messages.js';
import type { GmeModelBrowser } from './model-browser.js';

const SORTS = ['name', 'kind', 'creation'] as const;
const OPTIONAL = ['atom', 'reference', 'set', 'connection'] as const satisfies MetaKind[];

export function optionsMenu(host: GmeModelBrowser, collapseAll: () => void): MenuEntry[] {
  const words = text(host);
  const hidden = new Set((host.hide ?? '').split(/\s+/));
  const toggle = (metaKind: string): void => {
    if (!hidden.delete(metaKind)) hidden.add(metaKind);
    host.hide = [...hidden].join(' ').trim();
  };
  return [
    ...SORTS.map((sort) => ({
      label: words[sort],
      checked: host.sort === sort,
      run: () => (host.sort = sort),
    })),
    'separator',
    ...OPTIONAL.map((metaKind) => ({
      label: words[metaKind],
      checked: !hidden.has(metaKind),
      run: () => toggle(metaKind),
    })),
    'separator',
    { label: words.collapseAll, run: collapseAll },
  ];
}

/** Where a paste or an insertion at a row goes. */
export function containerAt(object: GmeObject): GmeObject | undefined {
  return isContainer(object) ? object : object.parent;
}

/** The menu of a row: what only the tree can do, and then the commands that list themselves under `tree`. */
export function rowMenu(
  host: GmeModelBrowser,
  object: GmeObject,
  actions: { open(): void; rename(object: GmeObject): void },
): MenuEntry[] {
  const words = text(host);
  const { workspace } = host;
  const isAlone = workspace.selection.length === 1;
  const own: MenuItem[] = [];
  if (isAlone && !host.locked) {
    const items = partsOf(object).map((part) => ({
      label: partLabel(part),
      icon: metaKindIcons[part.kind.metaKind],
      run(): void {
        const created = addPart(workspace, object, part);
        if (created) actions.rename(created);
      },
    }));
    if (items[0])
      own.push({ label: words.insert, icon: plusIcon, disabled: !!object.refusalTo('create'), items });
    own.push({
      label: words.rename,
      icon: renameIcon,
      keys: 'F2',
      disabled: !!object.refusalTo('edit'),
      run: () => actions.rename(object),
    });
  }
  const listed = workspace.commands
    .menu('tree', host.commandContext({ container: containerAt(object) }))
    .filter((entry) => entry === 'separator' || entry.id !== 'rename');
  const firstGroup = listed.findIndex(
    (entry) => entry === 'separator' || workspace.commands.get(entry.id ?? '')?.group !== 'navigate',
  );
  const navigation = listed.splice(0, firstGroup < 0 ? listed.length : firstGroup);
  const open =
    isAlone && isContainer(object) ? [{ label: words.open, keys: 'Enter', run: actions.open }] : [];
  return [...open, ...navigation, 'separator', ...own, 'separator', ...listed];
}
