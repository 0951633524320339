import { preferencesOf, type Rect } from '@gme/core';
import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { PortLayout, Subject, BoxView } from '../contract/decorator.js';
import { kindColor } from '../theme/kind-look.js';
import { drawIcon } from './images.js';
import { drawLabel, fitText, labelAt, textWidth } from './text.js';

const PITCH = 14;
const PORT_WIDTH = 10;
const PORT_HEIGHT = 12;
const LABEL_INSET = 14;
const STYLE = { size: 9.5, weight: 500 };

export interface LabelledPort extends PortLayout {
  readonly text?: string;
}

export interface PortColumns {
  readonly count: number;
  /** The room that the west and the east column take inside the box, labels included. */
  readonly west: number;
  readonly east: number;
  readonly height: number;
  /** How far labels reach outside the box. */
  readonly overhang: number;
  /** Puts the columns on the sides of a rectangle, each centred vertically. */
  place(area: Rect): LabelledPort[];
}

const NONE: PortColumns = { count: 0, west: 0, east: 0, height: 0, overhang: 0, place: () => [] };

/**
 * Measures a subject's ports as two columns, following the port preferences.
 * Where `portLabelLength` is unset, labels are cut so that both columns' fit in `labelRoom` pixels.
 */
export function portColumns(subject: Subject, { labelRoom = 240, pitch = PITCH } = {}): PortColumns {
  const { ports } = subject;
  if (ports.length === 0) return NONE;
  const { portLabelLength: length, portLabelInside } = subject.preferences;
  const rows = { west: 0, east: 0 };
  const widest = { west: 0, east: 0 };
  const entries = ports.map(({ object, side }) => {
    const text = length ? Array.from(object.name).slice(0, length).join('') : object.name;
    widest[side] = Math.max(widest[side], textWidth(text, STYLE));
    return { object, side, text, row: rows[side]++ };
  });
  if (length === undefined && widest.west + widest.east > labelRoom) {
    // Each side gets half, and whatever the other leaves of its own.
    widest.west = Math.min(widest.west, Math.max(Math.floor(labelRoom / 2), labelRoom - widest.east));
    widest.east = Math.min(widest.east, labelRoom - widest.west);
    for (const entry of entries) entry.text = fitText(entry.text, widest[entry.side], STYLE);
  }
  const room = (side: 'west' | 'east'): number =>
    rows[side] ? LABEL_INSET + (portLabelInside ? widest[side] : 0) : 0;
  return {
    count: ports.length,
    west: room('west'),
    east: room('east'),
    height: Math.max(rows.west, rows.east) * pitch,
    overhang: portLabelInside ? 0 : Math.max(widest.west, widest.east) + 4,
    place: (area) =>
      entries.map(({ object, side, text, row }) => ({
        object,
        side,
        text,
        x: side === 'west' ? area.x : area.x + area.width - PORT_WIDTH,
        y: Math.round(area.y + area.height / 2 + (row + 0.5 - rows[side] / 2) * pitch) - PORT_HEIGHT / 2,
        width: PORT_WIDTH,
        height: PORT_HEIGHT,
      })),
  };
}

const INWARD = { west: [1, 0], east: [-1, 0], north: [0, 1], south: [0, -1] } as const;

function drawPort(subject: Subject, port: LabelledPort, { theme }: BoxView): SVGTemplateResult {
  const preferences = preferencesOf(port.object);
  const icon = subject.icon(preferences.porticon) ?? subject.icon(preferences.icon);
  const [dx, dy] = INWARD[port.side];
  if (icon)
    return drawIcon(
      icon,
      { x: port.x + dx * 2, y: port.y + dy * 2, width: port.width, height: port.height - 1 },
      theme,
    );
  // A tab with a round end, growing inward from the edge on which connections arrive.
  const x = port.x + (port.width * (1 - dx)) / 2;
  const y = port.y + (port.height * (1 - dy)) / 2;
  const path = `M${x + dy * 4} ${y - dx * 4}l${dx * 5} ${dy * 5}a4 4 0 0 1 ${-dy * 8} ${dx * 8}l${-dx * 5} ${-dy * 5}z`;
  // A language that designs its boxes gets ports to match; elsewhere colour is what tells their kinds apart.
  const matches = subject.preferences.shape && !preferences.color;
  const color = matches
    ? kindColor(subject.kind, subject.preferences)
    : kindColor(port.object.kind, preferences);
  return svg`<path d=${path} fill=${theme.tone(color).stroke}/>`;
}

/** Draws the ports of `view.layout`, with their icons and labels. `background` is the file's colour behind them. */
export function drawPorts(subject: Subject, view: BoxView, background?: string): SVGTemplateResult {
  const { portLabelInside: inside, portColor } = subject.preferences;
  const { theme } = view;
  const behind = inside ? background : undefined;
  const color = portColor || behind ? theme.ink(portColor, behind) : theme.muted;
  const ports: readonly LabelledPort[] = view.layout.ports ?? [];
  return svg`${ports.map((port) => {
    const west = port.side === 'west';
    const reach = inside ? LABEL_INSET : -4;
    const at = {
      x: west ? port.x + reach : port.x + port.width - reach,
      y: port.y + port.height / 2 - (inside ? 0 : 7),
    };
    const label =
      port.text && view.detail === 'full'
        ? drawLabel(labelAt([port.text], at, { ...STYLE, align: west === inside ? 'start' : 'end' }), color)
        : nothing;
    return svg`${drawPort(subject, port, view)}${label}`;
  })}`;
}
