import { createProject, type Project } from '@gme/core';
import { LiveLanguage } from '@gme/core/metamodel';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { setProblems } from '../problems/sources.js';
import type { Workspace } from '../workspace/workspace.js';
import { showBadges } from './diagnostics.js';
import { text } from './messages.js';

const SOURCE = 'Language';

/** A live language that takes an element's project along. */
export class FollowedLanguage extends LiveLanguage {
  readonly #element: WorkspaceElement;
  readonly #workspace: Workspace;
  readonly #unsubscribe: () => void;

  constructor(element: WorkspaceElement, metamodel: Project) {
    super(metamodel);
    this.#element = element;
    this.#follow();
    this.#workspace = element.workspace;
    this.#report();
    this.subscribe(() => {
      try {
        this.#follow();
      } catch (error) {
        this.#workspace.fail(error);
      }
      this.#report();
    });
    this.#unsubscribe = this.#workspace.subscribe(({ type }) => {
      if (type === 'transaction' || type === 'project') this.#flagMisfits();
    });
  }

  override dispose(): void {
    super.dispose();
    this.#unsubscribe();
    setProblems(this.#workspace, SOURCE, []);
    showBadges(this.#workspace, SOURCE, []);
  }

  #follow(): void {
    const { project, workspace } = this.#element;
    if (!this.paradigm || project?.paradigm === this.paradigm) return;
    if (!project) this.#element.project = createProject(this.paradigm);
    else replaceProject(workspace, this.carry(project));
  }

  #report(): void {
    const [first] = this.obstacles;
    const message = first && text(this.#workspace).heldBack(first.message);
    setProblems(this.#workspace, SOURCE, message ? [{ severity: 'warning', message }] : []);
    this.#flagMisfits();
  }

  #flagMisfits(): void {
    const problems = this.#workspace.project?.problems ?? [];
    const entries = problems.map(({ object, message }) => ({
      severity: 'warning' as const,
      object,
      message,
    }));
    showBadges(this.#workspace, SOURCE, entries);
  }
}

/** Shows another generation of the open project, with the same tabs, aspect, scroll position and selection. */
function replaceProject(workspace: Workspace, next: Project): void {
  const { view, selection } = workspace;
  const { tabs, model, aspect, viewport } = view;
  const wasModified = workspace.project!.modified;
  (workspace.owner as WorkspaceElement).project = next;
  const [first] = view.tabs;
  const kept = tabs.flatMap(({ id }) => next.object(id) ?? []);
  for (const [index, tab] of kept.entries()) view.open(tab, undefined, { newTab: index > 0 });
  if (first && kept.length > 0 && !kept.includes(first)) view.close(first);
  const open = model && next.object(model.id);
  if (open) {
    // An aspect that was renamed still has its place in the order.
    const same =
      aspect && (open.kind.aspect(aspect.name) ?? open.kind.aspects[model.kind.aspects.indexOf(aspect)]);
    view.open(open, same);
    view.viewport = viewport;
  }
  workspace.select(selection.flatMap(({ id }) => next.object(id) ?? []));
  // An empty project has nothing that a change of language could have changed.
  if (!wasModified && next.root.children.length === 0) next.markSaved();
}
