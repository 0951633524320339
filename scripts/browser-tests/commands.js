// The server's half of tests/support/browser.ts.
import { mkdir } from 'node:fs/promises';

const touches = new WeakMap();

function fingersOf(page) {
  if (!touches.has(page)) touches.set(page, new Map());
  return touches.get(page);
}

const ACTIONS = {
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

export function commandsPlugin() {
  return {
    name: 'gme-commands',
    async executeCommand({ command, payload, session }) {
      if (command === 'input') {
        const page = session.browser.getPage(session.id);
        for (const action of payload) await ACTIONS[action.type](page, action);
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
