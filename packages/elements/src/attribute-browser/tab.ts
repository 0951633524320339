import type { GmeObject } from '@gme/core';
import type { WorkspaceElement } from '../element/workspace-element.js';
import type { Form } from './form.js';

export type AttributeTab = 'attributes' | 'preferences' | 'properties' | 'registry';

/** What a tab draws from. */
export interface TabContext {
  readonly host: WorkspaceElement;
  readonly form: Form;
  /** The selection, or else the open model. Never empty. */
  readonly objects: readonly GmeObject[];
  /** One of the objects, or the element, cannot be edited. */
  readonly disabled: boolean;
}
