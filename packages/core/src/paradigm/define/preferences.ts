import { checkName, checkSort } from './mistakes.js';
import type { PreferencesSpec } from './spec.js';

/** Preferences as registry entries, with colours in the form that GME reads. */
export function registryOf(owner: string, preferences: PreferencesSpec = {}): [string, string][] {
  const place = `${owner}.preferences`;
  return Object.entries(preferences).map(([path, value]) => {
    for (const name of path.split('/')) checkName(place, name);
    checkSort(`${place}.${path}`, value, 'string number boolean');
    return [path, /color$/i.test(path) ? colorText(value) : String(value)];
  });
}

function colorText(value: string | number | boolean): string {
  if (typeof value === 'number') return `0x${value.toString(16).padStart(6, '0')}`;
  return String(value)
    .replace(/^#([\da-f])([\da-f])([\da-f])$/i, '#$1$1$2$2$3$3')
    .replace(/^#(?=[\da-f]{6}$)/i, '0x');
}
