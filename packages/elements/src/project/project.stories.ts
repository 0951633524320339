import { createProject } from '@gme/core';
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createStateMachineProject, createSynthesizerProject, signalFlow } from '../testing/stories.js';

export default { title: 'Elements/Project', component: 'gme-project' } satisfies Meta;

const panels = html`<gme-part-browser></gme-part-browser><gme-editor></gme-editor
  ><gme-attribute-browser></gme-attribute-browser>`;

/** No CSS: the element lays its children out. */
export const Default: StoryObj = {
  args: { readonly: false },
  render: ({ readonly }) =>
    html`<gme-project .project=${createSynthesizerProject()} ?readonly=${readonly}>${panels}</gme-project>`,
};

export const WithToolbarAndConsole: StoryObj = {
  render: () =>
    html`<gme-project .project=${createStateMachineProject()}
      ><gme-toolbar></gme-toolbar>${panels}<gme-console></gme-console
    ></gme-project>`,
};

/** The part browser offers what the root folder can hold. */
export const NewProject: StoryObj = {
  render: () => html`<gme-project .project=${createProject(signalFlow)}>${panels}</gme-project>`,
};

/** Elements anywhere on the page join by `for`. */
export const AcrossThePage: StoryObj = {
  render: () =>
    html`<gme-project id="player" .project=${createStateMachineProject()}></gme-project>
      <gme-editor for="player"></gme-editor>
      <p>The page's own content.</p>
      <gme-attribute-browser for="player" tabs="attributes"></gme-attribute-browser>`,
};

export const NoProject: StoryObj = { render: () => html`<gme-project>${panels}</gme-project>` };

export const BrokenFile: StoryObj = {
  render: () => html`<gme-project src="data:,<project><name>Cut off">${panels}</gme-project>`,
};
