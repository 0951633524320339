import type { GmeObject } from '@gme/core';
import { css } from 'lit';
import { annotate } from 'rough-notation';
import type { GmeEditor } from '../editor/editor.js';
import { addStyles } from '../theme/base-styles.js';
import type { Severity } from '../workspace/log.js';
import type { Workspace } from '../workspace/workspace.js';

const styles = css`
  .rings {
    position: absolute;
    inset: 0;
    overflow: clip;
    direction: ltr;
    pointer-events: none;
  }
  .ring {
    position: absolute;
    color: var(--_accent);
  }
  .ring.error {
    color: var(--_danger);
  }
  .ring.warning {
    color: var(--_warning);
  }
  .ring > div {
    height: 100%;
  }
  @keyframes rough-notation-dash {
    to {
      stroke-dashoffset: 0;
    }
  }
`;

const erasers = new WeakMap<Workspace, () => void>();

/** Draws once and keeps only the drawing, so that the library's window listener does not stay behind. */
function sketch(ring: HTMLElement, { width, height }: DOMRect, animate: boolean): void {
  const standIn = document.createElement('div');
  ring.replaceChildren(standIn);
  // Unless this private flag is set, the library adds a <style> to the page, which a strict policy blocks.
  const flags = window as { __rno_kf_s?: unknown };
  const wasSet = '__rno_kf_s' in flags;
  flags.__rno_kf_s ??= true;
  // An ellipse around a long box would be far larger than the box.
  const isRound = Math.max(width, height) < 200;
  const padding: [number, number] = isRound ? [6 + height / 6, 8 + width / 5] : [10, 10];
  const annotation = annotate(standIn, {
    type: isRound ? 'circle' : 'box',
    color: 'currentColor',
    strokeWidth: 2,
    animationDuration: 450,
    padding,
    animate,
  });
  if (!wasSet) delete flags.__rno_kf_s;
  annotation.show();
  const drawing = ring.querySelector('svg')!;
  annotation.remove();
  ring.append(drawing);
}

/** Takes in a box's name, so that the ring does not strike through it. */
function outlineOf(editor: GmeEditor, object: GmeObject): DOMRect | null {
  const rect = editor.rectOf(object);
  const box = editor.canvas?.diagram.boxOf(object);
  return rect && box?.object === object ? editor.canvas!.viewport.diagramToClient(box.bounds) : rect;
}

/** rough-notation misplaces itself under a scale, so it marks a stand-in in an unscaled layer over the diagram. */
export function drawRing(workspace: Workspace, object: GmeObject, tone: Severity): void {
  const editor = workspace.view.editor as GmeEditor | undefined;
  const body = editor?.shadowRoot?.querySelector('.body');
  if (!editor || !body || !workspace.isSelected(object)) return;
  erasers.get(workspace)?.();
  addStyles(editor.shadowRoot!, styles);
  const layer = body.appendChild(
    Object.assign(document.createElement('div'), { className: 'rings', ariaHidden: 'true' }),
  );
  const ring = layer.appendChild(Object.assign(document.createElement('div'), { className: `ring ${tone}` }));
  const paints = editor.canvas?.stage.afterPaint;
  let drawnSize: string | undefined;

  const erase = (): void => {
    layer.remove();
    paints?.delete(follow);
    // Lit is iterating over its controllers when it calls this one.
    queueMicrotask(() => editor.removeController(controller));
    if (erasers.get(workspace) === erase) erasers.delete(workspace);
  };
  const follow = (): void => {
    const isCurrent =
      layer.isConnected && workspace.isSelected(object) && editor.canvas?.stage.afterPaint === paints;
    const rect = isCurrent ? outlineOf(editor, object) : null;
    if (!rect) return erase();
    const origin = layer.getBoundingClientRect();
    const place = { left: rect.x - origin.x, top: rect.y - origin.y, width: rect.width, height: rect.height };
    for (const [name, pixels] of Object.entries(place)) ring.style.setProperty(name, `${pixels}px`);
    const size = `${Math.round(rect.width)} ${Math.round(rect.height)}`;
    if (size !== drawnSize) sketch(ring, rect, !drawnSize && !matchMedia('(prefers-reduced-motion)').matches);
    drawnSize = size;
  };
  const controller = { hostUpdated: follow, hostDisconnected: erase };
  erasers.set(workspace, erase);
  paints?.add(follow);
  editor.addController(controller);
  follow();
}
