import '@gme/elements';
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createSynthesizerProject } from '../../../../demo/samples/index.js';
import './index.js';
import type { Awareness } from './index.js';

function scene(count: number) {
  const project = createSynthesizerProject();
  const id = (path: string) => project.find(path)!.id;
  const places = [
    { model: id('Synthesizer'), selection: [id('Synthesizer/Bus')], pointer: { x: 545, y: 275 } },
    { model: id('Synthesizer'), selection: [id('Synthesizer/Lead')], pointer: { x: 150, y: 205 } },
    { model: id('Building blocks/Voice') },
  ];
  const states = new Map<number, object>();
  for (let index = 0; index < count; index++) {
    const gme = { aspect: 'Signals', ...places[Math.min(index, 2)] };
    states.set(index + 1, { user: { name: `Guest ${index + 1}` }, gme });
  }
  // These people hold still, so that the story needs no server.
  const awareness: Awareness = {
    clientID: 0,
    getStates: () => states,
    setLocalStateField: (field, value) => void states.set(0, { ...states.get(0), [field]: value }),
    on() {},
    off() {},
  };
  return { project, awareness };
}

export default {
  title: 'Elements/Presence',
  component: 'gme-presence',
  render: ({ others, connection }) => {
    const { project, awareness } = scene(others);
    return html`<gme-presence
        for="shared"
        name="Host"
        .awareness=${awareness}
        connection=${connection}
      ></gme-presence>
      <gme-editor id="shared" .project=${project} .style=${'height:560px;margin-top:8px'}></gme-editor>`;
  },
  args: { others: 3, connection: 'connected' },
  argTypes: { connection: { control: 'radio', options: ['connected', 'connecting', 'disconnected'] } },
} satisfies Meta;

/** A hollow avatar is in another model. Click it to go there. */
export const Default: StoryObj = {};
export const Crowded: StoryObj = { args: { others: 11 } };
export const Connecting: StoryObj = { args: { others: 0, connection: 'connecting' } };
export const Offline: StoryObj = { args: { others: 0, connection: 'disconnected' } };
