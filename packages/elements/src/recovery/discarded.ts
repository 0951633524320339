import type { Project } from '@gme/core';

/** Projects whose unsaved edits the user has given up. Closing one deletes its draft, unless it is edited first. */
export const discarded = new WeakSet<Project>();
