import type { Workspace } from '@gme/elements';
import { createContext, type Context } from 'react';

/** The workspace of the nearest component above. Undefined until that has mounted. */
export const WorkspaceContext: Context<Workspace | undefined> = createContext<Workspace | undefined>(
  undefined,
);
