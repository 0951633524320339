import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { Mode } from '../index.js';
import { framed, whenReady } from '../testing/stories.js';
import { createRig } from './testing/rig.js';

export default { title: 'Elements/Editing', component: 'gme-editor' } satisfies Meta;

function editing(mode: Mode, ...selected: string[]): StoryObj {
  const prepare = whenReady((workspace, project) => {
    workspace.select(selected.map((name) => project.find(`Works/${name}`)!));
    workspace.setMode(mode);
    // Handles are part of what loads on demand, and any of its commands asks for that.
    void workspace.commands.run(`mode-${mode}`);
  });
  return {
    render: () =>
      html`<gme-editor .style=${framed(820, 520)} .project=${createRig()} ${prepare}></gme-editor>`,
  };
}

/** Drag a corner to resize. Right-click anything for its menu. */
export const ResizeHandles = editing('normal', 'Buffer');
/** Drag a segment to pin it, or an end to reconnect it. */
export const RouteHandles = editing('normal', 'Return');
export const ConnectMode = editing('connect');
export const DisconnectMode = editing('disconnect');
export const SetMode = editing('set', 'Wet');
export const ZoomMode = editing('zoom');
export const VisualizationMode = editing('visualize', 'Booster', 'Store');
