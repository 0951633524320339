import type { GmeObject } from '@gme/core';
import { css, html, render } from 'lit';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { addStyles } from '../theme/base-styles.js';
import type { PartChoice } from '../workspace/view.js';
import { parentOf } from '../workspace/workspace-link.js';

type DragPayload =
  | ({ readonly type: 'part' } & PartChoice)
  | { readonly type: 'objects'; readonly objects: readonly GmeObject[] };

/** What is dragged, and what is drawn under the pointer for it. */
export interface DragDescription {
  readonly payload: DragPayload;
  readonly ghost: unknown;
}

export type DropOperation = 'move' | 'copy' | 'reference' | 'instance' | 'subtype';

export interface Drag {
  readonly payload: DragPayload;
  /** The pointer, in client coordinates. The ghost is centred on it. */
  readonly x: number;
  readonly y: number;
  readonly operation: DropOperation;
  /** The drag was made with the right button: offer the operations in a menu. */
  readonly ask: boolean;
}

export interface DropFeedback {
  /** What a drop would do. */
  readonly label?: string | undefined;
  /** Why a drop would be refused. */
  readonly refusal?: string | undefined;
  /** The target draws what is dragged, so the ghost hides. */
  readonly ownPreview?: boolean | undefined;
}

export interface DropTarget {
  /** Undefined where a drop would mean nothing. */
  over(drag: Drag): DropFeedback | undefined;
  /** Called when the pointer leaves, and when the drag ends, before any `drop`. */
  leave(): void;
  /** Called only after feedback without a refusal, or for a drag that asks. */
  drop(drag: Drag): void;
}

/** GME's modifiers. Command stands in for Ctrl. */
export function dropOperation({
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
}: Pick<MouseEvent, 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>): DropOperation {
  if (altKey) return shiftKey ? 'subtype' : 'instance';
  if (ctrlKey || metaKey) return shiftKey ? 'reference' : 'copy';
  return 'move';
}

const styles = css`
  .ghost {
    position: fixed;
    inset: 0 auto auto 0;
    display: grid;
    place-items: center;
    width: 0;
    height: 0;
    margin: 0;
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    color: inherit;
    pointer-events: none;
  }
  .ghost > * {
    position: absolute;
    width: max-content;
  }
  .ghost > div {
    opacity: 0.8;
  }
  .ghost > .popup {
    position: absolute;
    top: 22px;
    left: 14px;
    max-width: 280px;
    padding: 3px 8px;
  }
  .ghost > .refused {
    color: var(--_danger);
  }
`;

const DRAG_DISTANCE = 5;

/** The nearest element under a point that takes drops for the source's project, through shadow roots. */
export function dropTargetAt(source: WorkspaceElement, x: number, y: number): WorkspaceElement | undefined {
  // Asking the source's own root first also finds its neighbours inside a closed one.
  let element = (source.getRootNode() as Document | ShadowRoot).elementFromPoint(x, y);
  for (let inner = element; inner;) {
    element = inner;
    inner = element.shadowRoot?.elementFromPoint(x, y) ?? null;
    if (inner?.getRootNode() !== element.shadowRoot) break;
  }
  for (; element; element = parentOf(element)) {
    const candidate = element as WorkspaceElement;
    if (candidate.dropTarget)
      return candidate.project === source.project && !candidate.locked ? candidate : undefined;
  }
  return undefined;
}

/** Takes a payload over the page: draws it under the pointer, and asks whatever is there what a drop would do. */
export class Carrier {
  readonly #ghost = Object.assign(document.createElement('div'), { className: 'ghost', popover: 'manual' });
  #drag: Drag | undefined;
  #target: WorkspaceElement | undefined;
  #feedback: DropFeedback | undefined;

  constructor(
    private readonly source: WorkspaceElement,
    private readonly dragged: DragDescription,
  ) {
    const root = source.renderRoot as ShadowRoot;
    addStyles(root, styles);
    root.appendChild(this.#ghost).showPopover();
  }

  moveTo(place: Omit<Drag, 'payload'>): void {
    const drag = (this.#drag = { ...place, payload: this.dragged.payload });
    const target = dropTargetAt(this.source, drag.x, drag.y);
    if (target !== this.#target) this.#target?.dropTarget?.leave();
    this.#target = target;
    const feedback = (this.#feedback = target?.dropTarget?.over(drag));
    const note = feedback?.refusal ?? feedback?.label;
    this.#ghost.style.translate = `${drag.x}px ${drag.y}px`;
    render(
      html`<div ?hidden=${feedback?.ownPreview}>${this.dragged.ghost}</div>
        <span class="popup ${feedback?.refusal ? 'refused' : ''}" ?hidden=${!note}
          >${note && this.source.workspace.translate(note)}</span
        >`,
      this.#ghost,
    );
  }

  end(drops: boolean): void {
    const [drag, feedback] = [this.#drag, this.#feedback];
    this.#ghost.remove();
    this.#target?.dropTarget?.leave();
    if (!drops || !drag || !feedback) return;
    if (feedback.refusal && !drag.ask)
      this.source.workspace.notify(feedback.refusal, { severity: 'warning' });
    else this.#target?.dropTarget?.drop(drag);
  }
}

/**
 * Call on `pointerdown`. The drag begins once the pointer has moved a little, and then swallows the click.
 * Escape and a cancelled pointer end it with no drop. Resolves with false only for a plain press and release.
 * `held` has the events since `down`, where the call comes late.
 */
export function startDrag(
  source: WorkspaceElement,
  down: PointerEvent,
  describe: () => DragDescription,
  held: readonly Event[] = [],
): Promise<boolean> {
  const listening = new AbortController();
  let carrier: Carrier | undefined;
  let at: { x: number; y: number } | undefined;

  const track = (x: number, y: number, operation: DropOperation): void => {
    if (!carrier) {
      if (Math.hypot(x - down.clientX, y - down.clientY) < DRAG_DISTANCE) return;
      carrier = new Carrier(source, describe());
      // The pressed row may be recycled or redrawn during the drag; the element stays.
      if (!held.some(({ type }) => /^pointer(up|cancel)/.test(type)))
        source.setPointerCapture(down.pointerId);
    }
    at = { x, y };
    carrier.moveTo({ x, y, operation, ask: down.button === 2 });
  };

  return new Promise((resolve) => {
    const controller = { hostDisconnected: () => end(false) };
    const end = (drops: boolean): void => {
      listening.abort();
      source.removeController(controller);
      carrier?.end(drops);
      resolve(!!carrier || !drops);
    };
    const onKey = (event: KeyboardEvent): void => {
      if (!at) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.key === 'Escape') end(false);
      else track(at.x, at.y, dropOperation(event));
    };
    const follow = (event: Event): void => {
      if (listening.signal.aborted) return;
      if (!(event instanceof PointerEvent)) return onKey(event as KeyboardEvent);
      if (event.pointerId !== down.pointerId) return;
      if (event.type === 'pointermove') track(event.clientX, event.clientY, dropOperation(event));
      else end(event.type === 'pointerup');
    };
    source.addController(controller);
    // The pointer and the keys may be anywhere on the page, for the length of this one gesture.
    for (const type of ['pointermove', 'pointerup', 'pointercancel', 'keydown', 'keyup'])
      source.ownerDocument.addEventListener(type, follow, { capture: true, signal: listening.signal });
    held.forEach(follow);
  });
}
