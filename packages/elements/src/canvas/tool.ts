import type { End, Point } from '@gme/core';
import type { DiagramBox, DiagramHit, DiagramItem, DiagramNote } from '@gme/core/internal';
import type { Figure } from '@gme/decorators';
import type { SVGTemplateResult } from 'lit';
import type { Drag } from '../drag/drag.js';
import type { Canvas } from './canvas.js';

export type Box = DiagramBox<Figure>;
export type Item = DiagramItem<Figure>;
export type Hit = DiagramHit<Figure>;

export type ModifierKeys = Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'altKey' | 'metaKey'>;

/** A mouse, pen or finger at one moment. */
export interface Pointer extends ModifierKeys {
  /** In the diagram's coordinates. */
  readonly point: Point;
  /** In pixels from the canvas's top left corner. */
  readonly view: Point;
  readonly client: Point;
  /** What lies under it. */
  readonly hit: Hit | undefined;
  /** The button that began the gesture. */
  readonly button: 'left' | 'middle' | 'right';
  readonly touch: boolean;
}

/** One use of a tool: `click`, or any number of `drag` and then `drop`, or `cancel`. `finish` ends each. */
export interface Gesture {
  /** Released without having moved. */
  click?(pointer: Pointer): void;
  /** Also called when the view scrolls or a modifier key changes under a resting pointer. */
  drag?(pointer: Pointer): void;
  drop?(pointer: Pointer): void;
  /** Escape, a cancelled pointer, a second finger, a long press, or the diagram closing. */
  cancel?(): void;
  finish?(): void;
  /** True if it took the key. */
  key?(event: KeyboardEvent): boolean;
  /** Drawn above the diagram, in its coordinates, once the pointer has moved. */
  overlay?(): SVGTemplateResult | undefined;
  readonly cursor?: string;
  /** It scrolls the view itself, so scrolling must not feed back into it. */
  readonly movesView?: boolean;
}

/** What releasing the pointer here would do. */
export interface Outcome {
  readonly label?: string;
  /** Why it may not be done. `run` is then not called. */
  readonly refusal?: string;
  /** Drawn above the diagram in the meantime. */
  readonly preview?: SVGTemplateResult;
  run(): void;
}

/** Boxes and annotations on their way to another place. */
export interface Move {
  /** Each with the position at which it began. */
  readonly origins: ReadonlyMap<Box | DiagramNote, Point>;
  /** The one under the pointer. */
  readonly grabbed: Box | DiagramNote;
  readonly offset: Point;
  readonly pointer: Pointer;
}

/**
 * A stateless piece of the canvas's behaviour. Tools are asked in order, and the first to answer wins;
 * `open`, `overlay`, `adjustMove` and `dragged` are called on all. Use `canvas.state` for what must be remembered.
 */
export interface Tool {
  /** Called once for each canvas. What it starts must end with `canvas.signal`. */
  open?(canvas: Canvas): void;
  press?(pointer: Pointer, canvas: Canvas): Gesture | undefined;
  /** Asked as the pointer moves with no button down. */
  cursor?(pointer: Pointer, canvas: Canvas): string | undefined;
  /** Also a double tap. */
  doubleClick?(pointer: Pointer, canvas: Canvas): boolean;
  /** A right click that no gesture took, a long press, or the menu key. */
  menu?(pointer: Pointer, canvas: Canvas): boolean;
  /** Asked before the command table. */
  key?(event: KeyboardEvent, canvas: Canvas): boolean;
  /** A part or objects dragged in from another element. */
  drop?(drag: Drag, pointer: Pointer, canvas: Canvas): Outcome | undefined;
  /** Drawn above the diagram, in its coordinates. */
  overlay?(canvas: Canvas): SVGTemplateResult | undefined;
  /** Call `canvas.redraw()` when the answers change. */
  greyed?(item: Item, canvas: Canvas): boolean;
  /** Gives a better offset for a move, as snapping does. */
  adjustMove?(move: Move, canvas: Canvas): Point;
  /** Does something other than move, as a copy does. With a `preview`, the originals stay in place. */
  endMove?(move: Move, canvas: Canvas): Outcome | undefined;
  /** Offers something for a connection that is held over empty canvas. */
  endConnection?(source: End, pointer: Pointer, canvas: Canvas): Outcome | undefined;
  /** Follows every drag; the pointer is undefined when it is over. */
  dragged?(pointer: Pointer | undefined, canvas: Canvas): void;
}
