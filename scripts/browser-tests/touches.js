// A touchscreen for both browsers. Puppeteer's own waits for the page after every step.
const screens = new WeakMap();

/** Chromium times a long press outside the page, so it gets all the steps at once. */
async function chromiumScreen(page) {
  const session = await page.createCDPSession();
  const places = new Map();
  return (steps) =>
    Promise.all(
      steps.map(({ type, finger, x, y }) => {
        if (type !== 'touchEnd') places.set(finger, { x, y, id: finger, radiusX: 0.5, radiusY: 0.5 });
        return session.send('Input.dispatchTouchEvent', { type, touchPoints: [places.get(finger)] });
      }),
    );
}

function firefoxScreen(page) {
  const area = { width: 1, height: 1, pressure: 0.5 };
  const actionsOf = ({ type, x, y }) => {
    const move = { type: 'pointerMove', x: Math.round(x), y: Math.round(y), ...area };
    if (type === 'touchStart') return [move, { type: 'pointerDown', button: 0, ...area }];
    return type === 'touchMove' ? [move] : [{ type: 'pointerUp', button: 0 }];
  };
  return (steps) =>
    page.mainFrame().browsingContext.performActions([
      {
        type: 'pointer',
        id: `finger${steps[0].finger}`,
        parameters: { pointerType: 'touch' },
        actions: steps.flatMap(actionsOf),
      },
    ]);
}

/** Sends steps of one finger. */
export async function touch(page, { steps }) {
  if (!screens.has(page))
    screens.set(page, page.browser().protocol === 'cdp' ? await chromiumScreen(page) : firefoxScreen(page));
  await screens.get(page)(steps);
}
