// Mounting and looking, for the browser tests of the panels.
import type { Project } from '@gme/core';
import { createSynthesizerProject } from '../../../../demo/samples/index.js';
import { nextFrame, queryAllDeep, waitFor } from '../../../../tests/support/browser.js';
import type { WorkspaceElement } from '../index.js';
import { editing } from '../loading/editing.js';
import '../index.js';

const mounted: Element[] = [];

/** Puts markup on the page until `unmountAll`. */
export function mount(markup: string): HTMLElement {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = markup;
  mounted.push(container);
  return container;
}

export function unmountAll(): void {
  for (const container of mounted.splice(0)) container.remove();
}

/** Mounts markup and gives its first element a project, the synthesizer unless told. */
export async function mountProject<Root extends WorkspaceElement = WorkspaceElement>(
  markup: string,
  project: Project = createSynthesizerProject(),
) {
  const root = mount(markup).firstElementChild as Root;
  root.project = project;
  await Promise.all([root.ready, editing.use(() => {})]);
  await nextFrame();
  return { root, project, workspace: root.workspace, find: (path: string) => project.find(path)! };
}

export function textOf(element: Element): string {
  return element.textContent!.replace(/\s+/g, ' ').trim();
}

/** The visible matches, through shadow roots. */
export function all<E extends HTMLElement = HTMLElement>(selector: string, root: ParentNode = document): E[] {
  return queryAllDeep<E>(root, selector).filter((element) =>
    element.checkVisibility({ visibilityProperty: true }),
  );
}

/** Waits for a visible match, whose label or text starts with `text` if that is given. */
export async function one<E extends HTMLElement = HTMLElement>(
  selector: string,
  text = '',
  root: ParentNode = document,
): Promise<E> {
  const matches = () =>
    all<E>(selector, root).find((element) => (element.ariaLabel ?? textOf(element)).startsWith(text));
  const find = () =>
    waitFor(matches).catch(() => Promise.reject(new Error(`There is no ${selector} "${text}".`)));
  // By the next frame it is in its place, or has been replaced.
  await find();
  await nextFrame();
  return find();
}

export function menuItem(text: string): Promise<HTMLElement> {
  return one('.menu-item', text);
}

export async function part(label: string): Promise<HTMLElement> {
  return (await one('.part > [dir]', label)).parentElement!;
}

export function focused(): Element {
  let element = document.activeElement!;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** The details of each event of a type, as they come. */
export function record<Detail = any>(target: EventTarget, type: string): Detail[] {
  const details: Detail[] = [];
  target.addEventListener(type, (event) => details.push((event as CustomEvent).detail));
  return details;
}

export function addressOf(content: string): string {
  return URL.createObjectURL(new Blob([content]));
}

/** What axe finds wrong below an element. */
export async function accessibilityFaults(element: Element): Promise<string[]> {
  const { default: axe } = await import('axe-core');
  const { violations } = await axe.run(element, { resultTypes: ['violations'] });
  return violations.map(
    ({ id, nodes }) => `${id}: ${nodes[0]!.html.slice(0, 160)} ${nodes[0]!.failureSummary}`,
  );
}
