import type { GmeObject, Project } from '@gme/core';
import { expect } from 'chai';
import { centerOf, queryAllDeep, waitFor, type Point } from './browser.js';
import type { GmeEditor, GmeProject } from '@gme/elements';
import '@gme/elements';
import { editing } from '../../packages/elements/src/loading/editing.js';
import { createPlant } from '../../packages/elements/src/editor/testing/plant.js';

export { doubleTap, swipe } from './browser.js';

const mounted: Element[] = [];

/** Adds an element to the page until `cleanUp`. */
export function place<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  css = '',
  parent: ParentNode = document.body,
) {
  const element = parent.appendChild(document.createElement(tag));
  element.style.cssText = css;
  mounted.push(element);
  return element;
}

export function cleanUp() {
  for (const element of mounted.splice(0)) element.remove();
  scrollTo(0, 0);
}

export function helpers(editor: GmeEditor) {
  const project = editor.project!;
  const model = editor.model!;
  const get = (path: string | GmeObject) => (typeof path === 'string' ? model.find(path)! : path);
  const all = (selector: string) => queryAllDeep(editor, selector);
  const surface = () => all('.surface')[0]!;
  return {
    editor,
    project,
    model,
    get,
    all,
    surface,
    rect: (path: string | GmeObject) => editor.rectOf(get(path))!,
    selected: () => editor.workspace.selection.map((object) => object.name),
    /** A client point, from the canvas's top left corner. */
    spot: (x: number, y: number): Point => ({
      x: surface().getBoundingClientRect().x + x,
      y: surface().getBoundingClientRect().y + y,
    }),
    field: () => all('.text-field')[0] as HTMLInputElement | undefined,
    hasFocus: () => surface().matches(':focus'),
    announced: () =>
      all('[aria-live]')
        .map((region) => region.textContent)
        .join(' '),
    drawn: (name: string) => all('.boxes > g').find((group) => group.textContent!.includes(name)),
    menuItem: (label: string) =>
      waitFor(() =>
        all('[role^=menuitem]').find((item) => item.textContent!.includes(label) && item.checkVisibility()),
      ),
  };
}

/** An editor that stands alone. */
export async function mountEditor(
  project: Project = createPlant(),
  parent?: ParentNode,
  css = 'width: 640px; height: 460px',
) {
  const editor = place('gme-editor', css, parent);
  editor.project = project;
  await Promise.all([editor.ready, editing.use(() => {})]);
  return helpers(editor);
}

/** The three main elements in a `gme-project`. */
export async function mountPage(
  setUp: (provider: GmeProject) => void = (provider) => (provider.project = createPlant()),
  parent?: ParentNode,
  css = 'display: flex; width: 1150px; height: 620px',
) {
  const provider = place('gme-project', css, parent);
  setUp(provider);
  const parts = place('gme-part-browser', '', provider);
  const editor = place('gme-editor', '', provider);
  const attributes = place('gme-attribute-browser', '', provider);
  await Promise.all([provider.ready, editing.use(() => {})]);
  const part = (label: string) =>
    queryAllDeep(parts, '.part').find((button) => button.lastElementChild!.textContent!.trim() === label)!;
  return { ...helpers(editor), provider, attributes, part };
}

export function shifted(place: Parameters<typeof centerOf>[0], dx: number, dy: number): Point {
  const { x, y } = centerOf(place);
  return { x: x + dx, y: y + dy };
}

/** Where a connection is dragged from a box that has no ports. */
export function eastHandle(rect: DOMRect): Point {
  return { x: rect.right + 5, y: rect.y + rect.height / 2 };
}

export function expectNear(actual: Point, expected: Point, tolerance = 1) {
  expect(actual.x, 'x').to.be.closeTo(expected.x, tolerance);
  expect(actual.y, 'y').to.be.closeTo(expected.y, tolerance);
}
