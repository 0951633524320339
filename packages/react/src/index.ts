'use client';

// A React component for each element, and under the same name the element's type, for refs.
// Importing this module defines the tags.
import * as elements from '@gme/elements';
import { wrap, type GmeComponent } from './wrap.js';

export {
  useAutosave,
  useCommand,
  useSelection,
  useWorkspace,
  useWorkspaceValue,
  type HookOptions,
} from './hooks.js';
export type { GmeComponent, GmeEventProps, GmeProps } from './wrap.js';

export type GmeProject = elements.GmeProject;
/** `<gme-project>` as a React component. */
export const GmeProject: GmeComponent<GmeProject> = wrap('gme-project', elements.GmeProject);
export type GmeWorkbench = elements.GmeWorkbench;
/** `<gme-workbench>` as a React component. */
export const GmeWorkbench: GmeComponent<GmeWorkbench> = wrap('gme-workbench', elements.GmeWorkbench);
export type GmeEditor = elements.GmeEditor;
/** `<gme-editor>` as a React component. */
export const GmeEditor: GmeComponent<GmeEditor> = wrap('gme-editor', elements.GmeEditor);
export type GmePartBrowser = elements.GmePartBrowser;
/** `<gme-part-browser>` as a React component. */
export const GmePartBrowser: GmeComponent<GmePartBrowser> = wrap('gme-part-browser', elements.GmePartBrowser);
export type GmeAttributeBrowser = elements.GmeAttributeBrowser;
/** `<gme-attribute-browser>` as a React component. */
export const GmeAttributeBrowser: GmeComponent<GmeAttributeBrowser> = wrap(
  'gme-attribute-browser',
  elements.GmeAttributeBrowser,
);
export type GmeModelBrowser = elements.GmeModelBrowser;
/** `<gme-model-browser>` as a React component. */
export const GmeModelBrowser: GmeComponent<GmeModelBrowser> = wrap(
  'gme-model-browser',
  elements.GmeModelBrowser,
);
export type GmeOverview = elements.GmeOverview;
/** `<gme-overview>` as a React component. */
export const GmeOverview: GmeComponent<GmeOverview> = wrap('gme-overview', elements.GmeOverview);
export type GmeToolbar = elements.GmeToolbar;
/** `<gme-toolbar>` as a React component. */
export const GmeToolbar: GmeComponent<GmeToolbar> = wrap('gme-toolbar', elements.GmeToolbar);
export type GmeSearch = elements.GmeSearch;
/** `<gme-search>` as a React component. */
export const GmeSearch: GmeComponent<GmeSearch> = wrap('gme-search', elements.GmeSearch);
export type GmeConsole = elements.GmeConsole;
/** `<gme-console>` as a React component. */
export const GmeConsole: GmeComponent<GmeConsole> = wrap('gme-console', elements.GmeConsole);
export type GmeProblems = elements.GmeProblems;
/** `<gme-problems>` as a React component. */
export const GmeProblems: GmeComponent<GmeProblems> = wrap('gme-problems', elements.GmeProblems);
export type GmeConstraintBrowser = elements.GmeConstraintBrowser;
/** `<gme-constraint-browser>` as a React component. */
export const GmeConstraintBrowser: GmeComponent<GmeConstraintBrowser> = wrap(
  'gme-constraint-browser',
  elements.GmeConstraintBrowser,
);
export type GmeLanguage = elements.GmeLanguage;
/** `<gme-language>` as a React component. */
export const GmeLanguage: GmeComponent<GmeLanguage> = wrap('gme-language', elements.GmeLanguage);
