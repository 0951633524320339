import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';
import { createSynthesizerProject, loading, signalFlow, stateMachine } from '../testing/stories.js';

export default {
  title: 'Elements/Workbench',
  component: 'gme-workbench',
  parameters: { layout: 'fullscreen' },
  render: ({ readonly }, { parameters: { empty, progress, src, size = 'height:100vh' } }) =>
    html`<gme-workbench
      .style=${size}
      .paradigms=${[signalFlow, stateMachine]}
      .project=${empty ? undefined : createSynthesizerProject()}
      src=${src ?? nothing}
      ?readonly=${readonly}
      ${progress ? loading(progress) : nothing}
    ></gme-workbench>`,
  args: { readonly: false },
} satisfies Meta;

export const Default: StoryObj = {};
export const Welcome: StoryObj = { parameters: { empty: true } };
export const Loading: StoryObj = { parameters: { empty: true, progress: 0.4 } };
export const BrokenFile: StoryObj = { parameters: { empty: true, src: 'data:,<project><name>Cut off' } };
export const Viewer: StoryObj = { args: { readonly: true } };
export const Tablet: StoryObj = { parameters: { size: 'width:768px;height:1024px' } };
