import type { Project } from '@gme/core';
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createPumpField } from '../editor/testing/plant.js';
import { createSynthesizerProject, framed } from '../testing/stories.js';

export default { title: 'Elements/Overview', component: 'gme-overview' } satisfies Meta;

function beside(create: () => Project, zoom: number): StoryObj {
  return {
    render: () =>
      html`<gme-project .style=${framed(980, 480)} .project=${create()}>
        <gme-editor zoom=${zoom}></gme-editor>
        <gme-overview></gme-overview>
      </gme-project>`,
  };
}

/** The frame is what the editor shows. Drag it, or click anywhere. */
export const Default = beside(createSynthesizerProject, 1.5);
export const LargeDiagram = beside(() => createPumpField(2000), 1);
export const NoDiagram: StoryObj = {
  render: () => html`<gme-overview .style=${framed(220, 150)}></gme-overview>`,
};
