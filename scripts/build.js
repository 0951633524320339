// Builds dist/, the whole of the published package. `npm ci` and installs from git run this.
import { rmSync, writeFileSync } from 'node:fs';
import { buildBrowserBundle } from './build/browser.js';
import { elementsManifest } from './build/elements-manifest.js';
import { buildModules } from './build/modules.js';
import { completeNotice } from './build/notice.js';

// An install from git inherits the user's environment, in which Vite might bundle Lit's development build.
process.env.NODE_ENV = 'production';

rmSync('dist', { recursive: true, force: true });
buildModules();
await buildBrowserBundle();
completeNotice();
writeFileSync('dist/custom-elements.json', `${JSON.stringify(elementsManifest(), null, 2)}\n`);
