import type { ShapeName, Size } from '@gme/core';
import type { Subject } from '../contract/decorator.js';
import { nameLines } from '../parts/name.js';
import { portColumns } from '../parts/ports.js';
import { fitText, labelAt, lineHeight, measureLines, textWidth, wrapText } from '../parts/text.js';
import type { BoxLayout, Look } from './box-layout.js';

const NAME_STYLE = { size: 13, weight: 600 };
export const SUBTITLE_STYLE = { size: 11 };
/** The side of the square that a glyph or an icon takes on a card. */
export const EMBLEM_SIZE = 20;
const WIDEST_TEXT = 168;
const GRID = 14;

/** How much larger than its text a shape must be: factors for width and height, then padding for each. */
const ROOM: Partial<Record<ShapeName, [number, number, number, number]>> = {
  pill: [1, 1, 38, 18],
  ellipse: [1.25, 1.4, 22, 22],
  diamond: [1.5, 2, 30, 30],
  triangle: [2, 2.2, 20, 24],
  hexagon: [1, 1, 44, 20],
  parallelogram: [1, 1, 48, 20],
  cylinder: [1, 1, 28, 36],
};

/** Lays out a box that has the `shape` preference: the name is inside, and the box grows to hold it. */
export function layOutCard(
  subject: Subject,
  look: Look,
  wanted: ShapeName,
  subtitleText: string,
  chosen: Size | undefined,
  resizable: boolean,
): BoxLayout {
  const { isNameEnabled, namePosition = 'C', nameWrap } = subject.preferences;
  const columns = portColumns(subject, { pitch: 21 });
  // Ports need straight sides.
  const shape = columns.count > 0 && wanted !== 'rectangle' ? 'rounded' : wanted;
  const [widthFactor, heightFactor, widthPadding, heightPadding] = ROOM[shape] ?? [1, 1, 26, 18];
  const emblemRoom = look.icon || look.preferences.glyph ? EMBLEM_SIZE + 8 : 0;
  const inside = isNameEnabled && namePosition === 'C';
  const widest = chosen
    ? Math.max(40, (chosen.width - widthPadding) / widthFactor - emblemRoom)
    : WIDEST_TEXT;
  let lines = inside ? nameLines(subject) : [];
  if (lines[0] && nameWrap <= 0 && textWidth(lines[0], NAME_STYLE) > widest)
    lines = wrapText(lines[0], widest, NAME_STYLE);
  const subtitle = fitText(subtitleText, widest, SUBTITLE_STYLE);
  const name = measureLines(lines, NAME_STYLE);
  const textHeight = name.height + (subtitle ? lineHeight(SUBTITLE_STYLE) : 0);
  const textRoom = Math.max(name.width, textWidth(subtitle, SUBTITLE_STYLE));
  const contentWidth = textRoom ? textRoom + emblemRoom : 0;
  const header = textHeight ? Math.ceil(textHeight * heightFactor + heightPadding) : 0;

  const minimumSize = {
    width: Math.max(
      textRoom ? Math.ceil(contentWidth * widthFactor + widthPadding) : 8,
      columns.count && columns.west + columns.east + 16,
    ),
    height: Math.max(8, header + (columns.count && columns.height + 8)),
  };
  const given = chosen ?? look.preferences.size;
  const floor = given ?? (textRoom ? { width: 84, height: 42 } : { width: 42, height: 42 });
  // Sizes step by two grid cells, so that the centres of boxes on the grid can line up.
  const grow = (least: number, needed: number): number =>
    needed <= least ? least : chosen ? needed : Math.ceil(needed / GRID) * GRID;
  const width = grow(floor.width, minimumSize.width);
  const height = grow(floor.height, minimumSize.height);

  const headerHeight = columns.count
    ? header
      ? Math.max(header, Math.min(header + 8, height - columns.height - 8))
      : 0
    : height;
  const middle = headerHeight / 2 + (shape === 'cylinder' ? 4 : shape === 'triangle' ? height / 5 : 0);
  const top = middle - textHeight / 2;
  const boxy = shape === 'rounded' || shape === 'rectangle';
  const left = boxy && emblemRoom ? 12 : (width - contentWidth) / 2;
  const align = emblemRoom ? 'start' : 'middle';
  const x = emblemRoom ? left + emblemRoom : width / 2;
  return {
    width,
    height,
    look,
    shape,
    label: inside ? labelAt(lines, { x, y: top + name.height / 2 }, { ...NAME_STYLE, align }) : undefined,
    subtitle: subtitle
      ? labelAt([subtitle], { x, y: top + name.height + 7 }, { ...SUBTITLE_STYLE, align })
      : undefined,
    emblem: emblemRoom
      ? {
          x: textRoom ? left + EMBLEM_SIZE / 2 : width / 2,
          y: textRoom ? middle : height / 2,
          room: EMBLEM_SIZE,
        }
      : undefined,
    header: columns.count ? headerHeight : undefined,
    ports: columns.count
      ? columns.place({ x: 0, y: headerHeight, width, height: height - headerHeight })
      : undefined,
    resizable,
    minimumSize: resizable
      ? { width: Math.min(minimumSize.width, 84), height: minimumSize.height }
      : minimumSize,
    overhang: columns.overhang,
  };
}
