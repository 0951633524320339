// Finds the browsers that tests and benchmarks drive, as options for Puppeteer's launch().
import { accessSync, constants } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CHROMIUM = [
  ...['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'].flatMap(onPath),
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const FIREFOX = [
  ...['firefox-esr', 'firefox', 'firefox.exe'].flatMap(onPath),
  '/Applications/Firefox.app/Contents/MacOS/firefox',
];

function onPath(name) {
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

let unpacking;

/** The Chromium that ships in an npm package, with the system libraries that a bare Linux lacks. */
async function packagedChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chromium was found. Install Chrome or Chromium, or set CHROME_PATH.');
  }
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { default: chromium } = await import(entry);
  // The package unpacks its libraries only on AWS Lambda, and does not export the function that does it.
  const { inflate } = await import(new URL('lambdafs.js', entry));
  const executablePath = await chromium.executablePath();
  const libraries = await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry)));
  const env = {
    FONTCONFIG_PATH: join(dirname(executablePath), 'fonts'),
    ...process.env,
    LD_LIBRARY_PATH: [join(libraries, 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter),
  };
  return { executablePath, headless: 'shell', env };
}

/** CHROME_PATH (the word `packaged` picks the one from npm), else an installed Chromium, else the one from npm. */
export async function chromiumOptions(moreArgs = []) {
  const executablePath = process.env.CHROME_PATH || CHROMIUM.find(isExecutable) || 'packaged';
  const args = ['--disable-gpu', '--disable-quic', '--disable-component-update', ...moreArgs];
  // Chromium refuses to start as root with its sandbox on.
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  return {
    args,
    ...(executablePath === 'packaged' ? await (unpacking ??= packagedChromium()) : { executablePath }),
  };
}

/** FIREFOX_PATH, else an installed Firefox, else undefined. */
export function firefoxOptions() {
  const executablePath = process.env.FIREFOX_PATH || FIREFOX.find(isExecutable);
  return executablePath ? { browser: 'firefox', executablePath, args: [] } : undefined;
}

export async function launchChromium(options = {}) {
  const { launch } = await import('puppeteer-core');
  const found = await chromiumOptions(options.args);
  return launch({ ...found, ...options, args: found.args });
}
