import { preferencesOf, type GmeObject, type Kind, type Preferences } from '@gme/core';
import { fromHsl, toHsl } from './color-math.js';
import type { Theme } from './theme.js';

/** Hues far enough apart to tell at a glance. Red is left to errors. */
const HUES = [222, 152, 32, 268, 190, 330, 88, 246, 206, 172, 296, 48];

const looks = new WeakMap<Kind, { color: string; monogram: string }>();

function lookOf(kind: Kind): { color: string; monogram: string } {
  let look = looks.get(kind);
  if (!look) {
    let hash = 0;
    for (let index = 0; index < kind.name.length; index++)
      hash = (hash * 31 + kind.name.charCodeAt(index)) % 9973;
    const name = kind.displayName.replace(/^.*::/, '');
    const words = name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu) ?? ['?'];
    const [first = '', second = ''] = words[0];
    const [last = ''] = words.at(-1) ?? '';
    const monogram = first.toUpperCase() + (words.length > 1 ? last.toUpperCase() : second);
    looks.set(kind, (look = { color: fromHsl(HUES[hash % HUES.length] ?? 0, 0.7, 0.5), monogram }));
  }
  return look;
}

/** The `color` preference, or else a colour that follows from the kind's name. Black counts as unset. */
export function kindColor(kind: Kind, { color }: Preferences = preferencesOf(kind)): string {
  return color && color !== '#000000' ? color : lookOf(kind).color;
}

/** Two letters that stand for a kind without an icon: `IS` for InputSignal. */
export function kindMonogram(kind: Kind): string {
  return lookOf(kind).monogram;
}

/** A wash of a model's `backgroundColor` on which the theme's text stays readable, or undefined if it has none. */
export function canvasColor(model: GmeObject, theme: Theme): string | undefined {
  const color = preferencesOf(model).backgroundColor;
  if (!color || color === '#ffffff') return undefined;
  const { hue, saturation, lightness } = toHsl(color);
  return theme.pick(
    fromHsl(hue, Math.min(saturation, 0.7), Math.max(lightness, 0.92)),
    fromHsl(hue, Math.min(saturation, 0.3), 0.11),
  );
}
