import { GmeConsole } from './console/console.js';
import { GmeConstraintBrowser } from './constraint-browser/constraint-browser.js';
import { GmeEditor } from './editor/editor.js';
import { GmeAttributeBrowser } from './attribute-browser/attribute-browser.js';
import { GmeLanguage } from './metamodeling/language.js';
import { GmeModelBrowser } from './model-browser/model-browser.js';
import { GmeOverview } from './overview/overview.js';
import { GmePartBrowser } from './part-browser/part-browser.js';
import { GmeProblems } from './problems/problems.js';
import { GmeProject } from './project/project.js';
import { GmeSearch } from './search/search.js';
import { GmeToolbar } from './toolbar/toolbar.js';
import { GmeWorkbench } from './workbench/workbench.js';

/** Every tag and its class. An element's folder adds one line here. Providers come first. */
const elements: Readonly<Record<string, CustomElementConstructor>> = {
  'gme-project': GmeProject,
  'gme-workbench': GmeWorkbench,
  'gme-editor': GmeEditor,
  'gme-part-browser': GmePartBrowser,
  'gme-attribute-browser': GmeAttributeBrowser,
  'gme-model-browser': GmeModelBrowser,
  'gme-overview': GmeOverview,
  'gme-toolbar': GmeToolbar,
  'gme-search': GmeSearch,
  'gme-console': GmeConsole,
  'gme-problems': GmeProblems,
  'gme-constraint-browser': GmeConstraintBrowser,
  'gme-language': GmeLanguage,
};

/** Defines every tag that is still free. It does nothing where there is no DOM, or for a second copy of the toolkit. */
export function defineElements(
  registry: CustomElementRegistry | undefined = globalThis.customElements,
): void {
  for (const [tag, element] of Object.entries(elements)) {
    if (registry && !registry.get(tag)) registry.define(tag, element);
  }
}
