import type { Project } from '@gme/core';
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { createWaterworks, waterParadigm } from '../constraints/testing/waterworks.js';
import { framed } from '../testing/stories.js';

export default { title: 'Elements/Constraint browser', component: 'gme-constraint-browser' } satisfies Meta;

function browser(project: Project, { width = 860, readonly = false } = {}): TemplateResult {
  return html`<gme-constraint-browser
    .project=${project}
    ?readonly=${readonly}
    .style=${framed(width, 520)}
  ></gme-constraint-browser>`;
}

function choosingFirst(story: StoryObj): StoryObj {
  return {
    ...story,
    async play({ canvasElement }) {
      const element = canvasElement.querySelector('gme-constraint-browser')!;
      const first = () => element.shadowRoot?.querySelector<HTMLElement>('[role="option"]');
      while (!first() && element.isConnected) await new Promise(requestAnimationFrame);
      first()?.click();
    },
  };
}

export const Default: StoryObj = { render: () => browser(createWaterworks()) };

/** Copy this constraint or add one, and type `self.` in its expression. */
export const Editing = choosingFirst(Default);

export const Narrow: StoryObj = { render: () => browser(createWaterworks(), { width: 360 }) };

export const ReadOnly: StoryObj = { render: () => browser(createWaterworks(), { readonly: true }) };

export const Empty: StoryObj = { render: () => browser(createWaterworks(waterParadigm({}))) };
