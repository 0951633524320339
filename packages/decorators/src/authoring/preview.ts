import type { Rect } from '@gme/core';
import {
  css,
  html,
  LitElement,
  nothing,
  svg,
  type PropertyValues,
  type SVGTemplateResult,
  type TemplateResult,
} from 'lit';
import type { AnyDecorator, ViewState } from '../contract/decorator.js';
import type { DecoratorAction } from '../contract/interactions.js';
import { IconLibrary, type IconSource } from '../icons/icon-library.js';
import type { Figure } from '../painter/figure.js';
import { messageOf } from '../painter/guard.js';
import type { Painter } from '../painter/painter.js';
import { shapePath } from '../parts/shapes.js';
import { tokenTheme } from '../theme/theme.js';
import { samplesFor, type Sample, type SampleOptions } from './samples.js';
import { painterFor, SAMPLE_ROUTE } from './trial.js';

const TAG = 'gme-decorator-preview';
const MARGIN = 12;
const SELECTION_GAP = 3;
const ROUTE_BOUNDS: Rect = { x: 0, y: 0, width: 168, height: 70 };

type CellState = Partial<ViewState> & { readonly hovered?: boolean };

function runUnlessDisabled(action: DecoratorAction | undefined): void {
  if (action && !action.disabled) action.run();
}

/** The frame that an editor adds to a selected box. */
function selectionFrame({ width, height }: Figure): SVGTemplateResult {
  const path = shapePath(
    'rounded',
    width + 2 * SELECTION_GAP,
    height + 2 * SELECTION_GAP,
    -SELECTION_GAP,
    -SELECTION_GAP,
    9,
  );
  return svg`<path class="selection" d=${path} fill="none" stroke=${tokenTheme.accent} stroke-width="1.5"/>`;
}

/**
 * Shows a decorator in every state and on every sort of object, light and dark, for a story or a docs page.
 * The samples can be clicked, double-clicked and dragged, if the decorator handles that.
 */
class GmeDecoratorPreview extends LitElement {
  static override properties = {
    decorator: { attribute: false },
    options: { attribute: false },
    icons: {},
    scheme: {},
  };

  static override styles = css`
    :host {
      display: grid;
      gap: 12px;
      font: 12px var(--gme-font, Inter, system-ui, sans-serif);
    }
    section {
      display: flex;
      flex-wrap: wrap;
      align-items: end;
      gap: 16px 12px;
      padding: 16px;
      border-radius: calc(var(--gme-radius, 6px) + 4px);
      /* Each scheme is shown on its own canvas, whatever the system's colours are. */
      forced-color-adjust: none;
      background: var(--gme-canvas, light-dark(#f7f8fa, #16181d));
      color: var(--gme-muted, light-dark(#5c6574, #a3abb9));
    }
    .light {
      color-scheme: light;
    }
    .dark {
      color-scheme: dark;
    }
    figure {
      display: grid;
      justify-items: center;
      gap: 4px;
      margin: 0;
    }
    svg {
      overflow: visible;
      user-select: none;
      touch-action: none;
    }
    p {
      margin: 0;
      color: var(--gme-danger, light-dark(#c22b27, #ff8a80));
    }
  `;

  declare decorator: AnyDecorator | undefined;
  /** The attributes, preferences and parameters of the samples, or objects of your own. */
  declare options: SampleOptions | undefined;
  declare icons: IconSource | undefined;
  /** Shows one colour scheme only. */
  declare scheme: 'light' | 'dark' | undefined;

  #samples: Sample[] = [];
  #painter: Painter | undefined;
  #problem = '';
  #ends: (() => void)[] = [];
  #gesture: ReturnType<Figure['press']>;
  #frame = 0;

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate('decorator', undefined);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#gesture?.cancel();
    this.#stopListening();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!['decorator', 'options', 'icons'].some((name) => changed.has(name))) return;
    this.#stopListening();
    const { decorator, options = {} } = this;
    const update = (): void => this.requestUpdate();
    this.#problem = '';
    this.#samples = decorator ? samplesFor(decorator, options) : [];
    this.#painter =
      decorator &&
      painterFor(decorator, this.#samples, options.parameters, {
        icons: new IconLibrary(this.icons),
        report: ({ message }) => ((this.#problem = message), update()),
      });
    const projects = new Set(this.#samples.map(({ object }) => object.project));
    if (this.#painter)
      this.#ends = [
        this.#painter.subscribe(update),
        ...[...projects].map((project) => project.subscribe(update)),
      ];
  }

  protected override render(): TemplateResult | typeof nothing {
    const [painter, [first, ...others]] = [this.#painter, this.#samples];
    if (!painter || !first) return nothing;
    const schemes = this.scheme ? [this.scheme] : ['light', 'dark'];
    const cells = (): unknown[] => [
      this.#cell(painter, first, first.title, {}),
      this.#cell(painter, first, 'Selected', { selected: true }),
      this.#cell(painter, first, 'Greyed out', { greyed: true }),
      this.#cell(painter, first, 'Low detail', { detail: 'low' }),
      first.object.metaKind === 'connection'
        ? this.#cell(painter, first, 'Hovered', { hovered: true })
        : this.#distantAndPart(painter, first),
      others.map((sample) => this.#cell(painter, sample, sample.title, {})),
    ];
    return html`${this.#problem ? html`<p role="alert">${this.#problem}</p>` : nothing}
    ${schemes.map((scheme) => html`<section class=${scheme}>${cells()}</section>`)}`;
  }

  #state(state: CellState): ViewState & CellState {
    const repaint = (): void => {
      cancelAnimationFrame(this.#frame);
      if (this.isConnected) this.#frame = requestAnimationFrame(() => this.requestUpdate());
    };
    return {
      theme: tokenTheme,
      motion: !matchMedia('(prefers-reduced-motion: reduce)').matches,
      repaint,
      ...state,
    };
  }

  #cell(painter: Painter, { object, aspect }: Sample, title: string, state: CellState): TemplateResult {
    if (object.metaKind === 'connection') {
      const figure = painter.connection(object, aspect);
      return this.#frameOf(
        title,
        figure.accessibleName(),
        ROUTE_BOUNDS,
        figure.draw(SAMPLE_ROUTE, this.#state(state)),
      );
    }
    const figure = painter.figure(object, aspect);
    return this.#frameOf(
      title,
      figure.accessibleName(),
      figure.bounds,
      svg`${figure.draw(this.#state(state))}${state.selected ? selectionFrame(figure) : nothing}`,
      figure,
    );
  }

  #distantAndPart(painter: Painter, { object, aspect, part }: Sample): TemplateResult[] {
    const figure = painter.figure(object, aspect);
    const { shape, fill, stroke } = figure.silhouette(tokenTheme);
    const outline = svg`<path d=${shapePath(shape, figure.width, figure.height)} fill=${fill} stroke=${stroke}/>`;
    const sample = painter.part(part, aspect);
    return [
      this.#frameOf('Far away', figure.accessibleName(), figure.bounds, outline),
      this.#frameOf(
        'In the part browser',
        sample.accessibleName(),
        sample.bounds,
        sample.draw(this.#state({})),
      ),
    ];
  }

  #frameOf(
    title: string,
    name: string,
    bounds: Rect,
    drawing: SVGTemplateResult,
    figure?: Figure,
  ): TemplateResult {
    const [width, height] = [Math.ceil(bounds.width) + 2 * MARGIN, Math.ceil(bounds.height) + 2 * MARGIN];
    const listener = figure ? (event: MouseEvent) => this.#handle(event, figure) : nothing;
    return html`<figure>
      <svg
        role="img"
        aria-label=${name}
        width=${width}
        height=${height}
        viewBox="${Math.floor(bounds.x) - MARGIN} ${Math.floor(bounds.y) - MARGIN} ${width} ${height}"
        font-family=${tokenTheme.font}
        @pointerdown=${listener}
        @pointermove=${listener}
        @pointerup=${listener}
        @pointercancel=${listener}
        @dblclick=${listener}
      >
        ${drawing}
      </svg>
      <figcaption>${title}</figcaption>
    </figure>`;
  }

  #handle(event: MouseEvent, figure: Figure): void {
    const target = event.currentTarget as SVGSVGElement;
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      target.getScreenCTM()?.inverse(),
    );
    const { shiftKey, ctrlKey, altKey, metaKey, type } = event;
    const pointer = { x, y, shiftKey, ctrlKey, altKey, metaKey };
    const gesture = this.#gesture;
    if (type === 'pointerup' || type === 'pointercancel') this.#gesture = undefined;
    try {
      if (type === 'pointerdown' && event.button === 0) {
        this.#gesture = figure.press(pointer);
        if (this.#gesture) target.setPointerCapture((event as PointerEvent).pointerId);
      } else if (type === 'dblclick') runUnlessDisabled(figure.doubleClick(pointer));
      else if (type === 'pointerup' && gesture) gesture.end(pointer);
      else if (type === 'pointerup')
        runUnlessDisabled(event.button === 0 ? figure.click(pointer) : undefined);
      else if (type === 'pointercancel') gesture?.cancel();
      else if (gesture) gesture.move(pointer);
      else target.style.cursor = figure.cursor(pointer) ?? '';
    } catch (refusal) {
      this.#problem = messageOf(refusal);
      this.requestUpdate();
    }
  }

  #stopListening(): void {
    cancelAnimationFrame(this.#frame);
    for (const end of this.#ends.splice(0)) end();
  }
}

/** Says what a preview shows. */
export interface PreviewOptions extends SampleOptions {
  readonly icons?: IconSource;
  /** Shows one colour scheme only. */
  readonly scheme?: 'light' | 'dark';
}

/** Gives an element that shows a decorator in every state, light and dark, ready to be returned from a story. */
export function previewDecorator(decorator: AnyDecorator, options: PreviewOptions = {}): HTMLElement {
  if (!customElements.get(TAG)) customElements.define(TAG, GmeDecoratorPreview);
  const { icons, scheme } = options;
  return Object.assign(document.createElement(TAG), { decorator, options, icons, scheme });
}
