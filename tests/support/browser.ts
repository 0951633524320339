// Real input, fixtures and the corpus, for *.browser.test.ts. Points are in client coordinates.
import { executeServerCommand, sendKeys } from '@web/test-runner-commands';
import type { CorpusIndex } from './corpus-index.js';

export { resetMouse, sendKeys, setViewport } from '@web/test-runner-commands';

// Mocha's globals.
declare const describe: (title: string, tests: () => void) => void;
declare const it: { skip(title: string): void };

export interface Point {
  x: number;
  y: number;
}

/** A point, or the centre of an element or rectangle. */
export type Place = Point | Element | (Point & { width: number; height: number });

export interface PointerOptions {
  button?: 'left' | 'middle' | 'right';
  /** Keys held throughout, such as `Shift` or `Control`. */
  keys?: string[];
}

type Action = { type: string } & Record<string, unknown>;

export const isFirefox = navigator.userAgent.includes('Firefox');

export function centerOf(place: Place | null | undefined): Point {
  if (!place) throw new Error('There is nothing to point at.');
  const box: Point & DOMRectInit = place instanceof Element ? place.getBoundingClientRect() : place;
  const { x, y, width = 0, height = 0 } = box;
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

export function nextFrame(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => resolve()));
}

async function send(actions: Action[], keys: string[] = []): Promise<void> {
  await executeServerCommand('input', [
    ...keys.map((key) => ({ type: 'keyDown', key })),
    ...actions,
    ...keys.map((key) => ({ type: 'keyUp', key })),
  ]);
  await nextFrame();
}

export function hover(place: Place, steps = 1): Promise<void> {
  return send([{ type: 'move', ...centerOf(place), steps }]);
}

export function click(place: Place, { button, keys }: PointerOptions = {}): Promise<void> {
  return send([{ type: 'click', ...centerOf(place), button }], keys);
}

export function doubleClick(place: Place, { button, keys }: PointerOptions = {}): Promise<void> {
  return send([{ type: 'click', ...centerOf(place), button, count: 2 }], keys);
}

/** Presses, moves and releases. `beforeDrop` runs while the button is still down. */
export async function drag(
  from: Place,
  to: Place,
  options: PointerOptions & { steps?: number; beforeDrop?: () => unknown } = {},
): Promise<void> {
  const { button, keys = [], steps = 3, beforeDrop } = options;
  await send([
    ...keys.map((key) => ({ type: 'keyDown', key })),
    { type: 'move', ...centerOf(from) },
    { type: 'down', button },
    { type: 'move', ...centerOf(to), steps },
  ]);
  try {
    await beforeDrop?.();
  } finally {
    await send([{ type: 'up', button }, ...keys.map((key) => ({ type: 'keyUp', key }))]);
  }
}

export function wheel(
  place: Place,
  options: { deltaX?: number; deltaY?: number; keys?: string[] },
): Promise<void> {
  const { keys, ...deltas } = options;
  return send(
    [
      { type: 'move', ...centerOf(place) },
      { type: 'wheel', ...deltas },
    ],
    keys,
  );
}

/** Presses a key or a chord, such as `Enter` or `Control+Shift+z`. */
export function press(chord: string): Promise<void> {
  const keys = chord.split(/\+(?!$)/);
  const key = keys.pop();
  return send(
    [
      { type: 'keyDown', key },
      { type: 'keyUp', key },
    ],
    keys,
  );
}

export async function typeText(text: string): Promise<void> {
  await sendKeys({ type: text });
  await nextFrame();
}

const touchStep = (type: string, place?: Place, finger = 0) => ({
  type,
  finger,
  ...(place && centerOf(place)),
});
const sendTouch = (...steps: Action[]) => send([{ type: 'touch', steps }]);

/** Single steps of a touch, with time passing between them. Number the fingers for gestures with several. */
export const touch = {
  start: (place: Place, finger = 0) => sendTouch(touchStep('touchStart', centerOf(place), finger)),
  move: (place: Place, finger = 0) => sendTouch(touchStep('touchMove', centerOf(place), finger)),
  end: (finger = 0) => sendTouch(touchStep('touchEnd', undefined, finger)),
};

/**
 * Sends steps that a finger makes in an instant. For pointer events and the timers that a press starts, the page's
 * clock stands still meanwhile, so that a busy machine cannot stretch them into a long press or single taps.
 */
async function sendInstantTouch(...steps: Action[]): Promise<void> {
  const [now, { setTimeout }] = [performance.now(), window];
  Object.defineProperty(PointerEvent.prototype, 'timeStamp', { configurable: true, get: () => now });
  let pressing = false;
  const listening = new AbortController();
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'])
    addEventListener(type, () => (pressing = type === 'pointerdown'), {
      capture: true,
      signal: listening.signal,
    });
  Object.assign(window, {
    setTimeout: (run: () => void, delay = 0) => setTimeout(run, pressing && delay >= 300 ? 60_000 : delay),
  });
  try {
    await sendTouch(...steps);
  } finally {
    listening.abort();
    Object.assign(window, { setTimeout });
    Reflect.deleteProperty(PointerEvent.prototype, 'timeStamp');
  }
}

const tapSteps = (place: Place) => [touchStep('touchStart', centerOf(place)), touchStep('touchEnd')];

/** Ends once the click that follows has come, or the page has refused it. */
export async function tap(place: Place): Promise<void> {
  const listening = new AbortController();
  let last: Event | undefined;
  for (const type of ['touchend', 'click'])
    addEventListener(type, (event) => (last = event), { capture: true, signal: listening.signal });
  try {
    await sendInstantTouch(...tapSteps(place));
    await waitFor(() => last?.type !== 'touchend' || last.defaultPrevented);
  } finally {
    listening.abort();
  }
}

export function doubleTap(place: Place): Promise<void> {
  return sendInstantTouch(...tapSteps(place), ...tapSteps(place));
}

/** Without `lift`, the finger stays down. */
export async function swipe(from: Place, to: Place, lift = true): Promise<void> {
  await sendInstantTouch(touchStep('touchStart', centerOf(from)), touchStep('touchMove', centerOf(to)));
  if (lift) await touch.end();
}

export async function touchDrag(from: Place, to: Place, steps = 4): Promise<void> {
  const [start, end] = [centerOf(from), centerOf(to)];
  const at = (share: number) => ({
    x: start.x + (end.x - start.x) * share,
    y: start.y + (end.y - start.y) * share,
  });
  await swipe(start, at(1 / steps), false);
  for (let step = 2; step <= steps; step++) await touch.move(at(step / steps));
  await touch.end();
}

/** Saves the page as .cache/screenshots/NAME-BROWSER.png, and gives that path. */
export function screenshot(name: string): Promise<string> {
  return executeServerCommand('screenshot', { name });
}

/** Looks once a frame until `probe` gives something truthy, and gives that. */
export async function waitFor<T>(probe: () => T, timeout = 20_000): Promise<NonNullable<T>> {
  const deadline = Date.now() + timeout;
  for (;;) {
    const found = probe();
    if (found) return found;
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${probe}`);
    await nextFrame();
  }
}

/** Every match below `root`, through open shadow roots. */
export function queryAllDeep<E extends Element = HTMLElement>(root: ParentNode, selector: string): E[] {
  const found = [...root.querySelectorAll<E>(selector)];
  for (const host of [root, ...root.querySelectorAll('*')]) {
    // Not `instanceof`, which fails for the elements of a frame.
    const { shadowRoot } = host as Partial<Element>;
    if (shadowRoot) found.push(...queryAllDeep<E>(shadowRoot, selector));
  }
  return found;
}

/** Whether the page has loaded a source file or library with `name` in its path. */
export function hasLoaded(name: string): boolean {
  return (globalThis as { loadedSources?: string[] }).loadedSources!.some((paths) => paths.includes(name));
}

const hasCorpus: boolean = await (await fetch('/corpus-is-present')).json();

export const corpus: CorpusIndex = hasCorpus
  ? await (await fetch('/corpus/index.json')).json()
  : { projects: [], paradigms: [], metamodels: [] };

export function corpusUrl(path: string): string {
  return `/corpus/${path.split('/').map(encodeURIComponent).join('/')}`;
}

export async function readCorpus(path: string): Promise<Uint8Array> {
  const response = await fetch(corpusUrl(path));
  if (!response.ok) throw new Error(`The corpus has no ${path}.`);
  return new Uint8Array(await response.arrayBuffer());
}

/** `describe`, except that without the corpus it skips and says so. */
export function describeCorpus(title: string, tests: () => void): void {
  if (hasCorpus) {
    describe(title, tests);
    return;
  }
  console.warn(`Skipped "${title}": there is no ../shared/corpus.`);
  describe(title, () => it.skip('needs ../shared/corpus'));
}
