import type { GmeObject, Point } from '@gme/core';
import type { WorkspaceElement } from '../element/workspace-element.js';
import type { Workspace } from '../workspace/workspace.js';

/** What a command acts on. */
export interface CommandContext {
  readonly workspace: Workspace;
  /** The element whose key, menu or button asks. Dialogs open in it. */
  readonly element?: WorkspaceElement | undefined;
  /** The selection, or what a menu was opened on. */
  readonly objects: readonly GmeObject[];
  /** Where new objects go: the open model, or a row of the model browser. */
  readonly container: GmeObject | undefined;
  /** Where on the diagram a menu was opened. */
  readonly point?: Point | undefined;
}

export type CommandText = string | ((context: CommandContext) => string);

/** One entry of the table that feeds the toolbar, the menus, the palette, the keys and the host. */
export interface Command {
  readonly id: string;
  readonly label: CommandText;
  /** Stroked SVG path data on a 16 by 16 grid. */
  readonly icon?: string;
  /** Such as `Mod+Shift+Z`, where `Mod` is Command on Apple's systems and Ctrl elsewhere. Menus show the first. */
  readonly keys?: readonly string[];
  /** Commands of a group stand together, between separators. */
  readonly group?: string;
  /** Where it is listed: `toolbar`, `canvas`, `object`, `connection`, `port`, `tree`, or a menu of the host's. */
  readonly menus?: readonly string[];
  /** Commands that give the same text here share a submenu. */
  readonly submenu?: CommandText;
  /** It changes the project, so a viewer does not have it. */
  readonly edits?: boolean;
  /** False keeps it out of the command palette. */
  readonly palette?: boolean;
  visible?(context: CommandContext): boolean;
  enabled?(context: CommandContext): boolean;
  checked?(context: CommandContext): boolean;
  /** What it throws, or rejects with, is shown to the user. */
  run(context: CommandContext): unknown;
}

/** @internal What `run` gives for a command that was still loading, and then turned out not to apply. */
export const declined = Symbol();
