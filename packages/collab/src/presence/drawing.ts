import type { GmeObject, Point } from '@gme/core';
import { linePath, textWidth } from '@gme/decorators';
import type { OverlayView } from '@gme/elements/classes';
import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { Person } from './awareness.js';

const FONT_SIZE = 11;

/** White or black, whichever is easier to read on a `#rrggbb` colour. */
export function inkOn(color: string): string {
  const channel = (start: number): number => (parseInt(color.slice(start, start + 2), 16) / 255) ** 2.2;
  return 0.2126 * channel(1) + 0.7152 * channel(3) + 0.0722 * channel(5) > 0.18 ? '#000' : '#fff';
}

/** The others' selections, and above them the pointers of those who look at the same diagram. */
export function drawPeople(
  people: readonly Person[],
  view: OverlayView,
  guest: string,
  isSelectedHere: (object: GmeObject) => boolean,
): SVGTemplateResult {
  const rings = new Map<GmeObject, number>();
  const selections = people.map(({ selection, color }) => {
    const outlines = selection.map((object) => {
      rings.set(object, (rings.get(object) ?? Number(isSelectedHere(object))) + 1);
      return drawOutline(object, rings.get(object)!, view);
    });
    return svg`<g class="peer-selection" stroke=${color}>${outlines}</g>`;
  });
  const pointers = people.map(({ model, aspectName, pointer, name, color }) =>
    pointer && model === view.model && aspectName === view.aspectName
      ? drawPointer(pointer, name || guest, color, view.pixel)
      : nothing,
  );
  return svg`${selections}${pointers}`;
}

/** Each further person who has selected an object gets a wider ring, outside one's own. */
function drawOutline(object: GmeObject, ring: number, view: OverlayView): SVGTemplateResult | undefined {
  const route = view.routeOf(object);
  if (route)
    return svg`<path d=${linePath(route)} stroke-width="6" stroke-linecap="round" opacity="0.4"></path>`;
  const rect = view.rectOf(object);
  const gap = 3 * ring * Math.min(view.pixel, 2);
  return (
    rect &&
    svg`<rect x=${rect.x - gap} y=${rect.y - gap} width=${rect.width + 2 * gap} height=${rect.height + 2 * gap}
      rx=${gap + 5} stroke-width=${2 * view.pixel}></rect>`
  );
}

function drawPointer({ x, y }: Point, name: string, color: string, pixel: number): SVGTemplateResult {
  return svg`<g class="peer-pointer" transform="translate(${x} ${y}) scale(${pixel})" fill=${color} stroke="none">
    <path d="M0 0v15l4.2-3.9 6.3-.4z" stroke="#fff" stroke-width="1.2"></path>
    <rect x="9" y="15" width=${textWidth(name, { size: FONT_SIZE }) + 14} height="19" rx="5"></rect>
    <text x="16" y="28.5" font-size=${FONT_SIZE} direction="ltr" fill=${inkOn(color)}>${name}</text>
  </g>`;
}
