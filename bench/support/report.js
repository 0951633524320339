// Results are printed as Markdown, ready for docs/performance.md.

export function format(value) {
  if (typeof value !== 'number') return String(value ?? '');
  return value.toLocaleString(
    'en',
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );
}

export function printTable(title, header, rows) {
  const cells = [header, ...rows].map((row) => row.map(format));
  const widths = header.map((_, column) => Math.max(3, ...cells.map((row) => row[column].length)));
  cells.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  const lines = cells.map(
    (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`,
  );
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}

/** Each target is `{ name, value }` with `atLeast` or `atMost`. A miss is reported, and is no failure of the run. */
export function printTargets(targets) {
  const rows = targets.map(({ name, value, atLeast, atMost }) => [
    name,
    value,
    atMost === undefined ? `at least ${format(atLeast)}` : `at most ${format(atMost)}`,
    (atMost === undefined ? value >= atLeast : value <= atMost) ? 'met' : 'MISSED',
  ]);
  printTable('Targets', ['Measure', 'Result', 'Target', 'Verdict'], rows);
}
