import { ObjectEvent, type GmeObject, type Project } from '@gme/core';
import {
  ConstraintManager,
  defaultPolicy,
  summarizeViolations,
  type EditReport,
  type LiveCheck,
  type OclEngine,
} from '@gme/ocl/internal/manager';
import { setBadges, type Badge } from '../canvas/badges.js';
import type { View } from '../workspace/view.js';
import type { Workspace } from '../workspace/workspace.js';
import { Checks, noticeFor } from './checks.js';
import type { WorkspaceConstraints } from './constraints.js';
import { text } from './messages.js';

const BADGES = 'constraints';
/** While a long first check runs, the elements hear of its findings this often, in milliseconds. */
const PUBLISH_INTERVAL = 300;

/** Joins a project's Constraint Manager to a workspace: notices, badges and checks. */
export class Enforcement {
  readonly engine: OclEngine | undefined;
  readonly manager: ConstraintManager;
  readonly live: LiveCheck;
  readonly checks: Checks;
  readonly #workspace: Workspace;
  readonly #host: WorkspaceConstraints;
  readonly #badges = new Map<GmeObject, Badge>();
  readonly #tabs = new WeakMap<View, readonly GmeObject[]>();
  readonly #stops: (() => void)[];
  /** The edit that a notice offers to undo, for as long as it is the latest step. */
  #offer: { isOpenStep: boolean } | undefined;
  #publishedAt = 0;

  constructor(
    workspace: Workspace,
    project: Project,
    host: WorkspaceConstraints,
    engine: OclEngine | undefined,
  ) {
    this.#workspace = workspace;
    this.#host = host;
    this.engine = engine;
    this.manager = new ConstraintManager(project, { engine });
    this.live = this.manager.watch();
    this.checks = new Checks(workspace, this.manager);
    this.#tabs.set(workspace.view, workspace.view.tabs);
    this.#stops = [
      project.subscribe(({ changes, origin }) => {
        this.checks.outdate();
        if (changes.length === 0 && this.#offer) this.#offer.isOpenStep = false;
        else if (origin === 'remote') return;
        else if (origin !== 'local' || !this.#offer?.isOpenStep) this.#offer = undefined;
      }),
      this.manager.enforce({
        policy: (report) => (host.policy ?? defaultPolicy)(report),
        onKept: (report) => this.#kept(report),
      }),
      this.live.subscribe((objects) => this.#show(objects)),
    ];
    // This may run in the middle of opening a project, which is no time to tell the elements.
    queueMicrotask(() => workspace.refresh('commands'));
  }

  /** Edits made before the code had loaded can no longer be refused, but they can be reported and undone. */
  catchUp(events: ReadonlyMap<GmeObject, number>): void {
    const violations = this.manager.checkEvents([...events].filter(([object]) => object.exists));
    const critical = violations.some(({ constraint }) => constraint.critical);
    if (violations.length > 0)
      this.#kept({ label: this.manager.project.undoLabel ?? '', violations, critical });
  }

  /** A model counts as closed when it leaves an editor's tabs, other than for a model inside it. */
  followTabs(view: View): void {
    const open = new Set(view.tabs);
    for (let outer = view.model; outer; outer = outer.parent) open.add(outer);
    const left = this.#tabs.get(view)?.filter((model) => model.exists && !open.has(model)) ?? [];
    const closed = left.filter(({ metaKind }) => metaKind === 'model');
    this.#tabs.set(view, view.tabs);
    const violations = this.manager.checkEvents(closed.map((model) => [model, ObjectEvent.closeModel]));
    if (violations.length > 0)
      this.#workspace.notify(summarizeViolations(violations), noticeFor(this.#workspace, violations));
  }

  stop(): void {
    for (const stop of this.#stops) stop();
    this.live.dispose();
    this.checks.cancel();
    this.#offer = undefined;
    setBadges(this.#workspace, BADGES, new Map());
  }

  #kept(report: EditReport): void {
    if (this.#host.onKept) return this.#host.onKept(report);
    const workspace = this.#workspace;
    const { project } = this.manager;
    const offer = (this.#offer = { isOpenStep: !project.canUndo });
    const undo = (): void => {
      if (offer === this.#offer) project.undo();
      else workspace.notify(text(workspace).overtaken);
    };
    const notice = noticeFor(workspace, report.violations);
    const action = workspace.readonly ? notice.action : { label: text(workspace).undo, run: undo };
    workspace.notify(summarizeViolations(report.violations), { ...notice, action });
  }

  #show(objects: ReadonlySet<GmeObject>): void {
    for (const object of objects) {
      const violations = this.live.violationsOf(object);
      const severity = violations.some(({ constraint }) => constraint.critical) ? 'error' : 'warning';
      if (violations.length === 0) this.#badges.delete(object);
      else
        this.#badges.set(object, {
          severity,
          text: this.#workspace.translate(violations.map(({ message }) => message).join('\n')),
        });
    }
    if (this.live.busy && performance.now() < this.#publishedAt + PUBLISH_INTERVAL) return;
    this.#publishedAt = performance.now();
    setBadges(this.#workspace, BADGES, this.#badges);
    if (this.#badges.size === 0) this.#workspace.refresh('commands');
  }
}
