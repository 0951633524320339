import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createWaterworks } from '../constraints/testing/waterworks.js';
import {
  createStateMachineProject,
  createSynthesizerProject,
  selecting,
  whenReady,
} from '../testing/stories.js';

export default { title: 'Theming/Layouts' } satisfies Meta;

const EDGE = 'border:1px solid #8884;border-radius:8px;overflow:hidden';

/** With no markup of yours inside, `gme-project` lays the elements out. */
export const ThreePanels: StoryObj = {
  render: () =>
    html`<gme-project .style=${'height:440px'} .project=${createStateMachineProject()}>
      <gme-part-browser></gme-part-browser>
      <gme-editor></gme-editor>
      <gme-attribute-browser tabs="attributes"></gme-attribute-browser>
    </gme-project>`,
};

/** A grid of your own, with the tree and the overview in one column. */
export const OwnGrid: StoryObj = {
  render: () =>
    html`<gme-project .project=${createSynthesizerProject()} ${selecting('Synthesizer/Echo')}>
      <div .style=${'display:grid;grid-template:auto 340px 170px/230px minmax(0,1fr) 310px;gap:8px'}>
        <gme-toolbar .style=${`${EDGE};grid-column:1/-1`}></gme-toolbar>
        <gme-model-browser .style=${`${EDGE};width:auto;height:auto`}></gme-model-browser>
        <gme-editor .style=${`${EDGE};grid-row:span 2;width:auto;height:auto`}></gme-editor>
        <gme-attribute-browser
          .style=${`${EDGE};grid-row:span 2;width:auto;height:auto`}
        ></gme-attribute-browser>
        <gme-overview .style=${`${EDGE};width:auto;height:auto`}></gme-overview>
      </div>
    </gme-project>`,
};

/** A viewer as a figure. The wheel scrolls the page until the diagram has the focus. */
export const InAnArticle: StoryObj = {
  render: () =>
    html`<article .style=${'max-width:720px;margin:auto;line-height:1.5'}>
      <h1>How playback works</h1>
      <p>The player is in one state at a time. Each arrow names the event that leads to the next.</p>
      <gme-editor readonly .style=${'height:380px'} .project=${createStateMachineProject()}></gme-editor>
    </article>`,
};

/** Two editors share the project and the selection. Each has its own model, aspect and zoom. */
export const TwoViews: StoryObj = {
  render: () =>
    html`<gme-project
      .project=${createSynthesizerProject()}
      ${whenReady((workspace) => workspace.open(workspace.model!, 'Deployment'))}
    >
      <div .style=${'display:grid;grid-template:460px/repeat(2,minmax(0,1fr));gap:8px'}>
        <gme-editor .style=${'height:auto'}></gme-editor>
        <gme-editor .style=${'height:auto'}></gme-editor>
      </div>
    </gme-project>`,
};

/** For reviewing: what breaks the language's rules is listed under the diagram. */
export const Review: StoryObj = {
  render: () =>
    html`<gme-project readonly .style=${'height:600px'} .project=${createWaterworks()}>
      <gme-editor></gme-editor>
      <gme-problems></gme-problems>
      <gme-attribute-browser tabs="attributes"></gme-attribute-browser>
    </gme-project>`,
};
