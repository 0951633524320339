import type { Attribute, AttributeValue, EnumItem, GmeObject, ValueType } from '@gme/core';
import type { Workspace } from '../workspace/workspace.js';

/** One row of the attribute browser, whichever tab it is on. */
export interface Field {
  /** Tells it from the tab's other rows. */
  readonly key: string;
  readonly label: string;
  readonly type: ValueType | 'color';
  /** Undefined where the selected objects differ. */
  readonly value: AttributeValue | undefined;
  /** Undefined where there is neither a default nor inheritance. */
  readonly source?: 'own' | 'inherited' | 'default' | undefined;
  /** Where an inherited value comes from. */
  readonly base?: GmeObject | undefined;
  readonly items?: readonly EnumItem[] | undefined;
  readonly lines?: number | undefined;
  readonly help?: string | undefined;
  readonly contentType?: string | undefined;
  readonly disabled?: boolean | undefined;
  /** The host's editor, in place of ours. */
  readonly control?: ((commit: (value: AttributeValue) => boolean) => unknown) | undefined;
  /** Both run inside a transaction, and throw a refusal. */
  write(value: AttributeValue): void;
  reset?(): void;
}

export interface FieldSubject {
  readonly attribute: Attribute;
  /** The selected objects. All have the attribute. */
  readonly objects: readonly GmeObject[];
  /** The attribute's `content-type`: a MIME type, or an extension with its dot. */
  readonly contentType: string | undefined;
}

export interface FieldEditorContext extends FieldSubject {
  /** Undefined where the objects differ. */
  readonly value: AttributeValue | undefined;
  readonly disabled: boolean;
  /** Writes to all the objects as one undo step. A refusal is shown under the field and gives false. */
  set(value: AttributeValue): boolean;
}

/** A host's own control for some attributes. */
export interface FieldEditor {
  matches(subject: FieldSubject): boolean;
  /** Gives a Lit template or a DOM node. It is called again when the value or `disabled` changes. */
  render(context: FieldEditorContext): unknown;
}

/** The controls that features add to each attribute browser of a workspace. The host's come before them. */
export function fieldEditorsOf(workspace: Workspace): Set<FieldEditor> {
  return workspace.state(fieldEditorsOf, () => new Set());
}

/** What all objects give, or undefined if they differ. */
export function common<T>(objects: readonly GmeObject[], read: (object: GmeObject) => T): T | undefined {
  const first = objects[0] && read(objects[0]);
  return objects.every((object) => Object.is(read(object), first)) ? first : undefined;
}

/** How several objects come by a value. It counts as their own if any has its own, so that it can be reset. */
export function originOf(
  objects: readonly GmeObject[],
  sourceOf: (object: GmeObject) => Field['source'],
): Pick<Field, 'source' | 'base'> {
  const sources = new Set(objects.map(sourceOf));
  if (sources.has('own')) return { source: 'own' };
  if (!sources.has('inherited')) return { source: 'default' };
  const base = common(objects, (object) => {
    let owner: GmeObject | undefined = object;
    while (owner && sourceOf(owner) !== 'own') owner = owner.base;
    return owner;
  });
  return { source: 'inherited', base };
}
