import { once } from 'node:events';
import { createServer } from 'node:net';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner';
import { commandsPlugin } from './scripts/browser-tests/commands.js';
import {
  bundledLibrariesPlugin,
  frameworksPlugin,
  publishedNamesPlugin,
  serveCorpus,
  serveSecondCopy,
  serveWorkerSource,
} from './scripts/browser-tests/serving.js';
import { chromiumOptions, firefoxOptions } from './scripts/browsers.js';

/**
 * Real input needs the focus, so a browser runs one file at a time. Each file gets a new tab: in a reused one,
 * Firefox leaves the focus in its address bar.
 */
function launcher(name, launchOptions) {
  const browser = Object.assign(chromeLauncher({ launchOptions, concurrency: 1 }), { name });
  const stopSession = browser.stopSession.bind(browser);
  browser.stopSession = async (sessionId) => {
    const result = await stopSession(sessionId);
    for (const { puppeteerPage } of browser.inactivePages.splice(0)) await puppeteerPage.close();
    return result;
  };
  return browser;
}

/** GME_BROWSER is `chromium` (the default), `firefox`, or `all`: both, where Firefox is installed. */
async function browsers(choice = process.env.GME_BROWSER || 'chromium') {
  if (!['chromium', 'firefox', 'all'].includes(choice)) {
    throw new Error(`GME_BROWSER is "${choice}". Use chromium, firefox or all.`);
  }
  const firefox = choice === 'chromium' ? undefined : firefoxOptions();
  if (choice === 'firefox' && !firefox)
    throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH.');
  return [
    ...(choice === 'firefox' ? [] : [launcher('Chromium', await chromiumOptions())]),
    ...(firefox ? [launcher('Firefox', firefox)] : []),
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
  browsers: await browsers(),
  concurrentBrowsers: 2,
  nodeResolve: { browser: true },
  middleware: [serveSecondCopy, serveCorpus, serveWorkerSource],
  plugins: [
    bundledLibrariesPlugin(),
    frameworksPlugin(),
    publishedNamesPlugin(),
    esbuildPlugin({ ts: true, tsx: true, json: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    commandsPlugin(),
  ],
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
  testFramework: { config: { timeout: 30_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 480_000,
};
