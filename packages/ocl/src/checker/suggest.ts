/** Edit distance, where swapping two neighbours counts as one edit. */
function editDistance(one: string, other: string): number {
  let before: number[] = [];
  let previous = Array.from({ length: other.length + 1 }, (_, index) => index);
  for (let i = 1; i <= one.length; i++) {
    const row = [i];
    for (let j = 1; j <= other.length; j++) {
      const swapped = i > 1 && j > 1 && one[i - 1] === other[j - 2] && one[i - 2] === other[j - 1];
      const replaced = previous[j - 1]! + Number(one[i - 1] !== other[j - 1]);
      row[j] = Math.min(previous[j]! + 1, row[j - 1]! + 1, replaced, swapped ? before[j - 2]! + 1 : Infinity);
    }
    [before, previous] = [previous, row];
  }
  return previous[other.length]!;
}

/** The name that was probably meant, if one is near enough. Case is ignored, and the earlier of equals wins. */
export function closestName(written: string, names: Iterable<string>): string | undefined {
  const wanted = written.toLowerCase();
  let best: string | undefined;
  let bound = Math.min(3, Math.floor(written.length / 3)) + 1;
  for (const name of names) {
    if (name === written || Math.abs(name.length - written.length) >= bound) continue;
    const edits = editDistance(wanted, name.toLowerCase());
    if (edits < bound) [best, bound] = [name, edits];
  }
  return best;
}
