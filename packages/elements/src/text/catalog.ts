/** The English text of each feature. It is only types, so no feature's text loads before the feature does. */
export interface Catalog {
  attributeBrowser: typeof import('../attribute-browser/messages.js').text;
  conflicts: typeof import('./core/conflicts.js').conflictText;
  console: typeof import('../console/messages.js').text;
  constraintBrowser: typeof import('../constraint-browser/messages.js').text;
  constraintCommands: typeof import('../constraints/command-messages.js').text;
  constraints: typeof import('../constraints/messages.js').text;
  editing: typeof import('../editing/messages.js').text;
  editor: typeof import('../canvas/messages.js').text;
  export: typeof import('../export/messages.js').text;
  interpreters: typeof import('../components/messages.js').text;
  metamodeling: typeof import('../metamodeling/messages.js').text;
  modelBrowser: typeof import('../model-browser/messages.js').text;
  overview: typeof import('../overview/messages.js').text;
  palette: typeof import('../palette/messages.js').text;
  partBrowser: typeof import('../part-browser/messages.js').text;
  phrases: typeof import('./core/phrases.js').phraseText;
  preferences: typeof import('../attribute-browser/more-messages.js').preferenceText;
  autosave: typeof import('./autosave.js').autosaveText;
  presence: typeof import('./presence.js').presenceText;
  problems: typeof import('../problems/messages.js').text;
  properties: typeof import('../attribute-browser/more-messages.js').propertyText;
  recovery: typeof import('../recovery/messages.js').text;
  refusals: typeof import('./core/refusals.js').refusalText;
  registry: typeof import('../attribute-browser/more-messages.js').registryText;
  reports: typeof import('./core/reports.js').reportText;
  search: typeof import('../search/messages.js').text;
  textDialog: typeof import('../attribute-browser/more-messages.js').textDialogText;
  toolbar: typeof import('../toolbar/messages.js').text;
  workbench: typeof import('../workbench/messages.js').text;
  workspace: typeof import('../workspace/messages.js').text;
}

type Replacements<English> = {
  readonly [Key in keyof English]?: English[Key] extends string ? string : English[Key];
};

/** Replacements for interface text, by feature and then by key. What is left out stays English. */
export type Translations = {
  readonly [Feature in keyof Catalog]?: Replacements<ReturnType<Catalog[Feature]>>;
};
