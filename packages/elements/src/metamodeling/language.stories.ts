import type { Project } from '@gme/core';
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { createNetworkMetamodel } from '../../../../demo/samples/network.js';
import { createSynthesizerProject, framed } from '../testing/stories.js';
import { createPlantMetamodel } from './testing/plant.js';

export default { title: 'Elements/Language', component: 'gme-language' } satisfies Meta;

function panel(project: Project, { width = 860, readonly = false } = {}): TemplateResult {
  return html`<gme-language
    .project=${project}
    ?readonly=${readonly}
    .style=${framed(width, 460)}
  ></gme-language>`;
}

export const Choices: StoryObj = { render: () => panel(createPlantMetamodel()) };

export const Narrow: StoryObj = { render: () => panel(createPlantMetamodel(), { width: 340 }) };

export const ReadOnly: StoryObj = { render: () => panel(createPlantMetamodel(), { readonly: true }) };

export const NothingToChoose: StoryObj = { render: () => panel(createNetworkMetamodel()) };

export const NotAMetamodel: StoryObj = { render: () => panel(createSynthesizerProject()) };
