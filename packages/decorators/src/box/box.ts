import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { Decorator, BoxView } from '../contract/decorator.js';
import { drawGlyph, drawIcon } from '../parts/images.js';
import { preferredPaint } from '../parts/paint.js';
import { drawPorts } from '../parts/ports.js';
import { drawShape } from '../parts/shapes.js';
import { drawLabel, fitText, labelAt } from '../parts/text.js';
import { kindColor, kindMonogram } from '../theme/kind-look.js';
import type { Theme, Tone } from '../theme/theme.js';
import { emblemOf, layOutBox, type BoxLayout } from './box-layout.js';
import { EMBLEM_SIZE } from './card-layout.js';

const CAPTION = { size: 10, weight: 500 };

const SMALL_CAPTION = { size: 9, weight: 500 };

function toneOf({ look }: BoxLayout, theme: Theme): Tone {
  return theme.tone(kindColor(look.kind, look.preferences));
}

/** The default, two joined boxes, is written in place: a transform on every model would slow each frame. */
function drawModelGlyph(glyph: string | undefined, x: number, y: number, color: string): SVGTemplateResult {
  if (glyph) return drawGlyph(glyph, x, y, 20, color);
  const path = `M${x - 7} ${y - 6}h6v5h-6zm3 5v5h5m0-3h6v5h-6z`;
  return svg`<path d=${path} fill="none" stroke=${color} stroke-width="1.3" stroke-linejoin="round"/>`;
}

function drawEmblem(
  { layout, theme, detail }: BoxView<BoxLayout>,
  color: string,
): SVGTemplateResult | typeof nothing {
  const { look, width, height, ports } = layout;
  const emblem = emblemOf(layout);
  if (!emblem) return nothing;
  const { icon, kind, preferences } = look;
  const { x, y, room } = emblem;
  if (icon) {
    if (!layout.shape) return drawIcon(icon, { x: 0, y: 0, width, height }, theme);
    const most = preferences.shape ? EMBLEM_SIZE : height;
    const scale = Math.max(0, Math.min(1, room / icon.width, most / icon.height));
    const size = { width: Math.round(icon.width * scale), height: Math.round(icon.height * scale) };
    return drawIcon(
      icon,
      { x: Math.round(x - size.width / 2), y: Math.round(y - size.height / 2), ...size },
      theme,
    );
  }
  if (detail === 'low') return nothing;
  if (!preferences.shape && !ports && width >= 70 && height >= 50) {
    const caption = labelAt([fitText(kind.displayName, width - 12, CAPTION)], { x, y: y + 14 }, CAPTION);
    return svg`${drawModelGlyph(preferences.glyph, x, y - 8, color)}${drawLabel(caption, color)}`;
  }
  if (!preferences.shape && ports && width >= 70) {
    // Between columns of ports there is room for the glyph, and below short ones for the kind's name.
    const free = ports.every((port) => port.y + port.height <= height - 15);
    const caption = labelAt(
      [fitText(kind.displayName, width - 16, SMALL_CAPTION)],
      { x: width / 2, y: height - 10 },
      SMALL_CAPTION,
    );
    const glyph = room >= 24 ? drawModelGlyph(preferences.glyph, x, y, color) : nothing;
    return svg`${glyph}${free ? drawLabel(caption, color) : nothing}`;
  }
  const side = Math.min(room, height);
  if (side < 14) return nothing;
  if (preferences.glyph)
    return drawGlyph(preferences.glyph, x, y, preferences.shape ? side : Math.min(24, side * 0.7), color);
  const size = Math.min(14, Math.round(side * 0.36));
  return drawLabel(labelAt([kindMonogram(kind)], emblem, { size, weight: 600 }), color);
}

/** True where an icon fills the whole box. */
function isCovered({ shape, look: { icon }, ports, width, height }: BoxLayout): boolean {
  return !shape || (!!icon && !ports && icon.width >= width && icon.height >= height);
}

/** The default decorator: an icon, a tile or a shape, with ports. It follows every appearance preference. */
export const boxDecorator: Decorator<BoxLayout> = {
  id: 'MGA.BoxDecorator',
  measure: layOutBox,

  draw(subject, view) {
    const { layout, theme } = view;
    const { look, subtitle, header, width, height } = layout;
    const { preferences } = look;
    const { fillColor } = preferences;
    const tone = toneOf(layout, theme);
    const bare = isCovered(layout) && !fillColor && !preferences.gradientFill && !preferences.borderColor;
    let paint = preferredPaint(preferences, theme, {
      fill: bare ? (preferences.itemShadowCast ? theme.node : 'transparent') : tone.fill,
      stroke: bare ? undefined : tone.stroke,
      radius: bare ? Math.min(6, width / 6, height / 6) : Math.min(8, width / 4, height / 4),
      dashed: subject.kind.metaKind === 'reference' && !!subject.object && !subject.object.target,
    });
    // Corners rounder than the icon's would let it stick out of its plate.
    if (isCovered(layout)) paint = { ...paint, radius: Math.min(paint.radius ?? 0, 6) };
    const color = fillColor ? theme.ink(undefined, fillColor) : tone.text;
    // A set is a stack: a second sheet shows behind it.
    const stack =
      look.kind.metaKind === 'set' && !bare
        ? svg`<g transform="translate(3 -3)" opacity="0.6">${drawShape(layout.shape ?? 'rounded', layout, { ...paint, shadow: undefined })}</g>`
        : nothing;
    const rule = header
      ? svg`<path d="M1 ${header + 0.5}H${width - 1}" stroke=${paint.stroke} opacity="0.4"/>`
      : nothing;
    const caption =
      subtitle && view.detail === 'full'
        ? drawLabel(subtitle, preferences.shape ? color : theme.muted)
        : nothing;
    const ports = layout.ports ? drawPorts(subject, view, fillColor) : nothing;
    return svg`${stack}${drawShape(layout.shape ?? 'rounded', layout, paint)}${rule}${drawEmblem(view, color)}${caption}${ports}`;
  },

  silhouette(_, theme, layout) {
    const { fillColor, borderColor } = layout.look.preferences;
    const tone = toneOf(layout, theme);
    return {
      shape: layout.shape ?? 'rounded',
      fill: fillColor ? theme.paper(fillColor) : tone.fill,
      stroke: borderColor ? theme.pen(borderColor) : tone.stroke,
    };
  },

  nameColor({ preferences: { nameColor, namePosition } }, theme, { label, look }) {
    return theme.ink(nameColor, label || namePosition === 'C' ? look.preferences.fillColor : undefined);
  },
};
