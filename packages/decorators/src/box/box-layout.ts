import {
  formatLabel,
  preferencesOf,
  type GmeObject,
  type Kind,
  type Point,
  type Preferences,
  type ShapeName,
  type Size,
} from '@gme/core';
import type { Label, Layout, Subject } from '../contract/decorator.js';
import type { Icon } from '../icons/icon-library.js';
import { nameLabel } from '../parts/name.js';
import { portColumns } from '../parts/ports.js';
import { anchorOf, labelAt } from '../parts/text.js';
import { layOutCard, SUBTITLE_STYLE } from './card-layout.js';

/** What a box looks like. A reference borrows the look of what it refers to. */
export interface Look {
  readonly kind: Kind;
  readonly preferences: Preferences;
  readonly icon: Icon | undefined;
  readonly iconName: string | undefined;
}

/** Where the icon, the glyph or the kind's name goes, and the width free for it. */
interface Emblem extends Point {
  readonly room: number;
}

/** What Box measured. A decorator that builds on Box hands it on to `boxDecorator.draw`. */
export interface BoxLayout extends Layout {
  /** @internal */
  readonly look: Look;
  /** Undefined where an icon stands alone. */
  readonly shape: ShapeName | undefined;
  /** @internal */
  readonly emblem?: Emblem;
  /** @internal The room that the columns of ports take. */
  readonly west?: number;
  /** @internal */
  readonly east?: number;
  /** @internal */
  readonly subtitle?: Label;
  /** @internal The height of a card's header, above its ports. */
  readonly header?: number;
}

const MODEL: Size = { width: 113, height: 71 };
const TILE: Size = { width: 42, height: 42 };
/** For an icon that is named but missing. Most icons are small, and their diagrams are laid out for that. */
const SMALL_TILE: Size = { width: 32, height: 32 };
/** Port labels get the room that a model of the usual size has for them. */
const LABEL_ROOM = { labelRoom: MODEL.width - 2 * 14 - 6 };
const LABEL_ROOM_BY_ICON = { labelRoom: 62 };
const LEAST: Size = { width: 14, height: 14 };
/** The preferences of a reference's own that win over those of the target whose look it borrows. */
const OWN_LOOK = /color$|^(gradient|shadow|itemShadow|roundCorner|glyph|shape|size|subtitle)/i;

const sharedLooks = new WeakMap<Preferences, Look>();

function iconNameOf(object: GmeObject | undefined, kind: Kind, preferences: Preferences): string | undefined {
  const { icon, nullRefIcon, instanceIcon, subTypeIcon } = preferences;
  if (kind.metaKind === 'reference')
    return (nullRefIcon && !object?.target ? nullRefIcon : undefined) ?? icon;
  if (!(instanceIcon ?? subTypeIcon) || !object?.base) return icon;
  return (object.isInstance ? instanceIcon : subTypeIcon) ?? icon;
}

function lookOf(subject: Subject): Look {
  const { object, kind, preferences } = subject;
  const iconName = iconNameOf(object, kind, preferences);
  const icon = subject.icon(iconName);
  const target = kind.metaKind === 'reference' ? object?.finalTarget : undefined;
  if (!target || icon) {
    let look = sharedLooks.get(preferences);
    if (!look || look.icon !== icon || look.iconName !== iconName)
      sharedLooks.set(preferences, (look = { kind, preferences, icon, iconName }));
    return look;
  }
  const theirs = preferencesOf(target);
  const borrowed = iconNameOf(target, target.kind, theirs);
  // Black is what MetaGME writes for a colour that nobody chose.
  const kept = Object.entries(preferences).filter(
    ([key, value]) =>
      value !== undefined &&
      OWN_LOOK.test(key) &&
      subject.setting(key) &&
      !(key === 'color' && value === '#000000'),
  );
  return {
    // A reference with an icon of its own is meant to be told from its target, even if the icon is missing.
    kind: iconName ? kind : target.kind,
    preferences: kept.length > 0 ? { ...theirs, ...Object.fromEntries(kept) } : theirs,
    icon: iconName ? undefined : subject.icon(borrowed),
    iconName: iconName ?? borrowed,
  };
}

/** Under the name, or above one that is above the box. */
function subtitleAround(subject: Subject, text: string, box: Size): Label {
  const name = nameLabel(subject, box);
  const y = !name ? box.height + 10 : name.y + name.height <= 0 ? name.y - 7 : name.y + name.height + 6;
  return labelAt(
    [text],
    { x: name ? anchorOf(name) : box.width / 2, y },
    { ...SUBTITLE_STYLE, align: name?.align },
  );
}

/** The size without ports. */
function plainSize({ kind, preferences, icon, iconName }: Look): Size {
  const isModel = kind.metaKind === 'model';
  return preferences.size ?? icon ?? (iconName ? (isModel ? TILE : SMALL_TILE) : isModel ? MODEL : TILE);
}

// This runs for every box of a diagram before the first paint, and what it allocates is most of its cost.
export function layOutBox(subject: Subject): BoxLayout {
  const look = lookOf(subject);
  const { icon, iconName, preferences } = look;
  const resizable =
    subject.preferences.itemResizable || (iconName !== undefined && /\.[ew]mf$/i.test(iconName));
  const chosen = resizable ? subject.preferredSize : undefined;
  const { object } = subject;
  const subtitle =
    preferences.subtitle &&
    formatLabel(
      (subject.preferences.subtitle ? object : object?.finalTarget) ?? subject.kind,
      preferences.subtitle,
    );
  if (preferences.shape)
    return layOutCard(subject, look, preferences.shape, subtitle ?? '', chosen, resizable);

  const columns = portColumns(subject, icon ? LABEL_ROOM_BY_ICON : LABEL_ROOM);
  const { west, east, count } = columns;
  const minimumSize = count ? { width: west + east + 6, height: columns.height + 13 } : LEAST;
  let { width, height } = chosen ?? (count ? (preferences.size ?? MODEL) : plainSize(look));
  if (count && !chosen) {
    width = Math.max(width, icon?.width ?? 0, minimumSize.width + Math.min(icon?.width ?? 0, 250));
    height = Math.max(height, icon ? icon.height + 8 : 0);
  }
  if (count || chosen) {
    width = Math.max(width, minimumSize.width);
    height = Math.max(height, minimumSize.height);
  }
  const caption = subtitle ? subtitleAround(subject, subtitle, { width, height }) : undefined;
  return {
    width,
    height,
    look,
    shape: icon && !count && look.kind.metaKind !== 'model' ? undefined : 'rounded',
    ports: count ? columns.place({ x: 0, y: 0, width, height }) : undefined,
    west,
    east,
    subtitle: caption,
    resizable,
    minimumSize: resizable ? minimumSize : undefined,
    overhang: caption ? Math.max(columns.overhang, overhangOf(caption, { width, height })) : columns.overhang,
  };
}

function overhangOf({ x, y, width, height }: Label, box: Size): number {
  return Math.max(-x, -y, x + width - box.width, y + height - box.height);
}

/** A card places its own; otherwise it is in the middle, unless a column of ports is in the way. */
export function emblemOf(layout: BoxLayout): Emblem | undefined {
  const { look, emblem, width, height, west = 0, east = 0 } = layout;
  if (emblem || look.preferences.shape) return emblem;
  const room = width - west - east;
  const centred = width - 2 * Math.max(west, east) >= (look.icon?.width ?? 18);
  return { x: centred ? width / 2 : west + room / 2, y: height / 2, room };
}
