// The server's half of tests/support/browser.ts.
import { spawnSync } from 'node:child_process';
import { mkdir } from 'node:fs/promises';
import { setMedia } from './media.js';
import { touch } from './touches.js';

const ACTIONS = {
  touch,
  move: (page, { x, y, steps }) => page.mouse.move(x, y, { steps }),
  down: (page, { button }) => page.mouse.down({ button }),
  up: (page, { button }) => page.mouse.up({ button }),
  click: (page, { x, y, button, count }) => page.mouse.click(x, y, { button, count }),
  wheel: (page, { deltaX, deltaY }) => page.mouse.wheel({ deltaX, deltaY }),
  keyDown: (page, { key }) => page.keyboard.down(key),
  keyUp: (page, { key }) => page.keyboard.up(key),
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
        await setMedia(session.browser.getPage(session.id), payload);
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
