/** Inclusive bounds on a count; `max` may be Infinity. */
export interface Range {
  min: number;
  max: number;
}

/** Reads a list such as `1, 3..5, 8..*`. Gives a sentence in place of ranges if the text is no such list. */
export function parseCardinality(text: string): Range[] | string {
  const compact = text.replace(/\s/g, '');
  const ranges: Range[] = [];
  for (const item of (compact || '0..*').split(',')) {
    const [, min, max = min] = /^(\d{1,9})(?:\.\.(\d{1,9}|\*))?$/.exec(item) ?? [];
    if (!min) return `"${text}" is not a cardinality. Write it like 1, 0..1 or 2..*, or a list of those.`;
    const range = { min: Number(min), max: max === '*' ? Infinity : Number(max) };
    if (range.min > range.max) return `The cardinality "${text}" has a minimum above its maximum.`;
    ranges.push(range);
  }
  return ranges;
}

export function allowsAnyCount(ranges: readonly Range[]): boolean {
  return ranges.some(({ min, max }) => min === 0 && max === Infinity);
}

/** OCL that holds when the integer expression `count` lies in one of the ranges. */
export function cardinalityExpression(count: string, ranges: readonly Range[]): string {
  const tests = ranges.map(({ min, max }) => {
    if (min === max) return `count = ${min}`;
    if (max === Infinity) return `count >= ${min}`;
    return min === 0 ? `count <= ${max}` : `(count >= ${min} and count <= ${max})`;
  });
  return `let count = ${count} in\n${tests.join(' or ')}`;
}

/** OCL for the number of a model's children in the given roles. */
export function countOfParts(roles: readonly string[]): string {
  return roles.map((role) => `self.parts("${role}")->size`).join(' + ') || '0';
}

/** The ranges in words: "exactly 1", "at most 3", "1 to 3 or at least 5". */
export function describeCardinality(ranges: readonly Range[]): string {
  const phrases = ranges.map(({ min, max }) => {
    if (min === max) return `exactly ${min}`;
    if (max === Infinity) return `at least ${min}`;
    return min === 0 ? `at most ${max}` : `${min} to ${max}`;
  });
  return phrases.join(' or ');
}
