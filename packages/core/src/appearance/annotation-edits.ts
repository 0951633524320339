// Writing and styling notes. A page loads this only with the editing tools.

import { EditError } from '../errors/errors.js';
import type { Point } from '../geometry/shapes.js';
import type { GmeObject } from '../project/index.js';
import { EVERY_ASPECT, existing, moveAnnotation, SUBKEYS, type AnnotationContent } from './annotations.js';
import { formatColor } from './colors.js';
import { DEFAULT_FONT, formatLogFont, type AnnotationFont } from './fonts.js';

type Changes = Partial<Omit<AnnotationContent, 'font'>> & { readonly font?: Partial<AnnotationFont> };

/** Adds a note to one aspect, or without an aspect to all, and gives its name. */
export function addAnnotation(
  model: GmeObject,
  { position, aspect, ...content }: Changes & { readonly position: Point; readonly aspect?: string },
): string {
  if (model.metaKind !== 'model')
    throw new EditError(`${model.name} is no model, so it cannot hold annotations.`);
  const taken = new Set(model.registry.subkeys('annotations'));
  let count = taken.size + 1;
  while (taken.has(`Annotation${count}`)) count++;
  const name = `Annotation${count}`;
  model.project.transact('Add annotation', () => {
    model.registry.set(`annotations/${name}`, '');
    moveAnnotation(model, name, position);
    showAnnotation(model, name, aspect ?? EVERY_ASPECT, true);
    const font = { ...DEFAULT_FONT, size: 13, ...content.font };
    updateAnnotation(model, name, { background: '#fff6d6', ...content, font });
  });
  return name;
}

/** Changes the fields given. A colour given as undefined returns to its default. */
export function updateAnnotation(model: GmeObject, name: string, changes: Changes): void {
  const { font } = existing(model, name);
  const key = `annotations/${name}`;
  model.project.transact('Edit annotation', () => {
    if (changes.text !== undefined) model.registry.set(key, changes.text);
    if (changes.font) model.registry.set(`${key}/logfont`, formatLogFont({ ...font, ...changes.font }));
    for (const [field, subkey] of Object.entries(SUBKEYS)) {
      if (!(field in changes)) continue;
      const value = changes[field as keyof typeof SUBKEYS];
      if (value === undefined) model.registry.delete(`${key}/${subkey}`);
      else
        model.registry.set(
          `${key}/${subkey}`,
          typeof value === 'string' ? formatColor(value) : `${Math.round(+value)}`,
        );
    }
  });
}

/** Shows or hides it in one aspect, or with `*` in all. */
export function showAnnotation(model: GmeObject, name: string, aspect: string, visible: boolean): void {
  const { aspects } = existing(model, name);
  const { registry } = model;
  const keyOf = (each: string): string => `annotations/${name}/aspects/${each}`;
  const show = (each: string): void => {
    if (registry.get(keyOf(each)) !== undefined) return;
    const position = registry.get(`annotations/${name}/aspects`) ?? '';
    registry.set(keyOf(each), each === EVERY_ASPECT ? 'DefaultVisibility' : position);
  };
  model.project.transact(visible ? 'Show annotation' : 'Hide annotation', () => {
    if (visible) return show(aspect);
    const hidden = aspect === EVERY_ASPECT ? aspects : [aspect];
    for (const each of aspects) if (!hidden.includes(each)) show(each);
    for (const each of [EVERY_ASPECT, ...hidden]) {
      registry.delete(keyOf(each));
      if (registry.get(keyOf(each)) !== undefined) {
        throw new EditError(
          `The base of ${model.name} shows this annotation there. Hide it in the base, or delete it here.`,
        );
      }
    }
  });
}
