import type { GmeObject } from '@gme/core';
import type { DiagramLine } from '@gme/core/internal';
import type { GmeAttributeBrowser } from '../../attribute-browser/attribute-browser.js';
import type { Canvas } from '../../canvas/canvas.js';
import { forwardIcon, infoIcon } from '../../icons/icons.js';
import type { MenuEntry, MenuItem } from '../../popups/index.js';
import { text } from '../messages.js';

/** A longer list is better served by the search. */
const mostPlaces = 15;

function panel<Element extends HTMLElement>(tag: string, { workspace }: Canvas): Element | undefined {
  return [...workspace.elements].find((each) => each.localName === tag && each.checkVisibility()) as Element;
}

/** Shows an object where it is on this canvas, or else in its own model. */
function goTo(object: GmeObject, canvas: Canvas): unknown {
  const rect = canvas.diagram.rectOf(object);
  if (!rect) return canvas.workspace.reveal(object);
  canvas.workspace.select([object]);
  return canvas.reveal(rect);
}

/** All that an object leads to, and all that leads to it. */
export function goToItem(object: GmeObject, canvas: Canvas): MenuItem {
  const { diagram, workspace } = canvas;
  const words = text(canvas);
  const place = (label: string, target: GmeObject): MenuItem => ({ label, run: () => goTo(target, canvas) });
  const farEnd = (line: DiagramLine, end: 'src' | 'dst', word: (name: string) => string): MenuItem => {
    const holder = (end === 'src' ? line.from : line.to)!;
    const { target } = line.object[end]!;
    const name = holder === target ? target.name : words.withPort(holder.name, target.name);
    return place(word(name), diagram.boxWithPort(target)?.object === holder ? target : holder);
  };
  const own = diagram.lineOf(object);
  const holder = diagram.boxOf(object) || own ? undefined : diagram.boxWithPort(object)?.object;
  const lines = diagram.linesAt(holder ?? object);
  const leaving = lines.filter((line) => (holder ? line.object.src?.target : line.from) === object);
  const arriving = lines.filter((line) => (holder ? line.object.dst?.target : line.to) === object);
  const groups: MenuItem[][] = [
    own ? [farEnd(own, 'src', words.source), farEnd(own, 'dst', words.destination)] : [],
    leaving.map((line) => farEnd(line, 'dst', words.outgoing)),
    arriving.map((line) => farEnd(line, 'src', words.incoming)),
    object.referrers.map((referrer) => place(words.referrer(referrer.path), referrer)),
    object.derived.map((each) =>
      place((each.isInstance ? words.instanceAt : words.subtypeAt)(each.path), each),
    ),
    holder ? [{ label: words.showInParent, run: () => workspace.reveal(object) }] : [],
  ];
  const items = groups.flatMap((group): MenuEntry[] => [...group.slice(0, mostPlaces), 'separator']);
  return { label: words.goTo, icon: forwardIcon, items };
}

/** Opens the attribute browser's tabs on objects, if the page has one. */
export function inspectItem(objects: readonly GmeObject[], canvas: Canvas): MenuItem {
  const words = text(canvas);
  const browser = panel<GmeAttributeBrowser>('gme-attribute-browser', canvas);
  const tabs = (['attributes', 'preferences', 'properties', 'registry'] as const).filter((tab) =>
    browser?.tabs?.includes(tab),
  );
  const open = (tab: (typeof tabs)[number]): void => {
    canvas.workspace.select(objects);
    browser!.tab = tab;
  };
  return {
    label: words.inspect,
    icon: infoIcon,
    items: tabs.map((tab) => ({ label: words[tab], run: () => open(tab) })),
  };
}
