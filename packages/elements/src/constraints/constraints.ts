import type { GmeObject, Project } from '@gme/core';
import type {
  CheckOptions,
  CheckReport,
  ConstraintManager,
  EditReport,
  LiveCheck,
  ViolationPolicy,
} from '@gme/ocl';
import type { OclEngine } from '@gme/ocl/internal';
import type { Workspace } from '../workspace/workspace.js';
import { text } from './command-messages.js';
import type { Enforcement } from './enforcement.js';

// Kept, so that later projects are guarded from their first moment.
let enforcementModule: typeof import('./enforcement.js') | undefined;
let engine: OclEngine | undefined;

function hasStoredConstraints(project: Project): boolean {
  return project
    .objectsOfKind(project.root.kind.name)
    .some(({ registry }) => registry.keys('ConstraintDefinitions').length > 0);
}

/** A workspace's constraints. They are enforced and checked live with no call from the host. */
export class WorkspaceConstraints {
  /** Decides whether an edit that violates constraints stands. By default only a critical violation aborts it. */
  policy: ViolationPolicy | undefined;
  /** Replaces the notice, with its Undo, that follows an edit kept in spite of violations. */
  onKept: ((report: EditReport) => void) | undefined;
  /** @internal */
  enforcement: Enforcement | undefined;
  /** @internal Resolves once the code that the project's constraints need has loaded. */
  loading: Promise<void> | undefined;
  readonly #workspace: Workspace;
  #project: Project | undefined;
  #wantsOcl = false;
  /** The events of edits that were made while the code was on its way. */
  #missed = new Map<GmeObject, number>();

  /** @internal */
  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  /** Absent before `ready`, and where the project has no constraints. */
  get manager(): ConstraintManager | undefined {
    return this.enforcement?.manager;
  }

  /** The current violations. Present whenever `manager` is. */
  get live(): LiveCheck | undefined {
    return this.enforcement?.live;
  }

  /** Loads OCL even where no constraint needs it yet, and gives the open project's manager. */
  async load(): Promise<ConstraintManager | undefined> {
    if (this.#project) this.#require(true);
    await this.loading;
    return this.manager;
  }

  /** Checks some objects, or all, showing progress and then the outcome. */
  async check(
    objects?: readonly GmeObject[],
    options?: Pick<CheckOptions, 'constraints'>,
  ): Promise<CheckReport | undefined> {
    await this.loading;
    return this.enforcement?.checks.run(objects, options);
  }

  /** @internal */
  activate(project: Project): () => void {
    this.#project = project;
    const constraints = project.paradigm.kinds.flatMap((kind) => kind.constraints);
    const usesOcl = constraints.some(({ check }) => !check) || hasStoredConstraints(project);
    if (usesOcl || constraints.length > 0) this.#require(usesOcl);
    const unsubscribe = project.subscribe(({ events, origin }) => {
      if (!this.enforcement && this.loading && origin === 'local') {
        for (const [object, mask] of events) this.#missed.set(object, (this.#missed.get(object) ?? 0) | mask);
      }
      if (!this.#wantsOcl && hasStoredConstraints(project)) this.#require(true);
    });
    return () => {
      unsubscribe();
      this.enforcement?.stop();
      this.#project = this.enforcement = this.loading = undefined;
      this.#wantsOcl = false;
      this.#missed.clear();
    };
  }

  #require(ocl: boolean): void {
    this.#wantsOcl ||= ocl;
    if (this.#start()) return;
    const loads = [
      import('./enforcement.js').then((module) => (enforcementModule = module)),
      ocl && import('@gme/ocl/internal').then((module) => (engine = module.oclEngine)),
    ];
    this.loading = Promise.all(loads).then(
      () => void this.#start(),
      (cause) => this.#workspace.fail(new Error(text(this.#workspace).notLoaded, { cause })),
    );
  }

  /** Gives false while code is missing. */
  #start(): boolean {
    const wanted = this.#wantsOcl ? engine : undefined;
    if (!this.#project) return true;
    if (!enforcementModule || (this.#wantsOcl && !wanted)) return false;
    if (this.enforcement && this.enforcement.engine === wanted) return true;
    this.enforcement?.stop();
    this.enforcement = new enforcementModule.Enforcement(this.#workspace, this.#project, this, wanted);
    this.enforcement.catchUp(this.#missed);
    this.#missed.clear();
    return true;
  }
}

/** The constraints of a workspace's open project: their violations, and the policy for edits that break them. */
export function constraintsOf(workspace: Workspace): WorkspaceConstraints {
  return workspace.state(WorkspaceConstraints, () => new WorkspaceConstraints(workspace));
}
