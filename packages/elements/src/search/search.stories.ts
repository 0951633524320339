import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createSynthesizerProject, framed } from '../testing/stories.js';

export default {
  title: 'Elements/Search',
  component: 'gme-search',
  render: ({ query, advanced, width }) =>
    html`<gme-search
      .style=${framed(width, 420)}
      .project=${createSynthesizerProject()}
      .query=${query}
      .advanced=${advanced}
    ></gme-search>`,
  args: { query: '', advanced: false, width: 820 },
} satisfies Meta;

export const Default: StoryObj = { args: { query: 'kind:Filter cutoff>300' } };
export const Empty: StoryObj = {};
export const Options: StoryObj = { args: { query: 'tone', advanced: true } };
export const Narrow: StoryObj = { args: { query: 'tone', advanced: true, width: 320 } };
export const BadPattern: StoryObj = { args: { query: 'name:(Tone' } };
