import type { ShapeName, Size } from '@gme/core';
import { nothing, svg, type SVGTemplateResult } from 'lit';

/** How far the sides of a hexagon and a parallelogram lean. */
export function slantOf(width: number, height: number): number {
  return Math.min(height / 4 + 2, width / 4);
}

/** SVG path data for an outline that fills a rectangle. `radius` rounds the corners of `rounded`. */
export function shapePath(shape: ShapeName, width: number, height: number, x = 0, y = 0, radius = 8): string {
  const [halfWidth, halfHeight] = [width / 2, height / 2];
  const slant = slantOf(width, height);
  switch (shape) {
    case 'rectangle':
      return `M${x} ${y}h${width}v${height}h${-width}z`;
    case 'ellipse':
      return `M${x} ${y + halfHeight}a${halfWidth} ${halfHeight} 0 0 1 ${width} 0a${halfWidth} ${halfHeight} 0 0 1 ${-width} 0z`;
    case 'diamond':
      return `M${x + halfWidth} ${y}l${halfWidth} ${halfHeight} ${-halfWidth} ${halfHeight} ${-halfWidth} ${-halfHeight}z`;
    case 'triangle':
      return `M${x + halfWidth} ${y}l${halfWidth} ${height}h${-width}z`;
    case 'hexagon':
      return `M${x + slant} ${y}h${width - 2 * slant}l${slant} ${halfHeight} ${-slant} ${halfHeight}H${x + slant}L${x} ${y + halfHeight}z`;
    case 'parallelogram':
      return `M${x + slant} ${y}H${x + width}l${-slant} ${height}H${x}z`;
    case 'cylinder': {
      const lid = Math.min(7, height / 4);
      return `M${x} ${y + lid}a${halfWidth} ${lid} 0 0 1 ${width} 0v${height - 2 * lid}a${halfWidth} ${lid} 0 0 1 ${-width} 0z`;
    }
    case 'note': {
      const fold = Math.min(12, halfWidth, halfHeight);
      return `M${x} ${y}h${width - fold}l${fold} ${fold}V${y + height}H${x}z`;
    }
    default: {
      const corner = Math.max(0, Math.min(shape === 'pill' ? Infinity : radius, halfWidth, halfHeight));
      const arc = (dx: number, dy: number): string =>
        `a${corner} ${corner} 0 0 1 ${dx * corner} ${dy * corner}`;
      return `M${x + corner} ${y}H${x + width - corner}${arc(1, 1)}V${y + height - corner}${arc(-1, 1)}H${x + corner}${arc(-1, -1)}V${y + corner}${arc(1, -1)}z`;
    }
  }
}

/** The lines inside a cylinder and a note. */
function innerLines(shape: ShapeName, width: number, height: number): string {
  const lid = Math.min(7, height / 4);
  if (shape === 'cylinder') return `M${width + 0.5} ${lid + 0.5}a${width / 2} ${lid} 0 0 1 ${-width} 0`;
  const fold = Math.min(12, width / 2, height / 2);
  return shape === 'note' ? `M${width + 0.5} ${fold + 0.5}h${-fold}v${-fold}h0v${fold}` : '';
}

export interface Gradient {
  /** The colour that the fill turns into. */
  readonly to: string;
  /** Degrees clockwise; 0 runs from left to right. */
  readonly direction?: number;
}

export interface Shadow {
  readonly color?: string;
  readonly depth?: number;
  /** Degrees clockwise; 0 falls to the right. */
  readonly direction?: number;
}

export interface Paint {
  readonly fill: string;
  readonly stroke?: string;
  readonly strokeWidth?: number;
  readonly dashed?: boolean;
  readonly radius?: number;
  readonly gradient?: Gradient;
  readonly shadow?: Shadow;
}

/** An id that follows from what it names, so that repeats in one document are harmless. */
export function definitionId(content: string): string {
  let hash = 2166136261;
  for (let index = 0; index < content.length; index++)
    hash = Math.imul(hash ^ content.charCodeAt(index), 16777619);
  return `gme-${(hash >>> 0).toString(36)}`;
}

function offset(degrees: number, length: number): [number, number] {
  const angle = (degrees * Math.PI) / 180;
  return [Math.round(Math.cos(angle) * length * 100) / 100, Math.round(Math.sin(angle) * length * 100) / 100];
}

/** Two faint strokes stand in for a blur, which would be slow to paint by the thousand. */
function drawShadow(
  path: string,
  { color = '#000000', depth = 9, direction = 45 }: Shadow,
): SVGTemplateResult {
  const [dx, dy] = offset(direction, Math.min(depth, 60) / 4);
  return svg`<g transform="translate(${dx} ${dy})" fill=${color} stroke=${color} stroke-linejoin="round"><path d=${path} opacity="0.06" stroke-width="3"/><path d=${path} opacity="0.12" stroke="none"/></g>`;
}

/** Draws an outline from (0, 0), with its stroke inside the size and on whole pixels. */
export function drawShape(shape: ShapeName, size: Size, paint: Paint): SVGTemplateResult {
  const { fill, stroke = 'none', gradient, shadow } = paint;
  const [width, height] = [size.width - 1, size.height - 1];
  const outline = shapePath(shape, width, height, 0.5, 0.5, paint.radius);
  const id = gradient && definitionId(`${fill} ${gradient.to} ${gradient.direction}`);
  const lines = innerLines(shape, width, height);
  const body = svg`<path d=${outline} fill=${id ? `url(#${id})` : fill} stroke=${stroke} stroke-width=${paint.strokeWidth ?? nothing} stroke-dasharray=${paint.dashed ? '4 3' : nothing} stroke-linejoin="round"/>`;
  if (!gradient && !shadow && !lines) return body;
  const [dx, dy] = offset(gradient?.direction ?? 0, 0.5);
  return svg`${shadow && shadow.depth !== 0 ? drawShadow(outline, shadow) : nothing}${
    gradient
      ? svg`<linearGradient id=${id} x1=${0.5 - dx} y1=${0.5 - dy} x2=${0.5 + dx} y2=${0.5 + dy}><stop stop-color=${fill}/><stop offset="1" stop-color=${gradient.to}/></linearGradient>`
      : nothing
  }${body}${lines ? svg`<path d=${lines} fill="none" stroke=${stroke}/>` : nothing}`;
}
