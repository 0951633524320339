import type { GmeObject, Point, Rect, Size } from '@gme/core';
import type { Layout, Subject, TextStyle } from './decorator.js';

/** The subject of an interaction, which always has an object. */
export interface LiveSubject extends Subject {
  readonly object: GmeObject;
}

/** A place relative to the box's top left corner, whatever the zoom, and the keys held. */
export interface Pointer extends Point {
  readonly shiftKey?: boolean;
  readonly ctrlKey?: boolean;
  readonly altKey?: boolean;
  readonly metaKey?: boolean;
}

/** A drag that a decorator has taken over. Its edits are one undo step, and Escape takes them back. */
export interface Gesture {
  /** Names the undo step. */
  readonly label: string;
  move?(pointer: Pointer): void;
  end?(pointer: Pointer): void;
  cancel?(): void;
}

/** Something that the user may choose. `run` is one transaction, named by `label`. */
export interface DecoratorAction {
  readonly label: string;
  readonly disabled?: boolean;
  readonly checked?: boolean;
  run(): void;
}

/** Text that a double-click edits in place. */
export interface EditableText extends Rect, TextStyle {
  /** Names the field and the undo step. */
  readonly label: string;
  readonly text: string;
  readonly multiline?: boolean;
  /** Runs in a transaction. Throw an `EditError` to refuse the text with a reason. */
  commit(text: string): void;
}

/** What is held over a box. Browsers tell only the media types of files until they are dropped. */
export interface DropOffer extends Pointer {
  readonly objects: readonly GmeObject[];
  readonly fileTypes: readonly string[];
}

export interface DropAction {
  /** Says what dropping would do, and names the undo step. */
  readonly label: string;
  /** Edits made before it returns are one transaction. After an `await`, use `project.transact`. */
  run(files: readonly File[]): void | Promise<void>;
}

/** The optional hooks through which users edit. A read-only editor calls none of them. */
export interface Interactions<L extends Layout = Layout> {
  /** A CSS cursor for this place, or undefined for the editor's own. */
  cursor?(subject: LiveSubject, pointer: Pointer, layout: L): string | undefined;
  /** Return a gesture to take the press; undefined lets the editor select and move as usual. */
  press?(subject: LiveSubject, pointer: Pointer, layout: L): Gesture | undefined;
  /**
   * Return an action for a click or a tap at this place. The box is still selected, and moved by a drag.
   * It is also asked as the pointer moves, to show a hand where a click would do something.
   */
  click?(subject: LiveSubject, pointer: Pointer, layout: L): DecoratorAction | undefined;
  /** Return an action to run in place of the editor's own. */
  doubleClick?(subject: LiveSubject, pointer: Pointer, layout: L): DecoratorAction | undefined;
  /** Items for the context menu. */
  menu?(subject: LiveSubject, pointer: Pointer, layout: L): readonly DecoratorAction[];
  /** Texts besides the name that can be edited in place. */
  texts?(subject: LiveSubject, layout: L): readonly EditableText[];
  /** Asked while something is held over the box, and again when it drops. Undefined declines. */
  drop?(subject: LiveSubject, offer: DropOffer, layout: L): DropAction | undefined;
  /** Stores a size in a way of its own, in place of `preferredSize`. Runs in a transaction. */
  resize?(subject: LiveSubject, size: Size): void;
}
