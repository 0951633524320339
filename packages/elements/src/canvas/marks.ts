import { svg, type SVGTemplateResult } from 'lit';
import { badgeTool } from '../tools/badges.js';
import { selectionTool } from '../tools/frames.js';
import type { Canvas } from './canvas.js';

export function drawMarks(canvas: Canvas): SVGTemplateResult {
  return svg`${selectionTool.overlay!(canvas)}${badgeTool.overlay!(canvas)}`;
}
