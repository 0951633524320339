// The server's half of tests/support/browser.ts.
import { spawnSync } from 'node:child_process';
import { mkdir } from 'node:fs/promises';

const touches = new WeakMap();
const mediaSessions = new WeakMap();

function fingersOf(page) {
  if (!touches.has(page)) touches.set(page, new Map());
  return touches.get(page);
}

/** Chromium gets all the events at once, so that a busy page cannot stretch them into a long press or single taps. */
async function taps(page, { x, y, count }) {
  if (page.browser().protocol !== 'cdp') {
    for (let done = 0; done < count; done++) await page.touchscreen.tap(x, y);
    return;
  }
  const session = await page.createCDPSession();
  const send = (type, touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await Promise.all(
    Array.from({ length: count }).flatMap(() => [send('touchStart', [{ x, y }]), send('touchEnd', [])]),
  );
  await session.detach();
}

const ACTIONS = {
  taps,
  move: (page, { x, y, steps }) => page.mouse.move(x, y, { steps }),
  down: (page, { button }) => page.mouse.down({ button }),
  up: (page, { button }) => page.mouse.up({ button }),
  click: (page, { x, y, button, count }) => page.mouse.click(x, y, { button, count }),
  wheel: (page, { deltaX, deltaY }) => page.mouse.wheel({ deltaX, deltaY }),
  keyDown: (page, { key }) => page.keyboard.down(key),
  keyUp: (page, { key }) => page.keyboard.up(key),
  async touchStart(page, { x, y, finger }) {
    fingersOf(page).set(finger, await page.touchscreen.touchStart(x, y));
  },
  touchMove: (page, { x, y, finger }) => fingersOf(page).get(finger).move(x, y),
  async touchEnd(page, { finger }) {
    await fingersOf(page).get(finger).end();
    fingersOf(page).delete(finger);
  },
};

/** Gives a PNG as a data address, or says that the program is missing. */
function drawWithRsvg(markup) {
  const { error, status, stdout, stderr } = spawnSync('rsvg-convert', { input: markup, maxBuffer: 1 << 26 });
  if (error?.code === 'ENOENT') return 'rsvg-convert is not installed';
  if (status !== 0) throw new Error(`rsvg-convert failed: ${error ?? stderr}`);
  return `data:image/png;base64,${stdout.toString('base64')}`;
}

export function commandsPlugin() {
  return {
    name: 'gme-commands',
    async executeCommand({ command, payload, session }) {
      if (command === 'input') {
        const page = session.browser.getPage(session.id);
        for (const action of payload) await ACTIONS[action.type](page, action);
        return true;
      }
      if (command === 'rsvg-convert') return drawWithRsvg(payload.markup);
      if (command === 'media') {
        // Puppeteer's own method does not know `forced-colors`.
        const page = session.browser.getPage(session.id);
        if (!mediaSessions.has(page)) mediaSessions.set(page, await page.createCDPSession());
        await mediaSessions.get(page).send('Emulation.setEmulatedMedia', payload);
        return true;
      }
      if (command === 'screenshot') {
        const path = `.cache/screenshots/${payload.name}-${session.browser.name.toLowerCase()}.png`;
        await mkdir('.cache/screenshots', { recursive: true });
        await session.browser.getPage(session.id).screenshot({ path });
        return path;
      }
      return undefined;
    },
  };
}
