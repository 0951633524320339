export { OclError } from './diagnostics/diagnostics.js';
export { complete, type Completion, type Completions } from './language/completion.js';
export type { OclContext } from './language/dialect.js';
export { manageConstraints } from './engine.js';
export type { ExplainOptions } from './language/explanation.js';
export {
  compile,
  diagnose,
  evaluate,
  type CompiledExpression,
  type CompileOptions,
  type Inspection,
} from './language/expression.js';
export { contextsOf, diagnoseConstraints } from './language/metamodel.js';
export {
  ConstraintError,
  formatDiagnostic,
  formatReason,
  type CheckOptions,
  type CheckReport,
  type CheckWarning,
  type ConstraintManager,
  type ConstraintSettings,
  type ConstraintSource,
  type DefinitionEntry,
  type Diagnostic,
  type EditReport,
  type EnforceOptions,
  type Explanation,
  type LiveCheck,
  type ManagedConstraint,
  type ManagerOptions,
  type NamedValue,
  type Reason,
  type SourceRange,
  type UserConstraint,
  type Violation,
  type ViolationPolicy,
} from './manager/index.js';
export type { OclConnectionPoint, OclValue } from './values/results.js';
