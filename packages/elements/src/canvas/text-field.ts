import type { Rect } from '@gme/core';
import type { TextStyle } from '@gme/decorators';
import { isComposing } from '../commands/keys.js';
import type { Canvas } from './canvas.js';
import { appendElement } from './dom.js';

/** Text to edit where it is drawn. The rectangle is in the diagram's coordinates. */
export interface TextEdit extends Rect, TextStyle {
  /** Names the field for screen readers. */
  readonly label: string;
  readonly text: string;
  readonly multiline?: boolean | undefined;
  /** Called only with a text that differs. */
  commit(text: string): void;
  /** Called last, however the editing ended. */
  finish?(): void;
}

const smallestFont = 12;
const padding = 4;

export function editText(canvas: Canvas, edit: TextEdit): void {
  canvas.textField?.close(true);
  canvas.reveal(edit);
  canvas.stage.paint();
  canvas.textField = new TextField(canvas, edit);
}

/** A field over the diagram. Enter or leaving it commits, Escape cancels; Ctrl+Enter ends several lines. */
export class TextField {
  readonly #canvas: Canvas;
  readonly #edit: TextEdit;
  readonly #field: HTMLInputElement | HTMLTextAreaElement;
  /** Fields normalize line breaks, so an untouched one need not hold `edit.text`. */
  readonly #initial: string;
  #open = true;

  constructor(canvas: Canvas, edit: TextEdit) {
    this.#canvas = canvas;
    this.#edit = edit;
    const field = (this.#field = appendElement(
      canvas.stage.world,
      edit.multiline ? 'textarea' : 'input',
      'text-field',
    ));
    field.value = edit.text;
    this.#initial = field.value;
    field.dir = 'auto';
    field.spellcheck = false;
    field.setAttribute('aria-label', edit.label);
    field.addEventListener('input', () => this.place());
    field.addEventListener('keydown', (event) => this.#key(event as KeyboardEvent));
    // The field keeps its focus while the user is in another window, such as an input method's.
    field.addEventListener('blur', () => field.ownerDocument.hasFocus() && this.close(true));
    this.place();
    field.focus({ preventScroll: true });
    field.select();
  }

  /** Fits the field to its text and to the zoom. */
  place(): void {
    if (!this.#open) return;
    const { x, y, width, height, size = 12, weight = 400, multiline } = this.#edit;
    const align = this.#edit.align ?? (multiline ? 'start' : 'middle');
    const { zoom, size: view } = this.#canvas.viewport;
    const field = this.#field;
    const { style } = field;
    const fontSize = Math.max(smallestFont, size * zoom);
    style.fontSize = `${fontSize}px`;
    style.fontWeight = `${weight}`;
    style.textAlign = align === 'middle' ? 'center' : align;
    style.width = style.height = '0';
    const wanted = Math.max(60, width * zoom + 2 * padding, field.scrollWidth + 3 * padding);
    const fieldWidth = Math.min(wanted, view.width - 2 * padding);
    const fieldHeight = multiline
      ? Math.max(height * zoom, field.scrollHeight + padding)
      : fontSize * 1.3 + 2 * padding;
    const share = { start: 0, middle: 0.5, end: 1 }[align];
    style.width = `${fieldWidth}px`;
    style.height = `${fieldHeight}px`;
    style.left = `${(x + width * share) * zoom - fieldWidth * share + (2 * share - 1) * padding}px`;
    style.top = `${multiline ? y * zoom : (y + height / 2) * zoom - fieldHeight / 2}px`;
  }

  close(commit: boolean): void {
    if (!this.#open) return;
    this.#open = false;
    const { value } = this.#field;
    if (this.#field.matches(':focus')) this.#canvas.focus();
    this.#field.remove();
    if (commit && value !== this.#initial) this.#edit.commit(value);
    this.#edit.finish?.();
  }

  #key(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    const commits = event.key === 'Enter' && (!this.#edit.multiline || event.ctrlKey || event.metaKey);
    if (!commits && event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    this.close(commits);
  }
}
