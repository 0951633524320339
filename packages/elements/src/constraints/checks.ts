import type { GmeObject } from '@gme/core';
import {
  summarizeViolations,
  type CheckOptions,
  type CheckReport,
  type ConstraintManager,
  type Violation,
} from '@gme/ocl/internal/manager';
import { revealAndMark } from '../canvas/reveal.js';
import type { NoticeOptions, Workspace } from '../workspace/workspace.js';
import { text } from './messages.js';

/** A check that takes longer than this, in milliseconds, gets a notice from which to cancel it. */
const PATIENCE = 600;
const PROGRESS_INTERVAL = 100;

export function severityOf({ constraint }: Violation): 'error' | 'warning' {
  return constraint.critical ? 'error' : 'warning';
}

/** For a notice about some violations, which leads to the first. */
export function noticeFor(workspace: Workspace, violations: readonly Violation[]): NoticeOptions {
  const first = violations[0]!;
  const run = (): void => void revealAndMark(workspace, first.object, severityOf(first));
  return { severity: 'warning', objects: [first.object], action: { label: text(workspace).show, run } };
}

/** The checks that the user asks for, one at a time. */
export class Checks {
  /** From 0 to 1, while a check runs. */
  progress: number | undefined;
  /** The latest check of chosen objects or constraints, until the project changes. */
  narrowed: CheckReport | undefined;
  readonly #workspace: Workspace;
  readonly #manager: ConstraintManager;
  #running: AbortController | undefined;

  constructor(workspace: Workspace, manager: ConstraintManager) {
    this.#workspace = workspace;
    this.#manager = manager;
  }

  async run(
    objects: readonly GmeObject[] | undefined,
    { constraints }: Pick<CheckOptions, 'constraints'> = {},
  ): Promise<CheckReport> {
    const workspace = this.#workspace;
    const words = text(workspace);
    this.cancel();
    const running = (this.#running = new AbortController());
    const notice = setTimeout(
      () => workspace.notify(words.checking, { action: { label: words.cancel, run: () => running.abort() } }),
      PATIENCE,
    );
    let shownAt = performance.now();
    const onProgress = (done: number, total: number): void => {
      if (running.signal.aborted || performance.now() < shownAt + PROGRESS_INTERVAL) return;
      shownAt = performance.now();
      this.progress = done / (total || 1);
      workspace.refresh('commands');
    };
    const options = { constraints, signal: running.signal, onProgress };
    const report = await (
      objects ? this.#manager.check(objects, options) : this.#manager.checkAll(options)
    ).finally(() => clearTimeout(notice));
    if (this.#running !== running) return report;

    this.#running = this.progress = undefined;
    const { violations, outcome, evaluated, warnings } = report;
    this.narrowed = (objects ?? constraints) && violations.length > 0 ? report : undefined;
    workspace.refresh('commands');
    for (const { object, constraint, message } of warnings.slice(0, 20)) {
      workspace.log.add(`${constraint.name}: ${message}`, { severity: 'warning', objects: [object] });
    }
    if (workspace.project !== this.#manager.project) return report;
    const skipped = objects
      ? 0
      : (constraints ?? this.#manager.constraints).filter(({ faulty }) => faulty).length;
    if (outcome === 'cancelled') workspace.notify(words.cancelled);
    else if (violations.length > 0)
      workspace.notify(summarizeViolations(violations), noticeFor(workspace, violations));
    else
      workspace.notify(
        skipped > 0 ? `${words.clean(evaluated)} ${words.skipped(skipped)}` : words.clean(evaluated),
      );
    return report;
  }

  cancel(): void {
    this.#running?.abort();
  }

  outdate(): void {
    this.narrowed = undefined;
  }
}
