import { getCustomElements, type Meta, type StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createSynthesizerProject, selecting } from '../testing/stories.js';
import { TokenEditor, type Token } from './token-editor.js';

export default {
  title: 'Theming/Tokens',
  tags: ['!autodocs'],
  parameters: { controls: { disable: true }, layout: 'fullscreen', setsTokens: true },
} satisfies Meta;

function allTokens(): Token[] {
  const modules: { declarations: { tagName?: string; cssProperties: Token[] }[] }[] =
    getCustomElements().modules;
  return modules.flatMap(({ declarations }) => declarations).find(({ tagName }) => tagName === 'gme-project')!
    .cssProperties;
}

if (!customElements.get('token-editor')) customElements.define('token-editor', TokenEditor);

export const Editor: StoryObj = {
  name: 'Tokens',
  render: () =>
    html`<token-editor .tokens=${allTokens()}>
      <gme-project
        .style=${'display:grid;grid-template:auto minmax(0,3fr) minmax(0,2fr) / repeat(2,minmax(0,1fr)) minmax(0,310px);gap:1px;height:auto;background:var(--gme-border,#8884)'}
        .project=${createSynthesizerProject()}
        ${selecting('Synthesizer/Echo')}
      >
        <gme-toolbar .style=${'grid-column:1/-1'}></gme-toolbar>
        <div .style=${'display:grid;grid-column:1/-1;min-height:0'}><gme-editor></gme-editor></div>
        <gme-model-browser></gme-model-browser><gme-part-browser></gme-part-browser
        ><gme-attribute-browser></gme-attribute-browser>
      </gme-project>
    </token-editor>`,
};
