import type { Size } from '../geometry/shapes.js';
import type { Kind } from '../paradigm/paradigm.js';
import type { GmeObject } from '../project/index.js';
import { parseColor } from './colors.js';
import { formatPair, parsePair } from './pairs.js';
import { NAME_POSITIONS, PREFERENCES, type Preference, type Preferences } from './preference-table.js';

/** Left undefined while unset, because the decorator or the router then decides. */
const UNDECIDED = /^(namePosition|roundCornerRect|isTypeInfoShown|is(Model)?AutoRouted)$/;
/** GME turns these off for the exact text `false` only. */
const ON_UNLESS_FALSE = /^(isHotspotEnabled|showPorts|is(Model)?AutoRouted)$/;

const byKind = new WeakMap<object, Preferences>();

function parseSize(text: string | undefined): Size | undefined {
  const pair = parsePair(text);
  return pair && pair[0] > 0 && pair[1] > 0 ? { width: pair[0], height: pair[1] } : undefined;
}

function parse({ key, type, choices }: Preference, text: string | undefined): unknown {
  if (!text) return undefined;
  switch (type) {
    case 'color':
      return parseColor(text);
    case 'boolean':
      return ON_UNLESS_FALSE.test(key) ? text !== 'false' : /^\s*(true|t|1)\s*$/i.test(text);
    case 'integer':
      return /^\s*[+-]?\d{1,9}(?!\d)/.test(text) ? parseInt(text, 10) : undefined;
    case 'choice':
      return choices?.find((choice) => choice === text.trim().toLowerCase());
    case 'position':
      return NAME_POSITIONS.find((name, index) => [name, `${index}`].includes(text.trim().toUpperCase()));
    case 'size':
      return parseSize(text);
    default:
      return text;
  }
}

function valueOf(preference: Preference, text: string | undefined): unknown {
  return (
    parse(preference, text) ??
    (UNDECIDED.test(preference.key) ? undefined : parse(preference, preference.default))
  );
}

function preferencesOfKind(values: Kind['registry']): Preferences {
  let preferences = byKind.get(values);
  if (!preferences) {
    const entries = PREFERENCES.map((each) => [each.key, valueOf(each, values.get(each.key))]);
    byKind.set(values, (preferences = Object.fromEntries(entries) as Preferences));
  }
  return preferences;
}

/**
 * The preferences of a kind, or of an object: its own, then its bases', then its kind's in the project and in the paradigm.
 * Empty or unreadable text gives the default. Objects that set none share their kind's record.
 */
export function preferencesOf(owner: GmeObject | Kind): Preferences {
  if (!('project' in owner)) return preferencesOfKind(owner.registry);
  const { registry } = owner;
  const shared = preferencesOfKind(registry.defaults);
  if (!registry.hasOverrides) return shared;
  let own: Record<string, unknown> | undefined;
  for (const preference of PREFERENCES) {
    const text = registry.get(preference.key);
    if (text !== registry.defaults.get(preference.key))
      (own ??= { ...shared })[preference.key] = valueOf(preference, text);
  }
  return (own as Preferences | undefined) ?? shared;
}

/** The size that the user gave an object in one aspect of its parent. */
export function preferredSizeOf(object: GmeObject, aspect: string): Size | undefined {
  return parseSize(object.registry.get(`PartRegs/${aspect}/preferredSize`));
}

/** Undefined gives the object its natural size again. */
export function setPreferredSize(object: GmeObject, aspect: string, size: Size | undefined): void {
  const key = `PartRegs/${aspect}/preferredSize`;
  if (size) object.registry.set(key, formatPair(size.width, size.height));
  else object.registry.delete(key);
}
