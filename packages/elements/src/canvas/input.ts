import type { Point } from '@gme/core';
import { distance } from '@gme/core/internal';
import type { Canvas } from './canvas.js';
import { isFromControl } from './dom.js';
import { showOutcome } from './outcome.js';
import { pointerAt, pointerAtSelection } from './pointer.js';
import { Pinch, followWheel } from './scrolling.js';
import type { Gesture, ModifierKeys, Pointer } from './tool.js';

const dragThreshold = { mouse: 3, touch: 8 };
const longPressTime = 500;
const doubleTap = { time: 450, distance: 24 };
const buttons = ['left', 'middle', 'right'] as const;

interface Press {
  readonly gesture: Gesture;
  readonly start: Pointer;
  readonly time: number;
  readonly wasHeld?: boolean;
  /** Undefined while a gesture that a key or a click began waits for the next press. */
  pointerId: number | undefined;
  dragging: boolean;
}

/** Turns the events on a canvas into calls of its tools, and runs one gesture at a time. */
export class Input {
  /** Where the pointer last was, while it is over the canvas or dragging. */
  pointer: Pointer | undefined;
  spaceIsDown = false;
  readonly #canvas: Canvas;
  readonly #pinch: Pinch;
  #press: Press | undefined;
  #longPressTimer: number | undefined;
  #lastTap: { client: Point; time: number } | undefined;
  /** Since the canvas opened, or the last touch. The clicks that opened it must not count as a double click on it. */
  #mousePresses = 0;

  readonly #handlers: {
    readonly [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => unknown;
  } = {
    pointerdown: (event) => this.#down(event),
    pointermove: (event) => this.#move(event),
    pointerup: (event) => this.#up(event),
    pointercancel: (event) => {
      this.#pinch.release(event);
      if (event.pointerId === this.#press?.pointerId) this.cancel();
    },
    pointerleave: () => this.#leave(),
    dblclick: (event) =>
      this.#mousePresses >= 2 && !isFromControl(event) && this.#doubleClick(this.#pointerOf(event)),
    contextmenu: (event) => isFromControl(event) || event.preventDefault(),
    // The middle button would start the browser's own scrolling, and a tap's mouse events would move the focus.
    mousedown: (event) => {
      if ((event.button === 1 || this.#mousePresses === 0) && !isFromControl(event)) event.preventDefault();
    },
    // A lifted finger clicks what is under it by then. That must not be a field, menu or view that it brought up.
    touchend: (event) => {
      const isPlainTap = this.#lastTap && this.#canvas.surface.matches(':focus');
      if (!isPlainTap && event.cancelable && !isFromControl(event)) event.preventDefault();
    },
    wheel: (event) => followWheel(event, this.#canvas),
    keydown: (event) => this.#key(event),
    keyup: (event) => this.#key(event),
    blur: () => {
      this.spaceIsDown = false;
      if (this.#press?.pointerId === undefined) this.cancel();
    },
  };

  constructor(canvas: Canvas) {
    const { surface, signal } = (this.#canvas = canvas);
    this.#pinch = new Pinch(canvas.viewport);
    for (const type of Object.keys(this.#handlers))
      surface.addEventListener(type, (event) => this.handle(event), { signal, passive: false });
  }

  /** Also takes an event that is over, because it was held while this code loaded. */
  handle(event: Event): void {
    const press = this.#press;
    // The timer of a held press has started late.
    if (
      press?.wasHeld &&
      press.start.touch &&
      !press.dragging &&
      event.timeStamp - press.time > longPressTime
    )
      this.#longPress(press.start);
    this.#handlers[event.type as 'blur']?.(event as never);
  }

  /** The gesture that is under way, once it has left the place where it began. */
  get dragging(): Gesture | undefined {
    return this.#press?.dragging ? this.#press.gesture : undefined;
  }

  get pressed(): boolean {
    return !!this.#press;
  }

  /** Starts a gesture with no button down. It follows the pointer, and the next click drops it. */
  begin(gesture: Gesture): void {
    this.cancel();
    const start = this.pointer ?? pointerAt({ x: 0, y: 0 }, this.#canvas);
    this.#press = { gesture, start, time: 0, pointerId: undefined, dragging: true };
    this.#setCursor(gesture.cursor);
    this.#canvas.requestPaint();
  }

  cancel(): void {
    this.#end((gesture) => gesture.cancel?.());
  }

  /** Lets a drag catch up with a view that has scrolled under it. */
  followView(): void {
    const { pointer, dragging } = this;
    if (!pointer || !dragging || dragging.movesView || this.#press!.pointerId === undefined) return;
    const point = this.#canvas.viewport.viewToDiagram(pointer.view);
    if (distance(point, pointer.point) > 0) this.#drag(pointerAt(pointer.client, this.#canvas, pointer));
  }

  #pointerOf(event: MouseEvent): Pointer {
    const { shiftKey, ctrlKey, altKey, metaKey } = event;
    const held = this.#press?.pointerId === undefined ? undefined : this.#press.start.button;
    const button = held ?? buttons[event.button] ?? 'left';
    const touch = (event as PointerEvent).pointerType === 'touch';
    const client = { x: event.clientX, y: event.clientY };
    return pointerAt(client, this.#canvas, { shiftKey, ctrlKey, altKey, metaKey, button, touch });
  }

  #down(event: PointerEvent): void {
    const canvas = this.#canvas;
    this.#mousePresses = event.pointerType === 'touch' ? 0 : this.#mousePresses + 1;
    if (isFromControl(event) || event.button > 2) return;
    const wasHeld = !event.currentTarget;
    if (!wasHeld) canvas.grab(event);
    if (this.#pinch.press(event)) return this.cancel();
    const pointer = (this.pointer = this.#pointerOf(event));
    if (this.#press) {
      if (this.#press.pointerId !== undefined) return;
      if (pointer.button !== 'left') return this.cancel();
      this.#press.pointerId = event.pointerId;
      return this.#drag(pointer);
    }
    const gesture = canvas.ask((tool) => tool.press?.(pointer, canvas)) ?? {};
    this.#press = {
      gesture,
      start: pointer,
      time: event.timeStamp,
      wasHeld,
      pointerId: event.pointerId,
      dragging: false,
    };
    if (pointer.touch)
      this.#longPressTimer = window.setTimeout(() => this.#longPress(pointer), longPressTime);
  }

  #longPress(pointer: Pointer): void {
    this.cancel();
    this.#menu(pointer);
  }

  #move(event: PointerEvent): void {
    const press = this.#press;
    if (this.#pinch.move(event) || (press?.pointerId ?? event.pointerId) !== event.pointerId) return;
    const pointer = this.#pointerOf(event);
    if (!press) return this.#hover(pointer);
    if (!press.dragging) {
      const threshold = pointer.touch ? dragThreshold.touch : dragThreshold.mouse;
      if (distance(pointer.client, press.start.client) <= threshold) return;
      clearTimeout(this.#longPressTimer);
      press.dragging = true;
      this.#canvas.hover(undefined);
    }
    this.#drag(pointer);
  }

  #drag(pointer: Pointer): void {
    const { gesture } = this.#press!;
    this.pointer = pointer;
    gesture.drag?.(pointer);
    if (!this.#press) return;
    this.#setCursor(gesture.cursor);
    if (gesture.movesView) return;
    for (const tool of this.#canvas.tools) tool.dragged?.(pointer, this.#canvas);
    this.#canvas.requestPaint();
  }

  #up(event: PointerEvent): void {
    this.#pinch.release(event);
    const press = this.#press;
    if (press?.pointerId !== event.pointerId) return;
    const pointer = this.#pointerOf(event);
    this.#end((gesture) => {
      if (press.dragging) gesture.drop?.(pointer);
      else if (gesture.click) gesture.click(pointer);
      else if (pointer.button === 'right') this.#menu(pointer);
    });
    if (this.#canvas.closed || this.#press) return;
    if (!pointer.touch) this.#hover(this.#pointerOf(event));
    else if (!press.dragging) this.#tap(pointer, press.time, event.timeStamp);
  }

  #tap(pointer: Pointer, pressedAt: number, time: number): void {
    const last = this.#lastTap;
    const again =
      last &&
      pressedAt - last.time < doubleTap.time &&
      distance(last.client, pointer.client) < doubleTap.distance;
    this.#lastTap = again ? undefined : { client: pointer.client, time };
    if (again) this.#doubleClick(pointer);
  }

  #end(conclude: (gesture: Gesture) => void): void {
    const press = this.#press;
    if (!press) return;
    const canvas = this.#canvas;
    clearTimeout(this.#longPressTimer);
    this.#press = undefined;
    this.#setCursor(undefined);
    try {
      conclude(press.gesture);
    } finally {
      press.gesture.finish?.();
      if (press.dragging) for (const tool of canvas.tools) tool.dragged?.(undefined, canvas);
      canvas.diagram.endPreview();
      if (!this.#press) showOutcome(canvas, undefined);
      canvas.requestPaint();
    }
  }

  #hover(pointer: Pointer): void {
    this.pointer = pointer;
    if (pointer.touch) return;
    this.#setCursor(this.#canvas.ask((tool) => tool.cursor?.(pointer, this.#canvas)));
    this.#canvas.hover(pointer.hit);
  }

  #leave(): void {
    if (this.#press) return;
    this.pointer = undefined;
    this.#canvas.hover(undefined);
    showOutcome(this.#canvas, undefined);
  }

  #doubleClick(pointer: Pointer): void {
    this.#canvas.ask((tool) => tool.doubleClick?.(pointer, this.#canvas));
  }

  #menu(pointer: Pointer): boolean {
    return this.#canvas.ask((tool) => tool.menu?.(pointer, this.#canvas)) ?? false;
  }

  #key(event: KeyboardEvent): void {
    if (isFromControl(event) || event.isComposing) return;
    const down = event.type === 'keydown';
    if (down) this.#canvas.holdView();
    if (event.key === ' ') this.spaceIsDown = down;
    if (['Shift', 'Control', 'Alt', 'Meta'].includes(event.key)) return this.#changeModifiers(event);
    if (!down || !this.#takeKey(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  #takeKey(event: KeyboardEvent): boolean {
    const canvas = this.#canvas;
    if (this.#press) {
      if (this.#press.gesture.key?.(event)) return true;
      if (event.key === 'Escape') this.cancel();
      // A command, undo above all, must not run in the middle of a gesture.
      return event.key !== 'Tab';
    }
    if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) {
      return this.#menu(pointerAtSelection(canvas));
    }
    return canvas.ask((tool) => tool.key?.(event, canvas)) ?? event.key === ' ';
  }

  #changeModifiers({ shiftKey, ctrlKey, altKey, metaKey }: ModifierKeys): void {
    const { pointer } = this;
    if (!pointer || !this.dragging || this.#press!.pointerId === undefined) return;
    const { button, touch } = pointer;
    this.#drag(
      pointerAt(pointer.client, this.#canvas, { button, touch, shiftKey, ctrlKey, altKey, metaKey }),
    );
  }

  #setCursor(cursor: string | undefined): void {
    this.#canvas.surface.style.cursor = cursor ?? '';
  }
}
