import type { Project } from '@gme/core';
import { compileMetamodel, createMetamodel } from '@gme/core/metamodel';
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { createNetworkMetamodel, createOfficeProject } from '../../../../demo/samples/network.js';
import { followMetamodel, type WorkspaceElement } from '../index.js';
import { whenReady } from '../testing/stories.js';

export default { title: 'Elements/Metamodeling' } satisfies Meta;

function editing(metamodel: Project, prepare: Parameters<typeof whenReady>[0] = () => {}): TemplateResult {
  return html`<gme-project .project=${metamodel} ${whenReady(prepare)}>
    <gme-toolbar></gme-toolbar>
    <gme-part-browser></gme-part-browser>
    <gme-editor></gme-editor>
    <gme-attribute-browser></gme-attribute-browser>
    <gme-problems></gme-problems>
  </gme-project>`;
}

/** Drag a Model onto the sheet, then use Add in the toolbar. */
export const FromNothing: StoryObj = { render: () => editing(createMetamodel('MyLanguage')) };

/** The attribute `address` has been renamed, and the constraint still uses the old name. */
export const CompileErrors: StoryObj = {
  render() {
    const metamodel = createNetworkMetamodel();
    metamodel.find('Sheet/address')!.name = 'ip';
    metamodel.find('Sheet')!.create('Atom', { name: 'Cable', position: { x: 0, y: 28 } });
    return editing(metamodel, (workspace) => workspace.reveal(metamodel.find('Sheet/HasAddress')!));
  },
};

/** Rename or delete a class on the left. */
export const LiveModel: StoryObj = {
  render() {
    const metamodel = createNetworkMetamodel();
    const model = createOfficeProject(compileMetamodel(metamodel).paradigm!);
    const follow = whenReady(({ owner }) => followMetamodel(owner as WorkspaceElement, metamodel));
    return html`<div .style=${'display:grid;grid-template:520px/1fr 1fr;gap:12px'}>
      <gme-editor .project=${metamodel}></gme-editor>
      <gme-project .project=${model} ${follow}>
        <gme-editor></gme-editor>
        <gme-part-browser></gme-part-browser>
      </gme-project>
    </div>`;
  },
};
