import type { GmeObject } from '@gme/core';
import type { Catalog } from './catalog.js';
import type { ManagedConstraint } from './constraint.js';
import { isEnabled } from './flags.js';
import { readSettings } from './settings.js';
import { Violation } from './violation.js';

/** The constraints that the events call for, each with its owner, in GME's order. */
function triggered(
  catalog: Catalog,
  events: Iterable<readonly [GmeObject, number]>,
): [ManagedConstraint, GmeObject][] {
  const pairs: [ManagedConstraint, GmeObject][] = [];
  const taken = new Map<GmeObject, Set<ManagedConstraint>>();
  /** The events from far below that have already passed through an object and all above it. */
  const passed = new Map<GmeObject, number>();
  const take = (owner: GmeObject, mask: number, level: number): void => {
    for (const constraint of catalog.of(owner)) {
      const { eventMask, depth } = constraint;
      if (!(eventMask & mask) || (depth !== 'any' && depth < level) || taken.get(owner)?.has(constraint))
        continue;
      taken.set(owner, (taken.get(owner) ?? new Set<ManagedConstraint>()).add(constraint));
      if (isEnabled(constraint, owner)) pairs.push([constraint, owner]);
    }
  };
  for (const [object, mask] of events) {
    if (!(mask & catalog.eventMask)) continue;
    take(object, mask, 0);
    const parent = object.exists ? object.parent : undefined;
    if (parent) take(parent, mask, 1);
    for (let above = parent?.parent; above && catalog.hasDeepConstraints; above = above.parent) {
      const seen = passed.get(above) ?? 0;
      if (!(mask & ~seen)) break;
      passed.set(above, seen | mask);
      take(above, mask, 2);
    }
  }
  return pairs.reverse().sort(([one], [other]) => one.priority - other.priority);
}

export function checkEvents(catalog: Catalog, events: Iterable<readonly [GmeObject, number]>): Violation[] {
  const violations: Violation[] = [];
  let lastPriority = Infinity;
  for (const [constraint, object] of triggered(catalog, events)) {
    if (constraint.priority > lastPriority) break;
    const breach = constraint.test(object);
    if (!breach) continue;
    if (violations.push(new Violation(constraint, object, breach)) > 1) continue;
    if (readSettings(object.project).violationLimit === 'priority') lastPriority = constraint.priority;
  }
  return violations;
}
