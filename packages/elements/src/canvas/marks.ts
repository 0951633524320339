import { svg, type SVGTemplateResult } from 'lit';
import { badgeTool } from './badge-tool.js';
import type { Canvas } from './canvas.js';
import { selectionTool } from './frames.js';

export function drawMarks(canvas: Canvas): SVGTemplateResult {
  return svg`${selectionTool.overlay!(canvas)}${badgeTool.overlay!(canvas)}`;
}
