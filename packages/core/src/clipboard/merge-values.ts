import type { CopyData } from '../edits/copy.js';
import { gatheredValues } from '../edits/derive.js';
import { editRefusal, refuseIf } from '../rules/access.js';
import { describe, type ObjectRecord } from '../store/record.js';
import type { Outcome } from './outcome.js';

export type Values = Pick<CopyData, 'attributes' | 'registry'>;

/** An annotation is several keys, and half of another one would spoil it. */
const ANNOTATION = /^annotations\/[^/]+/;

function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/**
 * Gives a record the values that it does not hold itself, and with `overwrites` the others too. With
 * `onlyDiffering`, a value that it inherits already is left out.
 */
export function mergeValues(
  record: ObjectRecord,
  values: Values,
  options: { readonly overwrites: boolean; readonly onlyDiffering?: boolean },
  outcome: Outcome,
): void {
  const writes: ['attribute' | 'registry', string, string][] = [];
  for (const [op, field] of [
    ['attribute', 'attributes'],
    ['registry', 'registry'],
  ] as const) {
    const present = options.onlyDiffering ? gatheredValues(record, field) : record[field];
    for (const [key, text] of values[field] ?? []) {
      if (present?.get(key) === text) continue;
      const note = op === 'registry' ? ANNOTATION.exec(key)?.[0] : undefined;
      const own = record[field]?.get(note ?? key);
      if (own === undefined || options.overwrites) writes.push([op, key, text]);
      // Positions and preferences differ all the time, and are not worth a word.
      else if (op === 'attribute' || note === key) {
        const what =
          op === 'attribute'
            ? (record.kind.attribute(key)?.displayName.replace(/\s*:\s*$/, '') ?? key)
            : 'an annotation';
        outcome.conflict(record, `${describe(record)} keeps ${quote(own)} for ${what}, not ${quote(text)}.`);
      }
    }
  }
  if (writes.length === 0) return;
  outcome.change(record, `${describe(record)} did not take the new values`, () => {
    refuseIf(editRefusal(record));
    for (const [op, key, text] of writes) outcome.project.store.setText(record, op, key, text);
  });
}
