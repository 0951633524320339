import type { GeneratedFile, GmeObject, Interpreter, Project, ProjectFormat, Transaction } from '@gme/core';

/** The project was edited, also by undo, redo or a collaborator. */
export type GmeChangeEvent = CustomEvent<{ readonly project: Project; readonly transaction: Transaction }>;
export type GmeSelectEvent = CustomEvent<{ readonly selection: readonly GmeObject[] }>;
/** A project could not be opened, or a command failed. A refused edit is not an error. */
export type GmeErrorEvent = CustomEvent<{ readonly error: Error; readonly message: string }>;
/** Another project is open. */
export type GmeLoadEvent = CustomEvent<{ readonly project: Project }>;

/** The user saves in the workbench. A host that cancels it stores `text` itself. */
export type GmeSaveEvent = CustomEvent<{
  readonly project: Project;
  readonly format: ProjectFormat;
  readonly fileName: string;
  readonly text: string;
  /** Call once `text` is stored. The project counts as saved, unless it has been edited meanwhile. */
  markSaved(): void;
}>;
/** An interpreter has generated files. A host that cancels it takes them, and the user is not offered them. */
export type GmeGenerateEvent = CustomEvent<{
  readonly interpreter: Interpreter;
  readonly files: readonly GeneratedFile[];
}>;

export interface GmeEventMap {
  'gme-change': GmeChangeEvent;
  'gme-select': GmeSelectEvent;
  'gme-error': GmeErrorEvent;
  'gme-load': GmeLoadEvent;
  'gme-save': GmeSaveEvent;
  'gme-generate': GmeGenerateEvent;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges our events into the DOM's map
  interface GlobalEventHandlersEventMap extends GmeEventMap {}
}

/** Events bubble, but stay inside the shadow root of a host that wraps our elements. False if cancelled. */
export function fire<Name extends keyof GmeEventMap>(
  target: Element,
  name: Name,
  detail: GmeEventMap[Name]['detail'],
): boolean {
  const cancelable = name === 'gme-save' || name === 'gme-generate';
  return target.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, cancelable }));
}
