import type { Size } from '../geometry/shapes.js';
import type { MetaKind } from '../paradigm/paradigm.js';

/** In the order of GME's numbers for them. */
export const NAME_POSITIONS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW', 'C'] as const;
const END_STYLES = [
  'butt',
  'arrow',
  'diamond',
  'empty diamond',
  'apex',
  'empty apex',
  'bullet',
  'empty bullet',
  'left half arrow',
  'right half arrow',
] as const;
const SHAPES = [
  'rounded',
  'rectangle',
  'pill',
  'ellipse',
  'diamond',
  'triangle',
  'hexagon',
  'parallelogram',
  'cylinder',
  'note',
] as const;

export type NamePosition = (typeof NAME_POSITIONS)[number];
export type EndStyle = (typeof END_STYLES)[number];
export type ShapeName = (typeof SHAPES)[number];

/** Preferences by their registry keys. Colours are `#rrggbb`. Unset optional ones are the decorator's choice. */
export interface Preferences {
  readonly color?: string;
  readonly nameColor?: string;
  readonly help?: string;
  readonly description?: string;
  readonly decorator?: string;
  readonly namePosition?: NamePosition;
  readonly isNameEnabled: boolean;
  readonly nameWrap: number;
  readonly icon?: string;
  readonly porticon?: string;
  readonly subTypeIcon?: string;
  readonly instanceIcon?: string;
  readonly nullRefIcon?: string;
  readonly fillColor?: string;
  readonly gradientFill: boolean;
  readonly gradientColor?: string;
  readonly gradientDirection: number;
  readonly itemShadowCast: boolean;
  readonly shadowColor?: string;
  readonly shadowThickness: number;
  readonly shadowDirection: number;
  readonly roundCornerRect?: boolean;
  readonly roundCornerRadius: number;
  readonly itemResizable: boolean;
  readonly isHotspotEnabled: boolean;
  readonly autorouterPref?: string;
  readonly isTypeShown: boolean;
  readonly isTypeInfoShown?: boolean;
  readonly borderColor?: string;
  readonly portColor?: string;
  readonly portLabelInside: boolean;
  readonly portLabelLength?: number;
  readonly showPorts: boolean;
  readonly backgroundColor?: string;
  readonly isModelAutoRouted?: boolean;
  readonly isAutoRouted?: boolean;
  readonly lineType: 'solid' | 'dash';
  readonly srcStyle: EndStyle;
  readonly dstStyle: EndStyle;
  readonly labelFormatStr?: string;
  readonly srcLabel1?: string;
  readonly srcLabel2?: string;
  readonly dstLabel1?: string;
  readonly dstLabel2?: string;
  /** Not in GME: an outline with the name inside. */
  readonly shape?: ShapeName;
  /** Not in GME: the size of the box, or with a `shape` its least size. */
  readonly size?: Size;
  /** Not in GME: a format string for a second line under the name. */
  readonly subtitle?: string;
  /** Not in GME: SVG path data on a 24 by 24 grid, stroked in the kind's colour. */
  readonly glyph?: string;
}

/** Describes a preference, for reading it and for offering it to users. */
export interface Preference {
  readonly key: keyof Preferences;
  /** A `position` is stored as the index of its choice. */
  readonly type: 'text' | 'color' | 'boolean' | 'integer' | 'choice' | 'position' | 'size';
  readonly metaKinds: readonly MetaKind[];
  /** What holds while it is unset, as registry text; empty where the theme decides. */
  readonly default: string;
  readonly choices?: readonly string[];
}

type Row = [
  keys: string,
  type: Preference['type'],
  metaKinds: string,
  text?: string,
  choices?: readonly string[],
];

// Meta-kinds go by their initials.
const ROWS: Row[] = [
  ['color nameColor', 'color', 'amrsc'],
  ['namePosition', 'position', 'amrs', '4', NAME_POSITIONS],
  ['isNameEnabled', 'boolean', 'amrs', 'true'],
  ['nameWrap', 'integer', 'amrs', '0'],
  ['shape', 'choice', 'amrs', '', SHAPES],
  ['size', 'size', 'amrs'],
  ['subtitle glyph icon porticon', 'text', 'amrs'],
  ['subTypeIcon instanceIcon', 'text', 'ams'],
  ['nullRefIcon', 'text', 'r'],
  ['fillColor', 'color', 'amrs'],
  ['borderColor portColor', 'color', 'mr'],
  ['backgroundColor', 'color', 'm'],
  ['gradientFill', 'boolean', 'amrs', 'false'],
  ['gradientColor', 'color', 'amrs'],
  ['gradientDirection', 'integer', 'amrs', '0'],
  ['itemShadowCast', 'boolean', 'amrs', 'false'],
  ['shadowColor', 'color', 'amrs'],
  ['shadowThickness', 'integer', 'amrs', '9'],
  ['shadowDirection', 'integer', 'amrs', '45'],
  ['roundCornerRect', 'boolean', 'amrs', 'false'],
  ['roundCornerRadius', 'integer', 'amrs', '9'],
  ['itemResizable', 'boolean', 'amrs', 'false'],
  ['isHotspotEnabled', 'boolean', 'amrs', 'true'],
  ['isTypeShown', 'boolean', 'ams', 'false'],
  ['isTypeInfoShown', 'boolean', 'm', 'true'],
  ['showPorts portLabelInside', 'boolean', 'mr', 'true'],
  ['portLabelLength', 'integer', 'mr'],
  ['isModelAutoRouted', 'boolean', 'm', 'true'],
  ['isAutoRouted', 'boolean', 'c', 'true'],
  ['lineType', 'choice', 'c', 'solid', ['solid', 'dash']],
  ['srcStyle dstStyle', 'choice', 'c', 'butt', END_STYLES],
  ['labelFormatStr srcLabel1 srcLabel2 dstLabel1 dstLabel2', 'text', 'c'],
  ['autorouterPref decorator help description', 'text', 'amrsc'],
];

function expand([keys, type, initials, text = '', choices]: Row): Preference[] {
  const all: MetaKind[] = ['atom', 'model', 'reference', 'set', 'connection'];
  const metaKinds = all.filter((metaKind) => initials.includes(metaKind.charAt(0)));
  return keys
    .split(' ')
    .map((key) => ({ key: key as keyof Preferences, type, metaKinds, default: text, choices }));
}

/** Every preference, in an order fit for showing. */
export const PREFERENCES: readonly Preference[] = /* @__PURE__ */ ROWS.flatMap(expand);
