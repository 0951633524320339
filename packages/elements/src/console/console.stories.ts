import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createSynthesizerProject, framed, whenReady } from '../testing/stories.js';

export default { title: 'Elements/Console', component: 'gme-console' } satisfies Meta;

export const Default: StoryObj = {
  render: () =>
    html`<gme-console
      .style=${framed(720, 240)}
      .project=${createSynthesizerProject()}
      ${whenReady(({ log }, project) => {
        log.add('Checked 68 objects.', { severity: 'info' });
        log.add('These filters have no input:', {
          severity: 'warning',
          objects: project.objectsOfKind('Filter'),
        });
        log.add('The feedback loop has no delay.', {
          severity: 'error',
          objects: [project.find('Synthesizer/Echo')!],
        });
      })}
    ></gme-console>`,
};

/** The host has allowed JavaScript. */
export const Scripting: StoryObj = {
  render: () =>
    html`<gme-console
      scripting
      .style=${framed(720, 240)}
      .project=${createSynthesizerProject()}
    ></gme-console>`,
};
