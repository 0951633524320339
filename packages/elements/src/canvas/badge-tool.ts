import { svg } from 'lit';
import { badgeOf, hasBadges } from './badges.js';
import { rectOfTerminal, terminalsOn, type Terminal } from './terminals.js';
import type { Tool } from './tool.js';

/** From far away, more badges than this would only hide the diagram. */
const mostBadges = 300;

/** Draws the workspace's badges on boxes, ports and lines. They shrink less than the diagram does. */
export const badgeTool: Tool = {
  overlay(canvas) {
    const { workspace, diagram, stage, pixel } = canvas;
    if (!hasBadges(workspace)) return undefined;
    const places = [...diagram.boxesIn(stage.area), ...diagram.linesIn(stage.area)].flatMap(
      (item): Terminal[] => (item.type === 'box' && !stage.far ? terminalsOn(item) : [{ item }]),
    );
    const marked = places.flatMap((place) => {
      const badge = badgeOf(workspace, (place.port ?? place.item).object);
      return badge ? [{ badge, place }] : [];
    });
    return svg`${marked.slice(0, mostBadges).map(({ badge, place }) => {
      const { x, y, width } = rectOfTerminal(place, canvas);
      const { port } = place;
      // A port's badge stands outside the box, where it leaves the port free to drag from.
      const left = port?.side === 'west' ? x - 6 : x + width + (port ? 6 : 0);
      const scale = pixel * Math.min(1, 0.4 + 1 / pixel) * (port ? 0.7 : 1);
      const sign = badge.severity === 'info' ? 'M0-3.5v.01M0-.5v4' : 'M0-3.5v4M0 3.5v.01';
      return svg`<g class="badge ${badge.severity}" data-tip=${badge.text}
        transform="translate(${left} ${y}) scale(${scale})"><circle r="8"></circle><path d=${sign}></path></g>`;
    })}`;
  },
};
