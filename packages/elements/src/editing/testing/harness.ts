import { writeProject, type GmeObject, type Project } from '@gme/core';
import { expect } from 'chai';
import { click, waitFor, type Place, type Point } from '../../../../../tests/support/browser.js';
import { helpers, place } from '../../../../../tests/support/editor.js';
import type { GmeEditor } from '../../index.js';
import { editing, receive } from '../../loading/editing.js';
import { createRig } from './rig.js';

export function editingHelpers(editor: GmeEditor) {
  const base = helpers(editor);
  const { all, project } = base;
  const items = () => all('[role^=menuitem]');
  const labels = () => items().map((item) => item.querySelector('span')!.textContent);
  /** Follows a path of labels through the open menu. */
  const choose = async (...path: string[]) => {
    for (const label of path) {
      const placed = (item: HTMLElement) => item.parentElement!.style.left !== '';
      await click(await waitFor(() => items().findLast((item, i) => labels()[i] === label && placed(item))));
    }
  };
  const route = (path: string | GmeObject) => {
    const { diagram } = editor.canvas!;
    diagram.refine();
    return diagram.routeOf(diagram.lineOf(base.get(path))!)!;
  };
  return {
    ...base,
    labels,
    choose,
    route,
    /** The client point at which a point of the diagram is shown. */
    at({ x, y }: Point): Point {
      const rect = editor.canvas!.viewport.diagramToClient({ x, y, width: 0, height: 0 });
      return { x: rect.x, y: rect.y };
    },
    position: (path: string | GmeObject) => base.get(path).position(editor.aspect!.name)!,
    toast: () => waitFor(() => all('.toast')[0]?.textContent),
    async menu(target: Place, ...path: string[]) {
      await click(target, { button: 'right' });
      await waitFor(() => items()[0]);
      await choose(...path);
    },
    /** Asserts that a gesture changes the project, and that one undo takes all of it back. */
    async oneStep(gesture: () => Promise<unknown>) {
      const content = () => JSON.stringify(JSON.parse(writeProject(project, 'json')).root);
      const before = content();
      await gesture();
      await waitFor(() => content() !== before && project.canUndo);
      const selection = editor.workspace.selection;
      project.undo();
      expect(content(), 'the project after one undo').to.equal(before);
      project.redo();
      editor.workspace.select(selection);
    },
  };
}

/** An editor that shows its diagram at 100%, from the origin. `cold` does not wait for the editing code. */
export async function mountRig({
  project = createRig(),
  cold = false,
}: { project?: Project; cold?: boolean } = {}) {
  const editor = place('gme-editor', 'width: 760px; height: 540px');
  editor.project = project;
  await editor.ready;
  editor.canvas!.viewport.camera = { x: 0, y: 0, zoom: 1 };
  if (!cold) await editing.use(() => {});
  return editingHelpers(editor);
}

/** Makes the editing code be on its way again, for the elements mounted next, until the result is called. */
export async function delayEditing(): Promise<() => Promise<unknown>> {
  const module = await editing.use((loaded) => loaded);
  let release!: () => void;
  editing.module = undefined;
  editing.loading = new Promise<void>((resolve) => (release = resolve)).then(() => receive(module));
  return () => (release(), editing.use(() => {}));
}
