import { componentsFeature } from './components/components.js';
import { constraintFeature } from './constraints/feature.js';
import { editingFeature } from './loading/feature.js';
import { metamodelFeature } from './metamodeling/feature.js';
import { historyCommands } from './workspace/commands.js';
import type { Feature } from './workspace/workspace.js';

/** What every element's workspace starts with. A feature's folder adds one line here. */
export const builtInFeatures: readonly Feature[] = [
  { commands: historyCommands },
  componentsFeature,
  constraintFeature,
  metamodelFeature,
  editingFeature,
];
