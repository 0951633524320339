// The public names. Importing this module (`gme-toolkit/elements/classes`) defines no tag.
export { setBadges, type Badge } from './canvas/badges.js';
export { addOverlay, type Overlay, type OverlayHandle, type OverlayView } from './editor/overlays.js';
export { GmeAttributeBrowser } from './attribute-browser/attribute-browser.js';
export type { FieldEditor, FieldEditorContext, FieldSubject } from './attribute-browser/field.js';
export type { Command, CommandContext } from './commands/command.js';
export type { CommandTable } from './commands/command-table.js';
export { GmeConsole } from './console/console.js';
export { GmeConstraintBrowser } from './constraint-browser/constraint-browser.js';
export { constraintsOf, type WorkspaceConstraints } from './constraints/constraints.js';
export { GmeEditor } from './editor/editor.js';
export type {
  GmeChangeEvent,
  GmeErrorEvent,
  GmeEventMap,
  GmeGenerateEvent,
  GmeLoadEvent,
  GmeSaveEvent,
  GmeSelectEvent,
} from './workspace/events.js';
export { WorkspaceElement } from './element/workspace-element.js';
export { workspaceContext } from './workspace/workspace-link.js';
export { defineElements } from './elements.js';
export { exportPng, exportSvg, printDiagram, type ExportOptions, type PngOptions } from './export/index.js';
export { followMetamodel } from './metamodeling/feature.js';
export { GmeLanguage } from './metamodeling/language.js';
export { GmeModelBrowser } from './model-browser/model-browser.js';
export { GmeOverview } from './overview/overview.js';
export { GmePartBrowser } from './part-browser/part-browser.js';
export { revealAndMark } from './canvas/reveal.js';
export { GmeProblems } from './problems/problems.js';
export { setProblems, type ProblemEntry } from './problems/sources.js';
export { GmeProject } from './project/project.js';
export { GmeSearch } from './search/search.js';
export type { Translations } from './text/catalog.js';
export { GmeToolbar } from './toolbar/toolbar.js';
export { GmeWorkbench } from './workbench/workbench.js';
export type { LogEntry, MessageLog, Severity } from './workspace/log.js';
export type { View, Viewport } from './workspace/view.js';
export type { LoadStatus, Mode, Workspace, WorkspaceChange } from './workspace/workspace.js';
