import type { Attribute, GmeObject, Project } from '@gme/core';
import type { Workspace } from '../workspace/workspace.js';
import { common, fieldEditorsOf, originOf, type Field, type FieldEditor } from './field.js';
import { text } from './messages.js';

/** The viewable attributes that all the objects have, with the same type and choices. */
function commonAttributes(objects: readonly GmeObject[]): Attribute[] {
  const signature = ({ name, type, items }: Attribute): string =>
    JSON.stringify([name, type, items.map((item) => item.value)]);
  let shared = objects[0]?.attributes.filter((attribute) => attribute.viewable) ?? [];
  const seen = new Set<readonly Attribute[]>();
  for (const { attributes } of objects) {
    if (seen.has(attributes)) continue;
    seen.add(attributes);
    const signatures = new Set(attributes.map(signature));
    shared = shared.filter((attribute) => signatures.has(signature(attribute)));
  }
  return shared;
}

export function nameField(workspace: Workspace, objects: readonly GmeObject[], disabled: boolean): Field {
  return {
    key: 'name',
    label: text(workspace).name,
    type: 'string',
    value: common(objects, (object) => object.name),
    disabled,
    write: (name) => objects.forEach((object) => (object.name = name as string)),
  };
}

export function attributeFields(
  workspace: Workspace,
  objects: readonly GmeObject[],
  disabled: boolean,
  editors: readonly FieldEditor[],
): Field[] {
  /** A host's editor that throws gives way to ours. */
  const guarded = <T>(call: () => T): T | undefined => {
    try {
      return call();
    } catch (error) {
      queueMicrotask(() => workspace.log.add(String(error), { severity: 'error' }));
      return undefined;
    }
  };
  return commonAttributes(objects).map((attribute) => {
    const { name, type, items, registry } = attribute;
    const contentType = registry.get('content-type') || undefined;
    const value = common(objects, (object) => object.get(name));
    const subject = { attribute, objects, contentType };
    const editor = [...editors, ...fieldEditorsOf(workspace)].find((each) =>
      guarded(() => each.matches(subject)),
    );
    return {
      key: `attribute ${name}`,
      // Paradigms often end a prompt with a colon.
      label: attribute.displayName.replace(/\s*:\s*$/, '') || name,
      type,
      value,
      items,
      contentType,
      disabled,
      lines: Number(registry.get('multiLine')) || undefined,
      help: registry.get('help'),
      ...originOf(objects, (object) => object.sourceOf(name)),
      control: editor && ((set) => guarded(() => editor.render({ ...subject, value, disabled, set }))),
      write: (next) => objects.forEach((object) => object.set(name, next)),
      reset: () => objects.forEach((object) => object.reset(name)),
    };
  });
}

export function projectFields(workspace: Workspace, project: Project, disabled: boolean): Field[] {
  return (['name', 'author', 'version', 'comment'] as const).map((key) => ({
    key: `project ${key}`,
    label: text(workspace)[key],
    type: 'string',
    value: project[key],
    lines: key === 'comment' ? 3 : undefined,
    disabled,
    write: (value) => (project[key] = value as string),
  }));
}
