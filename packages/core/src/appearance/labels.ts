import type { Kind } from '../paradigm/paradigm.js';
import type { GmeObject } from '../project/index.js';
import { preferencesOf } from './preferences.js';

/** The texts along a connection. Those numbered 1 go below or right of the line, the others above or left. */
export interface ConnectionLabels {
  readonly middle: string;
  readonly src1: string;
  readonly src2: string;
  readonly dst1: string;
  readonly dst2: string;
}

function substitute(owner: GmeObject | Kind, name: string): string | undefined {
  const object = 'project' in owner ? owner : undefined;
  const kind = object?.kind ?? (owner as Kind);
  if (name === 'name') return object?.name ?? kind.displayName;
  if (name === 'kind') return kind.displayName;
  if (name === 'role') return (object?.role ?? kind).displayName;
  const attribute = kind.attribute(name) ?? object?.attributes.find((each) => each.name === name);
  if (!attribute) return undefined;
  const value: unknown = object ? object.get(name) : attribute.defaultValue;
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return attribute.items.find((item) => item.value === value)?.displayName ?? String(value);
}

/** Fills in `%name%`, `%kind%`, `%role%` and `%Attribute%`. Anything else stays as written. A kind gives its defaults. */
export function formatLabel(owner: GmeObject | Kind, format: string | undefined): string {
  if (!format?.includes('%')) return format ?? '';
  const pieces = format.split('%');
  let text = pieces[0] ?? '';
  for (let index = 1; index < pieces.length; index++) {
    const piece = pieces[index] ?? '';
    const value = index + 1 < pieces.length ? substitute(owner, piece) : undefined;
    text += value === undefined ? `%${piece}` : value + (pieces[++index] ?? '');
  }
  return text;
}

/** A label without a format string is empty. */
export function connectionLabels(
  connection: GmeObject,
  preferences = preferencesOf(connection),
): ConnectionLabels {
  return {
    middle: formatLabel(connection, preferences.labelFormatStr),
    src1: formatLabel(connection, preferences.srcLabel1),
    src2: formatLabel(connection, preferences.srcLabel2),
    dst1: formatLabel(connection, preferences.dstLabel1),
    dst2: formatLabel(connection, preferences.dstLabel2),
  };
}
