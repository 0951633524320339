import type { Canvas } from '../../canvas/canvas.js';
import type { Pointer, Tool } from '../../canvas/tool.js';

/** The width of the strip along each edge that scrolls, in pixels. */
const edge = 20;
/** Milliseconds at the edge before it scrolls, so that passing by or dropping there does not. */
const dwell = 300;
/** In pixels per millisecond, reached this many pixels beyond where the strip begins. */
const fastest = { speed: 1.1, depth: 70 };

interface Scrolling {
  pointer?: Pointer | undefined;
  frame: number;
}

function scrolling(canvas: Canvas): Scrolling {
  return canvas.state(scrolling, () => ({ frame: 0 }));
}

function speedAt(position: number, length: number): number {
  const depth = Math.max(0, edge - position) - Math.max(0, position - length + edge);
  return Math.max(-1, Math.min(1, depth / fastest.depth)) * fastest.speed;
}

function follow(pointer: Pointer | undefined, canvas: Canvas): void {
  const state = scrolling(canvas);
  const { viewport } = canvas;
  const speeds = (): number[] => {
    const { view } = state.pointer ?? {};
    return view ? [speedAt(view.x, viewport.size.width), speedAt(view.y, viewport.size.height)] : [0, 0];
  };
  state.pointer = pointer;
  if (state.frame || !speeds().some(Boolean)) return;
  let last = performance.now() + dwell;
  const scroll = (): void => {
    const [x = 0, y = 0] = speeds();
    const now = performance.now();
    state.frame = (x || y) && !canvas.closed ? requestAnimationFrame(scroll) : 0;
    if (!state.frame || now < last) return;
    const time = Math.min(now - last, 50);
    viewport.panBy(Math.round(x * time), Math.round(y * time));
    last = now;
  };
  scroll();
}

/** Scrolls while a drag rests at an edge of the view, or beyond it. */
export const autoScrollTool: Tool = {
  // A gesture with no button down loses the pointer at the edge.
  open: (canvas) =>
    canvas.surface.addEventListener('pointerleave', () => follow(undefined, canvas), {
      signal: canvas.signal,
    }),
  dragged: follow,
};
