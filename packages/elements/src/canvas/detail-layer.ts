import type { Rect, Tracker } from '@gme/core';
import { tokenTheme, type ViewState } from '@gme/decorators';
import { render, type SVGTemplateResult } from 'lit';
import type { Canvas } from './canvas.js';
import { createSvg } from './dom.js';
import { annotationPart } from './parts.js';
import type { Item } from './tool.js';

/** Below this zoom, names are too small to read. */
const lowDetailZoom = 0.3;

/** With more changes than this it is quicker to look afresh at what is in view. */
const manyChanges = 200;

const selected = 1;
const hovered = 2;
const greyed = 4;
const lowDetail = 8;

interface Drawing {
  readonly element: SVGElement;
  /** The bits above, as last drawn; -1 asks for a new drawing. */
  state: number;
  /** The figure, route or annotation that was last drawn. */
  content?: unknown;
  place?: Rect;
}

/** Draws the items in and near the view through their decorators, as one SVG group each. */
export class DetailLayer {
  readonly #canvas: Canvas;
  readonly #groups: Record<Item['type'] | 'lifted', SVGElement>;
  readonly #drawings = new Map<Item, Drawing>();
  readonly #tracker: Tracker<Item>;
  readonly #reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

  /** `addSheet` gives a group in the diagram's coordinates, above those that it gave before. */
  constructor(canvas: Canvas, addSheet: (name: string) => SVGElement) {
    this.#canvas = canvas;
    this.#tracker = canvas.model.project.createTracker();
    // The browser repaints a sheet as a whole, so what is dragged leaves the one that is dearest to paint.
    this.#groups = {
      note: addSheet('notes'),
      line: addSheet('lines'),
      box: addSheet('boxes'),
      lifted: addSheet('boxes'),
    };
    this.#groups.line.setAttribute('aria-hidden', 'true');
  }

  /** Brings the drawings up to date. `moved` says that `area` is not the one of the last call. */
  paint(area: Rect, moved: boolean, changes: ReadonlySet<Item>): void {
    const { diagram } = this.#canvas;
    const settles = !this.#canvas.loadedInput?.dragging && this.#groups.lifted.hasChildNodes();
    let cull = moved || settles || changes.size > manyChanges;
    for (const item of changes) {
      if (cull) break;
      cull = this.#drawings.has(item) ? !diagram.has(item) : diagram.has(item) && diagram.touches(item, area);
    }
    if (cull) this.#cull(area);
    for (const item of this.#tracker.takeStale()) this.#forgetDrawing(item);
    for (const [item, drawing] of this.#drawings) this.#update(item, drawing);
  }

  /** Draws everything afresh in the next `paint`. */
  invalidate(): void {
    for (const item of this.#drawings.keys()) this.#forgetDrawing(item);
  }

  clear(): void {
    for (const item of this.#drawings.keys()) this.#unmount(item);
  }

  dispose(): void {
    this.clear();
    this.#tracker.dispose();
  }

  #forgetDrawing(item: Item): void {
    const drawing = this.#drawings.get(item);
    if (drawing) drawing.state = -1;
  }

  #cull(area: Rect): void {
    const { diagram } = this.#canvas;
    const lists: Item[][] = [diagram.notesIn(area), diagram.boxesIn(area), diagram.linesIn(area)];
    const wanted = new Set(lists.flat());
    for (const item of this.#drawings.keys()) if (!wanted.has(item)) this.#unmount(item);
    for (const items of lists) {
      let next: SVGElement | null = null;
      for (const item of items.reverse()) {
        const group = this.#groups[item.type];
        const { element } = this.#drawings.get(item) ?? this.#mount(item);
        if (element.parentNode === this.#groups.lifted && this.#canvas.loadedInput?.dragging) continue;
        if (element.parentNode !== group) group.insertBefore(element, next);
        next = element;
      }
    }
  }

  #mount(item: Item): Drawing {
    const drawing = { element: createSvg('g'), state: -1 };
    if (item.type !== 'line') drawing.element.setAttribute('role', 'group');
    this.#drawings.set(item, drawing);
    return drawing;
  }

  #unmount(item: Item): void {
    this.#drawings.get(item)!.element.remove();
    this.#drawings.delete(item);
    this.#tracker.forget(item);
  }

  #update(item: Item, drawing: Drawing): void {
    const canvas = this.#canvas;
    const { element } = drawing;
    if (item.type !== 'line' && item.rect !== drawing.place) {
      const { lifted } = this.#groups;
      const dragged =
        drawing.place && item.type === 'box' && canvas.loadedInput?.dragging && canvas.isSelected(item);
      if (dragged && element.parentNode !== lifted) lifted.append(element);
      drawing.place = item.rect;
      element.setAttribute('transform', `translate(${item.rect.x} ${item.rect.y})`);
    }
    const state =
      (canvas.isSelected(item) ? selected : 0) |
      (item.type === 'line' && canvas.hovered?.item === item ? hovered : 0) |
      (canvas.isGreyed(item) ? greyed : 0) |
      (canvas.viewport.zoom < lowDetailZoom ? lowDetail : 0);
    const content =
      item.type === 'box'
        ? item.figure
        : item.type === 'line'
          ? canvas.diagram.routeOf(item)
          : item.annotation;
    if (!content || (state === drawing.state && content === drawing.content)) return;
    drawing.state = state;
    drawing.content = content;
    render(
      this.#tracker.run(item, () => this.#draw(item, drawing)),
      element,
    );
  }

  #draw(item: Item, drawing: Drawing): SVGTemplateResult {
    const { state, element } = drawing;
    const { diagram, painter } = this.#canvas;
    const view: ViewState = {
      theme: tokenTheme,
      selected: (state & selected) !== 0,
      greyed: (state & greyed) !== 0,
      detail: state & lowDetail ? 'low' : 'full',
      motion: !this.#reducedMotion.matches,
      repaint: () => {
        drawing.state = -1;
        this.#canvas.requestPaint();
      },
    };
    if (item.type === 'line') {
      const figure = painter.connection(item.object, diagram.aspectName);
      return figure.draw(diagram.routeOf(item)!, { ...view, hovered: (state & hovered) !== 0, diagram });
    }
    element.setAttribute(
      'aria-label',
      item.type === 'box' ? item.figure.accessibleName() : item.annotation.text,
    );
    return item.type === 'box'
      ? item.figure.draw(view)
      : annotationPart.module!.drawAnnotation(item.annotation, view);
  }
}
