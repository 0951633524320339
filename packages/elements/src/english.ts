// An entry point for translators. No element loads it.
import { text as attributeBrowserText } from './attribute-browser/messages.js';
import {
  preferenceText,
  propertyText,
  registryText,
  textDialogText,
} from './attribute-browser/more-messages.js';
import { text as editorText } from './canvas/messages.js';
import { text as interpretersText } from './components/messages.js';
import { text as consoleText } from './console/messages.js';
import { text as constraintBrowserText } from './constraint-browser/messages.js';
import { text as constraintCommandsText } from './constraints/command-messages.js';
import { text as constraintsText } from './constraints/messages.js';
import { text as editingText } from './editing/messages.js';
import { text as exportText } from './export/messages.js';
import { text as metamodelingText } from './metamodeling/messages.js';
import { text as modelBrowserText } from './model-browser/messages.js';
import { text as overviewText } from './overview/messages.js';
import { text as paletteText } from './palette/messages.js';
import { text as partBrowserText } from './part-browser/messages.js';
import { text as problemsText } from './problems/messages.js';
import { text as recoveryText } from './recovery/messages.js';
import { text as searchText } from './search/messages.js';
import { text as toolbarText } from './toolbar/messages.js';
import { text as workbenchText } from './workbench/messages.js';
import { text as workspaceText } from './workspace/messages.js';
import { autosaveText } from './text/autosave.js';
import type { Catalog } from './text/catalog.js';
import { conflictText } from './text/core/conflicts.js';
import { phraseText } from './text/core/phrases.js';
import { refusalText } from './text/core/refusals.js';
import { reportText } from './text/core/reports.js';
import { presenceText } from './text/presence.js';

const source = { translations: undefined };

/** All the text that `translations` can replace, by feature and then by key. */
export const english: { readonly [Feature in keyof Catalog]: Readonly<ReturnType<Catalog[Feature]>> } = {
  attributeBrowser: attributeBrowserText(source),
  conflicts: conflictText(source),
  console: consoleText(source),
  constraintBrowser: constraintBrowserText(source),
  constraintCommands: constraintCommandsText(source),
  constraints: constraintsText(source),
  editing: editingText(source),
  editor: editorText(source),
  export: exportText(source),
  interpreters: interpretersText(source),
  metamodeling: metamodelingText(source),
  modelBrowser: modelBrowserText(source),
  overview: overviewText(source),
  palette: paletteText(source),
  partBrowser: partBrowserText(source),
  phrases: phraseText(source),
  preferences: preferenceText(source),
  autosave: autosaveText(source),
  presence: presenceText(source),
  problems: problemsText(source),
  properties: propertyText(source),
  recovery: recoveryText(source),
  refusals: refusalText(source),
  registry: registryText(source),
  reports: reportText(source),
  search: searchText(source),
  textDialog: textDialogText(source),
  toolbar: toolbarText(source),
  workbench: workbenchText(source),
  workspace: workspaceText(source),
};
