import { overlayTool } from '../canvas/overlays.js';
import type { Tool } from '../canvas/tool.js';
import { waitingTool } from '../editing/loading/waiting-tool.js';
import { badgeTool } from './badges.js';
import { connectTool } from './connect.js';
import { decoratorTool } from './decorator.js';
import { insertTool } from './insert.js';
import { marqueeTool } from './marquee.js';
import { moveTool } from './move.js';
import { navigateTool } from './navigate.js';
import { openTool } from './open.js';
import { panTool } from './pan.js';
import { selectionTool } from './selection.js';

/** Every canvas starts with these. An earlier tool is asked first, and a later one's overlay is on top. */
export const builtInTools: readonly Tool[] = [
  panTool,
  selectionTool,
  waitingTool,
  decoratorTool,
  connectTool,
  moveTool,
  marqueeTool,
  insertTool,
  openTool,
  navigateTool,
  badgeTool,
  overlayTool,
];
