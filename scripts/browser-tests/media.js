// Sets the user's settings that media queries ask about. Features that are left out go back to their defaults.
const sessions = new WeakMap();

/** Firefox's automation has no command for these, so its own preferences are set. */
const PREFERENCES = {
  'forced-colors': ['browser.display.document_color_use', { active: 2 }],
  'prefers-reduced-motion': ['ui.prefersReducedMotion', { reduce: 1 }],
};

async function setInFirefox({ connection }, features) {
  const statements = Object.entries(PREFERENCES).map(([feature, [name, values]]) => {
    const value = values[features.find((each) => each.name === feature)?.value];
    return value
      ? `Services.prefs.setIntPref('${name}', ${value})`
      : `Services.prefs.clearUserPref('${name}')`;
  });
  const { result } = await connection.send('browsingContext.getTree', { 'moz:scope': 'chrome' });
  const target = { context: result.contexts[0].context };
  await connection.send('script.evaluate', { expression: statements.join(';'), target, awaitPromise: false });
}

export async function setMedia(page, { features }) {
  if (page.browser().protocol !== 'cdp') return setInFirefox(page.browser(), features);
  // Puppeteer's own method does not know `forced-colors`.
  if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
  await sessions.get(page).send('Emulation.setEmulatedMedia', { features });
}
