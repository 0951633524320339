import { svg } from 'lit';
import { badgeOf, hasBadges } from '../canvas/badges.js';
import type { Tool } from '../canvas/tool.js';
import { rectOfTerminal } from './terminals.js';

/** From far away, more badges than this would only hide the diagram. */
const mostBadges = 300;

/** Draws the workspace's badges. They shrink less than the diagram does. */
export const badgeTool: Tool = {
  overlay(canvas) {
    const { workspace, diagram, stage, pixel } = canvas;
    if (!hasBadges(workspace)) return undefined;
    const marked = [...diagram.boxesIn(stage.area), ...diagram.linesIn(stage.area)].flatMap((item) => {
      const badge = badgeOf(workspace, item.object);
      return badge ? [{ badge, rect: rectOfTerminal({ item }, canvas) }] : [];
    });
    const scale = pixel * Math.min(1, 0.4 + 1 / pixel);
    return svg`${marked.slice(0, mostBadges).map(({ badge, rect }) => {
      const sign = badge.severity === 'info' ? 'M0-3.5v.01M0-.5v4' : 'M0-3.5v4M0 3.5v.01';
      return svg`<g class="badge ${badge.severity}" data-tip=${badge.text}
        transform="translate(${rect.x + rect.width} ${rect.y}) scale(${scale})"
        ><circle r="8"></circle><path d=${sign}></path></g>`;
    })}`;
  },
};
