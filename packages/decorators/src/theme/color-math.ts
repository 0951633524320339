/** Colours here are `#rrggbb`. */
function channels(color: string): [number, number, number] {
  const value = parseInt(color.slice(1, 7), 16);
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
  const turns = [0, 8, 4].map((offset) => (offset + hue / 30) % 12);
  return toHex(turns.map((turn) => lightness - reach * Math.max(-1, Math.min(turn - 3, 9 - turn, 1))));
}

function luminance(color: string): number {
  const [red, green, blue] = channels(color);
  return 0.2126 * toLinear(red) + 0.7152 * toLinear(green) + 0.0722 * toLinear(blue);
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

function toLinear(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

/**
 * The colour's hue at another lightness (0 to 1) and with at most some chroma, in OKLab. There, unlike
 * in HSL, a green and a blue of the same figures look equally light and equally loud.
 */
export function shade(color: string, lightness: number, chroma: number): string {
  const [red, green, blue] = channels(color).map(toLinear) as [number, number, number];
  const long = Math.cbrt(0.4122 * red + 0.5363 * green + 0.0514 * blue);
  const medium = Math.cbrt(0.2119 * red + 0.6807 * green + 0.1074 * blue);
  const short = Math.cbrt(0.0883 * red + 0.2817 * green + 0.63 * blue);
  const a = 1.978 * long - 2.4286 * medium + 0.4506 * short;
  const b = 0.0259 * long + 0.7828 * medium - 0.8087 * short;
  // Colours as vivid as 0.12 get all the chroma allowed, and greys stay grey.
  const scale = chroma / Math.max(0.12, Math.hypot(a, b));
  const l = (lightness + scale * (0.3963 * a + 0.2158 * b)) ** 3;
  const m = (lightness - scale * (0.1056 * a + 0.0639 * b)) ** 3;
  const s = (lightness - scale * (0.0895 * a + 1.2915 * b)) ** 3;
  const linear = [
    4.0767 * l - 3.3077 * m + 0.231 * s,
    2.6098 * m - 1.2684 * l - 0.3413 * s,
    1.7076 * s - 0.0042 * l - 0.7034 * m,
  ];
  return toHex(
    linear.map((value) => (value <= 0.0031308 ? 12.92 * value : 1.055 * value ** (1 / 2.4) - 0.055)),
  );
}

export function toHex(values: readonly number[]): string {
  const byte = (value: number): number => Math.round(Math.max(0, Math.min(1, value)) * 255);
  return `#${values.map((value) => byte(value).toString(16).padStart(2, '0')).join('')}`;
}

/** Lays a share of a colour over a base, keeping the base's alpha if it is `#rrggbbaa`. */
export function mix(color: string, share: number, base: string): string {
  const under = channels(base);
  return (
    toHex(channels(color).map((value, index) => value * share + under[index]! * (1 - share))) + base.slice(7)
  );
}
