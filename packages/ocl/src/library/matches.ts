import { StoppablePattern } from '@gme/core/internal';
import { limitError } from '../diagnostics/diagnostics.js';
import { describeValue } from '../values/results.js';
import type { Run } from '../values/run.js';
import type { Value } from '../values/values.js';

const CACHED_PATTERNS = 500;
const patterns = new Map<string, StoppablePattern>();

/** Whether the ECMAScript pattern is found anywhere in the text. */
export function matches(run: Run, text: string, source: string): Value {
  try {
    if (patterns.size >= CACHED_PATTERNS) patterns.clear();
    if (!patterns.has(source)) patterns.set(source, new StoppablePattern(source));
    return patterns.get(source)!.test(text, (steps) => run.spend(steps || 1));
  } catch (error) {
    if (error instanceof SyntaxError)
      return run.fail(`${describeValue(source)} is not a regular expression.`);
    throw error instanceof RangeError ? limitError(error.message) : error;
  }
}
