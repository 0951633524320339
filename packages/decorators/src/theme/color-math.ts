/** Colours here are `#rrggbb`. */
function channels(color: string): [number, number, number] {
  const value = parseInt(color.slice(1), 16);
  return [(value >> 16) / 255, ((value >> 8) & 255) / 255, (value & 255) / 255];
}

export interface Hsl {
  readonly hue: number;
  readonly saturation: number;
  readonly lightness: number;
}

export function toHsl(color: string): Hsl {
  const [red, green, blue] = channels(color);
  const high = Math.max(red, green, blue);
  const range = high - Math.min(red, green, blue);
  const lightness = high - range / 2;
  if (range === 0) return { hue: 0, saturation: 0, lightness };
  const sixths =
    high === red
      ? (green - blue) / range + 6
      : high === green
        ? (blue - red) / range + 2
        : (red - green) / range + 4;
  return { hue: (sixths % 6) * 60, saturation: range / (1 - Math.abs(2 * lightness - 1)), lightness };
}

export function fromHsl(hue: number, saturation: number, lightness: number): string {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  const channel = (offset: number): string => {
    const turn = (offset + hue / 30) % 12;
    const value = lightness - reach * Math.max(-1, Math.min(turn - 3, 9 - turn, 1));
    return Math.round(value * 255)
      .toString(16)
      .padStart(2, '0');
  };
  return `#${channel(0)}${channel(8)}${channel(4)}`;
}

function luminance(color: string): number {
  const linear = (value: number): number =>
    value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  const [red, green, blue] = channels(color);
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** The WCAG contrast ratio, from 1 to 21. */
export function contrast(first: string, second: string): number {
  const ratio = (luminance(first) + 0.05) / (luminance(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** Keeps the hue, and moves the lightness only as far as it takes to reach the ratio. */
export function withContrast(color: string, background: string, ratio: number): string {
  const { hue, saturation, lightness } = toHsl(color);
  const goal = contrast('#000000', background) > contrast('#ffffff', background) ? 0 : 1;
  let result = color;
  for (let step = 1; step <= 40 && contrast(result, background) < ratio; step++) {
    result = fromHsl(hue, saturation, lightness + ((goal - lightness) * step) / 40);
  }
  return result;
}
