import type { Paradigm, Project } from '@gme/core';
import { isError } from './diagnostics/diagnostics.js';
import type { DefinitionEntry, OclEngine } from './manager/engine.js';
import { ConstraintManager, type ManagerOptions } from './manager/manager.js';
import { Dialect } from './language/dialect.js';
import { compile } from './language/expression.js';

function definitionsOf(paradigm: Paradigm): DefinitionEntry[] {
  const dialect = Dialect.of(paradigm);
  return [...dialect.definitions].map(([constraint, { text }]) => {
    const { name, context, stereotype, parameters, result, body } = text;
    const diagnostics = dialect.diagnoseDefinition(constraint);
    const signature = `${name}${stereotype === 'method' ? `(${parameters})` : ''}`;
    const fullName = context ? `${context}::${signature} : ${result}` : name;
    return { name, fullName, expression: body, diagnostics, faulty: diagnostics.some(isError) };
  });
}

export const oclEngine: OclEngine = { compile, definitionsOf };

/** A manager for all of a project's constraints, whether written in OCL or as functions. */
export function manageConstraints(project: Project, options: ManagerOptions = {}): ConstraintManager {
  return new ConstraintManager(project, { engine: oclEngine, ...options });
}
