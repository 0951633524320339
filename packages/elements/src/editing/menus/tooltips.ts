import type { GmeObject } from '@gme/core';
import { offsetRect } from '@gme/core/internal';
import type { Canvas } from '../../canvas/canvas.js';
import type { Hit, Pointer, Tool } from '../../canvas/tool.js';
import { hideTooltip, showTooltip } from '../../popups/tips.js';
import { describeEnds } from '../../tools/describe.js';
import { text } from '../messages.js';

const delay = 700;
const longestDescription = 400;

function describe(object: GmeObject, canvas: Canvas): string {
  const words = text(canvas);
  const { name, kind, metaKind, src, dst, target, base, library } = object;
  const description = object.registry.get('description') ?? '';
  return [
    name && name !== kind.displayName ? `${name} · ${kind.displayName}` : kind.displayName,
    src && dst && describeEnds(src, dst, canvas),
    metaKind === 'reference' && (target ? words.refersTo(target.path) : words.nullReference),
    metaKind === 'set' && words.members(object.members.length),
    base && (object.isInstance ? words.instanceOf : words.subtypeOf)(base.path),
    library && words.inLibrary(library.name),
    description.length > longestDescription ? `${description.slice(0, longestDescription)}…` : description,
  ]
    .filter(Boolean)
    .join('\n');
}

/** What the tooltip is about. It stays after the tooltip has gone, so that it does not come back at once. */
function subject(canvas: Canvas): { object?: GmeObject | undefined } {
  return canvas.state(subject, () => ({}));
}

function anchorOf({ item, port }: Hit, { client }: Pointer, { viewport }: Canvas): DOMRect {
  const rect =
    item.type === 'box' && viewport.diagramToClient(port ? offsetRect(port, item.rect) : item.bounds);
  return rect && rect.height < 200 ? rect : new DOMRect(client.x, client.y, 0, 14);
}

function follow(pointer: Pointer | undefined, canvas: Canvas): void {
  const state = subject(canvas);
  const hit = pointer?.hit;
  const object = hit && hit.item.type !== 'note' ? (hit.port ?? hit.item).object : undefined;
  if (object === state.object) return;
  state.object = object;
  // A badge has a tooltip of its own.
  if (canvas.surface.querySelector('[data-tip]:hover')) return;
  if (object) showTooltip(canvas.host, describe(object, canvas), anchorOf(hit!, pointer!, canvas), delay);
  else hideTooltip(canvas.host);
}

/** Says what the pointer rests on. It must be the first tool, as it listens in on the question for a cursor. */
export const tooltipTool: Tool = {
  open(canvas) {
    const { surface, signal, host } = canvas;
    const hide = (): void => follow(undefined, canvas);
    for (const type of ['pointerleave', 'wheel'])
      surface.addEventListener(type, hide, { signal, passive: true });
    signal.addEventListener('abort', () => hideTooltip(host));
  },

  cursor(pointer, canvas) {
    if (canvas.host.renderRoot.querySelector('.menu, .dialog, .text-field')) return undefined;
    follow(pointer, canvas);
    return undefined;
  },
};
