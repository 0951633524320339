import {
  formatLabel,
  preferencesOf,
  type GmeObject,
  type Kind,
  type Preferences,
  type ShapeName,
  type Size,
} from '@gme/core';
import type { Label, Layout, Subject } from '../contract/decorator.js';
import type { Icon } from '../icons/icon-library.js';
import { nameLabel } from '../parts/name.js';
import { portColumns } from '../parts/ports.js';
import { labelAt } from '../parts/text.js';
import { layOutCard, SUBTITLE_STYLE } from './card-layout.js';

/** What a box looks like. A reference borrows the look of what it refers to. */
export interface Look {
  readonly kind: Kind;
  readonly preferences: Preferences;
  readonly icon: Icon | undefined;
  readonly iconName: string | undefined;
}

export interface BoxLayout extends Layout {
  readonly look: Look;
  /** Undefined where an icon stands alone. */
  readonly shape: ShapeName | undefined;
  /** Where the icon, the glyph or the kind's name goes, and the width free for it. */
  readonly emblem?: { readonly x: number; readonly y: number; readonly room: number };
  readonly subtitle?: Label;
  /** The height of a card's header, above its ports. */
  readonly header?: number;
}

const MODEL: Size = { width: 113, height: 71 };
const TILE: Size = { width: 42, height: 42 };
/** For an icon that is named but missing. Most icons are small, and their diagrams are laid out for that. */
const SMALL_TILE: Size = { width: 32, height: 32 };
const LEAST: Size = { width: 14, height: 14 };
/** The preferences of a reference's own that win over those of the target whose look it borrows. */
const OWN_LOOK = /color$|^(gradient|shadow|itemShadow|roundCorner|glyph|shape|size|subtitle)/i;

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
  if (!target || icon) return { kind, preferences, icon, iconName };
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

  const columns = portColumns(subject, { labelWidth: icon ? 24 : 31 });
  const isModel = look.kind.metaKind === 'model';
  let natural =
    preferences.size ?? icon ?? (iconName ? (isModel ? TILE : SMALL_TILE) : isModel ? MODEL : TILE);
  let minimumSize = LEAST;
  if (columns.count > 0) {
    minimumSize = { width: columns.west + columns.east + 6, height: columns.height + 13 };
    const width = icon
      ? Math.max(icon.width, minimumSize.width + Math.min(icon.width, 250))
      : minimumSize.width + 16;
    const floor = preferences.size ?? MODEL;
    natural = {
      width: Math.max(floor.width, width),
      height: Math.max(floor.height, icon ? icon.height + 8 : 0),
    };
  }
  const width = Math.max((chosen ?? natural).width, chosen || columns.count ? minimumSize.width : 1);
  const height = Math.max((chosen ?? natural).height, chosen || columns.count ? minimumSize.height : 1);
  const room = width - columns.west - columns.east;
  const centred = width - 2 * Math.max(columns.west, columns.east) >= (icon?.width ?? 18);
  const name = subtitle ? nameLabel(subject, { width, height }) : null;
  const anchor = name?.align === 'start' ? name.x : name?.align === 'end' ? name.x + name.width : width / 2;
  const under =
    name && name.y < 0 && name.y + name.height <= 0
      ? name.y - 7
      : name
        ? name.y + name.height + 6
        : height + 10;
  return {
    width,
    height,
    look,
    shape: icon && columns.count === 0 && !isModel ? undefined : 'rounded',
    ports: columns.count ? columns.place({ x: 0, y: 0, width, height }) : undefined,
    emblem: { x: centred ? width / 2 : columns.west + room / 2, y: height / 2, room },
    subtitle: subtitle
      ? labelAt([subtitle], { x: anchor, y: under }, { ...SUBTITLE_STYLE, align: name?.align })
      : undefined,
    resizable,
    minimumSize,
    overhang: subtitle ? Math.max(columns.overhang, 34) : columns.overhang,
  };
}
