import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createStateMachineProject } from '../testing/stories.js';

export default {
  title: 'Elements/Toolbar',
  component: 'gme-toolbar',
  render: ({ commands, readonly, width }) =>
    html`<gme-project
      .project=${createStateMachineProject()}
      ?readonly=${readonly}
      .style=${`max-width:${width}px;height:420px`}
    >
      <gme-toolbar .commands=${commands}></gme-toolbar><gme-editor></gme-editor>
    </gme-project>`,
  args: { commands: '', readonly: false, width: 900 },
} satisfies Meta;

/** The last button, or Ctrl+K, opens the command palette. */
export const Default: StoryObj = {};
export const ChosenCommands: StoryObj = {
  args: { commands: 'undo redo | zoom-out zoom-in zoom-fit | delete' },
};
/** What does not fit goes into a menu. */
export const Narrow: StoryObj = { args: { width: 190 } };
export const ReadOnly: StoryObj = { args: { readonly: true } };
