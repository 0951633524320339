import { formatDiagnostic, type ConstraintManager, type Violation } from '@gme/ocl/internal/manager';
import { severityOf } from '../constraints/checks.js';
import { constraintsOf } from '../constraints/constraints.js';
import type { Workspace } from '../workspace/workspace.js';
import { faultyConstraints } from './count.js';
import { text } from './messages.js';
import { problemSources, type ProblemEntry } from './sources.js';

export interface Row extends ProblemEntry {
  /** What the row was made from. It stays the same for as long as the problem does. */
  readonly key: object;
  readonly source: string;
  readonly violation?: Violation;
}

export const SEVERITIES = ['error', 'warning', 'info'] as const;

/** Gathers every source's problems, the worst first. It builds the list again only when a source has changed. */
export class Rows {
  #inputs: readonly unknown[] = [];
  #rows: readonly Row[] = [];

  of(workspace: Workspace): readonly Row[] {
    const { live, enforcement } = constraintsOf(workspace);
    const narrowed = enforcement?.checks.narrowed?.violations;
    const violations = narrowed ?? live?.found ?? [];
    const added = [...problemSources(workspace)];
    const loaded = workspace.project?.problems ?? [];
    const faulty = faultyConstraints(workspace);
    const { translate } = workspace;
    const inputs = [
      text(workspace),
      translate,
      violations.length && violations,
      loaded,
      ...added.flat(),
      ...faulty,
    ];
    if (
      inputs.length === this.#inputs.length &&
      inputs.every((input, index) => input === this.#inputs[index])
    )
      return this.#rows;

    const words = text(workspace);
    const ofViolations = violations.map((violation): Row => {
      const { message, object, constraint } = violation;
      return {
        key: violation,
        severity: severityOf(violation),
        message: translate(message),
        object,
        source: constraint.name,
        violation,
      };
    });
    const others = [
      added.flatMap(([source, entries]) => entries.map((entry): Row => ({ ...entry, key: entry, source }))),
      faulty.map((entry) => faultRow(workspace, entry)),
      loaded.map((problem): Row => {
        const { code, message, object } = problem;
        const severity = code === 'inferred-paradigm' || code === 'other-paradigm' ? 'info' : 'warning';
        return { key: problem, severity, message: translate(message), object, source: words.file };
      }),
    ];
    const all = narrowed ? ofViolations : ofViolations.concat(others.flat());
    this.#inputs = inputs;
    return (this.#rows = SEVERITIES.flatMap((severity) => all.filter((row) => row.severity === severity)));
  }
}

function faultRow(workspace: Workspace, entry: ConstraintManager['faulty'][number]): Row {
  const words = text(workspace);
  const details = [entry.fullName].concat(entry.diagnostics.map(formatDiagnostic));
  return {
    key: entry,
    severity: 'warning',
    message: words.faulty(entry.name),
    source: words.paradigm,
    details,
  };
}
