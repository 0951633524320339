import type { Difference, FieldDifference, ProjectDiff } from './types.js';

const INDENT = ' '.repeat(11);
const QUOTED: readonly FieldDifference['field'][] = ['attribute', 'registry', 'project', 'library'];
/** GME's interpreter rewrites these keys by the dozen on each run over a metamodel. */
const BOOKKEEPING = /(^|\/)MetaRef(\/|$)/;

/** A diff as text for people. It is empty when the versions are alike. */
export function formatDiff({ project, changes, layout }: ProjectDiff): string {
  const sections = [
    [
      ...(project.length > 0 ? ['changed  the project'] : []),
      ...project.flatMap((field) => fieldLines(field, 'changed')),
      ...changes.flatMap((change) => differenceLines(change, change.type)),
    ],
    layout.flatMap((change) => differenceLines(change, 'layout')),
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(printable).join('\n'))
    .join('\n\n');
}

function differenceLines(
  { type, kind, before, after, fields, contents }: Difference,
  word: string,
): string[] {
  const place = (after ?? before)!;
  const path = place.path || (type === 'added' || type === 'removed' ? '""' : '/');
  let detail = '';
  if (type === 'moved') detail = `, from ${before!.path}`;
  else if (type === 'renamed') detail = `, was ${JSON.stringify(before!.name)}`;
  else if (contents) detail = `, with ${contents} ${contents === 1 ? 'object' : 'objects'} inside`;
  const heading = `${word.padEnd(9)}${path} (${kind})${detail}`;
  const shown = fields.filter(({ field, key = '' }) => !(field === 'registry' && BOOKKEEPING.test(key)));
  const folded =
    shown.length < fields.length ? [`${INDENT}MetaRef numbers: ${fields.length - shown.length} changed`] : [];
  return [heading].concat(
    shown.flatMap((field) => fieldLines(field, type)),
    folded,
  );
}

function fieldLines(difference: FieldDifference, type: Difference['type']): string[] {
  const { field, key, before, after, beforeSource, afterSource } = difference;
  const label = INDENT + (field === 'registry' ? `registry ${key}` : (key ?? field));
  const show = (text: string | undefined, source?: string): string => {
    if (text === undefined) return 'none';
    return (QUOTED.includes(field) ? JSON.stringify(text) : text) + (source ? ` (${source})` : '');
  };
  if (type === 'changed' && field === 'member')
    return [`${label} ${after === undefined ? 'removed' : 'added'}: ${after ?? before}`];
  const lines = QUOTED.includes(field) ? changedLines(before ?? '', after ?? '') : [];
  if (lines.length > 0) return [`${label}:`].concat(lines);
  if (type !== 'changed') return [`${label}: ${show(after ?? before)}`];
  return [`${label}: ${show(before, beforeSource)} -> ${show(after, afterSource)}`];
}

/** Of texts with several lines: those between the first and the last that differ. */
function changedLines(before: string, after: string): string[] {
  const [old, lines] = [before, after].map((text) => (text ? text.split(/\r?\n/) : [])) as [
    string[],
    string[],
  ];
  if (old.length < 2 && lines.length < 2) return [];
  const shorter = Math.min(old.length, lines.length);
  let head = 0;
  while (head < shorter && old[head] === lines[head]) head++;
  let tail = 0;
  while (head + tail < shorter && old.at(-1 - tail) === lines.at(-1 - tail)) tail++;
  const marked = (all: string[], mark: string): string[] =>
    all.slice(head, all.length - tail).map((line) => `${INDENT}  ${mark} ${line}`);
  return marked(old, '-').concat(marked(lines, '+'));
}

/** A name cannot start a line of its own, or steer the terminal. */
function printable(line: string): string {
  return line.replace(/[^\P{Cc}\t]/gu, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
