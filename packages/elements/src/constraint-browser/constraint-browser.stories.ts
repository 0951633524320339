import type { Project } from '@gme/core';
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { createWaterworks, waterParadigm } from '../constraints/testing/waterworks.js';
import '../index.js';

export default { title: 'Elements/Constraint browser', component: 'gme-constraint-browser' } satisfies Meta;

function browser(project: Project, { width = 860, readonly = false } = {}): TemplateResult {
  return html`<gme-constraint-browser
    .project=${project}
    ?readonly=${readonly}
    .style=${`max-width:${width}px;height:520px`}
  ></gme-constraint-browser>`;
}

/** Add a constraint, and type `self.` in its expression. */
export const Editing: StoryObj = { render: () => browser(createWaterworks()) };

export const Narrow: StoryObj = { render: () => browser(createWaterworks(), { width: 360 }) };

export const ReadOnly: StoryObj = { render: () => browser(createWaterworks(), { readonly: true }) };

export const Empty: StoryObj = { render: () => browser(createWaterworks(waterParadigm({}))) };
