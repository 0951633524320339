import { setPreferredSize, type Rect, type Size } from '@gme/core';
import { nothing, svg, type SVGTemplateResult } from 'lit';
import { boxDecorator } from '../box/box.js';
import type {
  Decorator,
  Label,
  Layout,
  PortLayout,
  Silhouette,
  Subject,
  BoxView,
  ViewState,
} from '../contract/decorator.js';
import type {
  DecoratorAction,
  DropAction,
  DropOffer,
  EditableText,
  Gesture,
  LiveSubject,
  Pointer,
} from '../contract/interactions.js';
import { drawMarks } from '../parts/marks.js';
import { nameLabel } from '../parts/name.js';
import { anchorOf, drawLabel, labelAt } from '../parts/text.js';
import { kindColor } from '../theme/kind-look.js';
import type { Theme } from '../theme/theme.js';
import { runGesture } from './gesture.js';
import { faded, fullState, Guard, type Report } from './guard.js';

const NO_PORTS: readonly PortLayout[] = [];
const LEAST: Size = { width: 14, height: 14 };

function cover(a: Rect, b: Rect): Rect {
  const x = Math.floor(Math.min(a.x, b.x));
  const y = Math.floor(Math.min(a.y, b.y));
  const width = Math.ceil(Math.max(a.x + a.width, b.x + b.width)) - x;
  return { x, y, width, height: Math.ceil(Math.max(a.y + a.height, b.y + b.height)) - y };
}

function checked(layout: Layout): Layout {
  const isPlaced = ({ x, y, width, height }: Rect): boolean => Number.isFinite(x + y + width + height);
  const { width, height, ports, label } = layout;
  if (!(width > 0 && height > 0 && Number.isFinite(width + height)))
    throw new RangeError(`it must return a width and a height above 0, not ${width} and ${height}.`);
  if (ports?.some((port) => !isPlaced(port) || !port.object))
    throw new RangeError('a port needs an object and a rectangle.');
  if (label && !(isPlaced(label) && Array.isArray(label.lines)))
    throw new RangeError('a label needs lines and a rectangle.');
  return layout;
}

/**
 * A box as its decorator measured it, in coordinates from its top left corner. No fault of the decorator
 * escapes from here. Make a new one when anything that was read in making it has changed.
 */
export class Figure implements Size {
  readonly subject: Subject;
  /** The one in use: Box, where the chosen one could not measure. */
  readonly decorator: Decorator;
  readonly width: number;
  readonly height: number;
  readonly ports: readonly PortLayout[];
  readonly #layout: Layout;
  readonly #report: Report;
  readonly #baseName: string | undefined;
  #label: Label | null | undefined;

  /** @internal */
  constructor(subject: Subject, decorator: Decorator, report: Report) {
    let layout: Layout;
    try {
      layout = decorator === boxDecorator ? decorator.measure(subject) : checked(decorator.measure(subject));
    } catch (cause) {
      new Guard(decorator.id, subject, report).fail('measure', cause);
      decorator = boxDecorator;
      layout = decorator.measure(subject);
    }
    this.subject = subject;
    this.decorator = decorator;
    this.width = layout.width;
    this.height = layout.height;
    this.ports = layout.ports ?? NO_PORTS;
    this.#layout = layout;
    this.#report = report;
    this.#label = layout.label;
    this.#baseName = subject.preferences.isTypeShown ? subject.object?.base?.name : undefined;
  }

  /** The name, where it is shown. */
  get label(): Label | undefined {
    if (this.#label === undefined) this.#label = nameLabel(this.subject, this);
    return this.#label ?? undefined;
  }

  /** Covers the box and whatever is drawn around it. */
  get bounds(): Rect {
    const reach = this.#layout.overhang ?? 0;
    let bounds = {
      x: 0 - reach,
      y: 0 - reach,
      width: this.width + 2 * reach,
      height: this.height + 2 * reach,
    };
    const { label } = this;
    const type = this.typeLabel;
    if (label) bounds = cover(bounds, label);
    return type ? cover(bounds, type) : bounds;
  }

  get resizable(): boolean {
    return this.#layout.resizable ?? false;
  }

  get minimumSize(): Size {
    return this.#layout.minimumSize ?? LEAST;
  }

  /** The whole drawing, with the name and the marks. */
  draw(state: ViewState): SVGTemplateResult {
    const { subject, decorator, label } = this;
    const view: BoxView = { ...fullState(state), layout: this.#layout };
    const { theme } = view;
    const guard = this.#guard;
    const body = guard.drawing('draw', () => decorator.draw(subject, view)) ?? this.#drawBox(view);
    if (view.detail === 'low') return faded(body, view.greyed);
    const color =
      guard.ask('nameColor', () => decorator.nameColor?.(subject, theme, this.#layout)) ??
      theme.ink(subject.preferences.nameColor);
    const type = this.typeLabel;
    const halo = label && this.#isOutside(label) ? theme.canvas : undefined;
    const marks = decorator.marks === false ? nothing : drawMarks(subject, this, theme);
    return faded(
      svg`${body}${label ? drawLabel(label, color, halo) : nothing}${type ? drawLabel(type, theme.muted, theme.canvas) : nothing}${marks}`,
      view.greyed,
    );
  }

  silhouette(theme: Theme): Silhouette {
    const { subject } = this;
    const own = this.#guard.ask('silhouette', () =>
      this.decorator.silhouette?.(subject, theme, this.#layout),
    );
    if (own) return own;
    const { fill, stroke } = theme.tone(kindColor(subject.kind, subject.preferences));
    return { shape: 'rounded', fill, stroke };
  }

  accessibleName(): string {
    const { subject } = this;
    return (
      this.#guard.ask('accessibleName', () => this.decorator.accessibleName?.(subject)) ??
      `${subject.name}, ${subject.kind.displayName}`
    );
  }

  cursor(pointer: Pointer): string | undefined {
    const own = this.#ask('cursor', (subject) => this.decorator.cursor?.(subject, pointer, this.#layout));
    const action = own ? undefined : this.click(pointer);
    return action && !action.disabled ? 'pointer' : own;
  }

  /** A gesture that was taken must be ended or cancelled. */
  press(pointer: Pointer): Required<Gesture> | undefined {
    return this.#ask('press', (subject) => {
      const gesture = this.decorator.press?.(subject, pointer, this.#layout);
      return gesture && runGesture(gesture, subject.object.project, this.#guard);
    });
  }

  click(pointer: Pointer): DecoratorAction | undefined {
    return this.#action('click', pointer);
  }

  doubleClick(pointer: Pointer): DecoratorAction | undefined {
    return this.#action('doubleClick', pointer);
  }

  menu(pointer: Pointer): DecoratorAction[] {
    const guarded = (action: DecoratorAction): DecoratorAction => this.#guard.action('menu', action);
    return (
      this.#ask('menu', (subject) => this.decorator.menu?.(subject, pointer, this.#layout).map(guarded)) ?? []
    );
  }

  texts(): EditableText[] {
    const guarded = (field: EditableText): EditableText => ({
      ...field,
      commit: (text) => this.#guard.edit('texts', field.label, () => field.commit(text)),
    });
    return this.#ask('texts', (subject) => this.decorator.texts?.(subject, this.#layout).map(guarded)) ?? [];
  }

  drop(offer: DropOffer): DropAction | undefined {
    const action = this.#ask('drop', (subject) => this.decorator.drop?.(subject, offer, this.#layout));
    if (!action) return undefined;
    const guard = this.#guard;
    const run = (files: readonly File[]): void | Promise<void> => {
      let pending: unknown;
      guard.edit('drop', action.label, () => void (pending = action.run(files)));
      if (pending instanceof Promise) return pending.then(undefined, (cause) => guard.caught('drop', cause));
    };
    return { label: action.label, run };
  }

  /** Stores the size that the user chose. */
  resize(size: Size): void {
    const { decorator, minimumSize } = this;
    const subject = this.subject as LiveSubject;
    const allowed = {
      width: Math.max(size.width, minimumSize.width),
      height: Math.max(size.height, minimumSize.height),
    };
    this.#guard.edit('resize', 'Resize', () =>
      decorator.resize
        ? decorator.resize(subject, allowed)
        : setPreferredSize(subject.object, subject.aspect, allowed),
    );
  }

  get #guard(): Guard {
    return new Guard(this.decorator.id, this.subject, this.#report);
  }

  #ask<T>(hook: string, call: (subject: LiveSubject) => T): T | undefined {
    return this.subject.object && this.#guard.ask(hook, () => call(this.subject as LiveSubject));
  }

  #action(hook: 'click' | 'doubleClick', pointer: Pointer): DecoratorAction | undefined {
    const action = this.#ask(hook, (subject) => this.decorator[hook]?.(subject, pointer, this.#layout));
    return action && this.#guard.action(hook, action);
  }

  #isOutside({ x, y, width, height }: Rect): boolean {
    return x >= this.width || y >= this.height || x + width <= 0 || y + height <= 0;
  }

  /** The base's name, where `isTypeShown` asks for it. */
  get typeLabel(): Label | undefined {
    if (this.#baseName === undefined) return undefined;
    const { label } = this;
    const outside = label && label.y + label.height > 0 && this.#isOutside(label) ? label : undefined;
    const align = outside?.align;
    const x = outside ? anchorOf(outside) : this.width / 2;
    return labelAt(
      [`[ ${this.#baseName} ]`],
      { x, y: (outside ? outside.y + outside.height : this.height + 3) + 6 },
      { size: 10, align },
    );
  }

  /** Box's drawing in the place that the failed decorator measured, so that routes and neighbours stay. */
  #drawBox(view: BoxView): SVGTemplateResult {
    const { width, height, ports } = this;
    const { look } = boxDecorator.measure(this.subject);
    const layout = {
      width,
      height,
      look,
      shape: 'rounded' as const,
      ports: ports.length ? ports : undefined,
    };
    return boxDecorator.draw(this.subject, { ...view, layout });
  }
}
