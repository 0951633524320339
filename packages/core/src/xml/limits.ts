/** The largest file that is read, in bytes or characters. Big real projects have about 4 MB. */
export const MAX_SIZE = 200 * 2 ** 20;

/** The deepest nesting of elements that is read. Real projects stay under 20. */
export const MAX_DEPTH = 5000;
