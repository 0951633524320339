import { html, type TemplateResult } from 'lit';

export type DockTab = 'problems' | 'search' | 'console' | 'constraints' | 'language';
/** Where a second editor stands. */
export type Split = 'beside' | 'below';
type Pane = 'left' | 'right' | 'dock' | 'parts' | Split;

interface Shown {
  readonly left: boolean;
  readonly right: boolean;
  readonly dock: DockTab | undefined;
  readonly split: Split | undefined;
  /** Whether automatic routes go around names. */
  readonly avoidsLabels: boolean;
}

/** The part of a layout that is worth keeping for the next visit. */
export interface Arrangement {
  readonly shown: Omit<Shown, 'split'>;
  readonly sizes: readonly [Pane, number][];
}

/** The natural, least and greatest size of each pane, and which way its edge moves to make it larger. */
const PANES: Record<Pane, { size: number; least: number; most: number; axis: 'x' | 'y'; sign: 1 | -1 }> = {
  left: { size: 256, least: 180, most: 560, axis: 'x', sign: 1 },
  right: { size: 296, least: 240, most: 640, axis: 'x', sign: -1 },
  dock: { size: 240, least: 110, most: 700, axis: 'y', sign: -1 },
  parts: { size: 340, least: 90, most: 900, axis: 'y', sign: -1 },
  beside: { size: 420, least: 160, most: 2400, axis: 'x', sign: -1 },
  below: { size: 320, least: 140, most: 1600, axis: 'y', sign: -1 },
};
const KEY_STEP = 16;

/** Which of the workbench's panes show, and how large they are. */
export class Layout {
  shown: Shown = { left: true, right: true, dock: undefined, split: undefined, avoidsLabels: true };
  /** The dock's panels are made when first shown, and then kept with what the user typed. */
  readonly visited = new Set<DockTab>();
  readonly #sizes = new Map<Pane, number>();
  readonly #changed: () => void;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  /** The sizes as custom properties. */
  get style(): string {
    return (Object.keys(PANES) as Pane[]).map((pane) => `--_${pane}:${this.#sizeOf(pane)}px`).join(';');
  }

  set(shown: Partial<Shown>): void {
    this.shown = { ...this.shown, ...shown };
    if (shown.dock) this.visited.add(shown.dock);
    this.#changed();
  }

  get arrangement(): Arrangement {
    const { left, right, dock, avoidsLabels } = this.shown;
    return {
      shown: { left, right, avoidsLabels, dock: dock === 'language' ? undefined : dock },
      sizes: [...this.#sizes],
    };
  }

  set arrangement({ shown, sizes }: Arrangement) {
    for (const [pane, size] of sizes) this.#sizes.set(pane, size);
    this.set(shown);
  }

  /** Gives a second editor half of the room. */
  split(split: Split, { offsetWidth, offsetHeight }: HTMLElement): void {
    this.#resize(split, (split === 'beside' ? offsetWidth : offsetHeight) / 2);
    this.set({ split });
  }

  toggleDock(tab: DockTab): void {
    this.set({ dock: this.shown.dock === tab ? undefined : tab });
  }

  /** The edge of a pane, as its first child. It is dragged, moved by the arrow keys, and reset by a double click. */
  renderSplitter(pane: Pane, label: string): TemplateResult {
    const { axis, least, most, size } = PANES[pane];
    return html`<div
      class="splitter ${axis}"
      role="separator"
      tabindex="0"
      aria-label=${label}
      aria-orientation=${axis === 'x' ? 'vertical' : 'horizontal'}
      aria-valuenow=${this.#sizeOf(pane)}
      aria-valuemin=${least}
      aria-valuemax=${most}
      @pointerdown=${(event: PointerEvent) => this.#drag(event, pane)}
      @keydown=${(event: KeyboardEvent) => this.#onKey(event, pane)}
      @dblclick=${() => this.#resize(pane, size)}
    ></div>`;
  }

  #sizeOf(pane: Pane): number {
    return this.#sizes.get(pane) ?? PANES[pane].size;
  }

  #resize(pane: Pane, size: number): void {
    this.#sizes.set(pane, Math.round(Math.max(PANES[pane].least, Math.min(PANES[pane].most, size))));
    this.#changed();
  }

  /** The pane's size on the page, which the window may have limited, and the growth for one client pixel. */
  #measure(splitter: HTMLElement, pane: Pane): { size: number; rate: number } {
    const { axis, sign } = PANES[pane];
    const box = splitter.parentElement!;
    const direction = axis === 'x' && box.matches(':dir(rtl)') ? -sign : sign;
    return {
      size: axis === 'x' ? box.offsetWidth : box.offsetHeight,
      rate: (direction * box.offsetWidth) / box.getBoundingClientRect().width,
    };
  }

  #drag(down: PointerEvent, pane: Pane): void {
    if (down.button !== 0) return;
    const splitter = down.currentTarget as HTMLElement;
    const { axis } = PANES[pane];
    const { size, rate } = this.#measure(splitter, pane);
    down.preventDefault();
    splitter.setPointerCapture(down.pointerId);
    splitter.onpointermove = (move) => this.#resize(pane, size + (move[axis] - down[axis]) * rate);
    splitter.onpointercancel = () => this.#resize(pane, size);
    splitter.onlostpointercapture = () => (splitter.onpointermove = null);
  }

  #onKey(event: KeyboardEvent, pane: Pane): void {
    const step =
      (PANES[pane].axis === 'x' ? ['ArrowLeft', '', 'ArrowRight'] : ['ArrowUp', '', 'ArrowDown']).indexOf(
        event.key,
      ) - 1;
    if (Math.abs(step) !== 1) return;
    const { size, rate } = this.#measure(event.currentTarget as HTMLElement, pane);
    event.preventDefault();
    this.#resize(pane, size + step * KEY_STEP * Math.sign(rate));
  }
}
