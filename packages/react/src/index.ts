'use client';

// A React component for each element. Importing this module defines the tags.
import * as elements from '@gme/elements';
import { wrap, type GmeComponent } from './wrap.js';

export type { GmeComponent, GmeEventProps, GmeProps } from './wrap.js';

export const GmeProject: GmeComponent<elements.GmeProject> = wrap('gme-project', elements.GmeProject);
export const GmeWorkbench: GmeComponent<elements.GmeWorkbench> = wrap('gme-workbench', elements.GmeWorkbench);
export const GmeEditor: GmeComponent<elements.GmeEditor> = wrap('gme-editor', elements.GmeEditor);
export const GmePartBrowser: GmeComponent<elements.GmePartBrowser> = wrap(
  'gme-part-browser',
  elements.GmePartBrowser,
);
export const GmeAttributeBrowser: GmeComponent<elements.GmeAttributeBrowser> = wrap(
  'gme-attribute-browser',
  elements.GmeAttributeBrowser,
);
export const GmeModelBrowser: GmeComponent<elements.GmeModelBrowser> = wrap(
  'gme-model-browser',
  elements.GmeModelBrowser,
);
export const GmeOverview: GmeComponent<elements.GmeOverview> = wrap('gme-overview', elements.GmeOverview);
export const GmeToolbar: GmeComponent<elements.GmeToolbar> = wrap('gme-toolbar', elements.GmeToolbar);
export const GmeSearch: GmeComponent<elements.GmeSearch> = wrap('gme-search', elements.GmeSearch);
export const GmeConsole: GmeComponent<elements.GmeConsole> = wrap('gme-console', elements.GmeConsole);
export const GmeProblems: GmeComponent<elements.GmeProblems> = wrap('gme-problems', elements.GmeProblems);
export const GmeConstraintBrowser: GmeComponent<elements.GmeConstraintBrowser> = wrap(
  'gme-constraint-browser',
  elements.GmeConstraintBrowser,
);
export const GmeLanguage: GmeComponent<elements.GmeLanguage> = wrap('gme-language', elements.GmeLanguage);
