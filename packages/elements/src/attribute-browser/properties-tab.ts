import type { End, GmeObject } from '@gme/core';
import { html, nothing } from 'lit';
import { renderObjectLink } from '../element/object-link.js';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { projectFields } from './attribute-fields.js';
import { common } from './field.js';
import { text as browserText } from './messages.js';
import { propertyText as text } from './more-messages.js';
import type { TabContext } from './tab.js';

const LISTED_LINKS = 20;

type Row = [label: string, content: unknown];

function renderRows(rows: readonly Row[]): unknown {
  const filled = rows.filter(([, content]) => content !== undefined && content !== '');
  return html`<dl>
    ${filled.map(
      ([label, content]) =>
        html`<dt>${label}</dt>
          <dd>${content}</dd>`,
    )}
  </dl>`;
}

function relationRows(host: WorkspaceElement, object: GmeObject): Row[] {
  const words = text(host);
  const links = (objects: readonly (GmeObject | undefined)[], none?: string): unknown => {
    const present = objects.filter((each) => !!each);
    if (present.length === 0) return none;
    const rest = present.length - LISTED_LINKS;
    return [
      present.slice(0, LISTED_LINKS).map((each) => renderObjectLink(host.workspace, each)),
      rest > 0 ? words.more(rest) : nothing,
    ];
  };
  const end = (value: End | undefined): unknown => value && links([...value.references, value.target]);
  const { metaKind } = object;
  const position =
    object.parent === host.workspace.model && host.workspace.aspect
      ? object.position(host.workspace.aspect.name)
      : undefined;
  return [
    [words.path, object.path],
    [words.position, position && `${position.x}, ${position.y}`],
    [
      object.isInherited ? words.inheritedFrom : object.isInstance ? words.instanceOf : words.subtypeOf,
      links([object.base]),
    ],
    [words.derived, links(object.derived)],
    [words.target, metaKind === 'reference' ? links([object.target], words.nothing) : undefined],
    [words.referrers, links(object.referrers)],
    [words.members, metaKind === 'set' ? links(object.members, words.nothing) : undefined],
    [words.sets, links(object.sets)],
    [words.source, end(object.src)],
    [words.destination, end(object.dst)],
    [words.connections, links(object.connections)],
    [words.library, object.library?.libraryName],
    [words.id, object.id],
    [words.guid, object.guid],
    [words.relid, object.relid ?? undefined],
  ];
}

export function renderProperties({ host, form, objects }: TabContext): unknown {
  const words = text(host);
  const first = objects[0]!;
  const { project } = first;
  const shared = (read: (object: GmeObject) => string): string =>
    common(objects, read) ?? browserText(host).mixed;
  const { displayName, version } = project.paradigm;
  const { created, modified } = project.store.info;
  return html`
    ${renderRows([
      [words.kind, shared((object) => object.kind.name)],
      [words.role, shared((object) => object.role?.name ?? '')],
      [words.metaKind, shared((object) => object.metaKind)],
      ...(objects.length === 1 ? relationRows(host, first) : []),
    ])}
    ${form.render([
      {
        key: 'read-only',
        label: words.readOnly,
        type: 'boolean',
        value: common(objects, (object) => object.readOnly),
        disabled: host.locked || objects.some((object) => object.library),
        write: (value) => objects.forEach((object) => object.setReadOnly(!!value, { deep: true })),
      },
    ])}
    <h3>${browserText(host).project}</h3>
    ${form.render(projectFields(host.workspace, project, host.locked))}
    ${renderRows([
      [
        words.paradigm,
        project.paradigmIsInferred ? words.inferred(displayName) : `${displayName} ${version}`,
      ],
      [words.created, created],
      [words.modified, modified === created ? undefined : modified],
      [words.objects, project.size.toLocaleString()],
    ])}
  `;
}
