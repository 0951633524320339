import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import {
  createStateMachineProject,
  createSynthesizerProject,
  framed,
  whenReady,
} from '../testing/stories.js';

export default { title: 'Elements/Part browser', component: 'gme-part-browser' } satisfies Meta;

function opening(path: string): StoryObj {
  return {
    render: () =>
      html`<gme-part-browser
        .style=${framed(250, 440)}
        .project=${createSynthesizerProject()}
        ${whenReady((workspace, project) => workspace.open(project.find(path)!))}
      ></gme-part-browser>`,
  };
}

export const Default = opening('Synthesizer');
export const InAFolder = opening('Building blocks');
/** An instance takes its parts from its type. */
export const InAnInstance = opening('Synthesizer/Lead');

export const OneAspect: StoryObj = {
  render: () =>
    html`<gme-part-browser
      .style=${framed(250, 240)}
      .project=${createStateMachineProject()}
    ></gme-part-browser>`,
};
