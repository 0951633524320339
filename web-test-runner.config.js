import { once } from 'node:events';
import { createServer } from 'node:net';
import { resolve } from 'node:path';
import { chromeLauncher } from '@web/test-runner';
import { serveBundles } from './scripts/browser-tests/bundles.js';
import { commandsPlugin } from './scripts/browser-tests/commands.js';
import { serveCorpus } from './scripts/browser-tests/corpus.js';
import { chromiumOptions, firefoxOptions } from './scripts/browsers.js';

/** The files of this run. The runner tells only its launchers. */
const testFiles = new Set();

/** Chromium draws its own window even when headless. These spare it most of that. */
const CHROMIUM_ARGS = [
  '--kiosk',
  '--disable-software-rasterizer',
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,SpareRendererForSitePerProcess',
];

const FIREFOX_SETTINGS = {
  // Lets scripts/browser-tests/media.js set preferences.
  args: ['--remote-allow-system-access'],
  // A tap stays a tap, however long a busy page takes over it.
  extraPrefsFirefox: {
    'ui.click_hold_context_menus.delay': 60_000,
    'apz.max_tap_time': 60_000,
    'apz.content_response_timeout': 60_000,
  },
};

/**
 * Real input needs the focus, so a browser runs one file at a time. Each file gets a new tab: in a reused one,
 * Firefox leaves the focus in its address bar.
 */
function launcher(name, options) {
  // Reporting each request to Puppeteer costs more than serving it.
  const launchOptions = { ...options, networkEnabled: false };
  const browser = Object.assign(chromeLauncher({ launchOptions, concurrency: 1 }), { name });
  const initialize = browser.initialize.bind(browser);
  browser.initialize = (config, files) => {
    for (const file of files) testFiles.add(resolve(file));
    return initialize(config, files);
  };
  const stopSession = browser.stopSession.bind(browser);
  browser.stopSession = async (sessionId) => {
    const result = await stopSession(sessionId);
    for (const { puppeteerPage } of browser.inactivePages.splice(0)) await puppeteerPage.close();
    return result;
  };
  return browser;
}

/** GME_BROWSER is `chromium` (the default), `firefox`, or `all`: both, where Firefox is installed. */
function browsers(choice = process.env.GME_BROWSER || 'chromium') {
  if (!['chromium', 'firefox', 'all'].includes(choice)) {
    throw new Error(`GME_BROWSER is "${choice}". Use chromium, firefox or all.`);
  }
  const firefox = choice === 'chromium' ? undefined : firefoxOptions();
  if (choice === 'firefox' && !firefox)
    throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH.');
  return [
    ...(choice === 'firefox' ? [] : [launcher('Chromium', chromiumOptions(CHROMIUM_ARGS))]),
    ...(firefox ? [launcher('Firefox', { ...firefox, ...FIREFOX_SETTINGS })] : []),
  ];
}

/** A port that the system picks, so that runs started together do not race for the same one. */
async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export default {
  files: ['{packages,tests,demo}/**/*.browser.test.ts', '!**/node_modules/**'],
  port: await freePort(),
  browsers: browsers(),
  concurrentBrowsers: 2,
  middleware: [serveCorpus, serveBundles(testFiles)],
  plugins: [commandsPlugin()],
  filterBrowserLogs: ({ args }) => !/^(Lit is in dev mode|Multiple versions of Lit)/.test(args[0]),
  testFramework: { config: { timeout: 30_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 480_000,
};
