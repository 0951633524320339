import type { NamePosition, Size } from '@gme/core';
import type { Label, Subject, TextStyle } from '../contract/decorator.js';
import { labelAt, lineHeight, wrapWhere } from './text.js';

const LONGEST_NAME = 128;
const GAP = 4;

/** The name as it is shown: cut to a sane length, and broken as the `nameWrap` preference asks. */
export function nameLines({ name, preferences: { nameWrap } }: Subject): string[] {
  const shown = name.length > LONGEST_NAME ? `${Array.from(name).slice(0, LONGEST_NAME).join('')}…` : name;
  return nameWrap > 0 ? wrapWhere(shown, (line) => line.length <= nameWrap) : [shown];
}

/** Places lines at a point of the compass around a box, or at its centre. */
export function labelAround(
  lines: readonly string[],
  box: Size,
  position: NamePosition,
  style?: TextStyle,
): Label {
  const reach = (lines.length * lineHeight(style)) / 2 + GAP - 1;
  const align = position.includes('E') ? 'start' : position.includes('W') ? 'end' : 'middle';
  const x = align === 'start' ? box.width + GAP : align === 'end' ? -GAP : box.width / 2;
  const y = position.includes('N') ? -reach : position.includes('S') ? box.height + reach : box.height / 2;
  return labelAt(lines, { x, y }, style ? { ...style, align } : { align });
}

/** The name where the preferences put it, or null if they hide it. */
export function nameLabel(subject: Subject, box: Size, style?: TextStyle): Label | null {
  const { isNameEnabled, namePosition = 'S' } = subject.preferences;
  return isNameEnabled ? labelAround(nameLines(subject), box, namePosition, style) : null;
}
