import type { Project } from '@gme/core';
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { createWaterworks, waterParadigm } from '../constraints/testing/waterworks.js';
import '../index.js';

export default { title: 'Elements/Problems', component: 'gme-problems' } satisfies Meta;

function alone(project: Project): TemplateResult {
  return html`<gme-problems .project=${project} .style=${'width:380px;height:420px'}></gme-problems>`;
}

/** Choose a line to see why. Give a tank a level above its capacity, and then a negative one. */
export const BesideAnEditor: StoryObj = {
  render: () =>
    html`<gme-project .project=${createWaterworks()}>
      <gme-editor></gme-editor>
      <gme-attribute-browser></gme-attribute-browser>
      <gme-problems></gme-problems>
    </gme-project>`,
};

export const Narrow: StoryObj = { render: () => alone(createWaterworks()) };

export const FaultyConstraint: StoryObj = {
  render: () => alone(createWaterworks(waterParadigm({ Tank: { Misspelt: 'levle > 0' } }))),
};

export const NoProblems: StoryObj = { render: () => alone(createWaterworks(waterParadigm({}))) };
