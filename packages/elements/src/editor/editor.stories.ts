import { createProject, type Project } from '@gme/core';
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';
import { setBadges } from '../index.js';
import {
  createStateMachineProject,
  createSynthesizerProject,
  framed,
  loading,
  selecting,
  signalFlow,
  whenReady,
} from '../testing/stories.js';
import { createPumpField } from './testing/plant.js';

export default {
  title: 'Elements/Editor',
  component: 'gme-editor',
  args: { readonly: false, routing: 'automatic' },
  argTypes: { routing: { control: 'inline-radio', options: ['automatic', 'manual'] } },
} satisfies Meta;

function showing(create: () => Project | undefined, prepare: unknown = nothing): StoryObj {
  return {
    render: ({ readonly, routing }) =>
      html`<gme-editor
        .style=${framed(980, 560)}
        .project=${create()}
        ?readonly=${readonly}
        routing=${routing}
        ${prepare}
      ></gme-editor>`,
  };
}

function emptyModel(): Project {
  const project: Project = createProject(signalFlow);
  project.root.create('System');
  return project;
}

export const Default = showing(createSynthesizerProject);
export const StateMachine = showing(createStateMachineProject);
export const Selection = showing(createSynthesizerProject, selecting('Synthesizer/Bus', 'Synthesizer/Lead'));
export const AnotherAspect = showing(
  createSynthesizerProject,
  whenReady((workspace) => workspace.open(workspace.model!, 'Deployment')),
);
/** The header names the type, which is where parts are added. */
export const InAnInstance = showing(
  createSynthesizerProject,
  whenReady((workspace, project) => workspace.open(project.find('Synthesizer/Lead')!)),
);
/** Dragging pans, and nothing can be edited. */
export const Viewer: StoryObj = { ...showing(createSynthesizerProject), args: { readonly: true } };
export const Badges = showing(
  createSynthesizerProject,
  whenReady((workspace, project) =>
    setBadges(
      workspace,
      'story',
      new Map([
        [project.find('Synthesizer/Master')!, { severity: 'error', text: 'The signal clips here.' }],
        [project.find('Synthesizer/Echo')!, { severity: 'warning', text: 'Long tail.' }],
        [project.find('Synthesizer/Vibrato')!, { severity: 'info', text: 'Changed today.' }],
      ] as const),
    ),
  ),
);
/** From far away, 2,000 boxes are silhouettes. Zoom in for their detail. */
export const Large = showing(
  () => createPumpField(2000),
  whenReady((workspace) => workspace.commands.run('zoom-fit')),
);
export const Folder = showing(
  createSynthesizerProject,
  whenReady((workspace, project) => workspace.open(project.root)),
);
export const EmptyModel = showing(emptyModel);
export const EmptyProject = showing(() => createProject(signalFlow));
export const Loading = showing(() => undefined, loading(0.4));
export const NoProject = showing(() => undefined);
