import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { Layout, Silhouette, Subject, BoxView } from '../contract/decorator.js';
import { drawCompartment, measureCompartments, type Compartment, type Row } from '../parts/compartments.js';
import { nameLines } from '../parts/name.js';
import { preferredPaint } from '../parts/paint.js';
import { drawShape, shapePath } from '../parts/shapes.js';
import { drawLabel, labelAt } from '../parts/text.js';
import type { Theme } from '../theme/theme.js';

export interface ClassContent {
  readonly stereotype: string;
  readonly abstract: boolean;
  readonly attributes: readonly { readonly name: string; readonly type: string }[];
  /** The hue of the header. */
  readonly color: string;
}

export interface ClassLayout extends Layout {
  readonly content: ClassContent;
  readonly header: Compartment;
  readonly body: Compartment;
}

export function layOutClass(subject: Subject, content: ClassContent): ClassLayout {
  const style = { size: 12, weight: 600, italic: content.abstract, align: 'middle' } as const;
  const lines = nameLines(subject);
  const top: Row[] = lines.map((text) => ({ text, ...style }));
  if (content.stereotype) top.push({ text: `«${content.stereotype}»`, size: 10, align: 'middle' });
  const rows = content.attributes.map(({ name, type }) => ({ text: name, detail: type, size: 11 }));
  const resizable = subject.preferences.itemResizable;
  const least = (resizable && subject.preferredSize) || { width: 56, height: 0 };
  const { compartments, ...size } = measureCompartments([top, rows], least);
  const [header, body] = compartments as [Compartment, Compartment];
  const first = header.rows[0]?.y ?? 0;
  const label = labelAt(lines, { x: size.width / 2, y: 0 }, style);
  return { ...size, content, header, body, resizable, label: { ...label, y: first } };
}

export function classSilhouette(
  { preferences }: Subject,
  theme: Theme,
  { content }: ClassLayout,
): Silhouette {
  const tone = theme.tone(content.color);
  const { color, fillColor } = preferences;
  return {
    shape: 'rectangle',
    fill: fillColor && fillColor !== '#ffffff' ? theme.paper(fillColor) : tone.fill,
    stroke: color && color !== '#000000' ? theme.pen(color) : tone.stroke,
  };
}

export function classNameColor({ preferences }: Subject, theme: Theme): string {
  return theme.ink(preferences.nameColor, preferences.fillColor);
}

/** The name is left to the caller, which draws it at `layout.label`. */
export function drawClass(
  subject: Subject,
  { layout, theme, detail }: BoxView<ClassLayout>,
): SVGTemplateResult {
  const { preferences, object } = subject;
  const { header, body, content, width } = layout;
  const tone = theme.tone(content.color);
  const { stroke } = classSilhouette(subject, theme, layout);
  const dashed = subject.kind.metaKind === 'reference' && !!object && !object.target;
  const paint = preferredPaint(preferences, theme, { fill: theme.node, stroke, radius: 4, dashed });
  const filled = preferences.gradientFill || (preferences.fillColor ?? '#ffffff') !== '#ffffff';
  const text = classNameColor(subject, theme);
  const quiet = filled ? text : theme.muted;
  // The band has the box's corners above and square ones below.
  const corner = Math.max(0, Math.min((paint.radius ?? 0) - 0.5, header.height / 2, width / 2 - 1));
  const band =
    shapePath('rounded', width - 2, header.height - 1, 1, 1, corner) +
    shapePath('rectangle', width - 2, corner, 1, header.height - corner);
  const stereotype = content.stereotype ? header.rows.at(-1) : undefined;
  const full = detail === 'full';
  return svg`${drawShape('rounded', layout, paint)}${filled || (paint.radius ?? 0) > header.height / 2 ? nothing : svg`<path d=${band} fill=${tone.fill}/>`}${
    stereotype && full ? drawLabel(stereotype.label, filled ? text : tone.text) : nothing
  }${drawCompartment(full ? body : { ...body, rows: [] }, { rule: stroke, text, detail: quiet })}`;
}
