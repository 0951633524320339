import type { GmeObject } from '../project/index.js';

/**
 * Whether a child of `model` belongs in an aspect. The paradigm has no say about objects that it does
 * not know: they appear where they have a position, or everywhere if they would otherwise be lost.
 */
export function belongsInAspect(child: GmeObject, model: GmeObject, aspectName: string): boolean {
  const aspect = model.kind.aspect(aspectName);
  if (!aspect || (child.role && aspect.part(child.role.name))) return true;
  if (child.known) return false;
  const placedIn = model.kind.aspects.filter(({ name }) => child.position(name));
  return child.metaKind === 'connection' || placedIn.length === 0 || placedIn.includes(aspect);
}

/** The child of `model` that is `object` or holds it. */
export function childHolding(object: GmeObject | undefined, model: GmeObject): GmeObject | undefined {
  let child = object;
  while (child && child.parent !== model) child = child.parent;
  return child;
}
