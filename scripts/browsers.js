// Finds the browsers that tests and benchmarks drive, as options for Puppeteer's launch().
import { spawnSync } from 'node:child_process';
import { accessSync, constants, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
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

/** Debian's headless Chromium, unpacked below node_modules on first use. */
function unpackedChromium() {
  const folder = fileURLToPath(new URL('../node_modules/.cache/chromium', import.meta.url));
  const script = fileURLToPath(new URL('unpack-chromium.sh', import.meta.url));
  const isDebian = onPath('apt-get').some(isExecutable);
  if (!isDebian || spawnSync('bash', [script, folder], { stdio: ['ignore', 2, 2] }).status !== 0) {
    throw new Error('No Chromium was found. Install Chrome or Chromium, or set CHROME_PATH.');
  }
  const libraries = readdirSync(folder, { recursive: true })
    .filter((path) => /-linux-gnu\w*(\/pulseaudio)?$/.test(path))
    .map((path) => join(folder, path));
  const env = {
    FONTCONFIG_PATH: folder,
    ...process.env,
    LD_LIBRARY_PATH: [...libraries, process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter),
  };
  return { executablePath: join(folder, 'usr/lib/chromium/chromium-headless-shell'), env };
}

/** CHROME_PATH, else an installed Chromium, else one unpacked from Debian's packages. */
export function chromiumOptions(moreArgs = []) {
  const executablePath = process.env.CHROME_PATH || CHROMIUM.find(isExecutable);
  const found = executablePath ? { executablePath } : unpackedChromium();
  const args = ['--disable-gpu', '--disable-quic', '--disable-component-update', ...moreArgs];
  // Chromium refuses to start as root with its sandbox on.
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  return { ...found, args, headless: found.executablePath.endsWith('headless-shell') ? 'shell' : true };
}

/** FIREFOX_PATH, else an installed Firefox, else undefined. */
export function firefoxOptions() {
  const executablePath = process.env.FIREFOX_PATH || FIREFOX.find(isExecutable);
  return executablePath ? { browser: 'firefox', executablePath, args: [] } : undefined;
}

export async function launchChromium(options = {}) {
  const { launch } = await import('puppeteer-core');
  const found = chromiumOptions(options.args);
  return launch({ ...found, ...options, args: found.args });
}
