import type { Canvas } from '../../canvas/canvas.js';
import type { Tool } from '../../canvas/tool.js';

/** How a canvas behaves in one mode. What it leaves unanswered falls to the normal tools. */
export interface ModeBehavior extends Pick<Tool, 'press' | 'cursor' | 'greyed' | 'overlay'> {
  readonly icon: string;
  /** A viewer does not have it. */
  readonly edits?: boolean;
  /** What the banner says. */
  hint(canvas: Canvas): string;
  enter?(canvas: Canvas): void;
}

/** Call after each operation: a mode that was entered for one ends. */
export function operationDone({ workspace }: Canvas): void {
  if (!workspace.modeIsSticky) workspace.setMode('normal');
}
