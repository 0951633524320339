import type { GmeObject } from '@gme/core';
import type { Catalog } from './catalog.js';
import type { ManagedConstraint } from './constraint.js';
import { isEnabled, reaches } from './flags.js';
import type { ConstraintSettings } from './settings.js';
import { Violation } from './violation.js';

export interface CheckOptions {
  /** Ends the check early. The report then holds what was found so far. */
  readonly signal?: { readonly aborted: boolean };
  /** Called between slices of work, and at the end. */
  readonly onProgress?: (done: number, total: number) => void;
  /** Only these constraints, and these even where a flag turns them off. */
  readonly constraints?: readonly ManagedConstraint[];
  /** In place of the project's setting. */
  readonly violationLimit?: ConstraintSettings['violationLimit'];
}

/** A constraint that held, but perhaps only because part of it was undefined. */
export interface CheckWarning {
  readonly constraint: ManagedConstraint;
  readonly object: GmeObject;
  readonly message: string;
}

export interface CheckReport {
  /** In the order of evaluation: the most critical first. */
  readonly violations: readonly Violation[];
  readonly warnings: readonly CheckWarning[];
  /** How many pairs of a constraint and an object were evaluated. */
  readonly evaluated: number;
  /** `limited` where the violation limit ended it. */
  readonly outcome: 'complete' | 'cancelled' | 'limited';
}

export interface CheckPlan {
  readonly catalog: Catalog;
  /** Each before its children. */
  readonly objects: readonly GmeObject[];
  /** The objects that were asked for by name: their flags are ignored. */
  readonly chosen: ReadonlySet<GmeObject>;
  readonly limit: ConstraintSettings['violationLimit'];
}

const SLICE_MILLISECONDS = 12;

/** The objects and those below them, each once and before its children. */
export function objectsBelow(
  tops: readonly GmeObject[],
  depth: ConstraintSettings['modelDepth'],
): GmeObject[] {
  if (depth !== 'any')
    return [...new Set(tops.flatMap((top) => [top].concat(depth === 1 ? top.children : [])))];
  const found = new Set<GmeObject>();
  const pending = tops.toReversed();
  for (let object = pending.pop(); object; object = pending.pop()) {
    if (found.size < found.add(object).size)
      for (const child of object.children.toReversed()) pending.push(child);
  }
  return [...found];
}

export async function checkOnDemand(
  { catalog, objects, chosen, limit }: CheckPlan,
  options: CheckOptions,
): Promise<CheckReport> {
  const only = options.constraints && new Set(options.constraints);
  const priorities = [...new Set(catalog.all.map(({ priority }) => priority))].sort(
    (one, other) => one - other,
  );
  const total = objects.reduce((sum, object) => sum + catalog.of(object).length, 0);
  const violations: Violation[] = [];
  const warnings: CheckWarning[] = [];
  const order = objects.filter((object) => catalog.of(object).length > 0).reverse();
  let done = 0;
  let evaluated = 0;
  let pause = performance.now() + SLICE_MILLISECONDS;
  const report = (outcome: CheckReport['outcome']): CheckReport => ({
    violations,
    warnings,
    evaluated,
    outcome,
  });

  for (const priority of priorities) {
    if (limit === 'priority' && violations.length > 0) return report('limited');
    for (const object of order) {
      for (const constraint of catalog
        .of(object)
        .filter((each) => each.priority === priority)
        .reverse()) {
        if (performance.now() > pause) {
          options.onProgress?.(done, total);
          await new Promise((resume) => setTimeout(resume));
          pause = performance.now() + SLICE_MILLISECONDS;
        }
        if (options.signal?.aborted) return report('cancelled');
        done++;
        // The project can be edited between slices.
        if (!object.exists || only?.has(constraint) === false) continue;
        if (!(only || chosen.has(object) ? reaches : isEnabled)(constraint, object) || constraint.faulty)
          continue;
        evaluated++;
        const breach = constraint.test(object, (message) => warnings.push({ constraint, object, message }));
        if (breach && violations.push(new Violation(constraint, object, breach)) === limit)
          return report('limited');
      }
    }
  }
  options.onProgress?.(total, total);
  return report('complete');
}
