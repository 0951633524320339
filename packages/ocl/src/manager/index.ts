// The Constraint Manager without the language, which the elements load where all constraints are functions.
export { formatDiagnostic, type Diagnostic, type SourceRange } from '../diagnostics/diagnostics.js';
export { formatReason, type Explanation, type NamedValue, type Reason } from '../language/explanation.js';
export type { ConstraintSource, ManagedConstraint } from './constraint.js';
export type { DefinitionEntry, OclEngine } from './engine.js';
export type { LiveCheck } from './live.js';
export {
  ConstraintManager,
  defaultPolicy,
  type EditReport,
  type EnforceOptions,
  type ManagerOptions,
  type ViolationPolicy,
} from './manager.js';
export type { CheckOptions, CheckReport, CheckWarning } from './on-demand.js';
export type { ConstraintSettings } from './settings.js';
export type { UserConstraint } from './stored.js';
export { ConstraintError, summarizeViolations, type Violation } from './violation.js';
