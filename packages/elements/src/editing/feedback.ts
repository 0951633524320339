import { html, render, type SVGTemplateResult } from 'lit';
import type { Canvas } from '../canvas/canvas.js';
import { appendElement } from '../canvas/dom.js';
import type { Pointer, Tool } from '../canvas/tool.js';
import { renderIcon } from '../icons/icons.js';
import { showMenu, type MenuEntry } from '../popups/index.js';

interface Banner {
  readonly icon: string;
  readonly message: string;
  readonly button: string;
  run(): void;
}

/** Says at the top of the canvas what is going on, with a button that ends it. Returns what removes it. */
export function showBanner(canvas: Canvas, { icon, message, button, run }: Banner): () => void {
  const element = appendElement(canvas.surface, 'div', 'banner');
  element.part.add('banner');
  const remove = (): void => {
    if (element.matches(':focus-within')) canvas.focus();
    canvas.signal.removeEventListener('abort', remove);
    element.remove();
  };
  render(
    html`${renderIcon(icon)}<bdi>${message}</bdi><button class="quiet" @click=${run}>${button}</button>`,
    element,
  );
  canvas.host.announce(message);
  canvas.signal.addEventListener('abort', remove);
  return remove;
}

export function warn({ workspace }: Pick<Canvas, 'workspace'>, message: string): void {
  workspace.notify(message, { severity: 'warning' });
}

function held(canvas: Canvas): { preview?: SVGTemplateResult | undefined } {
  return canvas.state(held, () => ({}));
}

/** Asks how a gesture should end. Its preview stays on the canvas meanwhile. */
export async function askAt(
  pointer: Pointer,
  canvas: Canvas,
  entries: readonly MenuEntry[],
  { label, preview }: { label: string; preview?: SVGTemplateResult },
): Promise<void> {
  held(canvas).preview = preview;
  try {
    await showMenu(canvas.host, entries, pointer.client, { label });
  } finally {
    held(canvas).preview = undefined;
    canvas.requestPaint();
  }
}

export const heldPreviewTool: Tool = { overlay: (canvas) => held(canvas).preview };
