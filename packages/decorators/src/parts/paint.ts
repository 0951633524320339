import type { Preferences } from '@gme/core';
import type { Theme } from '../theme/theme.js';
import type { Paint } from './shapes.js';

/** A decorator's own paint, overridden by the preferences for fill, border, gradient, shadow and corners. */
export function preferredPaint(preferences: Preferences, theme: Theme, defaults: Paint): Paint {
  const { fillColor, borderColor, roundCornerRect, shadowColor } = preferences;
  return {
    ...defaults,
    fill: fillColor ? theme.paper(fillColor) : defaults.fill,
    stroke: borderColor ? theme.pen(borderColor) : defaults.stroke,
    radius:
      roundCornerRect === undefined ? defaults.radius : roundCornerRect ? preferences.roundCornerRadius : 0,
    gradient: preferences.gradientFill
      ? { to: theme.paper(preferences.gradientColor), direction: preferences.gradientDirection }
      : defaults.gradient,
    shadow: preferences.itemShadowCast
      ? {
          color: shadowColor && theme.pick(shadowColor, '#000000'),
          depth: preferences.shadowThickness,
          direction: preferences.shadowDirection,
        }
      : defaults.shadow,
  };
}
