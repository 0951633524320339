import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { FieldEditor } from '../index.js';
import { createSynthesizerProject, framed, selecting } from '../testing/stories.js';

export default {
  title: 'Elements/Attribute browser',
  component: 'gme-attribute-browser',
  args: { tab: 'attributes', readonly: false },
  argTypes: {
    tab: { control: 'inline-radio', options: ['attributes', 'preferences', 'properties', 'registry'] },
  },
} satisfies Meta;

function showing(paths: string[], args = {}): StoryObj {
  return {
    args,
    render: ({ tab, readonly, fieldEditors }) =>
      html`<gme-attribute-browser
        .style=${framed(300, 480)}
        .project=${createSynthesizerProject()}
        .tab=${tab}
        .fieldEditors=${fieldEditors}
        ?readonly=${readonly}
        ${selecting(...paths.map((path) => `Synthesizer/${path}`))}
      ></gme-attribute-browser>`,
  };
}

const slider: FieldEditor = {
  matches: ({ attribute }) => attribute.name === 'cutoff',
  render: ({ value, disabled, set }) =>
    html`<input
      type="range"
      aria-label="Cutoff"
      min="20"
      max="20000"
      .value=${String(value)}
      ?disabled=${disabled}
      @change=${(event: Event) => set((event.target as HTMLInputElement).valueAsNumber)}
    />`,
};

export const Default = showing(['Warmth']);
export const InheritedValues = showing(['Lead']);
export const SeveralObjects = showing(['Warmth', 'Lead/Tone', 'Bass/Tone']);
export const Preferences = showing(['Warmth'], { tab: 'preferences' });
export const Properties = showing(['Bass'], { tab: 'properties' });
export const Registry = showing(['Warmth'], { tab: 'registry' });
export const HostsFieldEditor = showing(['Warmth'], { fieldEditors: [slider] });
export const ReadOnly = showing(['Warmth'], { readonly: true });
