import type { Rect, Size } from '@gme/core';
import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { Label, TextStyle } from '../contract/decorator.js';
import { drawLabel, labelAt, lineHeight, textWidth } from './text.js';

/** A line in a compartment: `text` where `align` puts it (left by default), and `detail` at the right. */
export interface Row extends TextStyle {
  readonly text: string;
  readonly detail?: string;
}

export interface PlacedRow extends Rect {
  readonly label: Label;
  readonly detail: Label | undefined;
}

export interface Compartment extends Rect {
  readonly rows: readonly PlacedRow[];
}

export interface Compartments extends Size {
  readonly compartments: readonly Compartment[];
  /** The least size that holds the text. */
  readonly minimumSize: Size;
}

const SIDE_PADDING = 7;
const PADDING = 4;
const DETAIL_GAP = 10;

/** Stacks groups of rows, as in a class box. Room beyond what they need goes to the last one. */
export function measureCompartments(groups: readonly (readonly Row[])[], least?: Size): Compartments {
  const heightOf = (rows: readonly Row[]): number =>
    rows.reduce((sum, row) => sum + lineHeight(row), 2 * PADDING);
  let widest = 0;
  for (const row of groups.flat()) {
    widest = Math.max(
      widest,
      textWidth(row.text, row) + (row.detail ? DETAIL_GAP + textWidth(row.detail, row) : 0),
    );
  }
  // An even width puts the middle, where lines meet it, on a whole pixel.
  const minimumSize = {
    width: widest + (widest % 2) + 2 * SIDE_PADDING,
    height: groups.reduce((sum, rows) => sum + heightOf(rows), 0),
  };
  const width = Math.max(minimumSize.width, least?.width ?? 0);
  const height = Math.max(minimumSize.height, least?.height ?? 0);
  let top = 0;
  const compartments = groups.map((group, index): Compartment => {
    const area = {
      x: 0,
      y: top,
      width,
      height: index === groups.length - 1 ? height - top : heightOf(group),
    };
    let y = top + PADDING;
    top += area.height;
    const rows = group.map((row): PlacedRow => {
      const { align = 'start' } = row;
      const place = { x: SIDE_PADDING, y, width: width - 2 * SIDE_PADDING, height: lineHeight(row) };
      const middle = y + place.height / 2;
      const x = align === 'start' ? SIDE_PADDING : align === 'end' ? width - SIDE_PADDING : width / 2;
      y += place.height;
      return {
        ...place,
        label: labelAt([row.text], { x, y: middle }, { ...row, align }),
        detail: row.detail
          ? labelAt([row.detail], { x: width - SIDE_PADDING, y: middle }, { ...row, align: 'end' })
          : undefined,
      };
    });
    return { ...area, rows };
  });
  return { width, height, minimumSize, compartments };
}

/** Draws the rows of one compartment, and the rule above it unless it is the first. */
export function drawCompartment(
  { y, width, rows }: Compartment,
  colors: { readonly rule: string; readonly text: string; readonly detail: string },
): SVGTemplateResult {
  return svg`${y > 0 ? svg`<path d="M1 ${y + 0.5}H${width - 1}" stroke=${colors.rule}/>` : nothing}${rows.map(
    (row) =>
      svg`${drawLabel(row.label, colors.text)}${row.detail ? drawLabel(row.detail, colors.detail) : nothing}`,
  )}`;
}
