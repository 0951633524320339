export { OclError } from './diagnostics.js';
export { complete, type Completion, type Completions } from './language/completion.js';
export type { OclContext } from './language/dialect.js';
export { manageConstraints, oclEngine } from './language/engine.js';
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
export * from './manager/index.js';
export type { OclConnectionPoint, OclValue } from './values/results.js';
