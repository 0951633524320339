import type { Point, Rect } from '@gme/core';

export function appendElement<K extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: K,
  className: string,
): HTMLElementTagNameMap[K] {
  const element = parent.ownerDocument.createElement(tag);
  element.className = className;
  return parent.appendChild(element);
}

export function createSvg(tag: 'svg' | 'g'): SVGElement {
  return document.createElementNS('http://www.w3.org/2000/svg', tag);
}

/** Whether an event comes from a control, such as a decorator's own input, that must be left to itself. */
export function isFromControl(event: Event): boolean {
  const path = event.composedPath();
  return path
    .slice(0, path.indexOf(event.currentTarget!))
    .some((node) =>
      (node as Element).matches?.('input, textarea, select, button, a[href], [contenteditable]'),
    );
}

export function rectPath({ x, y, width, height }: Rect): string {
  return `M${x} ${y}h${width}v${height}h${-width}z`;
}

export function linePath(points: readonly Point[]): string {
  return points.map(({ x, y }, i) => `${i ? 'L' : 'M'}${x} ${y}`).join('');
}
