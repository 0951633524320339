// Lays out drawings with captions, for stories.
import type { GmeObject, Rect } from '@gme/core';
import { html, type SVGTemplateResult } from 'lit';
import { until } from 'lit/directives/until.js';
import { tokenTheme, type IconSource } from '../index.js';
import { paintShop } from './plant.js';

export type Exhibit = [caption: string, bounds: Partial<Rect>, drawing: SVGTemplateResult];

export function gallery(exhibits: Exhibit[]) {
  const layout = `display:flex;flex-wrap:wrap;align-items:end;gap:20px 12px;padding:20px;border-radius:10px;font:12px system-ui,sans-serif;background:${tokenTheme.canvas};color:${tokenTheme.muted}`;
  return html`<div .style=${layout}>
    ${exhibits.map(
      ([caption, { x = 0, y = 0, width = 112, height = 56 }, drawing]) =>
        html`<figure .style=${'margin:0;display:grid;justify-items:center'}>
          <svg
            role="img"
            aria-label=${caption}
            width=${width + 24}
            height=${height + 24}
            viewBox="${x - 12} ${y - 12} ${width + 24} ${height + 24}"
            font-family=${tokenTheme.font}
          >
            ${drawing}
          </svg>
          <figcaption>${caption}</figcaption>
        </figure>`,
    )}
  </div>`;
}

/** Draws objects as an editor would, once their icons and decorators are there. */
export function objectGallery(objects: [caption: string, object: GmeObject][], icons?: IconSource) {
  const { painter } = paintShop(icons);
  const draw = () =>
    objects.map(([caption, object]): Exhibit => {
      const figure = painter.figure(object, object.parent!.kind.aspects[0]!.name);
      return [caption, figure.bounds, figure.draw({ theme: tokenTheme })];
    });
  const shown = async () => {
    do draw();
    while (await painter.settled());
    return gallery(draw());
  };
  return html`${until(shown())}`;
}
