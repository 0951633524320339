/** Reads the `x,y` form in which the registry holds positions and sizes. */
export function parsePair(text: string | undefined): [number, number] | undefined {
  const match = /^\s*(-?\d{1,9}(?:\.\d+)?)\s*,\s*(-?\d{1,9}(?:\.\d+)?)\s*$/.exec(text ?? '');
  return match ? [Number(match[1]), Number(match[2])] : undefined;
}

/** GME reads whole numbers only. */
export function formatPair(first: number, second: number): string {
  return `${Math.round(first)},${Math.round(second)}`;
}
