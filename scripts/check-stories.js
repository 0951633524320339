// Opens every story of the built Storybook, light and dark, and each written page. An error or an accessibility violation fails.
// Arguments, if any, pick the stories whose ids contain them.
import { readJson } from './build/workspaces.js';
import { launchChromium } from './browsers.js';
import { serveFolder } from './static-server.js';

const filters = process.argv.slice(2);
const entries = Object.values(readJson('storybook-static/index.json').entries).filter(
  ({ id }) => filters.length === 0 || filters.some((text) => id.includes(text)),
);
const stories = entries.filter(({ type }) => type === 'story');
const pages = entries.filter(({ importPath }) => importPath.endsWith('.mdx'));

/** Runs in the page. Storybook reports a story finished after its play function and the a11y addon's audit. */
function show(storyId) {
  const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(['It did not finish in a minute.']), 60_000);
    channel.on('storyFinished', function finished({ storyId: id, status, reporters }) {
      if (id !== storyId) return;
      channel.off('storyFinished', finished);
      clearTimeout(timer);
      const audit = reporters.find(({ type }) => type === 'a11y')?.result;
      const faults = (audit?.violations ?? []).map(
        ({ id, help, nodes }) => `${id}: ${help}: ${nodes[0].target.flat().join(' >>> ')}`,
      );
      if (!audit || audit.error) faults.push(`The accessibility audit did not run. ${audit?.error ?? ''}`);
      resolve(faults.length === 0 && status !== 'success' ? ['It failed to render or to play.'] : faults);
    });
    channel.emit('setCurrentStory', { storyId, viewMode: 'story' });
  });
}

async function checkTheme(theme) {
  const browser = await launchChromium({ defaultViewport: { width: 1280, height: 800 } });
  try {
    const page = await browser.newPage();
    let errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(`${server.url}iframe.html?globals=theme:${theme}`);
    await page.evaluate(() => window.__STORYBOOK_PREVIEW__.ready());
    let failed = 0;
    for (const { id } of stories) {
      const faults = [...(await page.evaluate(show, id)), ...errors];
      errors = [];
      for (const fault of faults) console.error(`${id} (${theme}): ${fault}`);
      if (faults.length > 0) failed++;
    }
    for (const { id } of pages) {
      await page.goto(`${server.url}iframe.html?id=${id}&viewMode=docs&globals=theme:${theme}`);
      await page.waitForSelector('.sbdocs-content h1, .sb-show-errordisplay', { timeout: 60_000 });
      if (await page.$('.sb-show-errordisplay')) errors.push('It failed to render.');
      for (const fault of errors) console.error(`${id} (${theme}): ${fault}`);
      if (errors.splice(0).length > 0) failed++;
    }
    return failed;
  } finally {
    await browser.close();
  }
}

const server = await serveFolder('storybook-static');
const [light, dark] = await Promise.all(['light', 'dark'].map(checkTheme)).finally(server.close);
console.log(`stories: ${(stories.length + pages.length) * 2 - light - dark} passed, ${light + dark} failed`);
if (light + dark > 0 || stories.length === 0) process.exitCode = 1;
