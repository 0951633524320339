// Completes the list of licences that Vite writes beside the browser bundle.
import { readFileSync, writeFileSync } from 'node:fs';
import { CHUNKS_FILE } from './browser.js';
import { readJson } from './workspaces.js';

const NOTICE = 'dist/browser/THIRD-PARTY-LICENSES.md';

const PREFACE = `# Third-party licences

gme-toolkit is under the MIT licence. The scripts in this folder also contain the libraries below, each under its own
licence. Keep this file with any copy of them.

elkjs is used under the Eclipse Public License 2.0. It is unchanged but for minification, and lies in files of its own,
\`chunks/elk*.js\`. Its source code is available under that licence at <https://github.com/kieler/elkjs> and
<https://github.com/eclipse-elk/elk>. It is compiled from Java, and so includes parts of Eclipse EMF and Xtext (Eclipse
Public License 2.0), and of Google's Guava and GWT (Apache License 2.0, whose text stands under chevrotain).

`;

function bundledLibraries() {
  const modules = Object.values(readJson(CHUNKS_FILE)).flat();
  return new Set(modules.flatMap(([id]) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? []));
}

/** Throws if the bundle holds a library whose licence text is not in the notice. */
export function completeNotice() {
  const listed = readFileSync(NOTICE, 'utf8');
  const sections = listed.split(/^(?=## \S+ - \d)/m).slice(1);
  const covered = new Set(
    sections.filter((section) => section.trim().includes('\n')).map((section) => section.split(' ')[1]),
  );
  const missing = [...bundledLibraries()].filter((name) => !covered.has(name));
  if (missing.length > 0) throw new Error(`${NOTICE} has no licence text for ${missing.join(', ')}.`);
  writeFileSync(NOTICE, PREFACE + sections.join(''));
}
