import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { copyIcon, deleteIcon, pasteIcon, renameIcon } from '../icons/icons.js';
import type { WorkspaceElement } from '../index.js';
import { createStateMachineProject, framed } from '../testing/stories.js';
import { confirmDialog, promptDialog, showMenu, type MenuEntry } from './index.js';
import { showTooltip } from './tips.js';

/** Every element shows these over itself. Each is a `::part()`: `menu`, `dialog`, `toast`, `tooltip` and `palette`. */
export default { title: 'Elements/Popups', tags: ['!autodocs'] } satisfies Meta;

function opening(part: string, open: (editor: WorkspaceElement, box: DOMRect) => unknown): StoryObj {
  return {
    render: () =>
      html`<gme-editor .project=${createStateMachineProject()} .style=${framed(860, 520)}></gme-editor>`,
    async play({ canvasElement }) {
      const editor = canvasElement.querySelector('gme-editor')!;
      await editor.ready;
      const object = editor.workspace.model!.find('Playing')!;
      editor.workspace.select([object]);
      void open(editor, editor.rectOf(object)!);
      // The audit that follows must see the popup, and see it after it has faded in.
      let popup: Element | null;
      while (!(popup = editor.shadowRoot!.querySelector(`[part~="${part}"]`)) && editor.isConnected)
        await new Promise(requestAnimationFrame);
      await Promise.allSettled(popup?.getAnimations().map(({ finished }) => finished) ?? []);
    },
  };
}

const ENTRIES: MenuEntry[] = [
  { label: 'Rename', icon: renameIcon, keys: 'F2' },
  { label: 'Copy', icon: copyIcon, keys: 'Mod+C' },
  { label: 'Paste', icon: pasteIcon, keys: 'Mod+V', disabled: true },
  'separator',
  { label: 'Show name', checked: true },
  { label: 'Align', items: [{ label: 'Left' }, { label: 'Center' }, { label: 'Right' }] },
  'separator',
  { label: 'Delete', icon: deleteIcon, keys: 'Delete', danger: true },
];

export const Menu = opening('menu', (editor, { right, top }) =>
  showMenu(editor, ENTRIES, { x: right, y: top }, { label: 'Playing' }),
);

export const Confirmation = opening('dialog', (editor) =>
  confirmDialog(editor, {
    title: 'Delete Playing?',
    message: 'These go with it.',
    details: ['play, from Stopped', 'play, from Paused', 'pause, to Paused'],
    confirm: 'Delete',
    danger: true,
  }),
);

export const Prompt = opening('dialog', (editor) =>
  promptDialog(editor, { title: 'New project', label: 'Name', value: 'Media player' }),
);

export const Toast = opening('toast', ({ workspace }) =>
  workspace.notify('Three transitions were removed.', {
    action: { label: 'Undo', run: () => workspace.project?.undo() },
  }),
);

export const ErrorToast = opening('toast', ({ workspace }) =>
  workspace.notify('A Start cannot be the end of a Transition.', { severity: 'error' }),
);

export const Tooltip = opening('tooltip', (editor, box) => showTooltip(editor, 'Playing, State', box));

export const CommandPalette = opening('palette', ({ workspace }) =>
  workspace.commands.run('command-palette'),
);
