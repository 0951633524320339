import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { WorkspaceElement } from '../index.js';
import { createStateMachineProject, framed, whenReady } from '../testing/stories.js';
import { offer } from './offer.js';

export default { title: 'Elements/Recovery', tags: ['!autodocs'] } satisfies Meta;

const draft = { id: '', name: '', title: 'Media player', time: Date.now(), unsaved: true, savedCount: 0 };

/** What an element with `recovery` shows after a crash. Here the buttons only close it. */
export const Offer: StoryObj = {
  render: () =>
    html`<gme-editor
      .style=${framed(980, 560)}
      .project=${createStateMachineProject()}
      ${whenReady(({ owner }) => owner.isConnected && offer(owner as WorkspaceElement, draft, new AbortController().signal))}
    ></gme-editor>`,
};
