import { attachLibrary, createProject, writeProject, type Project } from '@gme/core';
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createSynthesizerProject, framed, selecting, stateMachine } from '../testing/stories.js';

export default {
  title: 'Elements/Model browser',
  component: 'gme-model-browser',
  args: { tab: 'aggregate', sort: 'name', filter: '' },
  argTypes: {
    tab: { control: 'inline-radio', options: ['aggregate', 'inheritance', 'meta'] },
    sort: { control: 'inline-radio', options: ['name', 'kind', 'creation'] },
  },
} satisfies Meta;

function showing(create: () => Project, selected: string, args = {}): StoryObj {
  return {
    args,
    render: ({ tab, sort, filter }) =>
      html`<gme-model-browser
        .style=${framed(280, 520)}
        .project=${create()}
        .tab=${tab}
        .sort=${sort}
        .filter=${filter}
        ${selecting(selected)}
      ></gme-model-browser>`,
  };
}

function withLibrary(): Project {
  const project = createSynthesizerProject();
  attachLibrary(project.root, writeProject(createSynthesizerProject(), 'json'), 'Factory sounds');
  return project;
}

function large(): Project {
  const project = createProject(stateMachine, { name: 'Large' });
  project.transact('Fill', () => {
    const machine = project.root.create('Machine');
    for (let number = 1; number <= 20_000; number++) machine.create('State', { name: `State ${number}` });
  });
  return project;
}

export const Default = showing(createSynthesizerProject, 'Synthesizer/Echo');
export const Filtered = showing(createSynthesizerProject, 'Synthesizer/Warmth', { filter: 'filter' });
export const Inheritance = showing(createSynthesizerProject, 'Synthesizer/Lead', { tab: 'inheritance' });
export const MetaHierarchy = showing(createSynthesizerProject, 'Synthesizer', { tab: 'meta' });
export const Library = showing(withLibrary, 'Factory sounds/Building blocks/Voice');
export const TwentyThousandObjects = showing(large, 'Machine/State 10000');
