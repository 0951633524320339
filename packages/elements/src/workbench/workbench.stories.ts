import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createSynthesizerProject, signalFlow, stateMachine } from '../testing/stories.js';

export default {
  title: 'Elements/Workbench',
  component: 'gme-workbench',
  parameters: { layout: 'fullscreen' },
  render: ({ readonly, empty, size }) =>
    html`<gme-workbench
      .style=${size}
      .paradigms=${[signalFlow, stateMachine]}
      .project=${empty ? undefined : createSynthesizerProject()}
      ?readonly=${readonly}
    ></gme-workbench>`,
  args: { readonly: false, empty: false, size: 'height:100vh' },
} satisfies Meta;

export const Default: StoryObj = {};
export const Welcome: StoryObj = { args: { empty: true } };
export const Viewer: StoryObj = { args: { readonly: true } };
export const Tablet: StoryObj = { args: { size: 'width:768px;height:1024px' } };
