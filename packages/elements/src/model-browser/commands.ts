import { attachLibrary, detachLibrary, librariesOf, readProject, refreshLibrary } from '@gme/core';
import type { Command, CommandContext } from '../commands/command.js';
import { only } from '../commands/only.js';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { inFile } from '../files/read.js';
import { chooseFiles, PROJECT_FILES } from '../files/transfer.js';
import { libraryIcon, lockIcon } from '../icons/icons.js';
import { showDialog } from '../popups/index.js';
import { isContainer } from '../workspace/view.js';
import { text } from './messages.js';

/** A library that belongs to the project itself, and not to another library. */
function isOwnLibrary(context: CommandContext): boolean {
  const object = only(context);
  return !!object && object.library === object && !object.parent?.library;
}

async function withLibraryFile(use: (content: Uint8Array, name: string) => unknown): Promise<void> {
  const [file] = await chooseFiles(PROJECT_FILES);
  if (!file) return;
  const content = new Uint8Array(await file.arrayBuffer());
  await inFile(file.name, () => use(content, file.name));
}

/** GME's optimized attach, for a library that has libraries of its own. Undefined if the user cancels. */
async function askToShare(host: WorkspaceElement, name: string): Promise<boolean | undefined> {
  const words = text(host);
  const result = await showDialog(host, {
    title: words.nestedTitle(name),
    body: words.nestedMessage,
    actions: [
      { label: words.shareNested, value: true, primary: true },
      { label: words.keepNested, value: false },
    ],
  });
  return result?.action;
}

const library = { group: 'tools', menus: ['tree'], icon: libraryIcon, edits: true };

/** The commands that come with a model browser. */
export const treeCommands: readonly Command[] = [
  {
    id: 'open-in-new-tab',
    label: (context) => text(context).openInTab,
    group: 'navigate',
    menus: ['tree'],
    // Only the workbench shows tabs.
    visible: (context) =>
      context.objects.length === 1 &&
      isContainer(context.objects[0]!) &&
      [...context.workspace.elements].some((element) => element.localName === 'gme-workbench'),
    run: ({ workspace, objects }) => workspace.open(objects[0]!, undefined, { newTab: true }),
  },
  {
    id: 'show-in-parent',
    label: (context) => text(context).showInParent,
    group: 'navigate',
    menus: ['tree'],
    visible: (context) => only(context)?.parent?.metaKind === 'model',
    run: ({ workspace, objects }) => workspace.reveal(objects[0]!),
  },
  {
    id: 'toggle-read-only',
    label: (context) => text(context).readOnly,
    icon: lockIcon,
    group: 'tools',
    menus: ['tree'],
    edits: true,
    visible: ({ objects }) => objects.length > 0 && !objects.some((object) => object.library),
    checked: ({ objects }) => objects.every((object) => object.readOnly),
    run: ({ workspace, objects }) => {
      const flag = !objects.every((object) => object.readOnly);
      workspace.edit(text(workspace).changeAccess, () =>
        objects.forEach((object) => object.setReadOnly(flag, { deep: true })),
      );
    },
  },
  {
    ...library,
    id: 'attach-library',
    label: (context) => text(context).attachLibrary,
    visible: (context) => only(context)?.metaKind === 'folder' && !only(context)?.refusalTo('create'),
    run: ({ workspace, objects, element }) =>
      withLibraryFile(async (content, name) => {
        const folder = objects[0]!;
        const source = readProject(content, { paradigm: folder.project.paradigm });
        const optimize = element && librariesOf(source).length > 0 ? await askToShare(element, name) : false;
        if (optimize === undefined) return;
        workspace.select([attachLibrary(folder, source, name, { optimize })]);
        workspace.notify(text(workspace).libraryAttached(name));
      }),
  },
  {
    ...library,
    id: 'refresh-library',
    label: (context) => text(context).refreshLibrary,
    visible: isOwnLibrary,
    run: ({ workspace, objects }) =>
      withLibraryFile((content, name) => {
        const { added, changed, removed, dropped } = refreshLibrary(objects[0]!, content, { name });
        for (const { message, object } of dropped)
          workspace.log.add(workspace.translate(message), { severity: 'warning', objects: [object] });
        const summary = text(workspace).libraryRefreshed(name, added.length, changed.length, removed.length);
        workspace.notify([summary, ...dropped.slice(0, 3).map(({ message }) => message)].join('\n'), {
          severity: dropped[0] ? 'warning' : 'info',
        });
      }),
  },
  {
    ...library,
    id: 'detach-library',
    label: (context) => text(context).detachLibrary,
    visible: isOwnLibrary,
    run: ({ objects }) => detachLibrary(objects[0]!),
  },
];
