import { EditError, GmeError, type GmeObject, type Project, type Transaction } from '@gme/core';
import { CatalogReader } from './catalog.js';
import type { ManagedConstraint } from './constraint.js';
import type { DefinitionEntry, OclEngine } from './engine.js';
import { checkEvents } from './events.js';
import { flagKey, isEnabled, refusalToFlag } from './flags.js';
import { LiveCheck } from './live.js';
import { checkOnDemand, objectsBelow, type CheckOptions, type CheckReport } from './on-demand.js';
import { readSettings, writeSettings, type ConstraintSettings } from './settings.js';
import { discard, fullNameOf, store, validate, type UserConstraint } from './stored.js';
import { ConstraintError, type Violation } from './violation.js';

export interface ManagerOptions {
  /** @internal Without one, only constraints written as functions can run. */
  readonly engine?: OclEngine;
  /** Milliseconds that one evaluation may take. The default is 2000. */
  readonly timeLimit?: number;
}

/** The violations that one edit's events brought to light. */
export interface EditReport {
  /** The transaction's label. */
  readonly label: string;
  readonly violations: readonly Violation[];
  /** Whether any has priority 1. */
  readonly critical: boolean;
}

/** Decides inside the transaction whether an edit stands. */
export type ViolationPolicy = (report: EditReport) => 'keep' | 'abort';

export interface EnforceOptions {
  /** The default aborts an edit with a critical violation, and keeps any other. */
  readonly policy?: ViolationPolicy;
  /** Called once an edit has been committed in spite of violations. */
  readonly onKept?: (report: EditReport) => void;
}

export const defaultPolicy: ViolationPolicy = ({ critical }) => (critical ? 'abort' : 'keep');

/** A project's constraints. It leaves the project alone until `enforce` or `watch` is called. */
export class ConstraintManager {
  readonly project: Project;
  readonly #reader: CatalogReader;
  readonly #engine: OclEngine | undefined;
  readonly #watchers = new Set<LiveCheck>();
  #definitions: readonly DefinitionEntry[] | undefined;

  /** @internal */
  constructor(project: Project, { engine, timeLimit }: ManagerOptions = {}) {
    this.project = project;
    this.#engine = engine;
    this.#reader = new CatalogReader(project, engine, timeLimit);
  }

  /** The paradigm's, then the user's, then the libraries'. It is the same array until one of them changes. */
  get constraints(): readonly ManagedConstraint[] {
    return this.#reader.read().all;
  }

  get definitions(): readonly DefinitionEntry[] {
    return (this.#definitions ??= this.#engine?.definitionsOf(this.project.paradigm) ?? []);
  }

  /** The definitions and constraints that have errors, and so never run. */
  get faulty(): (DefinitionEntry | ManagedConstraint)[] {
    return [this.definitions, this.constraints].flat().filter((each) => each.faulty);
  }

  get settings(): ConstraintSettings {
    return readSettings(this.project);
  }

  configure(settings: Partial<ConstraintSettings>): void {
    writeSettings(this.project, settings);
  }

  /** Checks each edit's events from now on; an aborted edit throws a `ConstraintError`. Returns what ends it. */
  enforce({ policy = defaultPolicy, onKept }: EnforceOptions = {}): () => void {
    const examine = ({ label, events }: Transaction): EditReport | undefined => {
      const violations = this.checkEvents(events);
      const critical = violations.some(({ constraint }) => constraint.critical);
      return violations.length > 0 ? { label, violations, critical } : undefined;
    };
    let hasKept = false;
    const stopGuarding = this.project.beforeCommit((transaction) => {
      const report = examine(transaction);
      if (!report) return;
      const verdict = policy(report);
      if (verdict === 'abort') throw new ConstraintError(report.violations);
      if (verdict !== 'keep')
        throw new GmeError("A violation policy must return 'keep' or 'abort', at once.");
      hasKept = true;
    });
    const stopTelling = this.project.subscribe((transaction) => {
      // An add-on may since have repaired the edit, added to it or vetoed it, so look again.
      const report = hasKept && onKept && transaction.origin === 'local' && examine(transaction);
      hasKept = false;
      if (report) onKept(report);
    });
    return () => {
      stopGuarding();
      stopTelling();
    };
  }

  /** The violations of the constraints that listen for these events, such as an editor's `closeModel`. */
  checkEvents(events: Iterable<readonly [GmeObject, number]>): Violation[] {
    return checkEvents(this.#reader.read(), events);
  }

  /** Starts live checking. Dispose of the result to end it. */
  watch(): LiveCheck {
    const live: LiveCheck = new LiveCheck(
      this.project,
      () => this.#reader.read(),
      () => this.#watchers.delete(live),
    );
    this.#watchers.add(live);
    return live;
  }

  /** Checks the objects, whatever their flags, and those below them down to `depth` or the project's setting. */
  check(
    objects: GmeObject | readonly GmeObject[],
    options: CheckOptions & { depth?: ConstraintSettings['modelDepth'] } = {},
  ): Promise<CheckReport> {
    const tops = [objects].flat();
    return this.#check(objectsBelow(tops, options.depth ?? this.settings.modelDepth), new Set(tops), options);
  }

  checkAll(options: CheckOptions = {}): Promise<CheckReport> {
    return this.#check(objectsBelow([this.project.root], 'any'), new Set(), options);
  }

  isEnabled(constraint: ManagedConstraint, object: GmeObject): boolean {
    return isEnabled(constraint, object);
  }

  /** Where an object's flag comes from. `inherited` means from its base. */
  flagSource({ fullName }: ManagedConstraint, object: GmeObject): 'own' | 'inherited' | 'default' {
    return object.registry.sourceOf(flagKey(fullName)) ?? 'default';
  }

  /** Why `setEnabled` would refuse. */
  refusalToEnable(constraint: ManagedConstraint, object: GmeObject): string | undefined {
    return refusalToFlag(constraint, object);
  }

  /** Sets an object's flag, which its subtypes and instances inherit. Undefined removes it. */
  setEnabled(constraint: ManagedConstraint, object: GmeObject, enabled: boolean | undefined): void {
    const refusal = refusalToFlag(constraint, object);
    if (refusal) throw new EditError(refusal);
    const key = flagKey(constraint.fullName);
    this.project.transact(`${enabled === false ? 'Disable' : 'Enable'} ${constraint.name}`, () => {
      if (enabled === undefined) object.registry.delete(key);
      else object.registry.set(key, enabled ? 'yes' : 'no');
    });
  }

  /** Stores a user constraint, perhaps in place of another. A faulty expression is stored too, and listed as such. */
  define(
    constraint: UserConstraint,
    { replacing }: { replacing?: ManagedConstraint } = {},
  ): ManagedConstraint {
    const { project } = this;
    const fullName = fullNameOf(constraint);
    validate(project, constraint);
    if (replacing) refuseUnlessOwn(replacing);
    if (replacing?.fullName !== fullName && this.constraints.some((each) => each.fullName === fullName)) {
      throw new EditError(`${constraint.kind} already has a constraint named ${constraint.name}.`);
    }
    project.transact(`${replacing ? 'Edit' : 'Add'} constraint ${constraint.name}`, () => {
      if (replacing && replacing.fullName !== fullName) discard(project, replacing, constraint);
      store(project, constraint);
    });
    return this.constraints.find((each) => each.source === 'user' && each.fullName === fullName)!;
  }

  /** Deletes a user constraint and its enable flags. */
  remove(constraint: ManagedConstraint): void {
    refuseUnlessOwn(constraint);
    this.project.transact(`Delete constraint ${constraint.name}`, () => discard(this.project, constraint));
  }

  async #check(objects: GmeObject[], chosen: Set<GmeObject>, options: CheckOptions): Promise<CheckReport> {
    const catalog = this.#reader.read();
    const resumed = catalog.all.filter((constraint) => constraint.resume());
    const limit = options.violationLimit ?? this.settings.violationLimit;
    const report = await checkOnDemand({ catalog, objects, chosen, limit }, options);
    for (const constraint of resumed)
      if (!constraint.faulty) for (const live of this.#watchers) live.repeat(constraint);
    return report;
  }
}

function refuseUnlessOwn({ source, name }: ManagedConstraint): void {
  if (source !== 'user')
    throw new EditError(
      `${name} belongs to ${source === 'library' ? 'a library' : 'the paradigm'}, so it cannot be changed here.`,
    );
}
