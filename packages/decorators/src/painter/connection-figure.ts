import type { GmeObject, Point } from '@gme/core';
import type { SVGTemplateResult } from 'lit';
import type { ConnectionDecorator, Label, ViewState } from '../contract/decorator.js';
import type { DecoratorAction, LiveSubject } from '../contract/interactions.js';
import { drawConnection } from '../lines/connection.js';
import { placeConnectionLabels } from '../lines/connection-labels.js';
import type { Surroundings } from '../lines/label-choice.js';
import { onOutline } from '../lines/outline.js';
import type { Theme } from '../theme/theme.js';
import { faded, fullState, Guard, type Report } from './guard.js';

interface ConnectionState extends ViewState {
  readonly hovered?: boolean;
  /** @internal Given the diagram, labels keep clear of the rest of it and ends reach the shapes. */
  readonly diagram?: Surroundings;
}

/** A connection's look, apart from its route. Make a new one when anything read in making it has changed. */
export class ConnectionFigure {
  readonly subject: LiveSubject;
  readonly #decorator: ConnectionDecorator | undefined;
  readonly #report: Report;

  /** @internal */
  constructor(subject: LiveSubject, decorator: ConnectionDecorator | undefined, report: Report) {
    this.subject = subject;
    this.#decorator = decorator;
    this.#report = report;
  }

  /** True when a decorator draws it, so that a plain stroke would not do. */
  get custom(): boolean {
    return this.#decorator !== undefined;
  }

  /** The line, its ends and its labels, in the coordinates of the route. */
  draw(points: readonly Point[], state: ConnectionState): SVGTemplateResult {
    const labels = state.detail === 'low' ? [] : this.labels(points, state.diagram);
    const reaching = state.diagram ? this.#reachOutlines(points, state.diagram, state.theme) : points;
    const view = { ...fullState(state), points: reaching, labels, hovered: state.hovered ?? false };
    const decorator = this.#decorator;
    const own =
      decorator && this.#guard.drawing('drawConnection', () => decorator.drawConnection(this.subject, view));
    return faded(own ?? drawConnection(this.subject, view), view.greyed);
  }

  /** Stands in for the drawing from far away. */
  stroke(theme: Theme): { color: string; dashed: boolean } {
    const { color, lineType } = this.subject.preferences;
    return { color: theme.pen(color), dashed: lineType === 'dash' };
  }

  /** @internal */
  labels(points: readonly Point[], diagram?: Surroundings): Label[] {
    return placeConnectionLabels(this.subject, points, diagram);
  }

  menu(): DecoratorAction[] {
    const guard = this.#guard;
    return (
      guard.ask('menu', () =>
        this.#decorator?.menu?.(this.subject).map((action) => guard.action('menu', action)),
      ) ?? []
    );
  }

  accessibleName(): string {
    const { object, kind } = this.subject;
    return (
      this.#guard.ask('accessibleName', () => this.#decorator?.accessibleName?.(this.subject)) ??
      `${kind.displayName}, ${object.src?.target.name ?? '?'} → ${object.dst?.target.name ?? '?'}`
    );
  }

  #reachOutlines(route: readonly Point[], diagram: Surroundings, theme: Theme): readonly Point[] {
    const line = diagram.lineOf(this.subject.object);
    const reach = (object: GmeObject | undefined, end: Point, from: Point | undefined): Point => {
      const box = diagram.boxOf(object);
      if (!box || !from || box.figure.ports.length > 0) return end;
      return onOutline(end, from, box.figure.silhouette(theme).shape, box.rect);
    };
    const last = route.length - 1;
    return route.map((point, index) =>
      index === 0
        ? reach(line?.from, point, route[1])
        : index === last
          ? reach(line?.to, point, route[last - 1])
          : point,
    );
  }

  get #guard(): Guard {
    return new Guard(this.#decorator?.id ?? '', this.subject, this.#report);
  }
}
