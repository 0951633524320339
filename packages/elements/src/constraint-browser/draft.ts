import type { Project } from '@gme/core';
import {
  compile,
  diagnose,
  OclError,
  type ConstraintManager,
  type Diagnostic,
  type ManagedConstraint,
  type OclContext,
  type UserConstraint,
} from '@gme/ocl';
import { freeName } from '../workspace/parts.js';

export type Fields = { -readonly [Key in keyof UserConstraint]-?: UserConstraint[Key] };

/** How an expression fares on the project as it stands. */
export interface Trial {
  readonly diagnostics: readonly Diagnostic[];
  readonly failed: number;
  readonly tried: number;
  readonly total: number;
}

/** A trial runs at each keystroke, so it stops after this many milliseconds. */
const TRIAL_TIME = 25;

export function fieldsOf(constraint: ManagedConstraint): Fields {
  const {
    kindName: kind,
    name,
    expression,
    description,
    priority,
    depth,
    eventMask,
    enabledByDefault,
  } = constraint;
  return { kind, name, expression, description, priority, depth, eventMask, enabledByDefault };
}

export function freeConstraintName({ constraints }: ConstraintManager, kind: string, stem: string): string {
  const others = constraints.filter(({ kindName }) => kindName === kind);
  return freeName(others, stem.replace(/\W/g, '_'));
}

export function contextOf({ paradigm }: Project, kind: string, namespace?: string): OclContext {
  return { paradigm, self: paradigm.kind(kind) ?? kind, namespace, result: 'ocl::Boolean' };
}

export function tryOut(project: Project, { kind, expression }: Fields): Trial {
  const context = contextOf(project, kind);
  const objects = project.objectsOfKind(kind).filter(({ library }) => !library);
  const trial = { diagnostics: diagnose(expression, context), failed: 0, tried: 0, total: objects.length };
  if (trial.diagnostics.some(({ severity }) => severity === 'error')) return trial;
  const compiled = compile(expression, { ...context, timeLimit: TRIAL_TIME * 4 });
  const end = performance.now() + TRIAL_TIME;
  try {
    for (const object of objects) {
      if (compiled.evaluate(object) !== true) trial.failed++;
      trial.tried++;
      if (performance.now() > end) break;
    }
  } catch (error) {
    if (!(error instanceof OclError)) throw error;
    trial.diagnostics.push({ ...error.diagnostics[0]!, severity: 'warning' });
  }
  return trial;
}
